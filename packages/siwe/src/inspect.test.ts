import { seed } from '@ethwright/testkit'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { createSiweMessage, inspectSiweMessage } from './index.js'
import { ADDRESS, FIELDS, TEXT } from './message.fixture.js'

it('gives the parsed message and the raw fields, from text or bytes', () => {
  for (const message of [
    TEXT,
    new TextEncoder().encode(TEXT),
    { raw: `0x${Buffer.from(TEXT).toString('hex')}` },
  ]) {
    expect(inspectSiweMessage(message)).toMatchObject({
      isSignIn: true,
      valid: true,
      message: FIELDS,
      problems: [],
      fields: { address: { status: 'valid', raw: ADDRESS }, chainId: { raw: '1' } },
    })
  }
})

it('judges every field of an invalid message', () => {
  const text = TEXT.replace(ADDRESS, '0x12')
    .replace('terms: ', 'terms:\n')
    .replace('Version: 1\nChain ID: 1', 'Chain ID: 1\nVersion: 1')
    .replace('Nonce: 32891756\n', '')
    .replace('Request ID: a-1', 'URI: https://other.example')
    .replace('urn:a:b', 'a b')
  const { valid, message, fields, problems } = inspectSiweMessage(text)
  const invalid = (raw, why) => ({ status: 'invalid', raw, reason: expect.stringContaining(why) })
  expect({ valid, message }).toEqual({ valid: false })
  expect(fields).toEqual({
    scheme: { status: 'valid', raw: 'https' },
    domain: { status: 'valid', raw: 'example.com' },
    address: invalid('0x12', '40 hex digits'),
    statement: invalid('I accept the terms:\nhttps://example.com/tos', 'line break'),
    uri: invalid(FIELDS.uri, 'more than once'),
    version: invalid('1', 'before chainId'),
    chainId: { status: 'valid', raw: '1' },
    nonce: { status: 'missing', required: true },
    issuedAt: { status: 'valid', raw: FIELDS.issuedAt },
    expirationTime: { status: 'valid', raw: FIELDS.expirationTime },
    notBefore: { status: 'valid', raw: FIELDS.notBefore },
    requestId: { status: 'missing', required: false },
    resources: invalid(`- ${FIELDS.resources[0]}\n- a b`, 'item 2'),
  })
  expect(problems).toHaveLength(6)
})

it.each([
  ['a line before it', `Welcome!\n${TEXT}`],
  ['other case and spacing', TEXT.replace('sign in', 'Sign\u00a0 In')],
  ['an invisible character', TEXT.replace('sign in', 'si\u200bgn in')],
  ['a megabyte before it', `${' '.repeat(2 ** 20)}\n${TEXT}`],
  ['a byte-order mark', new TextEncoder().encode(`\ufeff${TEXT}`)],
  ['a byte that is not UTF-8', Buffer.from(TEXT.replace('terms', '\xff'), 'latin1')],
])('knows a sign-in that is disguised by %s', (_, text) => {
  expect(inspectSiweMessage(text, { origin: 'https://evil.example', lenient: true })).toMatchObject(
    {
      isSignIn: true,
      valid: false,
      origin: { matches: false },
    },
  )
})

it('takes nothing else for a sign-in, and never throws', () => {
  const check = (value) => {
    const report = inspectSiweMessage(value, { origin: 'https://example.com' })
    expect(report).toMatchObject({ isSignIn: false, problems: [{ code: 'siwe.malformed' }] })
    expect(report.origin).toBeUndefined()
  }
  check('Nonce: 12345678')
  fc.assert(fc.property(fc.anything({ withTypedArray: true }), check), { seed })
})

describe('the origin', () => {
  const verdict = (scheme, domain, origin) =>
    inspectSiweMessage(createSiweMessage({ ...FIELDS, scheme, domain }), { origin }).origin

  it.each([
    [undefined, 'example.com', 'https://example.com'],
    [undefined, 'Example.com:443', new URL('https://example.com/login')],
    ['http', 'localhost:3000', 'http://localhost:3000'],
    ['https', '[::1]', 'https://[::1]'],
  ])('matches %s %s with %s', (...given) => expect(verdict(...given)).toEqual({ matches: true }))

  it.each([
    [undefined, 'example.com', 'https://example.com.evil.example', 'host'],
    [undefined, 'example.com', 'https://app.example.com', 'host'],
    [undefined, 'example.com', 'https://example.com@evil.example', 'host'],
    [undefined, 'example.com@evil.example', 'https://evil.example', 'userinfo'],
    [undefined, 'example.com', 'http://example.com', 'scheme'],
    [undefined, 'example.com', 'https://example.com:8443', 'port'],
    [undefined, 'example.com:8443', 'https://example.com', 'port'],
    [undefined, 'example.com', 'null', 'origin'],
    [undefined, 'example.com', '', 'origin'],
  ])('flags %s %s from %j by its %s', (scheme, domain, origin, part) => {
    expect(verdict(scheme, domain, origin)).toMatchObject({ matches: false, part })
  })
})
