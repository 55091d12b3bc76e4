import { expect, it } from 'vitest'
import { fundingAt, pendingJob, policy, price, queuedJob, viewWith } from '../job/sample.fixture.js'
import { admit, findGap } from './admission.js'

const candidate = (id, estimate = 21_000n, content = {}) => ({
  job: queuedJob(id, content),
  estimate,
})
const [a, b, c] = [...'abc'].map((id) => candidate(id))

function outcomeOf(candidates, { view, active = [], nextNonce = 0n } = {}) {
  const { orders, changes } = admit(candidates, { active, nextNonce }, viewWith(view), policy)
  return [
    ...orders.map(({ job, nonce }) => `${job.id} at ${nonce}`),
    ...changes.map(({ id, state, blockedBy }) => `${id} ${blockedBy ?? state}`),
  ]
}

it("starts after the node's pending transactions, and after every nonce it ever assigned", () => {
  expect(outcomeOf([a, b])).toEqual(['a at 6', 'b at 7'])
  expect(outcomeOf([a], { nextNonce: 9n })).toEqual(['a at 9'])
  expect(outcomeOf([a], { view: { pendingCount: 2n } })).toEqual(['a at 5'])
})

it('leaves no gap for a job that cannot be estimated', () => {
  const bad = candidate('bad', { reason: 'unsendable', message: '' })
  expect(outcomeOf([a, bad, b])).toEqual(['a at 6', 'b at 7', 'bad failed'])
})

it('lets no job overtake one whose estimate is still unknown', () => {
  expect(outcomeOf([a, { ...b, estimate: undefined }, c])).toEqual(['a at 6'])
})

it('counts what is in flight against the limit and the balance', () => {
  const active = [4n, 5n, 6n].map((nonce) => pendingJob({ nonce }))
  const queue = { active, nextNonce: 7n }
  expect(outcomeOf([a, b, c], queue)).toEqual(['a at 7', 'b at 8'])
  const funding = fundingAt(100n, (21_000n * 210n + 1n) * 3n)
  expect(outcomeOf([a, b], { ...queue, view: { funding } })).toEqual([
    'a at 7',
    'b insufficient-funds',
  ])
})

it('spends no nonce while the base fee is above the cap', () => {
  expect(outcomeOf([a, b], { view: { funding: fundingAt(1001n) } })).toEqual(['a fee-cap'])
})

it.for([
  [{}, price(210n, 10n)],
  [{ maxFeePerGas: 'fast' }, price(320n, 20n)],
  [{ maxFeePerGas: 150n }, price(150n, 10n)],
  [{ maxFeePerGas: 5000n, maxPriorityFeePerGas: 4000n }, price(1000n, 1000n)],
  [{ type: 'legacy' }, { type: 'legacy', gasPrice: 137n }],
  [
    { type: 'legacy', gasPrice: 120n },
    { type: 'legacy', gasPrice: 120n },
  ],
])('prices %o within both caps', ([content, expected]) => {
  const queue = { active: [], nextNonce: 0n }
  const { orders } = admit([candidate('a', 21_000n, content)], queue, viewWith(), policy)
  expect(orders[0].offer.price).toEqual(expected)
})

it("counts a rollup's fee against the balance", () => {
  const view = { funding: fundingAt(100n, 21_000n * 210n + 1n + 500n) }
  expect(outcomeOf([{ ...a, rollupFee: 500n }], { view })).toEqual(['a at 6'])
  expect(outcomeOf([{ ...a, rollupFee: 501n }], { view })).toEqual(['a insufficient-funds'])
})

it("sees no gap at a nonce that was one of the queue's own, however far the node lags", () => {
  const job = pendingJob({ nonce: 8n })
  const active = [{ ...job, slot: { ...job.slot, skippedFrom: 7n } }]
  expect(findGap(active, viewWith({ pendingCount: 6n }))).toBeUndefined()
  expect(findGap(active, viewWith({ pendingCount: 7n }))).toBe(7n)
})

it('sees a gap only below a job that waits, at a nonce that no job holds', () => {
  const view = viewWith({ pendingCount: 5n })
  const [fifth, sixth] = [5n, 6n].map((nonce) => pendingJob({ nonce }))
  const mined = { ...sixth, slot: { ...sixth.slot, inclusion: {} } }
  expect(findGap([sixth], view)).toBe(5n)
  for (const active of [[], [fifth, sixth], [mined]]) expect(findGap(active, view)).toBeUndefined()
})
