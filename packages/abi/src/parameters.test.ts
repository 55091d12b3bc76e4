import { bytesToHex, hexToBytes } from '@ethwright/primitives'
import { thrownBy } from '@ethwright/testkit'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import {
  decodeParameters,
  encodePacked,
  encodeParameters,
  parseAbiParameters,
  rawStringBytes,
} from './index.js'
import { alice, hexOf, mistyped, runs, words } from './values.fixture.js'

const encode = (text, ...values) => encodeParameters(parseAbiParameters(text), values)
const decode = (text, data, options) => decodeParameters(parseAbiParameters(text), data, options)
const ones = 'f'.repeat(64)

describe('values', () => {
  it('takes every accepted form of a value alike', () => {
    const type = '(address to, uint256 amount, bytes2 tag)'
    const expected = words(alice.slice(2), 1, 'abcd'.padEnd(64, '0'))
    const checksummed = '0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed'
    expect(encode(type, { tag: '0xABCD', amount: 1, to: checksummed })).toBe(expected)
    expect(encode(type, [alice, 1n, Uint8Array.of(0xab, 0xcd)])).toBe(expected)
    for (const data of [hexToBytes(expected), `0x${expected.slice(2).toUpperCase()}`]) {
      expect(decode(type, data)).toEqual([{ to: alice, amount: 1n, tag: '0xabcd' }])
    }
  })

  it('names the place, the value and the range of an integer that does not fit', () => {
    const error = thrownBy(() => encode('(uint8 amount)[] legs', [{ amount: 1 }, { amount: 300 }]))
    expect(error.code).toBe('abi.out-of-range')
    expect(error.details).toEqual({ path: 'values.legs[1].amount', type: 'uint8' })
    expect(error.message).toBe('values.legs[1].amount: 300 does not fit uint8 (0 to 255)')
    expect(error.stack).toContain(error.message)
  })

  it.each([
    ['uint8', -1, 'abi.out-of-range'],
    ['uint256', 2n ** 256n, 'abi.out-of-range'],
    ['int8', 128, 'abi.out-of-range'],
    ['int8', -129, 'abi.out-of-range'],
    ['uint256', '1', 'integer.invalid'],
    ['uint256', 1.5, 'integer.invalid'],
    ['uint256', 2 ** 53, 'integer.invalid'],
    ['uint256', undefined, 'integer.invalid'],
    ['bool', 'false', 'abi.invalid-value'],
    ['bool', 1, 'abi.invalid-value'],
    ['address', mistyped, 'address.checksum'],
    ['address', alice.slice(0, -2), 'address.invalid'],
    ['bytes32', '0x89', 'hex.wrong-size'],
    ['bytes', 'hello', 'hex.invalid'],
    ['bytes', '0x123', 'hex.invalid'],
    ['string', 1, 'text.invalid'],
    ['string', '\ud83d', 'text.invalid'],
    ['uint8[2]', [1, 2, 3], 'abi.invalid-value'],
    ['uint8[]', Uint8Array.of(1), 'abi.invalid-value'],
    ['(uint8 a)', null, 'abi.invalid-value'],
    ['(uint8, uint8)', { 0: 1, 1: 2 }, 'abi.invalid-value'],
  ])('refuses for %s the value %s', (type, value, code) => {
    const error = thrownBy(() => encode(`${type} x`, value))
    expect(error).toMatchObject({ code, details: { path: 'values.x' } })
  })

  it('takes no character but a hex digit as one', () => {
    for (let code = 0; code < 0x180; code++) {
      const character = String.fromCharCode(code)
      if (/[0-9a-f]/i.test(character)) continue
      expect(thrownBy(() => decode('', `0x0${character}`)).code).toBe('hex.invalid')
    }
  })

  it('refuses a missing key, a foreign key, a hole and a wrong count', () => {
    const messageOf = (...args) => thrownBy(() => encode(...args)).message
    expect(messageOf('(bool a, bool b) t', { a: true })).toBe('values.t.b: is missing')
    expect(messageOf('(bool a) t', { a: true, c: 1 })).toBe('values.t: "c" is not one of (a)')
    expect(messageOf('() t', { block: 1 })).toBe('values.t: "block" is not one of ()')
    expect(messageOf('bool[]', new Array(1))).toMatch(/^values\[0\]\[0\]: expected true or false/)
    expect(messageOf('bool, bool', true)).toBe('values: expected 2 values, got 1')
  })

  it('gives a number up to 48 bits, and a bigint above', () => {
    const data = words(1, 1, ones, ones)
    expect(decode('uint48, uint56, int48, int56', data)).toEqual([1, 1n, -1, -1n])
  })

  it('gives an array for a tuple whose names are missing or repeated', () => {
    const data = words(1, 2, 3, 4)
    expect(decode('(uint8 a, uint8), (uint8 a, uint8 a)', data).flat()).toEqual([1, 2, 3, 4])
  })

  it('treats __proto__ and constructor as ordinary names', () => {
    const type = '((uint8 a) __proto__, uint8 constructor)'
    const [value] = decode(type, words(1, 2))
    expect(JSON.stringify(value)).toBe('{"__proto__":{"a":1},"constructor":2}')
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype)
    expect(encode(type, value)).toBe(words(1, 2))
  })

  it('carries a fixed-point number as its scaled integer', () => {
    expect(encode('fixed168x10, ufixed', -1n, 5n)).toBe(words(ones, 5))
    expect(decode('fixed8x1', words(15))).toEqual([15n])
    expect(encodePacked(['ufixed16x2'], [258n])).toBe('0x0102')
  })
})

