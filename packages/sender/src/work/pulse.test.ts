import { expect, it, onTestFinished, vi } from 'vitest'
import { Pulse } from './pulse.js'

const rhythm = { blockTime: 2000, isOnDemand: false }

/** The last view and the codes reported, after these heads have come two seconds apart. */
function after(heads, needBlocks = true) {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const reported = []
  const pulse = new Pulse({ report: (error) => reported.push(error.code) })
  const views = heads.map((height) => {
    vi.advanceTimersByTime(2000)
    return pulse.take({ number: BigInt(height), hash: `0x${height}` }, rhythm, needBlocks)
  })
  return { ...views.at(-1), reported }
}

it('reports once that the head has stood for ten block times', () => {
  expect(after(Array(10).fill(7))).toMatchObject({ isStalled: false, reported: [] })
  expect(after(Array(30).fill(7))).toMatchObject({ isStalled: true, reported: ['sender.stalled'] })
})

it('lets a chain rest while no job needs a block', () => {
  expect(after(Array(30).fill(7), false).reported).toEqual([])
})

it('is not reassured by stuck nodes that take turns', () => {
  expect(after(Array(10).fill([9, 5, 7]).flat())).toMatchObject({ highest: 9n, isStalled: true })
})

it("gets over one head that was another chain's", () => {
  const rising = Array.from({ length: 15 }, (_, index) => 100 + index)
  expect(after([9999, ...rising])).toMatchObject({ highest: 114n, isStalled: false })
})
