import { rejectionOf, thrownBy } from '@ethwright/testkit'
import { describe, expect, it, onTestFinished } from 'vitest'
import { memoryStore, openQueue } from './index.js'
import { encodeJob } from './job/record.js'
import { account, pendingJob, queuedJob, to } from './job/sample.fixture.js'
import { useDatabases } from './store/databases.fixture.js'
import { minimalStore } from './store/minimal.fixture.js'
import { logOf, transferCall } from './token/transfer.fixture.js'

const { kinds, withPostgres } = useDatabases()
const custom = async () => {
  const store = minimalStore()
  return { connect: () => store }
}

function open(store) {
  const queue = openQueue({ store, account, chainId: 1, pollInterval: 5 })
  onTestFinished(() => queue.close())
  return queue
}

/** Stores jobs as a writer that keeps no notes does. */
async function plant(store, jobs) {
  const queue = await store.open({ account, chainId: 1 })
  const rows = jobs.map((job) => encodeJob(job, 1))
  await queue.commit(await queue.position(), rows)
  await queue.close()
}

const failed = (id, reason, changes) => ({
  ...pendingJob({ id, state: 'failed', final: true, failure: { reason, message: reason } }),
  ...changes,
})
const payments = (count) =>
  Array.from({ length: count }, (_, at) => ({ id: `${at}`, transaction: { to, value: at } }))

const MIXED = [
  pendingJob({ id: 'a', state: 'confirmed', final: true }),
  failed('b', 'reverted'),
  pendingJob({ id: 'c', state: 'confirmed' }),
  pendingJob({ id: 'd', blockedBy: 'fee-cap', submittedAt: 1000 }),
  { ...queuedJob('e'), blockedBy: 'insufficient-funds', submittedAt: 2000 },
  failed('f', 'reverted', { final: undefined }),
  { ...queuedJob('g'), submittedAt: 3000 },
  failed('h', 'duplicated'),
]

