import { expect, it } from 'vitest'
import { pendingJob, policy, viewWith } from '../job/sample.fixture.js'
import { nextWindow } from './window.js'

const bounds = { ...policy, leastWindow: 2, maxInFlight: 20 }
const taken = { delivery: { last: { said: 'accepted' } }, answeredIn: 100n }
const refused = (kind) => ({ ...taken, delivery: { last: { said: 'refused', kind } } })

/** The next window, with `signed` jobs from nonce 5 on, of which the pool counts `pooled`. */
function after(
  window,
  { signed = window.size, pooled = signed, dispatch = taken, blockedBy, ...view } = {},
) {
  const active = Array.from({ length: signed }, (_, at) =>
    pendingJob({ nonce: BigInt(5 + at), blockedBy }),
  )
  const seen = viewWith({ pendingCount: BigInt(5 + pooled), ...view })
  return nextWindow({ growsFrom: 0, ...window }, active, seen, () => dispatch, bounds)
}

it('grows fourfold while the pool counts a whole window, up to the limit', () => {
  expect(after({ size: 2 }).size).toBe(8)
  expect(after({ size: 8 }).size).toBe(20)
})

it('stays while it is not full, or the pool has yet to count a job', () => {
  expect(after({ size: 8 }, { signed: 7 }).size).toBe(8)
  expect(after({ size: 8 }, { pooled: 7 }).size).toBe(8)
})

it('stays while the jobs in flight are stuck, so that the others can be cancelled for free', () => {
  expect(after({ size: 8 }, { blockedBy: 'stalled' }).size).toBe(8)
  expect(after({ size: 8 }, { dispatch: { ...taken, answeredIn: 97n } }).size).toBe(8)
})

it.for([refused('txpool-full'), refused('nonce-too-high'), { ...taken, answeredIn: 97n }])(
  'shrinks to what the pool holds, and stays there for 64 blocks: %o',
  (dispatch) => {
    const shrunk = after({ size: 20 }, { pooled: 4, dispatch })
    expect(shrunk.size).toBe(4)
    expect(after(shrunk, { signed: 20, pooled: 0, dispatch }).size).toBe(4)
    expect(after(shrunk, { now: 63_000 }).size).toBe(4)
    expect(after(shrunk, { now: 64_000 }).size).toBe(16)
    expect(after({ size: 20 }, { pooled: 0, dispatch }).size).toBe(2)
  },
)
