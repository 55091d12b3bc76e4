import { keccak256, privateKeyToAddress, signHash } from '@ethwright/primitives'
import { rejectionOf, thrownBy } from '@ethwright/testkit'
import { Wallet } from 'ethers'
import { expect, it } from 'vitest'
import { recoverAuthority } from './authority.js'
import { recoverSender } from './envelope/hash.js'
import { parseTransaction } from './envelope/parse.js'
import { signAuthorizationWith, signTransactionWith } from './signer.js'

const privateKey = keccak256('0x01')
const key = {
  address: privateKeyToAddress(privateKey),
  signHash: async (hash) => signHash(hash, privateKey),
}
const to = `0x${'11'.repeat(20)}`
const transaction = { to, chainId: 1, nonce: 0, gasLimit: 21_000, gasPrice: 1 }

it('signs what it was given, even if the caller changes it meanwhile', async () => {
  const mutable = { ...transaction, data: Uint8Array.of(1) }
  const signing = signTransactionWith(key, mutable)
  mutable.data[0] = 2
  mutable.nonce = 9
  const signed = parseTransaction(await signing)
  expect(signed).toMatchObject({ data: '0x01', nonce: 0n })
  expect(recoverSender(signed)).toBe(key.address)
})

it("refuses another account's transaction", async () => {
  const error = await rejectionOf(signTransactionWith(key, { ...transaction, from: to }))
  expect(error.code).toBe('transaction.wrong-signer')
})

it('signs an authorization as ethers does, and recovers its account', async () => {
  const authorization = { chainId: 1, address: to, nonce: 7 }
  const { r, s, yParity } = new Wallet(privateKey).authorizeSync(authorization).signature
  const signed = await signAuthorizationWith(key, authorization)
  expect(signed).toEqual({ chainId: 1n, address: to, nonce: 7n, signature: { r, s, yParity } })
  expect(recoverAuthority(signed)).toBe(key.address)
  const skipped = { ...signed, signature: { r, s, yParity: yParity + 27 } }
  expect(thrownBy(() => recoverAuthority(skipped)).code).toBe('transaction.invalid')
})
