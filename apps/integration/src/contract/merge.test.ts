import { allowFailure, defineContract, mergeReads } from '@ethwright/contract'
import { EthwrightError, zeroAddress } from '@ethwright/primitives'
import { call, createClient, getBlockNumber } from '@ethwright/rpc-core'
import { thrownBy } from '@ethwright/testkit'
import { Lab } from '@ethwright/testkit/contracts/ContractLab'
import { Probe } from '@ethwright/testkit/contracts/MergeProbe'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { nobody, startChain } from './chain.fixture.js'

const { anvil, client, alice, create, send } = await startChain()
const lab = await create(Lab, 7n)
const probe = await create(Probe)
const before = await client.send(getBlockNumber())
await send(lab.write('store', [8n]))
await anvil.rpc('anvil_setBalance', zeroAddress, '0x1234')

const isMerged = ({ params }) => params[0].to === zeroAddress && params.length === 3
const probing = (name, ...args) => {
  const isRead = Probe.abi.some((item) => item.name === name && item.stateMutability === 'view')
  return call((isRead ? probe.read(name, args) : probe.write(name, args)).transaction)
}

/** A merging client. `onMerged` may answer a merged call, or throw, in place of the node. */
function merging({ onMerged, wait } = {}) {
  const calls = []
  const transport = {
    async request(each, options) {
      calls.push(isMerged(each) ? 'merged' : 'single')
      const answer = isMerged(each) ? await onMerged?.(options) : undefined
      return answer ?? client.transport.request(each, options)
    },
  }
  const merged = createClient({ transport: mergeReads(transport, { wait }), retry: false })
  return { calls, send: merged.send, all: (requests) => settle(merged, requests) }
}

const settle = (through, requests) =>
  Promise.all(
    requests.map((request) =>
      through.send(request).catch(({ code, message, details }) => ({ code, message, details })),
    ),
  )

const nodeError = (code, message) =>
  new EthwrightError('rpc.node-error', message, {
    method: 'eth_call',
    inDoubt: false,
    code,
    message,
  })

const two = [lab.read('stored'), lab.read('echo', ['0xc0ffee'])]

it('makes one call of reads that are made together, on a chain with no Multicall3', async () => {
  const { calls, all } = merging()
  const reads = [...two, lab.read('pair'), lab.read('zeros', [2000n]), lab.read('owner')]
  const zeros = `0x${'00'.repeat(2000)}`
  expect(await all(reads)).toEqual([8n, '0xc0ffee', { a: 8n, b: [0n, 0n] }, zeros, alice.address])
  expect(calls).toEqual(['merged'])
})

it("keeps the node's sender, and lets no call see what another wrote or warmed", async () => {
  const { calls, all } = merging()
  const names = ['context', 'bump', 'bump', 'count', 'readCost', 'readCost', 'payZero']
  const requests = [lab.read('caller'), ...names.map((name) => probing(name))]
  expect(await all(requests)).toEqual(await settle(client, requests))
  expect(calls).toEqual(['merged'])
})

it.for([
  ['a revert', lab.read('refuse', ['no'])],
  ['an allowed revert', allowFailure(lab.read('divide', [1n, 0n]))],
  ['a halt', lab.read('halt')],
  ['an account with no code', defineContract({ abi: Lab.abi, address: nobody }).read('stored')],
  ['a function with no outputs', lab.read('requireSmall', [1n])],
  ['the gas that is left', probing('gasLeft')],
  ['a test of the gas', probing('isRich')],
  ['a call that needs most of the gas', lab.read('burn', [27_000_000n])],
  ['a caught failure for want of gas', probing('survives', 27_000_000n)],
  ['a refusal of contracts', probing('onlyKeys')],
  ['a hook that is not set', probing('askHook', zeroAddress)],
  ['a precompile', call({ to: `0x${'4'.padStart(40, '0')}`, data: '0x12' })],
  ['a sender', lab.read('caller', [], { from: alice.address })],
  ['a value', call(probe.write('context', [], { from: alice.address, value: 5n }).transaction)],
  ['a gas limit', lab.read('burn', [100_000n], { gasLimit: 50_000n })],
  ['a block override', lab.read('time', [], { blockOverrides: { time: 2_000_000_000n } })],
  [
    'a state override',
    lab.read('stored', [], { stateOverrides: { [lab.address]: { state: {} } } }),
  ],
])('gives what the node gives for %s, and still merges the others', async ([, odd]) => {
  const { calls, all } = merging()
  const requests = [...two, odd, ...two]
  expect(await all(requests)).toEqual(await settle(client, requests))
  // A function with no outputs also asks for its contract's code.
  expect(calls.filter((kind) => kind === 'single').length).toBeLessThanOrEqual(2)
})

