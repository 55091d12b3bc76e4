import { readFileSync } from 'node:fs'
import { arbitrum } from '@ethwright/rpc-core/chains'
import { rejectionOf } from '@ethwright/testkit'
import { describe, expect, it, vi } from 'vitest'
import { streamBlocks } from '../index.js'
import { catchUp, idOf, mined, openStream, repeat, useInstantTimers } from '../node.fixture.js'

useInstantTimers()

const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds))
const sizeOf = (cursor) => JSON.stringify(cursor).length
/** Blocks of a rollup, with a log in one of every `period`. */
const sparse = (count, period) => repeat(count).map((_, i) => (i % period ? 'p' : 'px'))

describe('on a chain with a block every 100 ms, a round trip away of as long', () => {
  it.each([
    ['a system transaction without logs', ['p'], {}],
    ['the same, and no receipts by hash', ['p'], { hasNoReceiptsBy: ['hash'] }],
    ['the same, and no block receipts', ['p'], { lacksBlockReceipts: true }],
    ['a mix of logs and none', ['p', 'p', 'pat', 'p', 'p', 'pa', 'p', 'p', 'p', 'p', 'px'], {}],
  ])('a stream keeps up when the blocks hold %s', async (_, pattern, quirks) => {
    const node = mined([], { blockTime: 100, pollInterval: 250, ...quirks })
    node.before = async () => {
      await sleep(100)
      while (node.chain.length < 200 + performance.now() / 100) {
        node.mine(pattern[node.chain.length % pattern.length])
      }
    }
    const ids = []
    for await (const { added, blockNumber } of openStream(node)) {
      ids.push(...added.map(idOf))
      if (performance.now() < 60_000) continue
      expect(node.chain.length - Number(blockNumber)).toBeLessThan(20)
      expect(ids).toEqual(node.ids(0, Number(blockNumber)))
      break
    }
  })
})

describe('the default reorg window', () => {
  const onArbitrum = { facts: arbitrum, chainId: arbitrum.id, blockTime: 250 }

  it.each([
    ['as the chain states it', onArbitrum, 7200],
    ['as long as Ethereum takes, by the headers', { blockTime: 500 }, 1536],
    ['and at least 128 blocks', { blockTime: 12_000 }, 128],
  ])('is the depth of finality %s', async (_, quirks, depth) => {
    const node = mined(sparse(depth + 2500, 100), quirks)
    const { cursor } = await catchUp(openStream(node))
    const orphans = node.ids(node.chain.length - depth).reverse()
    const before = node.chain
    node.reorg(depth, ...sparse(depth + 1, 150))
    const { removed, added } = await catchUp(openStream(node, { cursor }))
    expect(removed.map(idOf)).toEqual(orphans)
    expect(added.map(idOf)).toEqual(node.ids(before.length - depth))

    node.reorg(depth + 2400, ...sparse(depth + 2400, 150))
    const error = await rejectionOf(catchUp(openStream(node, { cursor })))
    expect(error.code).toBe('watch.reorg-too-deep')
  })

  it('costs a fast chain no more requests, and hardly a larger cursor', async () => {
    const node = mined(repeat(9000, 'a'), onArbitrum)
    const stream = openStream(node)
    await catchUp(stream)
    expect(node.calls.length).toBeLessThan(128 + 50)
    node.mine(...repeat(120, 'a'))
    expect(sizeOf((await catchUp(stream)).cursor)).toBeLessThan(18_000)
  })

  describe.each([
    ['logs', 30_000, (node, more) => openStream(node, { maxCursorSize: 30_000, ...more })],
    ['blocks', 98_304, (node, more) => streamBlocks(node.client, { fromBlock: 0, ...more })],
  ])('with more %s than a cursor holds', (_, limit, open) => {
    const heights = (items) => items.map((item) => Number(item.blockNumber ?? item.number))
    const lastOnes = (count) => repeat(count).map((_, i) => 1500 - i)

    async function overflow(quirks) {
      const node = mined(repeat(1500, 'x'), { ...onArbitrum, ...quirks })
      const stream = open(node, { onError() {} })
      const { cursor } = await catchUp(stream)
      expect(sizeOf(cursor)).toBeLessThanOrEqual(limit)
      node.reorg(700, ...repeat(701, 'x'))
      return { stream, restart: () => open(node, { cursor, onError() {} }) }
    }

    it('is taken back from memory', async () => {
      const { stream } = await overflow()
      expect(heights((await catchUp(stream)).removed)).toEqual(lastOnes(700))
    })

    it('is taken back after a restart, from a node that keeps orphans', async () => {
      const { restart } = await overflow({ keepsOrphans: true })
      expect(heights((await catchUp(restart())).removed)).toEqual(lastOnes(700))
    })

    it('says where to start again if the node has forgotten them', async () => {
      const error = await rejectionOf(catchUp((await overflow()).restart()))
      expect(error).toMatchObject({ code: 'watch.cannot-retract', details: { fromBlock: 768n } })
    })
  })

  it('opens from a cursor of version 2', async () => {
    const file = new URL('../../fixtures/cursor-v2-logs.json', import.meta.url)
    const node = mined(['x', 'x', ...repeat(300), 'x', 'x', ...repeat(130)], { keepsOrphans: true })
    const orphans = node.ids(2).reverse()
    node.reorg(433, ...repeat(434))
    const cursor = JSON.parse(readFileSync(file, 'utf8'))
    expect((await catchUp(openStream(node, { cursor }))).removed.map(idOf)).toEqual(orphans)
  })
})

