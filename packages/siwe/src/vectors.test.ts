import { loadVectors, rejectionOf, thrownBy } from '@ethwright/testkit'
import { describe, expect, it } from 'vitest'
import { createSiweMessage, parseSiweMessage, verifySiweMessage } from './index.js'

const vectors = loadVectors('siwe.json.gz')
const cases = (set) => Object.entries(vectors?.[set] ?? { absent: {} })

async function verify({ signature, time, domainBinding, matchNonce, ...fields }) {
  return verifySiweMessage({
    message: createSiweMessage(fields),
    signature,
    domain: domainBinding ?? fields.domain,
    nonce: matchNonce ?? fields.nonce,
    time: time ?? '2025-01-01T00:00:00Z',
  })
}

// The vectors say why they fail only in their names.
const FAILURES = [
  [/expired|custom time/, 'siwe.expired'],
  [/not yet/, 'siwe.not-yet-valid'],
  [/signature/, 'siwe.invalid-signature'],
  [/domain/, 'siwe.domain-mismatch'],
  [/nonce/, 'siwe.nonce-mismatch'],
  [/invalid/, 'siwe.invalid-field'],
]

describe.skipIf(!vectors)('the public vectors', () => {
  it.each(cases('parsing_positive'))('parses and recreates: %s', (_, { message, fields }) => {
    const parsed = parseSiweMessage(message)
    const scheme = fields.scheme ?? undefined
    expect(parsed).toEqual({ ...fields, scheme, address: fields.address.toLowerCase() })
    expect(createSiweMessage(parsed)).toBe(message)
    expect(createSiweMessage(fields)).toBe(message)
  })

  it.each(cases('parsing_negative'))('refuses: %s', (name, message) => {
    const { code } = thrownBy(() => parseSiweMessage(message))
    expect(code).toBe(name.startsWith('missing') ? 'siwe.missing-field' : 'siwe.invalid-field')
  })

  it.each(cases('verification_positive'))('verifies: %s', async (_, vector) => {
    expect((await verify(vector)).address).toBe(vector.address.toLowerCase())
  })

  it.each(cases('verification_negative'))('does not verify: %s', async (name, vector) => {
    const [, code] = FAILURES.find(([pattern]) => pattern.test(name))
    expect((await rejectionOf(verify(vector))).code).toBe(code)
  })
})
