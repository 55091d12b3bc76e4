import { getEventListeners } from 'node:events'
import { createClient } from '@ethwright/rpc-core'
import { rejectionOf } from '@ethwright/testkit'
import { describe, expect, it, vi } from 'vitest'
import { streamBlocks, streamLogs } from '../index.js'
import {
  catchUp,
  fakeNode,
  filter,
  idOf,
  openStream,
  repeat,
  transportError,
  useInstantTimers,
} from '../node.fixture.js'

const timers = useInstantTimers()
const polls = (node, count) => {
  const until = timers.delays.length + count
  return new Promise((resolve) => {
    node.before = () => void (timers.delays.length >= until && resolve())
  })
}

describe('the start', () => {
  it('is after the head by default, with a cursor at once', async () => {
    const node = fakeNode()
    node.mine('x', 'x')
    const { cursor, added } = await catchUp(openStream(node, { fromBlock: undefined }))
    expect(added).toEqual([])
    node.mine('x', 'x')
    const resumed = await catchUp(openStream(node, { cursor }))
    expect(resumed.added.map(idOf)).toEqual(node.ids(3))
  })

  it('says that it has caught up even when there is nothing new', async () => {
    const node = fakeNode()
    node.mine('x')
    const { cursor } = await catchUp(openStream(node))
    const { value } = await openStream(node, { cursor }).next()
    expect(value).toEqual({ removed: [], added: [], cursor, blockNumber: 1n, caughtUp: true })
  })

  it('leaps over old blocks, and reads one by one only the window', async () => {
    const node = fakeNode({ blockTime: 12_000 })
    node.mine(...repeat(5000, 'x'))
    expect((await catchUp(openStream(node))).added.map(idOf)).toEqual(node.ids())
    // Five of them prove the start of the old blocks, and one learns the chain's pace.
    expect(node.calls.length).toBeLessThan(128 + 25)
  })

  it('throws for a key that has never worked', async () => {
    const error = transportError('rpc.http-error', { httpStatus: 401 })
    const node = fakeNode({ before: () => Promise.reject(error) })
    expect(await rejectionOf(openStream(node).next())).toBe(error)
  })

  it.each([
    [{ toBlock: 5 }, 'toBlock'],
    [{ confirmations: 'final' }, 'confirmations'],
    [{ confirmations: -1 }, 'confirmations'],
    [{ reorgWindow: 1e6 }, 'reorgWindow'],
    [{ maxCursorSize: 1000 }, 'maxCursorSize'],
  ])('refuses %j', async (options, option) => {
    const error = await rejectionOf(openStream(fakeNode(), options).next())
    expect(error).toMatchObject({ code: 'watch.invalid-option', details: { option } })
  })
})

describe('a reorg', () => {
  it('is taken back to the depth of the window, and is an error past it', async () => {
    const node = fakeNode()
    node.mine(...repeat(10, 'x'))
    const stream = openStream(node, { reorgWindow: 3 })
    await catchUp(stream)
    const orphaned = node.ids(8).reverse()
    node.reorg(3, 'x', '', 'x')
    expect((await catchUp(stream)).removed.map(idOf)).toEqual(orphaned)
    node.reorg(4, ...repeat(5))
    const error = await rejectionOf(stream.next())
    expect(error).toMatchObject({ code: 'watch.reorg-too-deep', details: { block: 7n } })
  })

  it('is an error when it leaves the chain shorter than the window reaches', async () => {
    const node = fakeNode()
    node.mine(...repeat(10, 'x'))
    const stream = openStream(node, { reorgWindow: 3 })
    await catchUp(stream)
    node.reorg(8, 'x')
    expect((await rejectionOf(stream.next())).code).toBe('watch.reorg-too-deep')
  })

  it('is an error when it hits old blocks during catch-up', async () => {
    const node = fakeNode()
    node.mine(...repeat(500, 'x'))
    const stream = openStream(node, { maxRange: 50, reorgWindow: 128 })
    await stream.next()
    node.reorg(480, ...repeat(480, 'x'))
    expect((await rejectionOf(catchUp(stream))).code).toBe('watch.reorg-too-deep')
  })

  it('leaves no hole when only the logs are read from another fork', async () => {
    const node = fakeNode()
    node.mine('', '')
    const fork = node.chain
    node.reorg(2, 'x', 'x')
    node.before = ({ params }) => (params[0]?.toBlock ? fork : undefined)
    expect((await catchUp(openStream(node))).added.map(idOf)).toEqual(node.ids())
  })

  it('mixes no forks when one block of a step is read from another', async () => {
    const node = fakeNode()
    node.mine('', '', '')
    const forks = [node.chain]
    node.reorg(2, 'x', '')
    node.before = ({ params }) => (params[0] === '0x2' ? forks.pop() : undefined)
    const stream = streamBlocks(node.client, { fromBlock: 0 })
    const { removed, added } = await catchUp(stream)
    const held = added.filter((block) => !removed.some(({ hash }) => hash === block.hash))
    expect(held.map(({ hash }) => hash)).toEqual(node.chain.map(({ header }) => header.hash))
  })

  it('takes back blocks by number, hash, parent and time', async () => {
    const node = fakeNode()
    node.mine('', '')
    const { added, cursor } = await catchUp(streamBlocks(node.client, { fromBlock: 0 }))
    node.reorg(1, '')
    const { number, hash, parentHash, timestamp } = added[2]
    const { removed } = await catchUp(streamBlocks(node.client, { cursor }))
    expect(removed).toEqual([{ number, hash, parentHash, timestamp }])
  })

  it('is not what a head that went backwards means, even far past the window', async () => {
    const node = fakeNode()
    node.mine(...repeat(10, 'x'))
    const errors = []
    const stream = openStream(node, { reorgWindow: 3, onError: (error) => errors.push(error.code) })
    await catchUp(stream)
    node.mine('x')
    node.before = () => node.chain.slice(0, [10, 8, 2][errors.length])
    const { removed, added } = await catchUp(stream)
    expect([removed, added.map(idOf)]).toEqual([[], node.ids(11)])
    expect(errors).toEqual(repeat(3, 'watch.lagging'))
  })

  it.each([0, 2])('is not what a switch of network means, from block %i', async (fromBlock) => {
    const node = fakeNode()
    node.mine('x')
    const stream = openStream(node, { fromBlock })
    await catchUp(stream)
    node.reorg(2, '', '', '')
    node.chainId = 10
    expect((await rejectionOf(stream.next())).code).toBe('rpc.chain-mismatch')
  })
})