it('merges the reads of each block apart', async () => {
  const { calls, all } = merging()
  const at = (block) => [lab.read('stored', [], { block }), lab.read('height', [], { block })]
  const requests = [...at(before), ...at('latest'), ...at('pending')]
  const results = await all(requests)
  expect(results.slice(0, 4)).toEqual([7n, before, 8n, before + 1n])
  expect(results).toEqual(await settle(client, requests))
  expect(calls).toEqual(['merged', 'merged', 'merged'])
})

it('sends a lone read as it is, and splits a crowd', async () => {
  const { calls, all } = merging()
  expect(await all([two[0]])).toEqual([8n])
  const numbers = Array.from({ length: 600 }, (_, i) => BigInt(i))
  expect(await all(numbers.map((n) => lab.read('divide', [n, 1n])))).toEqual(numbers)
  expect(calls).toEqual(['single', 'merged', 'merged'])
})

it('waits for more reads if asked to', async () => {
  const { calls, send } = merging({ wait: 5 })
  const first = send(two[0])
  for (let i = 0; i < 10; i++) await null
  expect(await Promise.all([first, send(two[1])])).toEqual([8n, '0xc0ffee'])
  expect(calls).toEqual(['merged'])
})

describe('when the merged call fails', () => {
  it.for([
    [
      'refuses overrides',
      () => Promise.reject(nodeError(-32602, 'too many arguments, want at most 2')),
    ],
    ['ignores overrides', () => '0x'],
    ['cuts the answers short', () => '0x616e73776572733a0100000020ff'],
  ])('sends singly for a minute to a node that %s', async ([, onMerged]) => {
    const { calls, all } = merging({ onMerged })
    expect([await all(two), await all(two)]).toEqual(Array(2).fill([8n, '0xc0ffee']))
    expect(calls).toEqual(['merged', ...Array(4).fill('single')])
    const now = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_001)
    onTestFinished(() => now.mockRestore())
    await all(two)
    expect(calls[5]).toBe('merged')
  })

  it('does not answer a rate limit with more requests', async () => {
    const onMerged = () => Promise.reject(nodeError(-32005, 'rate limit exceeded'))
    const { calls, all } = merging({ onMerged })
    expect(await all(two)).toMatchObject(Array(2).fill({ details: { code: -32005 } }))
    expect(calls).toEqual(['merged'])
  })
})

it("outlives one caller's abort, and ends with the last caller's", async () => {
  const [first, second, third] = [0, 1, 2].map(() => new AbortController())
  const kept = merging({ onMerged: () => first.abort() })
  const outcomes = await Promise.allSettled([kept.send(two[0], first), kept.send(two[1])])
  expect(outcomes).toMatchObject([{ reason: { code: 'signal.aborted' } }, { value: '0xc0ffee' }])

  const states = []
  const ended = merging({
    onMerged({ signal }) {
      for (const controller of [second, third]) {
        controller.abort()
        states.push(signal.aborted)
      }
    },
  })
  await Promise.allSettled([ended.send(two[0], second), ended.send(two[1], third)])
  expect(states).toEqual([false, true])
  expect(ended.calls).toEqual(['merged'])
})

it.for([{ wait: -1 }, { wait: Number.NaN }, { maxSize: 5 }])('refuses %o', (options) => {
  expect(thrownBy(() => mergeReads(client.transport, options)).code).toBe(
    'contract.invalid-argument',
  )
})