describe('strings', () => {
  const decodeString = (hex) => decode('string', encode('bytes', hex))[0]

  it('keeps the bytes of a string that is not UTF-8, beside the other values', () => {
    const data = encode('bytes, uint8', '0x41ff', 7)
    const [text, seven] = decode('string, uint8', data)
    expect([text, seven]).toEqual(['A\udcff', 7])
    expect(rawStringBytes(text)).toEqual(Uint8Array.of(0x41, 0xff))
    expect(encode('string, uint8', rawStringBytes(text), 7)).toBe(data)
  })

  it('keeps a byte-order mark, NULs, U+FFFD and text that looks like hex', () => {
    for (const text of ['\ufeffa', '\0a\0', '\ufffd%41💩', '0x41']) {
      expect(decode('string', encode('string', text))).toEqual([text])
    }
    expect(encode('string', '0x41')).toBe(encode('bytes', '0x30783431'))
  })

  it('loses no byte of any string, and escapes only what is not valid', () => {
    const edges = '00 7f 80 8f 90 9f a0 bf c0 c1 c2 df e0 e1 ed ef f0 f1 f4 f5 ff'.split(' ')
    const nearEdges = fc.array(fc.constantFrom(...edges)).map((bytes) => `0x${bytes.join('')}`)
    fc.assert(
      fc.property(fc.oneof(nearEdges, hexOf(0, 40)), (hex) => {
        const text = decodeString(hex)
        expect(bytesToHex(rawStringBytes(text))).toBe(hex)
        const valid = (string) => string.replace(/[\udc80-\udcff\ufffd]/gu, '')
        expect(valid(text)).toBe(valid(Buffer.from(hex.slice(2), 'hex').toString()))
      }),
      runs(3000),
    )
  })
})