for (const [kind, create] of Object.entries({ ...kinds, custom })) {
  describe.skipIf(kind === 'postgres' && !withPostgres)(kind, () => {
    async function mixed() {
      const { connect } = await create()
      await plant(connect(), MIXED)
      const queue = open(connect())
      const idsOf = async (options) => (await queue.list(options)).map(({ id }) => id).join('')
      return { connect, queue, idsOf }
    }

    it('lists by states, blockers and finality, in order and in full pages', async () => {
      const { idsOf } = await mixed()
      expect(await idsOf({ state: ['queued', 'failed'] })).toBe('befgh')
      expect(await idsOf({ state: ['queued', 'failed'], after: 'b', limit: 3 })).toBe('efg')
      expect(await idsOf({ state: [] })).toBe('')
      expect(await idsOf({ state: 'queued', final: true, after: 'a' })).toBe('')
      expect(await idsOf({ final: true })).toBe('abh')
      expect(await idsOf({ final: false, limit: 4 })).toBe('cdef')
      expect(await idsOf({ final: false, state: ['failed', 'confirmed'] })).toBe('cf')
      expect(await idsOf({ blockedBy: 'fee-cap', limit: 1 })).toBe('d')
      expect(await idsOf({ blockedBy: ['fee-cap', 'insufficient-funds'] })).toBe('deg')
    })

    it('counts jobs by state and blocker, and gives the age of the oldest', async () => {
      const { queue } = await mixed()
      await queue.cancel('g')
      const earliest = Date.now() - 1000
      const { blockedBy, oldestAge, ...rest } = await queue.stats()
      const counts = { queued: 1, pending: 1, mined: 0, confirmed: 2, failed: 3, cancelled: 1 }
      expect(rest).toEqual({ ...counts, paused: false })
      expect(blockedBy).toMatchObject({ 'fee-cap': 1, 'insufficient-funds': 1, signer: 0 })
      expect(oldestAge).toBeGreaterThanOrEqual(earliest)
      expect(oldestAge).toBeLessThanOrEqual(Date.now() - 1000)
    })

    it('keeps a pause for other processes, through a prune and out of every list', async () => {
      const { connect, queue, idsOf } = await mixed()
      await open(connect()).pause()
      expect(await queue.stats()).toMatchObject({
        paused: true,
        cancelled: 0,
        blockedBy: { paused: 2 },
      })
      expect(await idsOf({ blockedBy: 'paused' })).toBe('eg')
      expect(await queue.prune({ before: new Date(8.64e15) })).toBe(3)
      expect((await queue.status('g')).blockedBy).toBe('paused')
      await queue.resume()
      expect([await idsOf({}), await queue.status('ethwright:queue')]).toEqual(['cdefg', null])
      expect(await queue.prune({ before: new Date(8.64e15) })).toBe(0)
      expect(await open(connect()).stats()).toMatchObject({ paused: false, cancelled: 0 })
    })

    it('corrects a token transfer that was stored as confirmed without its log', async () => {
      const { connect } = await create()
      const mined = (id, logs, final) => {
        const job = pendingJob({ id, content: transferCall(5n), state: 'confirmed', final })
        const receipt = { status: 'success', from: account, logs }
        return { ...job, slot: { ...job.slot, inclusion: { of: 'job', receipt } } }
      }
      const paid = mined('c', [logOf(account, to, 5n)], true)
      await plant(connect(), [mined('a', [], true), mined('b', []), paid])
      const queue = open(connect())
      expect((await rejectionOf(queue.wait('a'))).code).toBe('sender.no-transfer')
      expect(await queue.stats()).toMatchObject({ confirmed: 1, failed: 2 })
      expect(await queue.list({ state: 'failed' })).toMatchObject([
        { id: 'a', final: true, retryable: false },
        { id: 'b', final: false },
      ])
    })

    it('retries only a final failure that paid nothing, once, in its old place', async () => {
      const { connect, queue, idsOf } = await mixed()
      const reasons = await Promise.all([...'adfh'].map((id) => rejectionOf(queue.retry(id))))
      expect(reasons.map(({ details }) => details.reason).join()).toBe(
        'not-failed,not-failed,not-final,may-have-paid',
      )
      const flags = (await queue.statuses([...'bxfh'])).map((status) => status?.retryable)
      expect(flags).toEqual([true, undefined, false, false])
      const race = await Promise.allSettled([queue.retry('b'), open(connect()).retry('b')])
      expect(race.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected'])
      expect(await queue.status('b')).toMatchObject({ state: 'queued', retries: 1, hashes: [] })
      expect(await idsOf({ state: 'queued', final: false })).toBe('beg')
    })
  })
}

it('stores, lists and counts many jobs without holding them all', async () => {
  const store = minimalStore()
  const queue = open(store)
  async function* stream() {
    yield* payments(1201)
  }
  expect([await queue.submitAll(stream()), await queue.submitAll(payments(3))]).toEqual([1201, 3])
  expect((await queue.stats()).queued).toBe(1201)
  expect(await queue.list({ state: ['failed', 'cancelled'] })).toEqual([])
  expect((await queue.list({ after: '1199' }))[0].transaction.value).toBe(1200n)
  expect(store.largestRead).toBeLessThanOrEqual(500)
  const clash = queue.submitAll([{ id: '1', transaction: { to, value: 2 } }])
  expect((await rejectionOf(clash)).code).toBe('sender.id-conflict')
})

it('reads only the jobs that changed for those who wait', async () => {
  const store = minimalStore()
  const [waiter, operator] = [open(store), open(store)]
  await operator.submitAll(payments(301))
  await operator.cancel('300')
  const waits = payments(300).map(({ id }) => rejectionOf(waiter.wait(id)))
  await operator.cancel('0')
  await waits[0]
  await operator.cancel('1')
  await waits[1]
  store.rowsRead = 0
  for (const at of [250, 17, 299]) {
    await operator.cancel(`${at}`)
    expect((await waits[at]).code).toBe('sender.cancelled')
  }
  expect(store.rowsRead).toBeLessThan(30)

  // A writer that keeps no journal, and then one that does.
  await plant(store, [failed('40', 'reverted')])
  await operator.cancel('41')
  expect((await waits[40]).code).toBe('sender.reverted')
  // More commits between two looks than the journal holds.
  for (let at = 100; at < 200; at++) await operator.cancel(`${at}`)
  expect((await waits[100]).code).toBe('sender.cancelled')
})

it('does not report a pause or a retry that a store has ignored', async () => {
  const stored = await minimalStore().open()
  async function commit(position, jobs) {
    const fixed = (await stored.list({ stage: 'final' })).map(({ id }) => id)
    return stored.commit(
      position,
      jobs.filter(({ id }) => !fixed.includes(id)),
    )
  }
  const queue = open({ open: async () => ({ ...stored, commit }) })
  await queue.submitAll(payments(2))
  for (const id of '01') expect((await queue.cancel(id)).state).toBe('cancelled')
  expect((await rejectionOf(queue.pause())).code).toBe('sender.store-failed')
  expect((await rejectionOf(queue.retry('0'))).code).toBe('sender.store-failed')
})

it('gives a status that JSON.stringify and structuredClone take', async () => {
  const store = memoryStore()
  await plant(store, [failed('a', 'rejected')])
  const status = await open(store).status('a')
  expect(JSON.parse(JSON.stringify([status]))[0]).toMatchObject({
    nonce: '5',
    transaction: { value: '1' },
    fees: { maxFeePerGas: '210' },
    error: { code: 'sender.rejected' },
  })
  expect(structuredClone(status).nonce).toBe(5n)
})

it.for([{ store: undefined }, { account: '0x12' }, { chainId: '1' }, { signer: {} }])(
  'refuses a bad option by name: %o',
  (option) => {
    const settings = { store: memoryStore(), account, chainId: 1, ...option }
    expect([thrownBy(() => openQueue(settings)).details.path]).toEqual(Object.keys(option))
  },
)

it('refuses bad filters and submissions by name', async () => {
  const queue = open(memoryStore())
  const calls = [
    queue.list({ state: ['queued', 'done'] }),
    queue.list({ blockedBy: 'funds' }),
    queue.list({ final: 'no' }),
    queue.statuses('a'),
    queue.settle('a', { paid: 'no' }),
    queue.resume({ skipUnknownNonces: 1 }),
    queue.submitAll({ id: 'a' }),
    queue.submitAll([{ id: 'a', to }]),
  ]
  const errors = await Promise.all(calls.map(rejectionOf))
  expect(errors.map(({ details }) => details.path).join()).toBe(
    'state,blockedBy,final,ids,paid,skipUnknownNonces,jobs,to',
  )
})