describe('a head that stops', () => {
  /** The times of the reports, in seconds, in the first `duration` ms of a stream with no new block. */
  async function reportsIn(duration, quirks, options) {
    const node = mined(repeat(200), quirks)
    const times = []
    const stop = new AbortController()
    function onError({ code, details }) {
      expect([code, details.block]).toEqual(['watch.head-stalled', expect.any(BigInt)])
      times.push(Math.floor(performance.now() / 1000))
    }
    node.before = () => void (performance.now() > duration && stop.abort())
    const stream = streamBlocks(node.client, { signal: stop.signal, onError, ...options })
    await stream.next()
    await rejectionOf(stream.next())
    return times
  }

  it.each([100, 1000])(
    'is reported by the clock, with a poll every %i ms',
    async (pollInterval) => {
      const facts = { id: 1, blockTime: 2000 }
      expect(await reportsIn(100_000, { facts, pollInterval })).toEqual([20, 40, 80])
    },
  )

  it('is given ten block times, as the headers show them', async () => {
    expect(await reportsIn(200_000, { blockTime: 12_000, pollInterval: 1000 })).toEqual([120])
  })

  it('is given longer when it is the finalized one', async () => {
    const quirks = { blockTime: 12_000, pollInterval: 4000 }
    expect(await reportsIn(2_000_000, quirks, { confirmations: 'finalized' })).toEqual([1560])
  })

  it('is given as long when the headers show no time between blocks', async () => {
    const quirks = { blockTime: 0, pollInterval: 4000 }
    expect(await reportsIn(2_000_000, quirks, { confirmations: 'finalized' })).toEqual([1536])
  })

  it('is warned of once when there is no hook', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    await reportsIn(400_000, { pollInterval: 1000 }, { onError: undefined })
    expect(warn.mock.calls).toEqual([[expect.stringContaining('has been 200 for 80 s')]])
  })

  it('is not what a consumer that is slow sees', async () => {
    const node = mined(repeat(200))
    const onError = vi.fn()
    const stream = openStream(node, { onError })
    for (let block = 0; block < 3; block++) {
      await catchUp(stream)
      await sleep(600_000)
      node.mine('x')
    }
    expect(onError).not.toHaveBeenCalled()
  })
})
