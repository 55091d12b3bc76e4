import { rejectionOf } from '@ethwright/testkit'
import { Lab } from '@ethwright/testkit/contracts/berlin/ContractLab'
import { startGanache } from '@ethwright/testkit/nodes'
import { nodeSigner } from '@ethwright/wallet'
import { expect } from 'vitest'
import { asSubject } from '../../dist/targets.js'
import { itOn } from '../rig/index.js'
import { expectPaidOnce, submitPayouts } from '../rig/payouts.js'

const itWith = (flag) => itOn(async () => asSubject(await startGanache(flag), {}))

const onTimer = itWith('--miner.blockTime=1')

onTimer("pays an account's first jobs once, at one price, on timed blocks", async ({ chain }) => {
  const signer = await chain.newAccount()
  const sender = chain.openSender({ signer, confirmations: 2 })
  const payees = await submitPayouts(sender, 3)
  await Promise.all(payees.map((id) => sender.wait(id)))
  await expectPaidOnce(chain, signer, payees)
  expect((await sender.list()).map(({ hashes }) => hashes.length)).toEqual([1, 1, 1])
})

const loudly = itWith('--chain.vmErrorsOnRPCResponse')

loudly('never calls a revert unsent that it mines and also answers with', async ({ chain }) => {
  const key = await chain.account()
  const lab = await chain.deploy(key, Lab, 0n)
  for (const signer of [key, nodeSigner(chain.client, (await chain.rpc('eth_accounts'))[0])]) {
    const before = await chain.nonceOf(signer)
    const write = lab.write('store', [1001n], { gasLimit: 99_000n })
    const { code } = await rejectionOf(chain.send(signer, write))
    expect(code).toBeOneOf(['transaction.reverted', 'wallet.outcome-unknown'])
    expect(await chain.nonceOf(signer)).toBe(before + 1n)
  }
})
