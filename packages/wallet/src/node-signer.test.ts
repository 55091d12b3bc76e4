import { inspect } from 'node:util'
import { createClient, defineChain, getBalance, http } from '@ethwright/rpc-core'
import { rejectionOf, startAnvil, startProxy } from '@ethwright/testkit'
import { sendTransaction } from '@ethwright/transaction'
import { privateKeyToAccount } from 'viem/accounts'
import { afterAll, beforeEach, expect, it, onTestFinished } from 'vitest'
import { nodeSigner } from './node-signer.js'

const anvil = await startAnvil()
const proxy = await startProxy(anvil)
const client = createClient({ transport: http(proxy.url) })
const [{ address, privateKey }, bob] = anvil.accounts
const peer = privateKeyToAccount(privateKey)
const payment = { to: bob.address, value: 1n }

beforeEach(() => {
  proxy.setFaults({})
  proxy.resetCounts()
})
afterAll(() => Promise.all([proxy.stop(), anvil.stop()]))

it.each(['eth_sign', 'personal_sign', 'klay_sign'])('signs a message by %s', async (method) => {
  // Kaia's method takes the parameters of eth_sign, and today has its prefix too.
  onTestFinished(
    proxy.intercept((call, forward) =>
      call.method === 'klay_sign' ? forward({ ...call, method: 'eth_sign' }) : undefined,
    ),
  )
  const signature = await nodeSigner(client, address, { method }).signMessage('0x41 é')
  expect(signature).toBe(await peer.signMessage({ message: '0x41 é' }))
  expect(proxy.counts).toEqual({ [method]: 1 })
})

it('signs typed data', async () => {
  const typedData = {
    domain: { name: 'T', chainId: 31337 },
    types: { M: [{ name: 'n', type: 'uint256' }] },
    primaryType: 'M',
    message: { n: 2n ** 200n },
  }
  expect(await nodeSigner(client, address).signTypedData(typedData)).toBe(
    await peer.signTypedData(typedData),
  )
})

it('passes a password to personal_sign, and shows it nowhere', async () => {
  let params: unknown
  onTestFinished(
    proxy.intercept((call) => {
      params = call.params
      return { error: { code: -32000, message: 'could not decrypt key with given password' } }
    }),
  )
  const signer = nodeSigner(client, address, { method: 'personal_sign', password: 'hunter2' })
  const error = await rejectionOf(signer.signMessage('A'))
  expect(params).toEqual(['0x41', address, 'hunter2'])
  expect(inspect([signer, error], { depth: null })).not.toContain('hunter2')
})

it('names a method that the node lacks, and refuses options that it would ignore', async () => {
  await expect(
    nodeSigner(client, address, { method: 'klay_sign' }).signMessage('A'),
  ).rejects.toMatchObject({
    code: 'wallet.unsupported',
    details: { method: 'klay_sign' },
  })
  expect(() => nodeSigner(client, address, { method: 'sign' })).toThrow('options.method')
  expect(() => nodeSigner(client, address, { password: 'hunter2' })).toThrow('options.password')
})

it('sends and waits', async () => {
  const pending = await sendTransaction(client, nodeSigner(client, address), payment)
  expect(await pending.wait()).toMatchObject({ status: 'success', from: address })
})

it("refuses a node that is not on the client's chain", async () => {
  const chain = defineChain({ id: 1, name: 'Ethereum' })
  const signer = nodeSigner(createClient({ transport: http(proxy.url), chain }), address)
  await expect(signer.sendTransaction(payment)).rejects.toMatchObject({
    code: 'rpc.chain-mismatch',
  })
  expect(proxy.counts.eth_sendTransaction).toBeUndefined()
})

it('pays once, and says that it may have, when the reply is lost', async () => {
  const before = await client.send(getBalance(bob.address))
  proxy.setFaults({ dropReply: 1, methods: ['eth_sendTransaction'] })
  await expect(sendTransaction(client, nodeSigner(client, address), payment)).rejects.toMatchObject(
    {
      code: 'wallet.outcome-unknown',
    },
  )
  expect(proxy.counts.eth_sendTransaction).toBe(1)
  await expect.poll(() => client.send(getBalance(bob.address))).toBe(before + 1n)
})

it.for([
  { code: -32000, message: 'connection reset by peer' },
  { code: 2, message: 'relay could not finish the job' },
])('is in doubt when a gateway passes a send on and then says: $message', async (failure) => {
  onTestFinished(
    proxy.intercept((call, forward) =>
      call.method === 'eth_sendTransaction'
        ? forward(call).then(() => ({
            error: failure,
          }))
        : undefined,
    ),
  )
  const before = await client.send(getBalance(bob.address))
  const error = await rejectionOf(nodeSigner(client, address).sendTransaction(payment))
  expect(error.code).toBe('wallet.outcome-unknown')
  await expect.poll(() => client.send(getBalance(bob.address))).toBe(before + 1n)
})

it("leaves no doubt about a node's own refusal", async () => {
  const stranger = nodeSigner(client, `0x${'12'.repeat(20)}`)
  await expect(stranger.sendTransaction(payment)).rejects.toMatchObject({ code: 'rpc.node-error' })
  proxy.setFaults({ rateLimit: 1 })
  await expect(nodeSigner(client, address).sendTransaction(payment)).rejects.toMatchObject({
    details: { inDoubt: false },
  })
  expect(proxy.counts.eth_sendTransaction).toBe(2)
})
