import { seed, thrownBy } from '@ethwright/testkit'
import fc from 'fast-check'
import { privateKeyToAccount } from 'viem/accounts'
import { expect, it } from 'vitest'
import { inspectSiweMessage, parseSiweMessage, verifySiweMessage } from './index.js'
import { ADDRESS, FIELDS, mangledTexts, TEXT } from './message.fixture.js'

const lenient = { lenient: true }
const bare = TEXT.replace(`\n${FIELDS.statement}\n`, '')
const NO_STATEMENT = { statement: undefined }
const UUID = '123e4567-e89b-12d3-a456-426614174000'
const moveToEnd = (line) => `${TEXT.replace(`${line}\n`, '')}\n${line}`

it.each([
  ['one blank line for no statement', bare, NO_STATEMENT],
  ['no blank line for no statement', bare.replace('\n\n', '\n'), NO_STATEMENT],
  ['no blank line around the statement', TEXT.replaceAll('\n\n', '\n'), {}],
  ['a blank line too many', TEXT.replaceAll('\n\n', '\n\n\n'), {}],
  ['a blank line before the resources', TEXT.replace('Resources', '\nResources'), {}],
  ['line breaks around it', `\n${TEXT}\n`, {}],
  ['CR LF', `${TEXT}\n`.replaceAll('\n', '\r\n'), {}],
  ['spaces after its tags', TEXT.replace(/:$/gm, ': '), {}],
  ['the chain last', moveToEnd('Chain ID: 1'), {}],
  ['the expiry after the resources', moveToEnd(`Expiration Time: ${FIELDS.expirationTime}`), {}],
  ['an empty request id', `${TEXT.replace(': a-1', ':')}\n`, { requestId: '' }],
  ['a chain in hex', TEXT.replace('ID: 1', 'ID: 0x2105'), { chainId: 8453 }],
  ['a chain in the form of CAIP-2', TEXT.replace('ID: 1', 'ID: eip155:10'), { chainId: 10 }],
  ['a UUID for a nonce', TEXT.replace(FIELDS.nonce, UUID), { nonce: UUID }],
])('reads a message with %s only when lenient', (_, text, changes) => {
  expect(parseSiweMessage(text, lenient)).toEqual({ ...FIELDS, ...changes })
  expect(inspectSiweMessage(text, lenient).valid).toBe(true)
  expect(inspectSiweMessage(text).valid).toBe(false)
})

it.each([
  ['a second nonce', `${TEXT}\nNonce: 99999999`],
  ['an unknown field', `${TEXT}\nPay: 1`],
  ['text before it', `Hello\n${TEXT}`],
  ['a resource after another field', `${moveToEnd('Chain ID: 1')}\n- urn:c`],
  ['a resource beside its tag', TEXT.replace(/Resources:.*/s, 'Resources:- urn:c')],
  ['a statement that could be a field', bare.replace('\nURI', 'Not Before: x\nURI')],
  ['a statement that could be the URI', bare.replace('\nURI', 'URI: a:b\nURI')],
  ['an expiry that is no time', TEXT.replace(FIELDS.expirationTime, 'undefined')],
  ['the chain of another namespace', TEXT.replace('ID: 1', 'ID: solana:1')],
])('refuses a message with %s even when lenient', (_, text) => {
  expect(thrownBy(() => parseSiweMessage(text, lenient)).code).toMatch(/^siwe\./)
})

it('verifies the text that was signed, not the tidied one', async () => {
  const account = privateKeyToAccount(`0x${'11'.repeat(32)}`)
  const clean = TEXT.replace(ADDRESS, account.address)
  const request = { ...lenient, domain: FIELDS.domain, nonce: FIELDS.nonce, time: FIELDS.notBefore }
  const verify = async (signed) =>
    verifySiweMessage({
      ...request,
      message: `${clean}\n`,
      signature: await account.signMessage({ message: signed }),
    })
  expect((await verify(`${clean}\n`)).address).toBe(account.address.toLowerCase())
  await expect(verify(clean)).rejects.toMatchObject({ code: 'siwe.invalid-signature' })
})

it('never reads a mangled message otherwise than a strict reader does', () => {
  const check = (text) => {
    const { message } = inspectSiweMessage(text, lenient)
    const strict = inspectSiweMessage(text)
    if (strict.valid) expect(message).toEqual(strict.message)
  }
  fc.assert(fc.property(mangledTexts, check), { seed, numRuns: 500 })
})

it.each(['oops', ' urn:a\n- urn:b'])('gives the raw text of "Resources:%s"', (raw) => {
  const { fields } = inspectSiweMessage(TEXT.replace(/Resources:.*/s, `Resources:${raw}`))
  expect(fields.resources).toMatchObject({ status: 'invalid', raw })
})
