import { isError } from '@ethwright/primitives'
import { createClient, eip1193 } from '@ethwright/rpc-core'
import { seed } from '@ethwright/testkit'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { walletSigner } from '../browser/signer.js'
import { ALICE, BOB, failWith, HASH, scriptedWallet } from '../scripted.fixture.js'
import { getCapabilities, sendCalls } from './send.js'
import { decodeCallsStatus } from './status.js'
import { waitForCalls } from './wait.js'

const client = createClient({ transport: eip1193(scriptedWallet()), pollInterval: 1 })
const call = { to: BOB, value: 16n }
const receipt = (status) => ({
  status,
  transactionHash: HASH,
  blockHash: HASH,
  blockNumber: '0x1',
  gasUsed: '0x2',
  logs: [],
})

async function connect(answers) {
  const wallet = scriptedWallet({ wallet_sendCalls: { id: 'batch' }, ...answers })
  return { wallet, signer: await walletSigner(wallet) }
}

it('asks for an atomic batch unless told otherwise', async () => {
  const { wallet, signer } = await connect()
  await sendCalls(client, signer, [call, { transaction: { to: BOB, data: '0x01' } }])
  const capabilities = { paymasterService: { url: 'https://paymaster.example' } }
  await sendCalls(client, signer, [call], { atomic: false, id: 'mine', capabilities })
  const [[first], [second]] = wallet.sent('wallet_sendCalls')
  expect(first).toEqual({
    version: '2.0.0',
    from: ALICE.toLowerCase(),
    chainId: '0x1',
    atomicRequired: true,
    calls: [
      { to: BOB.toLowerCase(), value: '0x10', data: '0x' },
      { to: BOB.toLowerCase(), value: '0x0', data: '0x01' },
    ],
  })
  expect(second).toMatchObject({ atomicRequired: false, id: 'mine', capabilities })
})

it.each([
  ['no calls', [], {}, 'wallet.invalid-argument'],
  ['a field that a batch would drop', [{ ...call, gasLimit: 1n }], {}, 'wallet.invalid-argument'],
  ['a call with no recipient', [{ value: 1n }], {}, 'wallet.invalid-argument'],
  ["another account's call", [{ ...call, from: BOB }], {}, 'transaction.wrong-signer'],
  ["another chain's call", [{ ...call, chainId: 10 }], {}, 'rpc.chain-mismatch'],
  ['a wallet on another chain', [call], { eth_chainId: '0xa' }, 'rpc.chain-mismatch'],
])('refuses %s before the wallet is asked', async (_, calls, answers, code) => {
  const { wallet, signer } = await connect(answers)
  await expect(sendCalls(client, signer, calls)).rejects.toMatchObject({ code })
  expect(wallet.sent('wallet_sendCalls')).toEqual([])
})

it.each([
  [4001, 'wallet.user-rejected'],
  [5750, 'wallet.user-rejected'],
  [4200, 'wallet.unsupported'],
  [5760, 'wallet.unsupported'],
  [5740, 'rpc.node-error'],
  [5720, 'wallet.outcome-unknown'],
  [-32603, 'wallet.outcome-unknown'],
])('reports %i as %s, and sends nothing another way', async (number, code) => {
  const { wallet, signer } = await connect({ wallet_sendCalls: failWith(number) })
  await expect(sendCalls(client, signer, [call])).rejects.toMatchObject({ code })
  expect(wallet.sent('wallet_sendCalls')).toHaveLength(1)
  expect(wallet.sent('eth_sendTransaction')).toEqual([])
})

it('waits through pending states and passing failures', async () => {
  const answers = [
    () => ({ status: 100 }),
    failWith(-32603),
    failWith(4900),
    failWith(4100),
    () => ({ status: 200 }),
  ]
  const { signer } = await connect({
    wallet_sendCalls: '0x01',
    wallet_getCallsStatus: () => answers.shift()(),
  })
  const batch = await sendCalls(client, signer, [call])
  expect(await batch.wait()).toMatchObject({ id: '0x01', status: 'success' })
})

it.each([
  [{ status: 400 }, 'not-sent'],
  [{ status: 500, receipts: [receipt('0x0')] }, 'reverted'],
  [{ status: 600 }, 'partial'],
  [{ status: 'CONFIRMED', receipts: [receipt('0x0')] }, 'reverted'],
  [{ status: 200, receipts: [receipt('0x1'), receipt('0x0')] }, 'partial'],
])('fails the wait with the status of %j', async (reply, status) => {
  await expect(
    waitForCalls(scriptedWallet({ wallet_getCallsStatus: reply }), 'batch'),
  ).rejects.toMatchObject({
    code: 'wallet.calls-failed',
    details: { id: 'batch', status },
  })
})

it('ends the wait at its timeout or on an abort', async () => {
  const silent = scriptedWallet({ wallet_getCallsStatus: () => new Promise(() => {}) })
  await expect(waitForCalls(silent, 'batch', { timeout: 1 })).rejects.toMatchObject({
    code: 'wallet.calls-timeout',
    details: { id: 'batch' },
  })
  await expect(
    waitForCalls(silent, 'batch', { signal: AbortSignal.timeout(1) }),
  ).rejects.toMatchObject({ code: 'signal.aborted' })
})

it.each([
  ['has forgotten the batch', failWith(5730), { details: { code: 5730 } }],
  ['lacks the method', failWith(-32601), { code: 'wallet.unsupported' }],
  ['sends a bad receipt', { status: 200, receipts: [{}] }, { code: 'rpc.invalid-result' }],
])('does not report a refusal when the wallet %s', async (_, reply, cause) => {
  await expect(
    waitForCalls(scriptedWallet({ wallet_getCallsStatus: reply }), 'batch'),
  ).rejects.toMatchObject({ code: 'wallet.outcome-unknown', details: { id: 'batch' }, cause })
})

it("joins a chain's capabilities with those of every chain", async () => {
  const { wallet, signer } = await connect()
  expect(await getCapabilities(signer, 10)).toEqual({})
  wallet.script.wallet_getCapabilities = { '0x0': { a: 1, b: 1 }, '0xA': { b: 2 }, '0x1': { c: 3 } }
  expect(await getCapabilities(signer, 10)).toEqual({ a: 1, b: 2 })
})

it('gives a status or a coded error for any reply', () => {
  const mangled = fc.record({
    status: fc.oneof(fc.integer({ min: 0, max: 700 }), fc.jsonValue()),
    receipts: fc.oneof(
      fc.jsonValue(),
      fc.jsonValue().map((logs) => [{ ...receipt('0x1'), logs }]),
    ),
  })
  const property = fc.property(fc.oneof(mangled, fc.jsonValue()), (reply) => {
    let outcome: unknown
    try {
      outcome = decodeCallsStatus('batch', reply).id
    } catch (error) {
      outcome = isError(error) && error.code
    }
    expect(['batch', 'rpc.invalid-result']).toContain(outcome)
  })
  fc.assert(property, { seed })
})
