import { defineContract, deploy } from '@ethwright/contract'
import { privateKeySigner } from '@ethwright/keystore'
import { parseGwei } from '@ethwright/primitives'
import { createClient, getBalance, http } from '@ethwright/rpc-core'
import { createSender, memoryStore } from '@ethwright/sender'
import { startAnvil, startProxy } from '@ethwright/testkit'
import { PayoutToken } from '@ethwright/testkit/contracts/SenderTokens'
import { sendTransaction } from '@ethwright/transaction'
import { expect, it, onTestFinished, vi } from 'vitest'
import { openLedger } from './ledger.js'
import { advanceWithdrawals } from './withdrawals.js'

const LOGS_NOTHING = 4

it('does not refund a withdrawal that failed and yet may have paid', async () => {
  const anvil = await startAnvil()
  onTestFinished(anvil.stop)
  const client = createClient({ transport: http(anvil.url), pollInterval: 10 })
  const [house, signer] = anvil.accounts.slice(0, 2).map((it) => privateKeySigner(it.privateKey))
  const send = async (source) => (await sendTransaction(client, house, source)).wait()
  const { contractAddress: asset } = await send(deploy({ ...PayoutToken, args: [LOGS_NOTHING] }))
  const token = defineContract({ abi: PayoutToken.abi, address: asset })
  await send(token.write('mint', [signer.address, 100n]))
  const before = await client.send(getBalance(signer.address))

  const [address, recipient] = ['11', '22'].map((byte) => `0x${byte.repeat(20)}`)
  const ledger = openLedger(':memory:')
  ledger.addUser('alice', address)
  const deposit = { id: 'd', token: asset, from: house.address, to: address, amount: 10n }
  ledger.apply({ removed: [], added: [deposit], cursor: {} }, ledger.isDepositAddress)
  ledger.requestWithdrawal({ id: 'w', user: 'alice', asset, recipient, amount: 6n })
  const options = { client, signer, store: memoryStore(), reorgDepth: 1 }
  const sender = createSender({ ...options, maxFeePerGas: parseGwei('100') })
  onTestFinished(() => sender.close())
  await vi.waitUntil(
    async () => {
      await anvil.rpc('evm_mine')
      await advanceWithdrawals(sender, ledger, signer.address)
      return !ledger.openWithdrawals().length
    },
    { timeout: 30_000 },
  )

  expect(await client.send(token.read('balanceOf', [recipient]))).toBe(6n)
  expect(ledger.owed('alice', asset)).toBe(4n)
  expect(ledger.doubtfulWithdrawals()).toMatchObject([{ id: 'w' }])
  const fee = before - (await client.send(getBalance(signer.address)))
  expect(ledger.held(signer.address, 'ether')).toBe(-fee)

  ledger.decide('w', 'paid')
  expect(() => ledger.decide('w', 'failed')).toThrow('not in doubt')
  expect([ledger.owed('alice', asset), ledger.doubtfulWithdrawals()]).toEqual([4n, []])
})

it('outlives a node that is down when the service starts', async () => {
  const anvil = await startAnvil()
  onTestFinished(anvil.stop)
  const proxy = await startProxy(anvil, { unavailable: 1 })
  onTestFinished(proxy.stop)
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => logged.mockRestore())
  const client = createClient({ transport: http(proxy.url), retry: { delay: 1 } })
  const signer = privateKeySigner(anvil.accounts[0].privateKey)
  const sender = createSender({
    client,
    signer,
    store: memoryStore(),
    maxFeePerGas: parseGwei('100'),
  })
  onTestFinished(() => sender.close())
  const withdrawal = { id: 'w', asset: 'ether', recipient: signer.address, amount: 1n }
  const ledger = { openWithdrawals: () => [withdrawal] }

  await advanceWithdrawals(sender, ledger, signer.address)
  expect(logged).toHaveBeenCalledOnce()
  proxy.setFaults({})
  await advanceWithdrawals(sender, ledger, signer.address)
  expect(await sender.status('w')).not.toBeNull()
})
