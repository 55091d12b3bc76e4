import { privateKeySigner } from '@ethwright/keystore'
import { hashMessage } from '@ethwright/primitives'
import { createClient, defineChain, http } from '@ethwright/rpc-core'
import { createSiweMessage, generateSiweNonce, verifySiweMessage } from '@ethwright/siwe'
import { rejectionOf, startAnvil } from '@ethwright/testkit'
import { wrapErc6492Signature } from '@ethwright/verify'
import { afterAll, expect, it } from 'vitest'
import { createSafe } from '../safe.fixture.js'

const anvil = await startAnvil()
afterAll(() => anvil.stop())
const transport = http(anvil.url)
const client = createClient({ transport })
const [alice, bob, carol] = anvil.accounts
const safe = await createSafe(anvil, { owners: [alice, bob, carol], threshold: 2 })

async function signIn(address, sign, chainId = 31337) {
  const site = { domain: 'example.com', nonce: generateSiweNonce() }
  const message = createSiweMessage({ ...site, uri: 'https://example.com', address, chainId })
  return { ...site, message, signature: await sign(message), client }
}
const byOwners = (account, owners) => (message) => account.sign(hashMessage(message), owners)
const refusal = async (request) => (await rejectionOf(verifySiweMessage(request))).code

it('signs a Safe in, when enough of its owners sign and there is a client', async () => {
  const request = await signIn(safe.address, byOwners(safe, [alice, carol]))
  expect((await verifySiweMessage(request)).address).toBe(safe.address)
  expect(await refusal({ ...request, client: undefined })).toBe('siwe.invalid-signature')
  const short = await signIn(safe.address, byOwners(safe, [alice]))
  expect(await refusal(short)).toBe('siwe.invalid-signature')
})

it('signs in a Safe that is not yet deployed', async () => {
  const planned = await createSafe(anvil, { owners: [alice], deployed: false })
  const { factory, factoryData } = planned
  const request = await signIn(planned.address, async (message) =>
    wrapErc6492Signature({ factory, factoryData, signature: await byOwners(planned)(message) }),
  )
  expect((await verifySiweMessage(request)).address).toBe(planned.address)
})

it("signs a key in, on the client's chain alone", async () => {
  const sign = (message) => privateKeySigner(alice.privateKey).signMessage(message)
  expect((await verifySiweMessage(await signIn(alice.address, sign))).address).toBe(alice.address)
  expect(await refusal(await signIn(alice.address, sign, 1))).toBe('siwe.chain-mismatch')
})

it("asks no contract on another chain than the message's, whatever the client claims", async () => {
  const request = await signIn(safe.address, byOwners(safe, [alice, bob]), 1)
  const misled = createClient({ transport, chain: defineChain({ id: 1, name: 'One' }) })
  expect(await refusal({ ...request, client: misled, chainId: 1 })).toBe('verify.unavailable')
  expect(await refusal(request)).toBe('siwe.chain-mismatch')
})

it.each([null, '', '0x', 'busy', true])('takes a chain id of %j for an outage', async (result) => {
  const request = await signIn(safe.address, byOwners(safe, [alice, bob]), 1)
  const client = createClient({ transport: { request: async () => result } })
  expect(await refusal({ ...request, client })).toBe('verify.unavailable')
})
