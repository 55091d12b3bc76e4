import { seed } from '@ethwright/testkit'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { withSalt } from './salt.js'
import { weighTips } from './tips.js'

/** Ten blocks: those given, as `[ratio, slow, standard, fast]`, and then empty ones. */
function historyOf(...blocks) {
  const all = [...blocks, ...Array(10 - blocks.length).fill([0, 0n, 0n, 0n])]
  return { gasUsedRatio: all.map(([ratio]) => ratio), reward: all.map(([, ...tips]) => tips) }
}
const times = (count, block) => Array(count).fill(block)
const tipsOf = (history, more) =>
  Object.values(weighTips({ history, suggested: 100n, floor: 0n, baseFee: 7n, ...more }))

it.for([
  ['no history', undefined],
  ['one outlandish tip', historyOf([0.001, 9999n, 9999n, 9999n])],
  ['one full block of them', historyOf([1, 9999n, 9999n, 9999n])],
  ['a lone transaction in every block', historyOf(...times(10, [0.001, 500n, 500n, 500n]))],
])("starts from the node's suggestion with %s", ([, history]) => {
  expect(tipsOf(history)).toEqual([100n, 110n, 150n])
})

it('follows the median of busy blocks', () => {
  const history = historyOf(...times(5, [0.5, 150n, 200n, 400n]), [1, 9999n, 9999n, 9999n])
  expect(tipsOf(history)).toEqual([150n, 200n, 400n])
})

it('lets busy blocks lift a tip to ten times the suggestion, or to the base fee', () => {
  const history = historyOf(...times(10, [1, 5000n, 5000n, 5000n]))
  expect(tipsOf(history)).toEqual([1000n, 1000n, 1000n])
  expect(tipsOf(history, { baseFee: 3000n })).toEqual([3000n, 3000n, 3000n])
})

it('does not feed on its own tips where the node suggests the last one it saw', () => {
  let suggested = 100n
  let history = historyOf()
  for (let send = 0; send < 20; send++) {
    const [, , fast] = tipsOf(history, { suggested })
    history = historyOf(...times(10, [0.001, fast, fast, fast]))
    suggested = fast
  }
  expect(suggested).toBe(150n)
})

it("is never below the suggestion or the chain's floor, and keeps the speeds in order", () => {
  const tip = fc.bigInt(0n, 10_000n)
  const block = fc
    .tuple(fc.double({ min: 0, max: 1, noNaN: true }), tip, tip, tip)
    .map(([ratio, a, b, c]) => [ratio, a, a + b, a + b + c])
  const property = fc.property(
    fc.array(block, { maxLength: 10 }),
    tip,
    tip,
    (blocks, suggested, floor) => {
      const [slow, standard, fast] = tipsOf(historyOf(...blocks), { suggested, floor })
      expect([slow >= suggested, slow >= floor, standard >= slow, fast >= standard]).not.toContain(
        false,
      )
    },
  )
  fc.assert(property, { seed })
})

it('salts a fee by less than a thousandth, and leaves the tip and a tiny fee alone', () => {
  const fees = { maxFeePerGas: 10n ** 9n, maxPriorityFeePerGas: 5n }
  const salted = Array.from({ length: 50 }, () => withSalt(fees))
  for (const each of salted) {
    expect(each.maxPriorityFeePerGas).toBe(5n)
    expect(each.maxFeePerGas).toBeGreaterThanOrEqual(1_000_000_000n)
    expect(each.maxFeePerGas).toBeLessThan(1_001_000_000n)
  }
  expect(new Set(salted.map((each) => each.maxFeePerGas)).size).toBeGreaterThan(40)
  expect(withSalt({ gasPrice: 10n ** 12n }).gasPrice).toBeLessThan(10n ** 12n + 65_536n)
  expect(withSalt({ gasPrice: 0n })).toBeUndefined()
})
