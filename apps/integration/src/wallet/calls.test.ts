import { defineContract } from '@ethwright/contract'
import { privateKeySigner } from '@ethwright/keystore'
import { createClient, http } from '@ethwright/rpc-core'
import { startAnvil } from '@ethwright/testkit'
import { Token } from '@ethwright/testkit/contracts/Token'
import { BatchingDelegate } from '@ethwright/testkit/contracts/WalletAccounts'
import { delegateAccount, sendCalls, walletSigner } from '@ethwright/wallet'
import { encodeDeployData } from 'viem'
import { encodeExecuteData } from 'viem/experimental/erc7821'
import { afterAll, expect, it } from 'vitest'
import { deployRaw, sendRaw } from '../safe.fixture.js'

const anvil = await startAnvil()
const client = createClient({ transport: http(anvil.url) })
const [alice, bob] = anvil.accounts
afterAll(anvil.stop)

await (
  await delegateAccount(
    client,
    privateKeySigner(alice.privateKey),
    await deployRaw(anvil, BatchingDelegate.bytecode),
  )
).wait()
const deployed = await sendRaw(anvil, {
  from: alice.address,
  data: encodeDeployData({ ...Token, args: ['T', 'T', 10n] }),
})
const token = defineContract({ abi: Token.abi, address: deployed.contractAddress })

/** An EIP-5792 wallet whose account runs each batch as one transaction (ERC-7821). */
const signer = await walletSigner({
  async request({ method, params }) {
    if (method === 'wallet_sendCalls') {
      const [{ from, calls }] = params
      const data = encodeExecuteData({
        calls: calls.map((call) => ({ ...call, value: BigInt(call.value) })),
      })
      return { id: await anvil.rpc('eth_sendTransaction', { from, to: from, data, gas: 500_000n }) }
    }
    if (method !== 'wallet_getCallsStatus') return anvil.rpc(method, ...params)
    const receipt = await anvil.rpc('eth_getTransactionReceipt', params[0])
    if (!receipt) return { status: 100, atomic: true }
    return { status: receipt.status === '0x1' ? 200 : 500, atomic: true, receipts: [receipt] }
  },
})

const transfers = (...amounts) =>
  amounts.map((amount) => token.write('transfer', [bob.address, amount]))

it('sends contract operations as one batch, and follows it until it is mined', async () => {
  await anvil.rpc('evm_setAutomine', false)
  const batch = await sendCalls(client, signer, transfers(1n, 2n))
  expect(await batch.status()).toEqual({
    id: batch.id,
    status: 'pending',
    atomic: true,
    receipts: [],
  })
  const waiting = batch.wait()
  await anvil.rpc('evm_mine')
  await anvil.rpc('evm_setAutomine', true)
  const { receipts } = await waiting
  expect(receipts).toMatchObject([{ status: 'success', transactionHash: batch.id }])
  expect(receipts[0].logs.map(({ data }) => BigInt(data))).toEqual([1n, 2n])
})

it('reports a batch that reverts as a whole', async () => {
  const balance = () => client.send(token.read('balanceOf', [bob.address]))
  const before = await balance()
  const batch = await sendCalls(client, signer, transfers(1n, 100n))
  await expect(batch.wait()).rejects.toMatchObject({
    code: 'wallet.calls-failed',
    details: { status: 'reverted' },
  })
  expect(await balance()).toBe(before)
})
