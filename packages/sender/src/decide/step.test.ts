import { seed } from '@ethwright/testkit'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { fundingAt, pendingJob, policy, price, viewWith } from '../job/sample.fixture.js'
import { afterBroadcast } from './dispatch.js'
import { nextStep } from './step.js'

const taken = { said: 'accepted', hash: '0x01' }
const lost = { said: 'lost' }
const refused = (kind) => ({ said: 'refused', kind, error: { message: kind } })
const unexplained = (message) => ({ said: 'unexplained', error: { message } })

/** What is known after these answers, the first at time 0 in block 100 and then one a second. */
const heard = (answers, more) =>
  answers.reduce((before, answer, at) => {
    const broadcast = { hash: '0x01', nonce: 5n, answer, hasTakenOthers: false, ...more }
    return afterBroadcast(before, broadcast, { now: at * 1000, highest: 100n, count: 5n })
  }, undefined)
const stepOf = (job, view, dispatch) =>
  nextStep(pendingJob(job), viewWith(view), () => dispatch, policy)
const accepted = heard([taken])
const withdrawal = { reason: 'cancelled', message: '' }

/** The step for a job with several copies, each given as its price and what is known of it. */
function stepAfter(copies, view) {
  const job = pendingJob()
  const [model] = job.slot.copies
  const slot = { ...job.slot, copies: copies.map(([price], hash) => ({ ...model, price, hash })) }
  return nextStep({ ...job, slot }, viewWith(view), ({ hash }) => copies[hash][1], policy)
}

describe('broadcasting', () => {
  it.for([
    ['it never has been', {}, undefined, 'broadcast'],
    ['the pool holds it', { now: 7999 }, accepted, 'wait'],
    ['the pool has held something for long', { now: 8000 }, accepted, 'broadcast'],
    ['the pool lacks it', { pendingCount: 5n, now: 2000 }, accepted, 'broadcast'],
    ['the pool may not show it yet', { pendingCount: 5n, now: 1999 }, accepted, 'wait'],
    [
      'it overtook one that has now arrived',
      {},
      heard([refused('nonce-too-high')], { nonce: 6n }),
      'broadcast',
    ],
    ['the request failed', { now: 500 }, heard([lost]), 'broadcast'],
    ['the node just refused it', { now: 500 }, heard([refused('txpool-full')]), 'wait'],
    [
      'the node refused it a while ago',
      { now: 2000 },
      heard([refused('txpool-full')]),
      'broadcast',
    ],
    ['fees cannot be read', { funding: undefined }, undefined, 'broadcast'],
    ['its nonce is used', { count: 6n }, undefined, 'wait'],
  ])('when %s', ([, view, dispatch, action]) => {
    expect(stepOf({}, view, dispatch).action).toBe(action)
  })

  it('never sends a withdrawn job again', () => {
    expect(stepOf({ withdrawal }, { funding: undefined }).action).toBe('wait')
  })

  it('says when the head has stopped', () => {
    expect(stepOf({}, { isStalled: true }, accepted).blockedBy).toBe('stalled')
  })
})

