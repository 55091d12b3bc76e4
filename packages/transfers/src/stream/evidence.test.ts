import { EthwrightError, zeroAddress } from '@ethwright/primitives'
import { createClient } from '@ethwright/rpc-core'
import { Mover } from '@ethwright/testkit/contracts/EtherMovers'
import { afterAll, expect, it } from 'vitest'
import { newAddress, startChain, UNSUPPORTED } from '../chain.fixture.js'
import { createLedger } from './stream.fixture.js'
import { streamTransfers } from './stream.js'

const chain = await startChain()
afterAll(chain.stop)
const { rpc, send, from } = chain
const mover = await chain.deploy(Mover)
const to = newAddress()
const paying = mover.write('payAroundFailures', [to], { value: 100n })

// What a node on another fork says of the same height: the same transaction, or another one.
async function forkWith(mine) {
  const snapshot = await rpc('evm_snapshot')
  const { blockHash, blockNumber } = await mine()
  const replies = {
    debug_traceBlockByHash: await rpc('debug_traceBlockByHash', blockHash, {
      tracer: 'callTracer',
    }),
    trace_block: await rpc('trace_block', blockNumber),
    eth_getBlockReceipts: await rpc('eth_getBlockReceipts', blockHash),
    eth_getBlockByHash: await rpc('eth_getBlockByHash', blockHash, true),
  }
  await rpc('evm_revert', snapshot)
  return replies
}
const other = await forkWith(() => send(mover.write('pay', [[to], 77n], { value: 77n })))
const twin = await forkWith(() => send(paying))
await rpc('evm_increaseTime', 100)
const { blockNumber } = await send(paying)

const options = { accounts: new Set([to]), ether: 'traced', fromBlock: BigInt(blockNumber) }
const PAID = [1n, 2n].map((amount) => [null, mover.address, to, amount])
const DEBUG = 'debug_traceBlockByHash'
const FLAT = 'trace_block'
const failing = (message) => ({ error: { code: -32000, message } })

/** Reads the block from a node with one tracer, whose first `times` replies to `method` are changed. */
async function readWith(method, change, { times = 1, ...more } = {}) {
  const { client, intercept } = await chain.link(method === FLAT ? /^debug_/ : /^trace_/)
  let left = times
  intercept(async (call, forward) => {
    if (call.method !== method || left-- <= 0) return undefined
    const changed = change((await forward(call)).result, call)
    return changed?.error ? changed : { result: changed }
  })
  return createLedger().catchUp(client, { ...options, ...more })
}
const withRoot =
  (change) =>
  ([entry]) => [{ ...entry, result: { ...entry.result, ...change } }]
const unnamed = (entries) => entries.map(({ result }) => ({ result }))

it.each([
  [DEBUG, 'is empty', () => [], 'transfers.trace-failed'],
  [DEBUG, 'has a failure', ([{ txHash }]) => [{ txHash, error: 'oom' }], 'transfers.trace-failed'],
  [DEBUG, 'is of another block', () => other[DEBUG], 'watch.inconsistent-replies'],
  [DEBUG, 'is of another, unnamed', () => unnamed(other[DEBUG]), 'watch.inconsistent-replies'],
  [DEBUG, 'has too many', (all) => unnamed([...all, ...all]), 'watch.inconsistent-replies'],
  [DEBUG, 'belies the receipt', withRoot({ error: 'out of gas' }), 'watch.inconsistent-replies'],
  [DEBUG, 'lacks the block', () => failing('block 0x12 not found'), 'rpc.node-error'],
  [DEBUG, 'lacks the state', () => failing('missing trie node'), 'watch.history-unavailable'],
  [DEBUG, 'is null', () => null, 'transfers.tracing-unsupported'],
  [DEBUG, 'is from a node without it', () => UNSUPPORTED, 'transfers.tracing-unsupported'],
  [FLAT, 'is empty', () => [], 'transfers.trace-failed'],
  [FLAT, 'is null', () => null, 'transfers.trace-failed'],
  [FLAT, 'is cut short', (all) => all.slice(0, -1), 'watch.inconsistent-replies'],
  [FLAT, 'lacks a failed call', (all) => all.toSpliced(2, 1), 'watch.inconsistent-replies'],
  [FLAT, 'repeats a call', (all) => [...all.slice(0, -1), all[1]], 'watch.inconsistent-replies'],
  [FLAT, 'is of the same transaction on a fork', () => twin[FLAT], 'watch.inconsistent-replies'],
  ['eth_getBlockByHash', 'is null', () => null, 'watch.lagging'],
  [
    'eth_getBlockByHash',
    'is of a fork',
    () => twin.eth_getBlockByHash,
    'watch.inconsistent-replies',
  ],
  [
    'eth_getBlockReceipts',
    'is of a fork',
    () => twin.eth_getBlockReceipts,
    'watch.inconsistent-replies',
  ],
])('reports a reply to %s that %s, and reads the block again', async (method, _, change, code) => {
  const ledger = await readWith(method, change)
  expect(ledger.errors.map((error) => error.code)).toEqual([code])
  expect(ledger.payments()).toEqual(PAID)
})

