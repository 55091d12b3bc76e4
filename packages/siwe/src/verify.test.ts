import { createClient, defineChain, eip1193 } from '@ethwright/rpc-core'
import { rejectionOf } from '@ethwright/testkit'
import { privateKeyToAccount } from 'viem/accounts'
import { expect, it } from 'vitest'
import { createSiweMessage, verifySiweMessage } from './index.js'
import { ADDRESS, FIELDS } from './message.fixture.js'

const account = privateKeyToAccount(`0x${'11'.repeat(32)}`)
const fields = { ...FIELDS, address: account.address.toLowerCase() }
const signed = async (message) => ({ message, signature: await account.signMessage({ message }) })
const { domain, nonce, uri } = FIELDS
const request = {
  ...(await signed(createSiweMessage(fields))),
  domain,
  nonce,
  time: new Date('2021-09-30T18:00:00Z'),
}
const refusal = (changes) => rejectionOf(verifySiweMessage({ ...request, ...changes }))

it('gives the message when all that is expected holds', async () => {
  const expected = { domain: 'Example.com', scheme: 'https', chainId: 1n, uri }
  const parsed = await verifySiweMessage({ ...request, ...expected, address: account.address })
  expect(parsed).toEqual(fields)
})

it.each([
  ['domain', undefined],
  ['domain', ''],
  ['domain', 'https://example.com'],
  ['nonce', undefined],
  ['nonce', null],
  ['nonce', ''],
  ['time', new Date(Number.NaN)],
  ['time', 1633024800],
  ['time', null],
  ['chainId', null],
  ['scheme', ''],
  ['chain', { id: 10 }],
])('refuses to verify with a %s of %j', async (option, value) => {
  const error = { code: 'siwe.invalid-option', details: { option } }
  expect(await refusal({ [option]: value })).toMatchObject(error)
})

it.each([
  [{ domain: 'example.com:8443' }, 'siwe.domain-mismatch'],
  [{ scheme: 'http' }, 'siwe.scheme-mismatch'],
  [{ uri: '' }, 'siwe.uri-mismatch'],
  [{ address: ADDRESS }, 'siwe.address-mismatch'],
  [{ nonce: '32891757' }, 'siwe.nonce-mismatch'],
  [{ chainId: 10 }, 'siwe.chain-mismatch'],
  [{ time: undefined }, 'siwe.expired'],
  [{ time: '2021-09-30T22:00:00.500Z' }, 'siwe.expired'],
  [{ time: '2021-09-30T16:59:59.999Z' }, 'siwe.not-yet-valid'],
  [{ message: request.message.replace('a-1', 'a-2') }, 'siwe.invalid-signature'],
  [{ signature: undefined }, 'siwe.invalid-signature'],
  [{ message: fields }, 'siwe.malformed'],
  [{ signal: AbortSignal.abort() }, 'signal.aborted'],
])('gives each failure its own code: %#', async (changes, code) => {
  expect((await refusal(changes)).code).toBe(code)
})

it.each(['2021-09-30T17:00:00Z', '2021-09-30T22:00:00.499Z'])('is valid at %s', async (time) => {
  expect(await verifySiweMessage({ ...request, time })).toEqual(fields)
})

it('expires at a leap second, which Date cannot read', async () => {
  const expirationTime = '2016-12-31T23:59:60Z'
  const changes = await signed(createSiweMessage({ ...fields, expirationTime }))
  expect((await refusal(changes)).code).toBe('siwe.expired')
})

it('keeps the issued nonce out of its error', async () => {
  expect(JSON.stringify(await refusal({ nonce: 'issuedSecret' }))).not.toContain('issuedSecret')
})

it('verifies the text as it was signed when lenient', async () => {
  const changes = await signed(request.message.replace(account.address, fields.address))
  expect((await refusal(changes)).code).toBe('siwe.invalid-field')
  expect(await verifySiweMessage({ ...request, ...changes, lenient: true })).toEqual(fields)
})

it('needs a node only for a smart account, or to learn the chain', async () => {
  const transport = eip1193({ request: () => Promise.reject(new Error('down')) })
  const client = createClient({ transport, retry: false })
  const chain = defineChain({ id: 1, name: 'One' })
  const onChain = createClient({ transport, chain, retry: false })
  expect(await verifySiweMessage({ ...request, client: onChain })).toEqual(fields)
  expect(await verifySiweMessage({ ...request, client, chainId: 1 })).toEqual(fields)
  expect((await refusal({ client })).code).toBe('verify.unavailable')
  expect((await refusal({ client: onChain, signature: '0x' })).code).toBe('verify.unavailable')
})
