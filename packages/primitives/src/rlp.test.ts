import { loadVectors, seed, thrownBy } from '@ethwright/testkit'
import * as ethers from 'ethers'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { bytesToHex } from './hex.js'
import { decodeRlp, encodeRlp } from './rlp.js'

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.uint8Array({ maxLength: 2 }).map(bytesToHex),
    fc.uint8Array({ maxLength: 300, size: 'max' }).map(bytesToHex),
    fc.array(tie('value'), { maxLength: 5 }),
  ),
}))

const vectors = loadVectors('rlp.json.gz')
it.skipIf(!vectors)('passes the public vectors', () => {
  for (const { decoded, encoded } of vectors) {
    expect(encodeRlp(decoded)).toBe(encoded)
    expect(decodeRlp(encoded)).toEqual(decoded)
  }
})

it('encodes as ethers does, and decodes that back', () => {
  fc.assert(
    fc.property(value, (item) => {
      expect(encodeRlp(item)).toBe(ethers.encodeRlp(item))
      expect(decodeRlp(encodeRlp(item))).toEqual(item)
    }),
    { seed, numRuns: 300 },
  )
})

it('writes integers in their shortest form', () => {
  expect(encodeRlp([0, 15n, 128, 1024n])).toBe('0xc7800f8180820400')
  expect(thrownBy(() => encodeRlp(-1n)).code).toBe('integer.out-of-range')
  expect(thrownBy(() => encodeRlp(1.5)).code).toBe('integer.invalid')
})

it('decodes mangled bytes only if they are the canonical encoding of something', () => {
  fc.assert(
    fc.property(value, fc.nat(8), fc.nat(255), fc.nat(1), (item, at, byte, cut) => {
      const bytes = ethers.getBytes(encodeRlp(item))
      bytes[at % bytes.length] = byte
      const mangled = bytesToHex(bytes.subarray(0, bytes.length - cut))
      let decoded: unknown
      try {
        decoded = decodeRlp(mangled)
      } catch (error) {
        expect(error.code).toMatch(/^rlp\./)
        return
      }
      expect(encodeRlp(decoded)).toBe(mangled)
    }),
    { seed, numRuns: 1000 },
  )
})

it.each([
  ['a small byte with a prefix', '0x8100', 'rlp.non-canonical'],
  ['a short string with a long header', '0xb80180', 'rlp.non-canonical'],
  ['a length with a leading zero', `0xb90038${'00'.repeat(56)}`, 'rlp.non-canonical'],
  ['bytes left over', '0xc000', 'rlp.malformed'],
  ['an item that overruns its list', '0xc1820000', 'rlp.malformed'],
  ['a length of 2^64 - 1', `0xbf${'ff'.repeat(8)}`, 'rlp.malformed'],
  ['nothing', '0x', 'rlp.malformed'],
])('refuses %s', (_, data, code) => {
  expect(thrownBy(() => decodeRlp(data)).code).toBe(code)
})

it('refuses deep and cyclic lists before the stack runs out', () => {
  let deep = []
  for (let i = 0; i < 200; i++) deep = [deep]
  const cyclic = []
  cyclic.push(cyclic)
  expect(thrownBy(() => decodeRlp(ethers.encodeRlp(deep))).code).toBe('rlp.limit')
  expect(thrownBy(() => encodeRlp(cyclic)).code).toBe('rlp.limit')
})