describe('repricing', () => {
  it('adds a tenth to both fees once blocks have passed the first in line by', () => {
    expect(stepOf({}, { head: 102n }, accepted).action).toBe('wait')
    expect(stepOf({}, { head: 103n }, accepted)).toEqual({
      action: 'sign',
      price: price(231n, 11n),
      cancels: false,
    })
  })

  it('goes straight to the going rate when the base fee is above the offer', () => {
    expect(stepOf({}, { funding: fundingAt(300n) }, accepted).price).toEqual(price(610n, 11n))
  })

  it.for([
    ['waiting behind another job', { nonce: 6n }, accepted],
    ['an outage', {}, heard([lost])],
    ['an outage that came after it was taken', {}, heard([taken, lost])],
    ['a full pool', {}, heard([refused('txpool-full')])],
    ['a nonce that a lagging node does not count', {}, heard([refused('nonce-too-low')])],
  ])('does not pay more for %s', ([, job, dispatch]) => {
    expect(stepOf(job, { head: 150n }, dispatch).action).not.toBe('sign')
  })

  it('outbids a copy that is called underpriced only if it was never taken', () => {
    const low = refused('fee-too-low')
    expect(stepOf({}, { now: 1000 }, heard([low])).action).toBe('sign')
    expect(stepOf({}, { now: 9000 }, heard([taken, low, low, low])).action).not.toBe('sign')
  })

  it('stops at twice the going rate when blocks leave it out for no given reason', () => {
    const stepAt = (tip) => stepOf({ offers: price(400n, tip) }, { head: 110n }, accepted)
    expect([stepAt(120n).action, stepAt(130n).blockedBy]).toEqual(['sign', 'passed-over'])
  })

  it('replaces a job that an idle node shows but does not count, if it was filed behind another', () => {
    const parked = { ...heard([taken], { nonce: 6n }), isShown: true }
    const idle = { pendingCount: 5n, now: 3000 }
    const signs = (view, dispatch) => stepOf({}, view, dispatch).action === 'sign'
    expect(signs(idle, parked)).toBe(true)
    expect(signs({ ...idle, movedAt: 400 }, parked)).toBe(false)
    expect(signs({ now: 3000 }, parked)).toBe(false)
    expect(signs(idle, { ...parked, isShown: false })).toBe(false)
    expect(signs(idle, { ...parked, wasBehind: false })).toBe(false)
  })

  it('leaves no part of the cap out of reach', () => {
    expect(stepOf({}, { funding: fundingAt(470n) }, accepted).price.maxFeePerGas).toBe(1000n)
  })

  it('waits, and says why, when a replacement would pass the cap or the balance', () => {
    const funding = fundingAt(2000n)
    expect(stepOf({ offers: price(950n, 10n) }, { funding }, accepted).blockedBy).toBe('fee-cap')
    expect(stepOf({ content: { maxFeePerGas: 210n } }, { funding }, accepted).blockedBy).toBe(
      'fee-cap',
    )
    const poor = fundingAt(300n, 21_000n * 300n)
    expect(stepOf({}, { funding: poor }, accepted).blockedBy).toBe('insufficient-funds')
  })

  it("feels for the node's own fee cap, and goes back to the pooled copy if there is no room", () => {
    const first = [price(210n, 10n), accepted]
    const tooDear = (fee) => [price(fee, 11n), heard([refused('fee-too-high')])]
    const view = { funding: fundingAt(380n) }
    expect(stepAfter([first, tooDear(800n)], view).price).toEqual(price(700n, 11n))
    expect(stepAfter([first, tooDear(400n)], view).price).toEqual(price(210n, 10n))
    expect(stepAfter([tooDear(400n)], view).blockedBy).toBe('fee-cap')
  })

  it("signs only what geth's rule takes as a replacement, and never above the cap", () => {
    const fee = fc.bigInt(0n, 1000n)
    let signed = 0
    const property = fc.property(fee, fee, fee, fc.boolean(), (a, b, baseFee, isLegacy) => {
      const old = isLegacy ? { type: 'legacy', gasPrice: a } : a > b ? price(a, b) : price(b, a)
      const step = stepOf({ offers: old }, { head: 110n, funding: fundingAt(baseFee) }, accepted)
      if (step.action !== 'sign')
        return void expect(['fee-cap', 'passed-over']).toContain(step.blockedBy)
      signed++
      const { type, ...fees } = step.price
      for (const [name, value] of Object.entries(fees)) {
        expect(value > old[name] && value >= (old[name] * 110n) / 100n).toBe(true)
        expect(value).toBeLessThanOrEqual(fees.maxFeePerGas ?? 1000n)
        expect(value).toBeLessThanOrEqual(1000n)
      }
    })
    fc.assert(property, { seed })
    expect(signed).toBeGreaterThan(20)
  })
})

describe('withdrawing', () => {
  const times = (count, answer) => Array(count).fill(answer)
  const actionAfter = (answers, more, job) => stepOf(job ?? {}, {}, heard(answers, more)).action
  const othersGoThrough = { hasTakenOthers: true }

  it('signs a cancellation even at the cap, and without the authorizations', () => {
    const offers = { ...price(1000n, 10n), type: 'eip7702' }
    expect(stepOf({ withdrawal, offers }, {}, accepted)).toEqual({
      action: 'sign',
      price: price(1000n, 11n),
      cancels: true,
    })
  })

  it('gives up for unknown words only if they last while the node takes other transactions', () => {
    const same = times(7, unexplained('no such luck'))
    expect(actionAfter([...same, lost, ...same], othersGoThrough)).toBe('withdraw')
    expect(actionAfter(times(999, same[0]))).toBe('wait')
    expect(actionAfter(same, othersGoThrough)).toBe('wait')
    expect(actionAfter([...same, unexplained('other'), ...same], othersGoThrough)).toBe('wait')
    expect(actionAfter([taken, ...same, ...same], othersGoThrough)).toBe('wait')
    expect(actionAfter([...same, ...same], { ...othersGoThrough, nonce: 6n })).toBe('wait')
    const traced = [...Array(14).keys()].map((i) => unexplained(`denied, trace-id: a${i}f`))
    expect(actionAfter(traced, othersGoThrough)).toBe('withdraw')
  })

  it('gives up on what the node will never take, and not on what it may', () => {
    const invalid = refused('invalid-transaction')
    expect(actionAfter([invalid, invalid])).toBe('wait')
    expect(actionAfter([invalid, { said: 'known' }, { said: 'known' }, invalid])).toBe('withdraw')
    expect(actionAfter(times(99, refused('txpool-full')), othersGoThrough)).toBe('wait')
  })

  it.for([
    ['was taken', accepted],
    ['was sent before a restart', undefined],
  ])('does not give up for a refused bump when an earlier copy %s', ([, earlier]) => {
    const bump = heard(times(99, refused('invalid-transaction')), othersGoThrough)
    const step = stepAfter([
      [price(210n, 10n), earlier],
      [price(231n, 11n), bump],
    ])
    expect(step).toEqual({ action: 'wait', blockedBy: 'refused' })
  })

  it('estimates again for too little gas, unless the limit was given', () => {
    const short = times(9, refused('gas-too-low'))
    expect(actionAfter(short)).toBe('estimate')
    expect(actionAfter(short, {}, { content: { gasLimit: 21_000n } })).toBe('withdraw')
  })
})
