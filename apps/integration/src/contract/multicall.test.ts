import { allowFailure, defineContract, multicall } from '@ethwright/contract'
import { EthwrightError } from '@ethwright/primitives'
import { defineChain, getBlockNumber } from '@ethwright/rpc-core'
import { rejectionOf } from '@ethwright/testkit'
import { Aggregate3, Lab } from '@ethwright/testkit/contracts/ContractLab'
import { describe, expect, it } from 'vitest'
import { nobody, startChain } from './chain.fixture.js'

const { anvil, client, alice, bob, send, create, watchedClient } = await startChain()
const lab = await create(Lab, 5n)
const early = await client.send(getBlockNumber())
const aggregate3 = await create(Aggregate3)
const missing = defineContract({ abi: Lab.abi, address: nobody })

const chainWith = (multicall3) => defineChain({ id: 31337, name: 'Anvil', multicall3 })
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i))
const nodeError = (message) =>
  new EthwrightError('rpc.node-error', message, { code: -32000, message })

function refuseCreations({ method, params }) {
  if (method === 'eth_call' && !params[0].to) throw nodeError('to is required')
}

describe.each([
  ['without Multicall3', {}, 1],
  ['with Multicall3', { chain: chainWith({ address: aggregate3.address }) }, 1],
  ['with Multicall3 named but absent', { chain: chainWith({ address: nobody }) }, 4],
  ['on a node that runs no constructors', { intercept: refuseCreations }, 6],
])('%s', (_, settings, requests) => {
  it('gives each result in order', async () => {
    const { client, calls } = watchedClient(settings)
    const reads = [lab.read('stored'), lab.read('pair'), lab.read('kind', [true])]
    expect(await multicall(client, reads)).toEqual([5n, { a: 5n, b: [0n, 0n] }, 'bool'])
    expect(calls).toHaveLength(requests)
  })

  it('throws the error of the first read that fails', async () => {
    const reads = [lab.read('stored'), lab.read('refuse', ['first']), lab.read('refuse', ['next'])]
    expect(await rejectionOf(multicall(watchedClient(settings).client, reads))).toMatchObject({
      code: 'contract.reverted',
      details: { name: 'Error', args: ['first'], address: lab.address },
    })
  })

  it('allows one read to fail, or all', async () => {
    const { client } = watchedClient(settings)
    const some = [allowFailure(lab.read('divide', [1n, 0n])), lab.read('stored')]
    expect(await multicall(client, some)).toMatchObject([
      { status: 'failure', error: { details: { name: 'Panic' } } },
      5n,
    ])
    const all = [
      lab.read('failWith', ['0x']),
      missing.read('stored'),
      missing.read('requireSmall', [1n]),
      lab.read('requireSmall', [1n]),
      lab.read('stored'),
    ]
    expect(await multicall(client, all, { allowFailure: true })).toMatchObject([
      { status: 'failure', error: { code: 'contract.reverted' } },
      { status: 'failure', error: { code: 'contract.no-code' } },
      { status: 'failure', error: { code: 'contract.no-code' } },
      { status: 'success', result: undefined },
      { status: 'success', result: 5n },
    ])
  })

  it('does not let reads that burn all their gas fail the others', async () => {
    const reads = times(24, (i) => (i % 2 ? lab.read('burn', [50_000n]) : lab.read('halt')))
    const outcomes = await multicall(watchedClient(settings).client, reads, { allowFailure: true })
    expect(outcomes.map(({ result }) => result)).toEqual(
      times(24, (i) => (i % 2 ? 50_000n : undefined)),
    )
  })

  it('answers reads that need more gas together than one call has', async () => {
    const amounts = [14_000_000n, ...times(12, () => 3_000_000n)]
    const reads = amounts.map((amount) => lab.read('burn', [amount]))
    expect(await multicall(watchedClient(settings).client, reads)).toEqual(amounts)
  })

  it('reads at one block while the chain grows', async () => {
    const start = await client.send(getBlockNumber())
    async function intercept(call) {
      if (call.method === 'eth_call') await anvil.rpc('evm_mine')
      settings.intercept?.(call)
    }
    const reads = [
      ...times(6, () => lab.read('height')),
      lab.read('height', [], { from: bob.address }),
    ]
    const growing = watchedClient({ ...settings, intercept }).client
    expect(await multicall(growing, reads, { maxCalls: 2 })).toEqual(times(7, () => start))
  })

  it("keeps each read's own sender, value, block and overrides", async () => {
    const reads = [
      lab.read('caller', [], { from: bob.address }),
      lab.read('pay', [], { from: alice.address, value: 3n }),
      lab.read('height', [], { block: early }),
      lab.read('time', [], { blockOverrides: { time: 4_000_000_000n } }),
      lab.read('store', [9n]),
      lab.read('stored'),
    ]
    const results = await multicall(watchedClient(settings).client, reads)
    expect(results).toEqual([bob.address, 3n, early, 4_000_000_000n, 5n, 5n])
  })

  it('reads at a block from before Multicall3', async () => {
    const results = multicall(watchedClient(settings).client, [lab.read('height')], {
      block: early,
    })
    expect(await results).toEqual([early])
  })

  it('takes calldata and results past the limits on code size', async () => {
    const large = `0x${'ef'.repeat(60_000)}`
    const reads = [lab.read('echo', [large]), lab.read('zeros', [400_000n]), lab.read('stored')]
    expect(await multicall(watchedClient(settings).client, reads)).toEqual([
      large,
      `0x${'00'.repeat(400_000)}`,
      5n,
    ])
  })
})

