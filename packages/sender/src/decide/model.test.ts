import { seed, seededRandom } from '@ethwright/testkit'
import { expect, it } from 'vitest'
import { lastCopy, withCopy } from '../job/job.js'
import { fundingAt, policy, queuedJob } from '../job/sample.fixture.js'
import { admit, inFlight } from './admission.js'
import { afterBroadcast } from './dispatch.js'
import { progress } from './progress.js'
import { withdraw } from './steering.js'
import { nextStep } from './step.js'

const REORG_DEPTH = 4
const JOBS = 8

/** The decisions, run against a chain whose miner keeps all that was ever broadcast. */
function simulate(random) {
  const below = (limit) => Math.floor(random() * limit)
  const blocks = Array.from({ length: REORG_DEPTH }, () => [])
  const broadcast = []
  const deliveries = new Map()
  const jobs = new Map(Array.from({ length: JOBS }, (_, i) => [`${i}`, queuedJob(`${i}`)]))
  const seen = { moved: 0, reopened: 0, repriced: 0 }
  let [nextNonce, baseFee, now, hashes] = [0n, 100n, 0, 0]
  const countOf = (chain) => BigInt(chain.flat().length)

  function mine(isCalm) {
    const block = []
    blocks.push(block)
    while (isCalm || random() < 0.6) {
      const nonce = countOf(blocks)
      const fitting = broadcast.filter((each) => each.nonce === nonce && each.fee >= baseFee)
      if (!fitting.length) return
      block.push(fitting[below(fitting.length)])
    }
  }

  function sight({ slot }, chain) {
    const height = chain.findIndex((block) => block.some(({ nonce }) => nonce === slot.nonce))
    const { hash } = chain[height]?.find(({ nonce }) => nonce === slot.nonce) ?? {}
    if (slot.inclusion) {
      const { blockNumber, blockHash } = slot.inclusion.receipt
      return chain[blockNumber] === blockHash ? slot.inclusion : 'orphaned'
    }
    if (!hash) return undefined
    const copy = slot.copies.find((each) => each.hash === hash)
    const receipt = { status: 'success', blockNumber: BigInt(height), blockHash: chain[height] }
    return { of: !copy ? 'rival' : copy.cancels ? 'cancellation' : 'job', receipt }
  }

  function poll(isCalm) {
    const chain = blocks.slice(0, blocks.length - (isCalm ? 0 : below(3)))
    const [head, count] = [BigInt(chain.length - 1), countOf(chain)]
    const depths = { confirmedUpTo: head, finalUpTo: head - BigInt(REORG_DEPTH - 1) }
    now += 200
    const view = {
      head,
      highest: head,
      movedAt: now,
      rhythm: { blockTime: 100, isOnDemand: false },
      ...depths,
      count,
      pendingCount: count,
      funding: fundingAt(baseFee),
      now,
    }
    const active = () => [...jobs.values()].filter(({ slot, final }) => slot && !final)
    const sign = (job, nonce, offer) =>
      jobs.set(job.id, withCopy(job, { nonce }, { ...offer, hash: ++hashes }, '0x'))

    for (const job of active()) {
      const next = progress(job, isCalm || random() < 0.7 ? sight(job, chain) : undefined, view)
      seen.moved += next.state === 'queued'
      seen.reopened += job.state === 'confirmed' && next.state === 'pending'
      jobs.set(job.id, next)
    }
    for (const job of inFlight(active(), view)) {
      const { hash, price, cancels, gasLimit } = lastCopy(job)
      const { nonce } = job.slot
      const step = nextStep(job, view, (copy) => deliveries.get(copy.hash), policy)
      if (step.action === 'sign') sign(job, nonce, { ...step, gasLimit })
      seen.repriced += step.action === 'sign' && !step.cancels
      if (step.action !== 'broadcast') continue
      const answer = { said: isCalm || random() < 0.7 ? 'accepted' : 'lost', hash }
      deliveries.set(hash, afterBroadcast(deliveries.get(hash), { hash, nonce, answer }, view))
      if (answer.said === 'lost' && random() < 0.5) continue
      broadcast.push({ hash, nonce, fee: price.maxFeePerGas, pays: !cancels && job.id })
    }
    const queued = [...jobs.values()].filter(({ state }) => state === 'queued')
    const candidates = queued.map((job) => ({ job, estimate: 21_000n }))
    for (const order of admit(candidates, { active: active(), nextNonce }, view, policy).orders) {
      sign(order.job, order.nonce, order.offer)
      nextNonce = order.nonce + 1n
    }
  }

  const events = [
    () => mine(),
    () => poll(),
    () => poll(),
    () => deliveries.clear(),
    () => broadcast.push({ hash: ++hashes, nonce: countOf(blocks), fee: 2000n }),
    () => {
      baseFee = BigInt(50 + below(1200))
    },
    () => {
      const id = `${below(JOBS * 6)}`
      if (jobs.has(id)) jobs.set(id, withdraw(jobs.get(id)))
    },
    () => {
      for (const _ of blocks.splice(-1 - below(REORG_DEPTH - 1))) mine()
    },
  ]
  for (let step = 0; step < 250; step++) events[below(events.length)]()
  baseFee = 50n
  for (let round = 0; round < 25; round++) {
    poll(true)
    mine(true)
  }
  const timesPaid = (id) => blocks.flat().filter(({ pays }) => pays === id).length
  const dearest = broadcast.reduce(
    (most, { fee, pays }) => (pays !== undefined && fee > most ? fee : most),
    0n,
  )
  return { jobs: [...jobs.values()], timesPaid, dearest, seen }
}

it('ends every job, paid once if confirmed and never if cancelled, whatever the chain does', () => {
  const totals = { moved: 0, reopened: 0, repriced: 0, cancelled: 0 }
  for (let run = 0; run < 300; run++) {
    const { jobs, timesPaid, dearest, seen } = simulate(seededRandom(seed * 1000 + run))
    for (const { id, state, final, failure } of jobs) {
      const expected = failure ? ['cancelled', true, 0] : ['confirmed', true, 1]
      expect([state, final, timesPaid(id)], `run ${run}, job ${id}`).toEqual(expected)
      totals.cancelled += state === 'cancelled'
    }
    expect(dearest).toBeLessThanOrEqual(policy.maxFeePerGas)
    for (const name in seen) totals[name] += seen[name]
  }
  expect(Math.min(...Object.values(totals))).toBeGreaterThan(50)
})
