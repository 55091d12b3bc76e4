import { seed } from '@ethwright/testkit'
import fc from 'fast-check'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { decodeText } from './file/text.js'
import { bytesToExactText, bytesToText } from './utf8.js'

const Native = TextDecoder
const strictly = (encoding, bytes) => {
  try {
    return new Native(encoding, { fatal: true, ignoreBOM: true }).decode(bytes)
  } catch {
    return undefined
  }
}

// The ends of each range in Unicode's table of well-formed sequences, and U+FFFD's own bytes.
// biome-ignore format: one list
const EDGES = [0, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbb, 0xbd, 0xbf, 0xc0, 0xc1, 0xc2, 0xdf, 0xe0, 0xec, 0xed, 0xef, 0xf0, 0xf3, 0xf4, 0xf5, 0xff]
const anyBytes = fc.oneof(
  fc.array(fc.constantFrom(...EDGES)).map((bytes) => Uint8Array.from(bytes)),
  fc.string({ unit: 'binary' }).map((text) => new TextEncoder().encode(`\ufeff${text}\ufffd`)),
)

describe.each([
  ['with', Native],
  ['without', undefined],
])('%s TextDecoder', (_, decoder) => {
  const check = (property) => {
    vi.stubGlobal('TextDecoder', decoder)
    onTestFinished(() => vi.unstubAllGlobals())
    fc.assert(property, { seed, numRuns: 2000 })
  }

  it('reads UTF-8 as the platform does, valid or not', () => {
    const lenient = new Native('utf-8', { ignoreBOM: true })
    check(
      fc.property(anyBytes, (bytes) => {
        expect(bytesToText(bytes)).toBe(lenient.decode(bytes))
        expect(bytesToExactText(bytes)).toBe(strictly('utf-8', bytes))
      }),
    )
  })

  it('reads a UTF-16 file as the platform does, or refuses it', () => {
    const units = fc.array(fc.constantFrom(0x41, 0xd7, 0xd8, 0xdb, 0xdc, 0xdf, 0xe0))
    check(
      fc.property(units, fc.boolean(), (body, isLittle) => {
        const file = Uint8Array.of(9, ...(isLittle ? [0xff, 0xfe] : [0xfe, 0xff]), ...body)
        const read = () => decodeText(file.subarray(1))
        const expected = strictly(isLittle ? 'utf-16le' : 'utf-16be', Uint8Array.from(body))
        if (expected === undefined) expect(read).toThrow('is not valid UTF-16')
        else expect(read()).toBe(expected)
      }),
    )
  })
})
