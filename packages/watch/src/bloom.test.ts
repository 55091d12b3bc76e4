import { bytesToHex, keccak256 } from '@ethwright/primitives'
import { loadVectors, seed, thrownBy } from '@ethwright/testkit'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { matches, toFilter, widen } from './filter.js'
import {
  bloomHas,
  bloomHasAddress,
  bloomHasTopic,
  bloomMatchesFilter,
  createBloom,
  mergeBlooms,
} from './index.js'
import { ours, theirs, unwanted, wanted, word } from './node.fixture.js'

const vectors = loadVectors('execution-apis.json.gz')
const hex = (length) => fc.uint8Array({ minLength: length, maxLength: length }).map(bytesToHex)
const log = fc.record({ address: hex(20), topics: fc.array(hex(32), { maxLength: 4 }) })

it.skipIf(!vectors)("gives the blooms of a real node's receipts", () => {
  const receipts = vectors
    .flatMap(({ exchanges }) => exchanges.flatMap(({ response }) => response.result ?? []))
    .filter((result) => result?.logsBloom && result.logs?.length)
  expect(receipts.length).toBeGreaterThan(0)
  for (const { logs, logsBloom } of receipts) expect(createBloom(logs)).toBe(logsBloom)
})

it('never denies a log that went in, and merges as if all had gone in together', () => {
  const property = fc.property(fc.array(log, { minLength: 1 }), (logs) => {
    const bloom = createBloom(logs)
    expect(mergeBlooms(logs.map((each) => createBloom([each])))).toBe(bloom)
    for (const { address, topics } of logs) {
      expect(bloomHasAddress(bloom, address)).toBe(true)
      expect(topics.every((topic) => bloomHasTopic(bloom, topic))).toBe(true)
      expect(bloomMatchesFilter(bloom, { address, topics })).toBe(true)
    }
  })
  fc.assert(property, { seed, numRuns: 40 })
})

it.each([
  [{}, true],
  [{ address: [theirs, ours], topics: [[unwanted, wanted], null, []] }, true],
  [{ address: theirs }, false],
  [{ address: ours, topics: [unwanted] }, false],
  [{ topics: [wanted, unwanted] }, false],
])('needs one alternative from each part of %j', (filter, verdict) => {
  expect(bloomMatchesFilter(createBloom([{ address: ours, topics: [wanted] }]), filter)).toBe(
    verdict,
  )
})

it('refuses a bloom, address or topic of the wrong size', () => {
  const empty = createBloom([])
  expect(empty).toBe(`0x${'00'.repeat(256)}`)
  expect(thrownBy(() => bloomHasAddress('0x', ours)).code).toBe('hex.wrong-size')
  expect(thrownBy(() => mergeBlooms([empty, '0x00'])).code).toBe('hex.wrong-size')
  expect(thrownBy(() => bloomHasTopic(empty, ours)).code).toBe('hex.wrong-size')
  expect(thrownBy(() => bloomHasAddress(empty, wanted)).code).toBe('address.invalid')
})

it('widens a filter to a witness without losing a match', () => {
  const topic = fc.constantFrom(word(1), word(2), word(3))
  const address = fc.constantFrom(ours, theirs)
  const few = fc.record({ address, topics: fc.array(topic, { maxLength: 3 }) })
  const selection = fc.record({
    address: fc.option(address, { nil: undefined }),
    topics: fc.array(fc.option(topic), { maxLength: 3 }),
  })
  const property = fc.property(selection.map(toFilter), few, few, (filter, witness, other) => {
    expect(matches(widen(filter, witness), witness)).toBe(true)
    if (matches(filter, other)) expect(matches(widen(filter, witness), other)).toBe(true)
  })
  fc.assert(property, { seed, numRuns: 300 })
})

it('tests for bytes of any length', () => {
  const check = (bytes) => {
    // The Yellow Paper's M3:2048, on the bloom as one number.
    const hash = BigInt(keccak256(bytes))
    const bits = [240n, 224n, 208n].map((shift) => 1n << ((hash >> shift) & 2047n))
    const bloomOf = (number) => `0x${number.toString(16).padStart(512, '0')}`
    const all = bits[0] | bits[1] | bits[2]
    expect(bloomHas(bloomOf(all), bytes)).toBe(true)
    for (const bit of bits) expect(bloomHas(bloomOf(all ^ bit), bytes)).toBe(false)
  }
  fc.assert(fc.property(fc.uint8Array({ maxLength: 70 }), check), { seed })
})
