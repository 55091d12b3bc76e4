import { seed, thrownBy } from '@ethwright/testkit'
import { formatUnits, parseUnits } from 'ethers'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { formatAmount, unitDecimals } from './index.js'

it.each([
  [1_234_567_899n, undefined, '1,234.567899'],
  [1_999_999n, { precision: 2 }, '1.99'],
  [999_999_999n, { precision: 0 }, '999'],
  [1_500_000n, { precision: 8 }, '1.50000000'],
  [-1n, { precision: 2 }, '0.00'],
  [-123_456_789_000n, { precision: 1, decimalSeparator: ',' }, '-123.456,7'],
  [10n ** 12n, { groupSeparator: '' }, '1000000'],
  [10n ** 12n, { groupSeparator: "'" }, "1'000'000"],
])('writes %s with %j as %s', (value, options, text) => {
  expect(formatAmount(value, 6, options)).toBe(text)
})

it('agrees with Intl when that cuts digits off', () => {
  const agree = (value, decimals, precision) => {
    const { format } = new Intl.NumberFormat('en-US', {
      minimumFractionDigits: precision,
      maximumFractionDigits: precision,
      roundingMode: 'trunc',
      signDisplay: 'negative',
    })
    expect(formatAmount(value, decimals, { precision })).toBe(format(formatUnits(value, decimals)))
  }
  fc.assert(fc.property(fc.bigInt(-(2n ** 128n), 2n ** 128n), fc.nat(40), fc.nat(20), agree), {
    seed,
  })
})

it.each([
  2,
  null,
  { precision: -1 },
  { precision: 1.5 },
  { groupSeparator: '.' },
  { groupSeparator: '0' },
  { decimalSeparator: '' },
  { digits: 2 },
])('refuses the options %j', (options) => {
  expect(thrownBy(() => formatAmount(1n, 6, options)).code).toBe('units.invalid-option')
})

it.each(['wei', 'kwei', 'mwei', 'gwei', 'szabo', 'finney', 'ether'])(
  'knows %s as ethers does',
  (unit) => {
    expect(10n ** BigInt(unitDecimals[unit])).toBe(parseUnits('1', unit))
  },
)
