import { seed } from '@ethwright/testkit'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { fundingAt, pendingJob, policy, price, viewWith } from '../job/sample.fixture.js'
import { afterBroadcast, nextStep } from './step.js'

const said = (answer, changes) => ({
  answer,
  message: '',
  at: 0,
  since: 0,
  repeats: 1,
  block: 100n,
  ...changes,
})
const stepOf = (job, view, delivery) => nextStep(pendingJob(job), viewWith(view), delivery, policy)
const accepted = said('accepted')
const withdrawal = { reason: 'cancelled', message: '' }

describe('broadcasting', () => {
  it.for([
    ['it never has been', {}, undefined, 'broadcast'],
    ['the pool holds it', { now: 1000 }, accepted, 'wait'],
    ['the pool has held something for long', { now: 2000 }, accepted, 'broadcast'],
    ['the pool lacks it', { pendingCount: 5n, now: 200 }, accepted, 'broadcast'],
    ['the pool may not show it yet', { pendingCount: 5n, now: 100 }, accepted, 'wait'],
    ['it overtook one that has now arrived', {}, said('nonce-too-high'), 'broadcast'],
    ['the request failed', { now: 100 }, said('lost'), 'broadcast'],
    ['the node just refused it', { now: 100 }, said('txpool-full'), 'wait'],
    ['the node refused it a while ago', { now: 500 }, said('txpool-full'), 'broadcast'],
    ['fees cannot be read', { funding: undefined }, undefined, 'broadcast'],
    ['its nonce is used', { count: 6n }, undefined, 'wait'],
  ])('when %s', ([, view, delivery, action]) => {
    expect(stepOf({}, view, delivery).action).toBe(action)
  })

  it('never sends a withdrawn job again', () => {
    expect(stepOf({ withdrawal }, { funding: undefined }).action).toBe('wait')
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
    ['an outage', {}, said('lost', { block: undefined })],
    ['a full pool', {}, said('txpool-full')],
  ])('does not pay more for %s', ([, job, delivery]) => {
    expect(stepOf(job, { head: 150n }, delivery).action).not.toBe('sign')
  })

  it('replaces a job that an idle node holds but does not count', () => {
    const held = said('accepted', { repeats: 3, at: 500 })
    expect(stepOf({}, { pendingCount: 5n, now: 500 }, held).action).toBe('sign')
    expect(stepOf({}, { pendingCount: 5n, now: 500, headSince: 400 }, held).action).toBe('wait')
    expect(stepOf({}, { now: 500 }, held).action).toBe('wait')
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

  it("signs only what geth's rule takes as a replacement, and never above the cap", () => {
    const fee = fc.bigInt(0n, 1000n)
    let signed = 0
    const property = fc.property(fee, fee, fee, fc.boolean(), (a, b, baseFee, isLegacy) => {
      const old = isLegacy ? { type: 'legacy', gasPrice: a } : a > b ? price(a, b) : price(b, a)
      const step = stepOf({ offers: old }, { head: 110n, funding: fundingAt(baseFee) }, accepted)
      if (step.action !== 'sign') return void expect(step.blockedBy).toBe('fee-cap')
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
  it('signs a cancellation even at the cap, and without the authorizations', () => {
    const offers = { ...price(1000n, 10n), type: 'eip7702' }
    expect(stepOf({ withdrawal, offers }, {}, accepted)).toEqual({
      action: 'sign',
      price: price(1000n, 11n),
      cancels: true,
    })
  })

  it('gives up on a job only when the node keeps refusing it in the same words', () => {
    const after = (replies) =>
      replies.reduce(
        (before, [answer, message], i) =>
          afterBroadcast(before, { answer, message }, { now: i * 1000, head: 100n }),
        undefined,
      )
    const actionAfter = (...replies) => stepOf({}, {}, after(replies)).action
    const same = Array(4).fill(['unknown', 'oversized data'])
    expect(actionAfter(...same)).toBe('wait')
    expect(actionAfter(...same, ['lost', ''], ...same)).toBe('withdraw')
    expect(actionAfter(...same, ['unknown', 'other'], ...same)).toBe('wait')
    const traced = [...Array(8).keys()].map((i) => ['unknown', `denied, trace-id: a${i}f`])
    expect(actionAfter(...traced)).toBe('withdraw')
    expect(actionAfter(...Array(99).fill(['txpool-full', '']))).toBe('wait')
  })
})
