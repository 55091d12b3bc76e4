import { seed, thrownBy } from '@ethwright/testkit'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { decodeJob, encodeJob } from './record.js'
import { pendingJob } from './sample.fixture.js'

const text = fc.oneof(fc.string({ unit: 'binary' }), fc.stringMatching(/^#{1,3}\d{0,3}$/))

it('gives back any job, with text that looks like a number still text', () => {
  const property = fc.property(text, text, fc.bigInt(0n, 2n ** 256n - 1n), (id, message, value) => {
    const job = pendingJob({ id, content: { value }, withdrawal: { reason: 'rejected', message } })
    expect(decodeJob(encodeJob(job, 0))).toEqual(job)
  })
  fc.assert(property, { seed })
})

it('gives a job or a coded error for a mangled record', () => {
  const row = encodeJob(pendingJob(), 0)
  let refused = 0
  const property = fc.property(fc.nat(row.record.length), fc.nat(20), text, (at, cut, patch) => {
    const record = row.record.slice(0, at) + patch + row.record.slice(at + cut)
    try {
      decodeJob({ ...row, record })
    } catch (error) {
      expect(error).toMatchObject({ code: 'sender.store-corrupt', details: { id: row.id } })
      refused++
    }
  })
  fc.assert(property, { seed })
  expect(refused).toBeGreaterThan(50)
})

it('refuses a signed job whose row was set back to queued, which would pay it twice', () => {
  const row = { ...encodeJob(pendingJob(), 0), state: 'queued', stage: 'queued' }
  expect(thrownBy(() => decodeJob(row)).code).toBe('sender.store-corrupt')
})
