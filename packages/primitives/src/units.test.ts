import { loadVectors, seed, thrownBy } from '@ethwright/testkit'
import fc from 'fast-check'
import * as viem from 'viem'
import { expect, it } from 'vitest'
import { formatEther, formatGwei, formatUnits, parseEther, parseGwei, parseUnits } from './units.js'

const vectors = loadVectors('units.json.gz')
it.skipIf(!vectors)('passes the public vectors', () => {
  const units = { kwei: 3, mwei: 6, satoshi: 8, gwei: 9, szabo: 12, finney: 15, ether: 18 }
  for (const vector of vectors) {
    for (const [unit, decimals] of Object.entries(units)) {
      if (vector[unit]) expect(parseUnits(vector[unit], decimals)).toBe(BigInt(vector.wei))
      const formatted = vector[`${unit}_format`]?.replace(/\.0$/, '')
      if (formatted) expect(formatUnits(BigInt(vector.wei), decimals)).toBe(formatted)
    }
  }
})

it('formats as viem does, and parses that back', () => {
  fc.assert(
    fc.property(fc.bigInt(), fc.nat(80), (value, decimals) => {
      expect(formatUnits(value, decimals)).toBe(viem.formatUnits(value, decimals))
      expect(parseUnits(formatUnits(value, decimals), decimals)).toBe(value)
    }),
    { seed, numRuns: 500 },
  )
})

it('reads exponents and blank space exactly', () => {
  expect(parseEther('1e-7')).toBe(100_000_000_000n)
  expect(parseGwei(' 1.5 ')).toBe(1_500_000_000n)
  expect([formatEther(10n ** 18n), formatGwei(1n)]).toEqual(['1', '0.000000001'])
})

it('rounds only when told how', () => {
  expect(thrownBy(() => parseUnits('1.9999999', 6)).code).toBe('units.too-precise')
  const round = (rounding) =>
    ['1.5', '-1.5', '1.4'].map((text) => parseUnits(text, 0, { rounding }))
  expect(round('down')).toEqual([1n, -1n, 1n])
  expect(round('up')).toEqual([2n, -2n, 2n])
  expect(round('floor')).toEqual([1n, -2n, 1n])
  expect(round('ceil')).toEqual([2n, -1n, 2n])
  expect(round('nearest')).toEqual([2n, -2n, 1n])
  expect(thrownBy(() => round('half')).code).toBe('units.invalid-option')
})

it.each(['', '.', '1,5', '1 000', '0x10', '1.2.3', '1e', '1e9999', 'NaN', 1.5, undefined])(
  'refuses the amount %j',
  (text) => expect(thrownBy(() => parseUnits(text, 18)).code).toBe('units.invalid-amount'),
)

it.each([undefined, null, '6', -1, 1.5, 256])('refuses %j decimals', (decimals) => {
  expect(thrownBy(() => parseUnits('1', decimals)).code).toBe('units.invalid-option')
  expect(thrownBy(() => formatUnits(1n, decimals)).code).toBe('units.invalid-option')
})

it('gives near-miss text the value that Number gives it, or a coded error', () => {
  const text = fc.string({ unit: fc.constantFrom(...'0159.e-+, '), maxLength: 5 })
  fc.assert(
    fc.property(text, (amount) => {
      let value: bigint
      try {
        value = parseEther(amount)
      } catch (error) {
        expect(error.code).toMatch(/^units\./)
        return
      }
      expect(Number(formatEther(value))).toBe(Number(amount) + 0)
    }),
    { seed, numRuns: 2000 },
  )
})
