import { isError } from '@ethwright/primitives'
import { seed, thrownBy } from '@ethwright/testkit'
import { TypedDataEncoder } from 'ethers'
import fc from 'fast-check'
import { hashTypedData as viemHash } from 'viem'
import { describe, expect, it } from 'vitest'
import {
  hashTypedData,
  inspectTypedData,
  parseTypedData,
  printTypedData,
  serializeTypedData,
} from './index.js'
import { mail, mailResults } from './mail.fixture.js'
import { anyTypedData, fields, sample, single } from './sample.fixture.js'

const json = JSON.stringify(mail, null, 2)

describe('parseTypedData', () => {
  it.each([
    ['text', json],
    ['an object', mail],
    ['a string of JSON inside JSON', JSON.stringify(json)],
    ['UTF-8 with a mark and CRLF', Buffer.from(`\ufeff${json.replaceAll('\n', '\r\n')}\r\n`)],
    ['UTF-16', Buffer.from(`\ufeff${json}`, 'utf16le')],
    [
      'what ethers sends',
      JSON.stringify(TypedDataEncoder.getPayload(mail.domain, mail.types, mail.message)),
    ],
  ])('reads %s', (_, file) => {
    expect(hashTypedData(parseTypedData(file))).toBe(mailResults.digest)
  })

  it('keeps every digit of a bare integer', () => {
    const text = JSON.stringify(single('uint256', 0)).replace('"x":0', '"x":9007199254740993')
    expect(parseTypedData(text).message.x).toBe(9007199254740993n)
    expect(thrownBy(() => parseTypedData(JSON.parse(text))).details.path).toBe('message.x')
  })

  it('refuses a key with two values', () => {
    const text = JSON.stringify(single('uint8', 1)).replace('"x":1', '"x":1,"x":2')
    expect(thrownBy(() => parseTypedData(text)).code).toBe('file.duplicate-key')
  })

  it('gives one form, with what was inferred written out', () => {
    const members = 'uint48 a,uint56 b,bytes c,address d'
    const message = { a: '0x10', b: 16, c: Uint8Array.of(171), d: mail.message.to.wallet }
    const typedData = sample({ M: members }, message, {
      primaryType: undefined,
      domain: { chainId: '0x1' },
    })
    expect(parseTypedData(typedData)).toStrictEqual({
      types: { EIP712Domain: fields('uint256 chainId'), M: fields(members) },
      primaryType: 'M',
      domain: { chainId: 1 },
      message: { a: 16, b: 16n, c: '0xab', d: `0x${'b'.repeat(40)}` },
    })
  })

  it('gives a copy that changes to the input do not reach', () => {
    const make = () =>
      sample({ M: 'P[] x', P: 'bytes y' }, { x: [{ y: Uint8Array.of(1) }], note: { tags: ['a'] } })
    const input = make()
    const parsed = parseTypedData(input)
    input.message.x[0].y[0] = 2
    input.message.x.push({ y: '0x' })
    input.message.note.tags.push('b')
    input.types.P[0].name = 'z'
    input.domain.chainId = 5
    expect(parsed.message).toEqual({ x: [{ y: '0x01' }], note: { tags: ['a'] } })
    expect(hashTypedData(parsed)).toBe(viemHash(make()))
  })

  it('keeps the value that it checked, though a getter gives another each time', () => {
    let reads = 0
    const message = Object.defineProperty({}, 'x', { enumerable: true, get: () => 255 + reads++ })
    const parsed = parseTypedData(sample({ M: 'uint8 x' }, message))
    expect([parsed.message.x, parsed.message.x, reads]).toEqual([255, 255, 1])
  })

  it('keeps __proto__ as a key', () => {
    const typedData = sample(
      { M: '__proto__ __proto__', ['__proto__']: 'bool a' },
      { ['__proto__']: { a: true } },
    )
    const parsed = parseTypedData(serializeTypedData(typedData))
    expect(Object.entries(parsed.message)).toEqual([['__proto__', { a: true }]])
    expect(Object.keys(parsed.types)).toContain('__proto__')
  })

  it('answers mangled input with a coded error, or with data that can be shown and hashed', () => {
    const paths = (value, path = []) =>
      typeof value === 'object'
        ? [path, ...Object.entries(value).flatMap(([key, item]) => paths(item, [...path, key]))]
        : [path]
    const replace = (value, [key, ...rest], next) =>
      key === undefined
        ? next
        : Object.assign(structuredClone(value), { [key]: replace(value[key], rest, next) })
    const anything = fc.anything({
      withBigInt: true,
      withNullPrototype: true,
      withTypedArray: true,
      withMap: true,
    })
    const mangled = fc.oneof(
      fc
        .tuple(fc.constantFrom(...paths(mail)), anything)
        .map(([path, next]) => replace(mail, path, next)),
      fc
        .tuple(fc.nat(json.length), fc.nat(8), fc.string({ maxLength: 3 }))
        .map(([at, cut, text]) => json.slice(0, at) + text + json.slice(at + cut)),
    )
    const survives = (file) => {
      let parsed: unknown
      try {
        parsed = parseTypedData(file)
      } catch (error) {
        expect(isError(error), `${error}`).toBe(true)
        expect(error.code.startsWith('file.') || error.details.path).toBeTruthy()
        return
      }
      inspectTypedData(parsed)
      printTypedData(parsed)
      expect(hashTypedData(parsed)).toHaveLength(66)
    }
    fc.assert(fc.property(mangled, survives), { seed, numRuns: 2000 })
  })
})

describe('serializeTypedData', () => {
  it('writes what is hashed and nothing else, with the domain type written out', () => {
    const typedData = sample(
      { M: 'uint256 big,int8 small', Unused: '' },
      { big: 2n ** 64n, small: -1n, note: 'unsigned' },
      { domain: { version: '', chainId: 1n, other: 1 } },
    )
    expect(JSON.parse(serializeTypedData(typedData))).toStrictEqual({
      types: { EIP712Domain: fields('string version,uint256 chainId'), M: typedData.types.M },
      primaryType: 'M',
      domain: { version: '', chainId: 1 },
      message: { big: '18446744073709551616', small: -1 },
    })
  })

  it('writes a chain id that a number cannot hold as a string', () => {
    const text = serializeTypedData({ ...mail, domain: { chainId: 2n ** 53n + 1n } })
    expect(JSON.parse(text).domain.chainId).toBe('9007199254740993')
  })

  it('writes a missing struct as null under compat', () => {
    const text = serializeTypedData(sample({ M: 'M next' }, {}), { compat: 'metamask' })
    expect(parseTypedData(text, { compat: 'metamask' }).message).toEqual({ next: null })
  })

  it('round-trips, and gives the same digest in viem after a plain JSON.parse', () => {
    const roundTrips = (typedData) => {
      const text = serializeTypedData(typedData)
      expect(parseTypedData(text)).toStrictEqual(parseTypedData(typedData))
      expect(viemHash(JSON.parse(text))).toBe(hashTypedData(typedData))
    }
    fc.assert(fc.property(anyTypedData({ recursive: true }), roundTrips), { seed })
  })
})
