import { seed, thrownBy } from '@ethwright/testkit'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { createSiweMessage, generateSiweNonce, parseSiweMessage } from './index.js'
import { ADDRESS, FIELDS, messages, TEXT } from './message.fixture.js'

const refusal = (fields, options) =>
  thrownBy(() => createSiweMessage({ ...FIELDS, ...fields }, options))

it('writes every field', () => {
  expect(createSiweMessage(FIELDS)).toBe(TEXT)
})

it('fills in the version and the time of issue, and takes dates', () => {
  const before = Date.now()
  const { domain, uri, nonce } = FIELDS
  const fields = { domain, uri, nonce, address: ADDRESS, chainId: 1n, notBefore: new Date(0) }
  const parsed = parseSiweMessage(createSiweMessage(fields))
  expect(parsed).toMatchObject({ version: '1', notBefore: '1970-01-01T00:00:00.000Z' })
  expect(Date.parse(parsed.issuedAt)).toBeGreaterThanOrEqual(before)
})

it.each(['domain', 'address', 'uri', 'chainId', 'nonce'])('requires %s', (field) => {
  const error = { code: 'siwe.missing-field', details: { field } }
  expect(refusal({ [field]: undefined })).toMatchObject(error)
})

it.each(Object.keys(FIELDS))('refuses a line break in %s, even when lenient', (field) => {
  for (const end of ['\n', '\r', '\u2028', '\u0085', '\n- a:b', '\nNonce: 12345678']) {
    const value = field === 'resources' ? [`a:b${end}`] : FIELDS[field] + end
    const error = { code: 'siwe.invalid-field', details: { field } }
    expect(refusal({ [field]: value }, { lenient: true })).toMatchObject(error)
  }
})

it.each([
  ['domain', 'https://example.com'],
  ['domain', ''],
  ['address', ADDRESS.replace('C02', 'c02')],
  ['statement', 'Café'],
  ['chainId', 1.5],
  ['chainId', '1'],
  ['nonce', 12345678],
  ['version', '2'],
  ['expirationTime', new Date(Number.NaN)],
  ['expirationTime', 1700000000],
  ['resources', 'a:b'],
  ['resources', new Array(1)],
])('refuses a %s of %j', (field, value) => {
  const error = { code: 'siwe.invalid-field', details: { field } }
  expect(refusal({ [field]: value })).toMatchObject(error)
})

it('refuses a misspelt time bound rather than leave it out', () => {
  expect(refusal({ expiresAt: new Date() }).details).toEqual({ option: 'expiresAt' })
})

it('writes an accented statement when lenient', () => {
  expect(createSiweMessage({ ...FIELDS, statement: 'Café' }, { lenient: true })).toContain('Café')
})

it('writes no message that is too long to parse', () => {
  expect(refusal({ statement: 'a'.repeat(65_500) }).code).toBe('siwe.limit')
})

it('writes messages that parse to the same fields', () => {
  const roundTrip = (fields) => {
    expect(parseSiweMessage(createSiweMessage(fields))).toEqual(fields)
  }
  fc.assert(fc.property(messages, roundTrip), { seed, numRuns: 300 })
})

it('makes nonces that fit the grammar and do not repeat', () => {
  const nonces = new Set(Array.from({ length: 1000 }, generateSiweNonce))
  expect([...nonces].filter((nonce) => /^[a-z\d]{32}$/.test(nonce))).toHaveLength(1000)
})
