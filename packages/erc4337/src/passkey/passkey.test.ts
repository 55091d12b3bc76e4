import { createHash, generateKeyPairSync, sign } from 'node:crypto'
import { hexToBytes, isError } from '@ethwright/primitives'
import { rejectionOf, seed } from '@ethwright/testkit'
import { PasskeyFactory } from '@ethwright/testkit/contracts/UserOperations'
import { deploy } from '@ethwright/testkit/erc4337'
import { verifyMessage } from '@ethwright/verify'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { newAddress, startChain } from '../chain.fixture.js'
import { createPasskey, passkeyAccount, sendUserOperation, signWithPasskey } from '../index.js'

const { anvil, entryPoint, fund, setUp } = await startChain()
const hash = `0x${'ab'.repeat(32)}`
const HALF_ORDER = 0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551n / 2n

/** An authenticator on Node's own cryptography, which gives a high `s` half of the time. */
function authenticator({ namedCurve = 'P-256', flags = 5, alter = (response) => response } = {}) {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve })
  const getPublicKey = () => publicKey.export({ type: 'spki', format: 'der' })
  return {
    create: async () => ({ id: 'AQID', response: { getPublicKey } }),
    async get({ publicKey: request }) {
      const challenge = Buffer.from(request.challenge).toString('base64url')
      // The order of the keys is free, and text before them need not be ASCII.
      const clientDataJSON = Buffer.from(
        JSON.stringify({ note: 'é', challenge, type: 'webauthn.get' }),
      )
      const authenticatorData = Buffer.from([...Array(32).fill(7), flags, 0, 0, 0, 1])
      const digest = createHash('sha256').update(clientDataJSON).digest()
      const signature = sign('sha256', Buffer.concat([authenticatorData, digest]), privateKey)
      return { response: alter({ clientDataJSON, authenticatorData, signature }) }
    },
  }
}

async function signWith(credentials, maker = credentials) {
  const passkey = await createPasskey({ name: 'Test', credentials: maker })
  return signWithPasskey(passkey, hash, { credentials })
}

it("signs what OpenZeppelin's account accepts, with a stub that is no shorter", async (test) => {
  const { client, bundler } = await setUp(test, { autoMine: true })
  const credentials = authenticator()
  const passkey = await createPasskey({ name: 'Test', credentials })
  const factory = await deploy(anvil, PasskeyFactory, [entryPoint.address])
  const domain = { name: 'PasskeyAccount', version: '1' }
  const account = await passkeyAccount({
    client,
    passkey,
    factory,
    entryPoint,
    domain,
    credentials,
  })
  await fund(account)
  const signature = await account.signMessage('Hello')
  expect(
    await verifyMessage({ client, address: account.address, message: 'Hello', signature }),
  ).toBe(true)

  const to = newAddress()
  const pending = await sendUserOperation(client, account, [{ to, value: 2n }], { bundler })
  await pending.wait()
  expect(await anvil.rpc('eth_getBalance', to, 'latest')).toBe('0x2')
  expect(account.stubSignature.length).toBeGreaterThan(pending.operation.signature.length)

  const burn = [{ to: `0x${'00'.repeat(20)}`, value: 1n }]
  const error = await rejectionOf(sendUserOperation(client, account, burn, { bundler }))
  expect(error.details).toEqual({ path: 'calls[0].to' })
})

it('always gives a low s', async () => {
  for (let run = 0; run < 16; run++) {
    expect(BigInt((await signWith(authenticator())).s)).toBeLessThanOrEqual(HALF_ORDER)
  }
})

it('refuses another curve, another key and an unverified user', async () => {
  const errors = await Promise.all([
    rejectionOf(signWith(authenticator({ namedCurve: 'secp256k1' }))),
    rejectionOf(signWith(authenticator(), authenticator())),
    rejectionOf(signWith(authenticator({ flags: 1 }))),
  ])
  expect(errors.map(({ code }) => code)).toEqual(Array(3).fill('erc4337.passkey-failed'))
})

it('gives a coded error for a mangled assertion', async () => {
  const part = fc.constantFrom('clientDataJSON', 'authenticatorData', 'signature')
  for (const [name, bytes] of fc.sample(fc.tuple(part, fc.uint8Array()), { seed, numRuns: 30 })) {
    const alter = (response) => ({ ...response, [name]: bytes })
    expect(
      isError(await rejectionOf(signWith(authenticator({ alter }))), 'erc4337.passkey-failed'),
    ).toBe(true)
  }
})

it('tells a dismissed prompt, a missing WebAuthn and a damaged passkey apart', async () => {
  const passkey = await createPasskey({ name: 'Test', credentials: authenticator() })
  const credentials = { get: () => Promise.reject(new DOMException('No', 'NotAllowedError')) }
  const offCurve = hexToBytes(passkey.publicKey).map((byte, index) => (index ? byte : byte ^ 1))
  const errors = await Promise.all([
    rejectionOf(signWithPasskey(passkey, hash, { credentials })),
    rejectionOf(signWithPasskey(passkey, hash)),
    rejectionOf(signWithPasskey({ ...passkey, publicKey: offCurve }, hash)),
    rejectionOf(signWithPasskey({ ...passkey, id: 'a b' }, hash)),
  ])
  expect(errors.map(({ code, details }) => details.path ?? code)).toEqual([
    'erc4337.passkey-declined',
    'erc4337.passkey-unavailable',
    'passkey.publicKey',
    'passkey.id',
  ])
})
