import { rejectionOf } from '@ethwright/testkit'
import { id, SigningKey } from 'ethers'
import { expect, it } from 'vitest'
import { hashSigner, privateKeySigner, randomSigner, signerPublicKey } from '../index.js'

const key = new SigningKey(id('a key'))
const signer = privateKeySigner(key.privateKey)

it('gives the public key of a local or a remote signer', async () => {
  const remote = hashSigner({ address: signer.address, signHash: (hash) => key.sign(hash) })
  expect(await signerPublicKey(signer)).toBe(key.publicKey)
  expect(await signerPublicKey(remote, { compressed: true })).toBe(key.compressedPublicKey)
})

it("does not take an owner's key for that of its account", async () => {
  const account = { ...signer, address: randomSigner().address }
  expect((await rejectionOf(signerPublicKey(account))).code).toBe('keystore.remote-mismatch')
})
