import { encodeParameters, parseAbiParameters } from '@ethwright/abi'
import { isError } from '@ethwright/primitives'
import { seed } from '@ethwright/testkit'
import { AbiCoder, formatUnits } from 'ethers'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { Failure } from '../failure.js'
import { inline } from '../output/values.js'
import { parseAmount } from './numbers.js'
import { parseValue } from './values.js'

const parameterOf = (type) => parseAbiParameters(type)[0]
const encode = (type, text) =>
  encodeParameters([parameterOf(type)], [parseValue(parameterOf(type), text, 'x')])

describe('an amount', () => {
  it('is exact in every unit', () => {
    const units = fc.constantFrom('ether', 'gwei', 'wei')
    const property = fc.property(fc.bigInt(0n, 2n ** 256n), units, (wei, unit) => {
      expect(parseAmount(`${formatUnits(wei, unit)}${unit}`, 'x')).toBe(wei)
    })
    fc.assert(property, { seed })
  })

  it('may have a space or capitals, and zero needs no unit', () => {
    const amounts = ['1.5 Ether', '2e3GWEI', '0'].map((text) => parseAmount(text, 'x'))
    expect(amounts).toEqual([15n * 10n ** 17n, 2n * 10n ** 12n, 0n])
  })

  it.each([
    '1',
    '1.5',
    '1e18',
    '0x10',
    '',
    'ether',
    '1,5ether',
    '-1wei',
    '1eth',
    '0.5wei',
    '1e-19ether',
  ])('is refused as %j', (text) => expect(() => parseAmount(text, '--value')).toThrow(/^--value: /))
})

describe('a value', () => {
  it('is read from JSON without loss, as an array or by name', () => {
    const type = '(int256 n, string[] words, bool on)[]'
    const entry = fc.tuple(
      fc.bigInt(-(2n ** 255n), 2n ** 255n - 1n),
      fc.array(fc.string({ unit: 'binary' })),
      fc.boolean(),
    )
    const property = fc.property(fc.array(entry), (entries) => {
      const expected = AbiCoder.defaultAbiCoder().encode([type], [entries])
      const listed = entries.map(([n, words, on]) => `(${n}, ${JSON.stringify(words)}, ${on})`)
      const named = entries.map(([n, words, on]) => JSON.stringify({ on, words, n: `${n}` }))
      expect([encode(type, `[${listed}]`), encode(type, `[${named}]`)]).toEqual([
        expected,
        expected,
      ])
    })
    fc.assert(property, { seed })
  })

  it.each([
    ['uint256', '1.000'],
    ['uint256', '1,000'],
    ['uint256', '1e-1'],
    ['uint256', ''],
    ['bool', '1'],
    ['bytes4', '0x01'],
    ['uint8[]', '1'],
    ['uint8[]', '[1 2]'],
    ['uint8[2]', '[1]'],
    ['string[]', '[null]'],
    ['(uint8 a)', '(1,2)'],
    ['(uint8 a)', '{a:1,b:2}'],
    ['(uint8 a)', '{a:1,a:2}'],
  ])('is refused for %s as %j', (type, text) => {
    expect(() => encode(type, text)).toThrow()
  })

  it('never crashes on mangled text', () => {
    const piece = fc.constantFrom(...'[](){},:"\\ -.1ae', '0x', 'true', '__proto__', 'ether')
    const type = fc.constantFrom('uint8', 'int256[]', '(bool a, string[] e)', '(bytes,uint8)[2]')
    const property = fc.property(type, fc.string({ unit: piece }), (name, text) => {
      try {
        expect(encode(name, text)).toMatch(/^0x/)
      } catch (error) {
        expect(error instanceof Failure || isError(error), `${error}`).toBe(true)
      }
    })
    fc.assert(property, { seed, numRuns: 1000 })
  })
})

it('reads and shows a fixed-point number as the number that it stands for', () => {
  expect(BigInt(encode('ufixed128x18', '2'))).toBe(2_000_000_000_000_000_000n)
  expect(BigInt(encode('fixed64x2', '0.25'))).toBe(25n)
  expect(() => encode('fixed64x2', '0.251')).toThrow('at most 2 decimal places')
  expect(inline(parameterOf('fixed64x2'), -25n)).toBe('-0.25')
})