describe('doubtful data', () => {
  it.each([
    ['uint8', '1ff', 255],
    ['int8', 'ff', -1],
    ['int8', `${'f'.repeat(62)}7f`, 127],
    ['bool', '2', true],
    ['bool', '100', true],
    ['address', `1${alice.slice(2)}`, alice],
    ['bytes1', 'ab1'.padEnd(64, '0'), '0xab'],
  ])('refuses a %s in the word %s, unless lenient', (type, word, masked) => {
    expect(thrownBy(() => decode(type, words(word)))).toMatchObject({
      code: 'abi.dirty-word',
      details: { path: 'values[0]', type, word: words(word) },
    })
    expect(decode(type, words(word), { lenient: true })).toEqual([masked])
  })

  it.each([
    ['no data', 'uint256', '0x'],
    ['a short word', 'uint256', '0x01'],
    ['a length of 2^200', 'uint256[]', words(32, 2n ** 200n)],
    ['a length of 2^32 - 1', 'uint256[]', words(32, 2 ** 32 - 1)],
    ['bytes longer than the data', 'bytes', words(32, 33, 0)],
    ['an offset past the end', 'string', words(32)],
    ['an offset of 2^255', 'string', words(2n ** 255n, 0)],
    ['an offset that points at itself', 'bytes', words(0)],
    ['offsets that point at each other', 'uint256[][]', words(32, 2, 32, 0)],
    ['a huge fixed array', 'uint256[9999999999][9999999999]', words(1)],
    ['a huge fixed array of strings', 'string[9999999999]', words(32, 32)],
  ])('refuses %s', (_, type, data) => {
    expect(thrownBy(() => decode(type, data)).code).toBe('abi.malformed')
  })

  it('refuses overlapping offsets that would multiply the data, even if lenient', () => {
    const level = [200, ...Array(200).fill(200 * 32)]
    const nested = words(32, ...level, ...level, ...level, ...level, 0)
    const blobs = words(32, ...level, 200 * 32, ...Array(200).fill(1))
    for (const lenient of [false, true]) {
      expect(thrownBy(() => decode('uint256[][][][][]', nested, { lenient })).code).toBe(
        'abi.limit',
      )
      expect(thrownBy(() => decode('bytes[]', blobs, { lenient })).code).toBe('abi.limit')
    }
  })

  it('reads what Solidity reads: a shared tail, trailing bytes and missing padding', () => {
    expect(decode('uint8[], uint8[]', words(64, 64, 1, 9))).toEqual([[9], [9]])
    expect(decode('uint8', `${words(1)}c0de`)).toEqual([1])
    expect(decode('string', `${words(32, 2)}6869`)).toEqual(['hi'])
    expect(decode('bytes', words(0), { lenient: true })).toEqual(['0x'])
  })

  it('does not take deep but honest nesting for overlap', () => {
    const value = [[[[[[[[1]]]]]]], [[[[[[[2]]]]]]]]
    for (const type of [`uint8${'[1]'.repeat(7)}[]`, `uint8${'[]'.repeat(8)}`]) {
      expect(decode(type, encode(type, value))).toEqual([value])
    }
  })

  it('refuses data past the limit of size', () => {
    expect(thrownBy(() => decode('bool', new Uint8Array(2 ** 26 + 1))).code).toBe('abi.limit')
  })
})

describe('types', () => {
  it.each(
    'uint7 uint0 uint264 uint08 int8x1 bytes0 bytes33 byte fixed8 fixed8x81 tuple Foo bool[01] bool[-1] bool[ constructor'.split(
      ' ',
    ),
  )('refuses the type %s', (type) => {
    expect(thrownBy(() => encodeParameters([{ type }], [0])).code).toBe('abi.invalid')
  })

  it('takes an empty tuple, but no array of them', () => {
    expect(decode('(), bool[0]', '0x')).toEqual([{}, []])
    expect(thrownBy(() => decode('()[]', words(32, 2 ** 31))).code).toBe('abi.invalid')
  })

  it('refuses types that are too deep, cyclic, or exponentially large', () => {
    const cyclic = { type: 'tuple', components: [] }
    cyclic.components.push(cyclic)
    let doubling = { type: 'bool' }
    for (let i = 0; i < 60; i++) doubling = { type: 'tuple', components: [doubling, doubling] }
    for (const parameter of [`bool${'[]'.repeat(100_000)}`, cyclic, doubling]) {
      expect(thrownBy(() => decodeParameters([parameter], '0x')).code).toBe('abi.limit')
    }
  })

  it.each(['string[]', 'bytes[2]', 'uint8[][]', '(bool)'])('refuses to pack %s', (type) => {
    expect(thrownBy(() => encodePacked(parseAbiParameters(type), [[]])).code).toBe('abi.invalid')
  })

  it('checks packed values as it checks others', () => {
    expect(thrownBy(() => encodePacked(['bool', 'uint8'], [true, 256]))).toMatchObject({
      code: 'abi.out-of-range',
      details: { path: 'values[1]' },
    })
  })
})
