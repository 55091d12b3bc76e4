import { seed, thrownBy } from '@ethwright/testkit'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { decodeJson } from './json.js'

const text = '{\n  "name": "Zoë 🦊"\n}\n'
const utf16 = (content) => Buffer.from(content, 'utf16le')

it.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
  ['a string with a mark and CRLF', `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16LE with a mark', utf16(`\ufeff${text}`)],
  ['UTF-16LE without one', utf16(text)],
  ['UTF-16BE with a mark', utf16(`\ufeff${text}`).swap16()],
  ['UTF-16BE without one', utf16(text).swap16()],
  ['pasted text with no-break spaces around', `\u00a0${text}\u00a0`],
  ['an object', { name: 'Zoë 🦊' }],
])('reads %s', (_, file) => {
  expect(decodeJson(file)).toEqual({ name: 'Zoë 🦊' })
})

it.each([
  ['Latin-1', Buffer.from('"Zoë"', 'latin1'), 'file.encoding'],
  ['UTF-16 that was read as UTF-8', utf16(text).toString(), 'file.encoding'],
  ['blank space', ' \n', 'file.invalid'],
  ['nothing', undefined, 'file.invalid'],
  ['a key with two values', '{"a":1,"a":2}', 'file.duplicate-key'],
  ['a fraction that would pass for an integer', '9007199254740993.5', 'file.invalid-json'],
  ['deep nesting', '['.repeat(100_000), 'file.limit'],
  ['a huge file', ' '.repeat(17_000_000), 'file.limit'],
])('refuses %s', (_, file, code) => {
  expect(thrownBy(() => decodeJson(file)).code).toBe(code)
})

it('leaves out the keys that it is told to omit, but still checks their syntax', () => {
  const omit = ['ast']
  expect(decodeJson('[{"a":[1],"ast":{"b":[2]},"c":3}]', { omit })).toEqual([{ a: [1], c: 3 }])
  expect(() => decodeJson('{"ast":[1,]}', { omit })).toThrow('column 11')
})

it('loses neither large integers nor a key called __proto__', () => {
  expect(decodeJson('[9007199254740993, 1e21, 1.5]')).toEqual([9007199254740993n, 10n ** 21n, 1.5])
  expect(Object.entries(decodeJson('{"__proto__":1,"__proto__":1}'))).toEqual([['__proto__', 1]])
})

it('gives the line and column of a fault without quoting the file', () => {
  const error = thrownBy(() => decodeJson('{\r\n  "key": secret\r\n}'))
  expect(error.details).toEqual({ line: 2, column: 10 })
  expect(error.message).not.toContain('secret')
})

it('accepts and refuses mangled text as JSON.parse does', () => {
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, true, false, 0.25),
      fc.integer({ min: -99, max: 99 }),
      fc.string(),
      fc.array(tie('json'), { maxLength: 4 }),
      fc.record({ first: tie('json'), second: tie('json') }),
    ),
  }))
  const attempt = (parse, input) => {
    try {
      return { value: parse(input) }
    } catch (error) {
      if (parse === decodeJson) expect(error.code).toMatch(/^file\./)
      return 'refused'
    }
  }
  fc.assert(
    fc.property(json, fc.nat(), fc.constantFrom(...'{}[]",:\\-.0 \n', ''), (value, at, edit) => {
      const clean = JSON.stringify(value)
      expect(decodeJson(clean)).toEqual(value)
      const mangled =
        clean.slice(0, at % clean.length) + edit + clean.slice((at % clean.length) + 1)
      expect(attempt(decodeJson, mangled)).toEqual(attempt(JSON.parse, mangled))
    }),
    { seed, numRuns: 2000 },
  )
})

it('takes the exponent of any double, and no larger one', () => {
  expect(decodeJson('[1e308, 5e-324]')).toEqual([10n ** 308n, 5e-324])
  expect(thrownBy(() => decodeJson('[1e309]')).code).toMatch(/^file\./)
})