describe('the requests for a live block', () => {
  it.each([
    ['has matching logs', 'xa', {}, 2],
    ['is ruled out by its bloom', 'a', {}, 2],
    ['is empty', '', {}, 2],
    ['only seems to match', 'at', {}, 3],
    ['has no usable bloom', 'p', {}, 3],
    ['has matching logs, with confirmations', 'xa', { confirmations: 2 }, 3],
    ['only seems to match, with confirmations', 'at', { confirmations: 2 }, 4],
  ])('that %s', async (_, content, options, requests) => {
    const node = fakeNode()
    node.mine(content, content)
    const stream = openStream(node, options)
    await catchUp(stream)
    node.mine(content)
    node.calls.length = 0
    await stream.next()
    expect(node.calls).toHaveLength(requests)
  })

  it.each([1, 2])('in a stream of blocks, with %i confirmations', async (confirmations) => {
    const node = fakeNode()
    node.mine('x', 'x')
    const stream = streamBlocks(node.client, { fromBlock: 0, confirmations })
    await catchUp(stream)
    node.mine('at')
    node.calls.length = 0
    await stream.next()
    expect(node.calls).toHaveLength(confirmations)
  })

  it.each([
    [1, 1],
    [3, 2],
  ])('that has not come, with %i confirmations', async (confirmations, requests) => {
    const node = fakeNode()
    node.mine(...repeat(5, 'x'))
    const stream = openStream(node, { confirmations })
    await catchUp(stream)
    node.calls.length = 0
    const pending = stream.next()
    await polls(node, 11)
    expect(node.calls).toHaveLength(10 * requests + 1)
    await Promise.all([stream.return(), pending])
  })
})

it('reads nothing while the consumer is busy', async () => {
  const node = fakeNode()
  node.mine(...repeat(100, 'x'))
  await openStream(node).next()
  node.calls.length = 0
  for (let turn = 0; turn < 20; turn++) await new Promise(setImmediate)
  expect(node.calls).toEqual([])
})

it('backs off in an outage, warns once without a hook, and then carries on', async () => {
  const node = fakeNode()
  node.mine('x')
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  node.before = () => {
    if (node.calls.length > 1 && node.calls.length < 22) throw transportError('rpc.timeout')
  }
  expect((await catchUp(openStream(node))).added.map(idOf)).toEqual(node.ids())
  expect(timers.delays).toEqual([50, 100, 200, 400, 800, ...repeat(15, 1600)])
  expect(warn).toHaveBeenCalledOnce()
})

it('ends with what the hook throws', async () => {
  const node = fakeNode({ before: () => Promise.reject(transportError('rpc.timeout')) })
  const enough = new Error('enough')
  function onError() {
    throw enough
  }
  expect(await rejectionOf(openStream(node, { onError }).next())).toBe(enough)
})

describe('the end', () => {
  function subscribed() {
    const node = fakeNode()
    const signals = []
    const subscribe = async (_, __, { signal }) => void signals.push(signal)
    const client = createClient({ transport: { request: node.request, subscribe } })
    const stop = new AbortController()
    const stream = streamLogs(client, { ...filter, signal: stop.signal })
    const leftovers = () => [
      ...timers,
      ...signals.filter((signal) => !signal.aborted),
      ...getEventListeners(stop.signal, 'abort'),
    ]
    return { node, stop, stream, leftovers }
  }

  it('by signal throws its reason, and leaves nothing behind', async () => {
    const { node, stop, stream, leftovers } = subscribed()
    await catchUp(stream)
    const pending = rejectionOf(stream.next())
    await polls(node, 2)
    expect(leftovers()).not.toEqual([])
    stop.abort('why')
    expect(await pending).toMatchObject({ code: 'signal.aborted', cause: 'why' })
    expect(leftovers()).toEqual([])
  })

  it('by return() does not wait for a block, or for a request that hangs', async () => {
    const { node, stream, leftovers } = subscribed()
    await catchUp(stream)
    const pending = stream.next()
    await new Promise((resolve) => {
      node.before = () => new Promise(resolve)
    })
    await stream.return()
    expect(await pending).toEqual({ done: true })
    expect(leftovers()).toEqual([])
  })
})