it('goes through Multicall3 from the block at which the chain has it', async () => {
  const chain = chainWith({ address: aggregate3.address, fromBlock: early + 1n })
  const { client, calls } = watchedClient({ chain })
  await multicall(client, [lab.read('stored')], { block: early })
  await multicall(client, [lab.read('stored')], { block: early + 1n })
  expect(calls.map(({ params }) => params[0].to)).toEqual([undefined, aggregate3.address])
})

it('splits thousands of reads into requests that fit a constructor', async () => {
  const { client, calls } = watchedClient()
  const reads = times(2000, (i) => lab.read('divide', [i * 3, 3]))
  expect(await multicall(client, reads, { maxCalls: 5000 })).toEqual(times(2000, BigInt))
  expect(calls.map(({ method }) => method)).toEqual([
    'eth_getBlockByNumber',
    ...times(4, () => 'eth_call'),
  ])
  for (const { params } of calls.slice(1)) expect(params[0].data.length / 2).toBeLessThan(49_152)
})

it('sends nothing for no reads', async () => {
  const { client, calls } = watchedClient()
  expect([await multicall(client, []), calls]).toEqual([[], []])
})

it('never mixes a block with the one that replaces it', async () => {
  const other = await create(Lab, 1n)
  const snapshot = await anvil.rpc('evm_snapshot')
  await send(other.write('store', [2n]))
  // A read with a sender goes by itself, once the aggregate has been answered.
  async function intercept({ params }) {
    if (params[0].from && (await anvil.rpc('evm_revert', snapshot))) await anvil.rpc('evm_mine')
  }
  const reads = [other.read('stored'), other.read('stored', [], { from: bob.address })]
  expect(await multicall(watchedClient({ intercept }).client, reads)).toEqual([1n, 1n])
})

it('pins by number on a node that takes no block hash', async () => {
  function intercept({ params }) {
    if (params[1].blockHash) throw nodeError('invalid argument 1')
  }
  const height = await client.send(getBlockNumber())
  const reads = times(2, () => lab.read('height'))
  const results = await multicall(watchedClient({ intercept }).client, reads, { maxCalls: 1 })
  expect(results).toEqual([height, height])
})

it.each([
  nodeError('missing trie node'),
  new EthwrightError('rpc.http-error', 'HTTP 503', { httpStatus: 503 }),
])('never reports "$message" as the failure of a read', async (error) => {
  const { client, calls } = watchedClient({ intercept: () => Promise.reject(error) })
  const reads = times(400, () => lab.read('stored'))
  expect(await rejectionOf(multicall(client, reads, { allowFailure: true, block: early }))).toBe(
    error,
  )
  expect(calls.length).toBeLessThan(10)
})

it('ends when its signal does', async () => {
  const controller = new AbortController()
  const { client } = watchedClient({ intercept: () => controller.abort() })
  const results = multicall(client, [lab.read('stored')], { signal: controller.signal })
  expect((await rejectionOf(results)).code).toBe('signal.aborted')
})

describe('on a chain from before PUSH0 and shifts', async () => {
  const old = await startChain('--hardfork', 'byzantium')

  it('still takes one request', async () => {
    // PUSH1 42, PUSH1 0, MSTORE, PUSH1 32, PUSH1 0, RETURN
    await old.anvil.rpc('anvil_setCode', nobody, '0x602a60005260206000f3')
    const { client, calls } = old.watchedClient()
    expect(await multicall(client, [missing.read('stored'), missing.read('time')])).toEqual([
      42n,
      42n,
    ])
    expect(calls).toHaveLength(1)
  })
})
