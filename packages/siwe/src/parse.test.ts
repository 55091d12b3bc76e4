import { seed, thrownBy } from '@ethwright/testkit'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { createSiweMessage, inspectSiweMessage, parseSiweMessage } from './index.js'
import { ADDRESS, FIELDS, mangledTexts, TEXT } from './message.fixture.js'

const withField = (field, text) =>
  field === 'domain' ? TEXT.replace(FIELDS.domain, text) : TEXT.replace(FIELDS[field], () => text)
const refusal = (text, options) => thrownBy(() => parseSiweMessage(text, options))

it('reads every field', () => {
  expect(parseSiweMessage(TEXT)).toStrictEqual(FIELDS)
})

it.each([
  ['domain', '[v1.a:b]:1'],
  ['domain', 'a%20b:'],
  ['statement', ''],
  ['statement', 'URI: https://other.example'],
  ['statement', 'other.example wants you to sign in with your Ethereum account:'],
  ['uri', 'mailto:a@example.com?b=/?#c/?'],
  ['uri', 'https://u:p@[::ffff:1.2.3.4]:1//a%2F'],
  ['issuedAt', '2016-12-31t23:59:60z'],
  ['issuedAt', '2024-02-29T00:00:00-00:00'],
  ['requestId', ''],
])('keeps a %s of %j', (field, text) => {
  const message = withField(field, text)
  expect(parseSiweMessage(message)).toEqual({ ...FIELDS, [field]: text })
  expect(createSiweMessage(parseSiweMessage(message))).toBe(message)
})

it.each([
  ['scheme', '1a'],
  ['domain', 'example.com/a'],
  ['domain', 'exämple.com'],
  ['domain', 'a@b@c'],
  ['domain', ':80'],
  ['domain', 'a:b'],
  ['domain', '[1::2::3]'],
  ['statement', '100% "sure"'],
  ['uri', '/login'],
  ['uri', 'https://example.com/a b'],
  ['uri', 'https://example.com/%2/0'],
  ['uri', 'https://example.com/[a]'],
  ['uri', 'https://example.com/#a#b'],
  ['nonce', '1234-5678'],
  ['issuedAt', '2023-02-29T00:00:00Z'],
  ['issuedAt', '2023-13-01T00:00:00Z'],
  ['issuedAt', '2023-01-01T24:00:00Z'],
  ['issuedAt', '2023-01-01T00:00:00'],
  ['issuedAt', '2023-01-01 00:00:00Z'],
  ['requestId', 'a/b'],
])('refuses a %s of %j', (field, text) => {
  const error = { code: 'siwe.invalid-field', details: { field } }
  expect(refusal(withField(field, text))).toMatchObject(error)
})

it.each(['01', '0x1', '1e3', '', '9007199254740993'])('refuses the chain %j', (id) => {
  expect(refusal(TEXT.replace('ID: 1', `ID: ${id}`)).details).toEqual({ field: 'chainId' })
})

it.each([
  ['address', TEXT.replace(ADDRESS, FIELDS.address), {}],
  ['statement', withField('statement', 'Café 👩‍💻'), { statement: 'Café 👩‍💻' }],
])('accepts a %s outside the grammar only when lenient', (field, text, changes) => {
  expect(refusal(text)).toMatchObject({ code: 'siwe.invalid-field', details: { field } })
  expect(parseSiweMessage(text, { lenient: true })).toEqual({ ...FIELDS, ...changes })
})

it.each([
  ['address', TEXT.replace('0xC02', '0xc02')],
  ['statement', withField('statement', 'a\u202eb')],
  ['statement', withField('statement', 'a\nb')],
])('refuses a deceptive %s even when lenient', (field, text) => {
  expect(refusal(text, { lenient: true }).details).toEqual({ field })
})

it.each([
  ['other text', 'hello', 1],
  ['no text', undefined, 1],
  ['a line before it', `Hello\n${TEXT}`, 1],
  ['a changed greeting', TEXT.replace('Ethereum', 'ethereum'), 1],
  ['CR LF', TEXT.replaceAll('\n', '\r\n'), 1],
  ['a missing blank line', TEXT.replace('\n\n', '\n'), 3],
  ['an unknown field', TEXT.replace('Version', 'Pay: 1\nVersion'), 7],
  ['a final newline', `${TEXT}\n`, 17],
])('refuses %s, naming the line', (_, text, line) => {
  expect(refusal(text)).toMatchObject({ code: 'siwe.malformed', details: { line } })
})

it.each(['a', '%2', ' ', '\n', '@', ':', '/', '[', '0', '\n- a:', '\nURI: a:', 'wants you to '])(
  'refuses a megabyte of %j by its length, and a run just under the limit by its content',
  (unit) => {
    for (const field of ['domain', 'statement', 'uri', 'nonce', 'issuedAt']) {
      const text = (size) => withField(field, `${FIELDS[field]}${unit.repeat(size / unit.length)}^`)
      expect(refusal(text(2 ** 20)).code).toBe('siwe.limit')
      expect(inspectSiweMessage(text(2 ** 20))).toMatchObject({ isSignIn: true, valid: false })
      expect(refusal(text(64_000)).code).toMatch(/^siwe\.(malformed|invalid-field|missing-field)/)
    }
  },
)

it('gives a coded error, or fields that give the same text back, for a mangled message', () => {
  const check = (text) => {
    const { valid, problems } = inspectSiweMessage(text)
    if (valid) expect(createSiweMessage(parseSiweMessage(text))).toBe(text)
    else expect(refusal(text).toJSON()).toEqual(problems[0].toJSON())
  }
  fc.assert(fc.property(mangledTexts, check), { seed, numRuns: 2000 })
})
