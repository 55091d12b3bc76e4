import { hashTypedData, recoverTypedDataAddress } from '@ethwright/eip712'
import { decryptKeystore, encryptKeystore, privateKeySigner } from '@ethwright/keystore'
import { installNative } from '@ethwright/native'
import { setCryptoBackend } from '@ethwright/primitives'
import { loadVectors } from '@ethwright/testkit'
import { parseTransaction, recoverSender } from '@ethwright/transaction'
import { id, SigningKey } from 'ethers'
import { afterEach, beforeEach, describe, expect, it } from 'vitest'

const transactions = loadVectors('transactions.json.gz')
const typedData = loadVectors('typed-data.json.gz')
const key = id('native')

afterEach(() => setCryptoBackend({}))

describe.each([
  // The transaction package's own tests take noble through the whole set.
  { name: 'noble', install: () => setCryptoBackend({}), stride: 16 },
  { name: 'the native backend', install: () => installNative({ required: true }), stride: 1 },
])('on $name', ({ install, stride }) => {
  beforeEach(async () => {
    await install()
  })

  it.skipIf(!transactions)('signs and recovers the public transactions', async () => {
    for (const vector of transactions.filter((_, i) => i % stride === 0)) {
      const signer = privateKeySigner(vector.privateKey)
      for (const kind of ['Legacy', 'Eip155', 'Berlin', 'London', 'Cancun']) {
        const bytes = vector[`signed${kind}`]
        if (!bytes) continue
        const { signature, ...unsigned } = parseTransaction(bytes)
        const results = [
          await signer.signTransaction(unsigned),
          recoverSender({ ...unsigned, signature }),
        ]
        expect(results, `${vector.name} ${kind}`).toEqual([bytes, signer.address])
      }
    }
  })

  it.skipIf(!typedData)('hashes, signs and recovers the public typed data', async () => {
    const signer = privateKeySigner(key)
    for (const { name, domain, types, primaryType, data, digest } of typedData) {
      const typed = { domain, types, primaryType, message: data }
      const signature = await signer.signTypedData(typed)
      expect(
        [hashTypedData(typed), signature, recoverTypedDataAddress(typed, signature)],
        name,
      ).toEqual([digest, new SigningKey(key).sign(digest).serialized, signer.address])
    }
  })
})

it('keeps signers and keystores working across a change of backend', async () => {
  const signer = privateKeySigner(key)
  const before = await signer.signMessage('Hello')
  const file = await encryptKeystore(key, 'secret', { scrypt: { N: 2 } })
  await installNative({ required: true })
  expect(await signer.signMessage('Hello')).toBe(before)
  expect(await decryptKeystore(file, 'secret')).toBe(key)
})
