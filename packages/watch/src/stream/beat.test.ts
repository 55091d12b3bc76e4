import { chance, inVirtualTime } from '@ethwright/testkit/network'
import { describe, expect, it } from 'vitest'
import { idOf, mined, openStream, repeat } from '../node.fixture.js'

const ONE_WAY = 50
const BLOCKS = 100
/** Blocks in which a stream catches up and finds the beat. */
const WARM_UP = 10

/** Streams blocks that come at the times that `dueAt` gives, each with a log, and says what it cost. */
async function follow(quirks, dueAt) {
  const node = mined(repeat(200), quirks)
  const first = node.chain.length
  const ids = []
  const delays = []
  let callsBefore = 0
  const hasEnded = await inVirtualTime({ seed: 1, deadline: 3_600_000 }, async (clock) => {
    node.before = async () => {
      await clock.sleep(ONE_WAY)
      while (dueAt(node.chain.length - first) <= clock.now()) node.mine('x')
      const { chain } = node
      await clock.sleep(ONE_WAY)
      return chain
    }
    for await (const { added, blockNumber } of openStream(node, { fromBlock: first })) {
      ids.push(...added.map(idOf))
      const index = Number(blockNumber) - first
      if (index <= WARM_UP) callsBefore = node.calls.length
      else delays.push(...added.map((log) => clock.now() - dueAt(Number(log.blockNumber) - first)))
      if (index >= WARM_UP + BLOCKS) break
    }
  })
  expect(hasEnded).toBe(true)
  expect(ids).toEqual(node.ids(first, first + ids.length - 1))
  return {
    callsPerBlock: (node.calls.length - callsBefore) / delays.length,
    meanDelay: delays.reduce((sum, delay) => sum + delay) / delays.length,
    longestDelay: Math.max(...delays),
  }
}

const onChain = (blockTime, pollInterval) => ({
  blockTime,
  pollInterval,
  facts: { id: 1, blockTime },
})
/** How late a block is delivered at worst by a poll every interval: the wait, and five round trips around it. */
const plainDelay = ({ pollInterval }) => pollInterval + 10 * ONE_WAY

describe('a stream on a chain with a steady beat', () => {
  it.each([
    ['1 s, as the chain states', onChain(1000, 250)],
    ['2 s, as the chain states', onChain(2000, 500)],
    ['12 s, as the chain states', onChain(12_000, 3000)],
    ['1 s, by the headers', { blockTime: 1000, pollInterval: 2000 }],
    ['2 s, by the headers', { blockTime: 2000, pollInterval: 2000 }],
    ['12 s, by the headers', { blockTime: 12_000, pollInterval: 2000 }],
  ])('makes at most 2.2 calls a block, and is no later for it, at %s', async (_, quirks) => {
    const { callsPerBlock, longestDelay } = await follow(
      quirks,
      (n) => (n + 0.3) * quirks.blockTime,
    )
    expect(callsPerBlock).toBeLessThanOrEqual(2.2)
    expect(longestDelay).toBeLessThanOrEqual(plainDelay(quirks))
  })

  it('saves calls where blocks reach the node one to three seconds into their slots', async () => {
    const quirks = onChain(12_000, 3000)
    const result = await follow(quirks, (n) => n * 12_000 + 1000 + chance(1, n) * 2000)
    expect(result.callsPerBlock).toBeLessThan(2.5)
    expect(result.meanDelay).toBeLessThan(quirks.pollInterval)
  })

  it('finds the beat again when it shifts to earlier', async () => {
    const quirks = onChain(2000, 500)
    const result = await follow(quirks, (n) => n * 2000 - (n > 30 ? 1500 : 0))
    expect(result.longestDelay).toBeLessThan(2000 + 6 * ONE_WAY)
    expect(result.meanDelay).toBeLessThan(quirks.pollInterval + 4 * ONE_WAY)
  })
})

describe('a stream polls at every interval', () => {
  it('where only the timestamps keep a beat', async () => {
    const quirks = onChain(12_000, 500)
    const { longestDelay } = await follow(quirks, (n) => (n + chance(1, n)) * 3000)
    expect(longestDelay).toBeLessThanOrEqual(plainDelay(quirks))
  })

  it('on a node of this machine', async () => {
    const { callsPerBlock } = await follow({ ...onChain(2000, 100), local: true }, (n) => n * 2000)
    expect(callsPerBlock).toBeGreaterThan(9)
  })
})
