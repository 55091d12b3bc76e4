import { isError } from '@ethwright/primitives'
import { seed, startAnvil, thrownBy } from '@ethwright/testkit'
import { Mover } from '@ethwright/testkit/contracts/EtherMovers'
import fc from 'fast-check'
import { encodeFunctionData } from 'viem'
import { afterAll, expect, it, vi } from 'vitest'
import { createClient } from '../client.js'
import { http } from '../transports/http.js'
import { traceBlock, traceCall, traceTransaction } from './debug.js'
import { filterTraces, getBlockTraces, getTransactionTraces } from './flat.js'

const anvil = await startAnvil()
afterAll(anvil.stop)
const { send } = createClient({ transport: http(anvil.url) })
const from = anvil.accounts[0].address
const payee = `0x${'11'.repeat(20)}`
const mover = `0x${'22'.repeat(20)}`
await anvil.rpc('anvil_setCode', mover, Mover.deployedBytecode)

const calling = (functionName, ...args) => ({
  from,
  to: mover,
  data: encodeFunctionData({ abi: Mover.abi, functionName, args }),
})
const hash = await anvil.rpc('eth_sendTransaction', { ...calling('bequeath', payee), value: 9n })
const { blockHash } = await vi.waitUntil(() => anvil.rpc('eth_getTransactionReceipt', hash), 30_000)

it('gives the tree of calls of a transaction, alone or in its block', async () => {
  const result = await send(traceTransaction(hash))
  const bequest = { type: 'SELFDESTRUCT', to: payee, value: 9n, calls: [] }
  expect(result).toMatchObject({
    type: 'CALL',
    from,
    to: mover,
    value: 9n,
    calls: [{ type: 'CREATE', from: mover, value: 9n, calls: [bequest] }],
  })
  for (const block of [blockHash, 1n]) {
    const traces = await send(traceBlock(block, { timeout: 9000 }))
    expect(traces).toEqual([{ transactionHash: hash, result }])
  }
  expect((await send(traceTransaction(hash, { onlyTopCall: true }))).calls).toEqual([])
})

it('gives the same calls as a flat list', async () => {
  const traces = await send(getBlockTraces(1n))
  const created = traces[1].to
  expect(traces).toMatchObject([
    { type: 'CALL', from, to: mover, traceAddress: [], subtraces: 1, blockHash, blockNumber: 1n },
    { type: 'CREATE', from: mover, value: 9n, traceAddress: [0], transactionHash: hash },
    { type: 'SELFDESTRUCT', from: created, to: payee, value: 9n, traceAddress: [0, 0] },
  ])
  expect(await send(getTransactionTraces(hash))).toEqual(traces)
  const filter = { fromBlock: 1n, toBlock: 1n, toAddress: [mover], count: 1 }
  expect(await send(filterTraces(filter))).toEqual([traces[0]])
})

it('traces a call with its logs, its failure and overrides', async () => {
  const logging = await send(traceCall(calling('pretend', payee, 1n), 'latest', { withLog: true }))
  expect(logging.logs).toMatchObject([{ address: mover, position: 0 }])
  const paying = calling('pay', [payee], 5n)
  expect((await send(traceCall(paying))).error).toMatch(/revert/)
  const stateOverrides = { [mover]: { balance: 5n } }
  expect(await send(traceCall(paying, 'latest', { stateOverrides }))).not.toHaveProperty('error')
})

it('gives the accounts that a transaction touched or changed', async () => {
  const tracer = 'prestateTracer'
  const touched = await send(traceTransaction(hash, { tracer }))
  expect(touched[mover].code).toBe(Mover.deployedBytecode)
  const { pre, post } = await send(traceTransaction(hash, { tracer, diffMode: true }))
  expect([pre[from].balance, post[from].nonce, post[payee].balance]).toEqual([10n ** 22n, 1n, 9n])
})

it("keeps one transaction's failed trace apart from the rest of its block", () => {
  const entries = [{ txHash: hash, error: 'execution timeout' }, { error: { message: 'oom' } }, {}]
  expect(traceBlock().decode(entries)).toEqual([
    { transactionHash: hash, error: 'execution timeout' },
    { error: 'oom' },
    { error: 'no result' },
  ])
})

it('reads a reward, which is from nobody and in no transaction', () => {
  const action = { author: payee, rewardType: 'block', value: '0x2' }
  const reward = { type: 'reward', action, result: null, blockHash, blockNumber: 1 }
  expect(getBlockTraces().decode([reward])).toMatchObject([
    { type: 'REWARD', from: null, to: payee, value: 2n, transactionHash: null },
  ])
})

it('reads calls as deep as the EVM allows, and refuses far deeper ones', () => {
  const nested = (depth) =>
    Array.from({ length: depth }).reduce((call) => ({ ...call, calls: [call] }), {
      type: 'CALL',
      from,
    })
  const { decode } = traceTransaction(hash)
  expect(decode(nested(1025)).type).toBe('CALL')
  expect(thrownBy(() => decode(nested(50_000)))).toMatchObject({ code: 'rpc.invalid-result' })
})

it.each([
  { tracer: '4byteTracer' },
  { diffMode: true },
  { withLogs: true },
  { stateOverrides: {} },
])('refuses the options %o', (options) => {
  expect(thrownBy(() => traceBlock(1n, options))).toMatchObject({ code: 'rpc.invalid-argument' })
})

it('gives a coded error or a result for any mangled reply', async () => {
  const requests = [
    traceBlock(1n),
    getBlockTraces(1n),
    traceTransaction(hash, { tracer: 'prestateTracer', diffMode: true }),
  ]
  for (const { method, params, decode } of requests) {
    const text = JSON.stringify(await anvil.rpc(method, ...params))
    const isSound = (place, value) => {
      let seen = 0
      try {
        return decode(JSON.parse(text, (_, old) => (seen++ === place ? value : old))) !== undefined
      } catch (error) {
        return isError(error, 'rpc.invalid-result')
      }
    }
    const { failed, counterexample } = fc.check(fc.property(fc.nat(60), fc.jsonValue(), isSound), {
      seed,
    })
    expect([failed, counterexample]).toEqual([false, null])
  }
})