it('reads the traces of a node that does not name their transactions', async () => {
  const ledger = await readWith(DEBUG, unnamed)
  expect([ledger.payments(), ledger.errors]).toEqual([PAID, []])
})

it('gives the node longer once a transaction has timed out', async () => {
  const change = (entries, { params }) =>
    params[1].timeout ? entries : [{ txHash: entries[0].txHash, error: 'execution timeout' }]
  expect((await readWith(DEBUG, change, { times: Infinity })).payments()).toEqual(PAID)
})

it('turns to the other tracer for a transaction that one fails on', async () => {
  const { client, intercept } = await chain.link()
  intercept(({ method }) => (method === DEBUG ? { result: [{ error: 'panic' }] } : undefined))
  const ledger = await createLedger().catchUp(client, options)
  expect([ledger.payments(), ledger.errors]).toEqual([PAID, []])
})

it.concurrent.for([
  ['has neither tracer', UNSUPPORTED, 'transfers.tracing-unsupported'],
  ['refuses in its own words', failing('Upgrade your plan'), 'transfers.tracing-unsupported'],
  ['has pruned the state', failing('historical state unavailable'), 'watch.history-unavailable'],
])('ends the stream at a node that %s', async ([, reply, code], { expect }) => {
  const refuse = (call, sending) =>
    /trace/.test(call.method)
      ? Promise.reject(new EthwrightError('rpc.node-error', reply.error.message, reply.error))
      : chain.client.transport.request(call, sending)
  const client = createClient({ transport: { request: refuse }, pollInterval: 10, retry: false })
  const stream = streamTransfers(client, { ...options, onError() {} })
  await expect(stream.next()).rejects.toMatchObject({ code })
})

it('reports the value of a call of an unknown kind, and does not credit it', async () => {
  const ledger = await readWith(
    DEBUG,
    withRoot({ calls: [{ type: 'INVALID', from, to, value: '0x9' }] }),
  )
  expect(ledger.held).toEqual([])
  expect(ledger.errors).toMatchObject([
    { code: 'transfers.unknown-call', details: { to, amount: 9n } },
  ])
})

it('credits nothing for a transaction whose receipt says that it failed, whatever its trace', async () => {
  const reverted = (receipts) => receipts.map((receipt) => ({ ...receipt, status: '0x0' }))
  expect((await readWith('eth_getBlockReceipts', reverted)).held).toEqual([])
})

it('needs a trace for a receipt without a status', async () => {
  const old = (receipts) => receipts.map(({ status, ...receipt }) => receipt)
  expect((await readWith('eth_getBlockReceipts', old)).payments()).toEqual(PAID)
  await expect(readWith('eth_getBlockReceipts', old, { ether: 'direct' })).rejects.toMatchObject({
    code: 'transfers.unknown-outcome',
  })
})

it("gives an Arbitrum deposit as a mint for its sender, and then the sender's payment", async () => {
  const asDeposit = (block) => ({
    ...block,
    transactions: [{ ...block.transactions[0], type: '0x64' }],
  })
  const more = { ether: 'direct', accounts: new Set([from, mover.address]) }
  expect((await readWith('eth_getBlockByHash', asDeposit, more)).payments()).toEqual([
    [null, zeroAddress, from, 100n],
    [null, from, mover.address, 100n],
  ])
})
