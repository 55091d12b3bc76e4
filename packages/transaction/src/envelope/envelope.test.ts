import {
  bytesToHex,
  decodeRlp,
  encodeRlp,
  hexToBytes,
  keccak256,
  privateKeyToAddress,
  signHash,
} from '@ethwright/primitives'
import { loadVectors, seed, thrownBy } from '@ethwright/testkit'
import * as ethers from 'ethers'
import fc from 'fast-check'
import * as viem from 'viem'
import { describe, expect, it } from 'vitest'
import { signTransactionWith } from '../signer.js'
import { anyTransaction, signed } from '../transactions.fixture.js'
import { recoverSender, signingHash, transactionHash } from './hash.js'
import { parseTransaction } from './parse.js'
import { serializeTransaction } from './serialize.js'

const vectors = loadVectors('transactions.json.gz')
describe.skipIf(!vectors)('the public vectors', () => {
  const market = ['chainId', 'accessList', 'maxFeePerGas', 'maxPriorityFeePerGas']
  it.each([
    ['Legacy', 'legacy', ['gasPrice']],
    ['Eip155', 'legacy', ['gasPrice', 'chainId']],
    ['Berlin', 'eip2930', ['gasPrice', 'chainId', 'accessList']],
    ['London', 'eip1559', market],
    ['Cancun', 'eip4844', [...market, 'maxFeePerBlobGas', 'blobVersionedHashes']],
  ])('of %s serialize, parse, sign and recover', async (fork, type, fields) => {
    // A vector is blank for a type that cannot carry it, such as EIP-155 without a chain id.
    for (const [index, vector] of vectors.filter((item) => item[`signed${fork}`]).entries()) {
      const given = vector.transaction
      const transaction = { type, to: given.to?.toLowerCase() ?? null, data: given.data ?? '0x' }
      for (const field of ['nonce', 'gasLimit', 'value', ...fields]) {
        const value = given[field]
        if (field === 'chainId') transaction[field] = Number(value ?? 0)
        else if (field === 'blobVersionedHashes') transaction[field] = value ?? []
        else if (field !== 'accessList') transaction[field] = BigInt(value ?? 0)
        else
          transaction[field] = (value ?? []).map((item) => ({
            ...item,
            address: item.address.toLowerCase(),
          }))
      }
      const bytes = vector[`signed${fork}`]
      const { r, s } = vector[`signature${fork}`]
      const parsed = parseTransaction(bytes)
      expect(serializeTransaction(transaction)).toBe(vector[`unsigned${fork}`])
      expect(parseTransaction(vector[`unsigned${fork}`])).toEqual(transaction)
      expect(parsed).toEqual({ ...transaction, signature: { r, s, yParity: expect.any(Number) } })
      expect(transactionHash(parsed)).toBe(keccak256(bytes))

      const key = {
        address: privateKeyToAddress(vector.privateKey),
        signHash: (hash) => signHash(hash, vector.privateKey),
      }
      expect(await signTransactionWith(key, transaction)).toBe(bytes)
      // Recovery is the slow step, and the lines above have pinned both of its inputs.
      if (index % 10 === 0) expect(recoverSender(parsed)).toBe(key.address)
    }
  })
})

describe('random transactions', () => {
  it('parse back to themselves', () => {
    fc.assert(
      fc.property(anyTransaction, (transaction) => {
        expect(parseTransaction(serializeTransaction(transaction))).toEqual(transaction)
        expect(parseTransaction(hexToBytes(serializeTransaction(transaction)))).toEqual(transaction)
      }),
      { seed, numRuns: 300 },
    )
  })

  it('have the bytes and hashes that ethers gives', () => {
    fc.assert(
      fc.property(signed, (transaction) => {
        const type = ['legacy', 'eip2930', 'eip1559', 'eip4844', 'eip7702'].indexOf(
          transaction.type,
        )
        const theirs = ethers.Transaction.from({ ...transaction, type })
        expect(serializeTransaction(transaction)).toBe(theirs.serialized)
        expect(signingHash(transaction)).toBe(theirs.unsignedHash)
        expect(transactionHash(transaction)).toBe(theirs.hash)
      }),
      { seed, numRuns: 300 },
    )
  })

  it('have the bytes that viem gives', () => {
    fc.assert(
      fc.property(signed, ({ signature, ...fields }) => {
        const authorizationList = fields.authorizationList?.map((item) => ({
          ...item,
          ...item.signature,
        }))
        const theirs = viem.serializeTransaction(
          { ...fields, gas: fields.gasLimit, authorizationList },
          { ...signature, v: BigInt(27 + signature.yParity) },
        )
        expect(serializeTransaction({ ...fields, signature })).toBe(theirs)
      }),
      { seed, numRuns: 300 },
    )
  })

  it('once mangled, parse only if they serialize to the very same bytes', () => {
    fc.assert(
      fc.property(
        anyTransaction,
        fc.nat(),
        fc.constantFrom(0, 1, 2, 0x1b, 0x7f, 0x80, 0x81, 0xc0, 0xff),
        (transaction, at, byte) => {
          const bytes = hexToBytes(serializeTransaction(transaction))
          bytes[at % bytes.length] = byte
          let parsed: unknown
          try {
            parsed = parseTransaction(bytes)
          } catch (error) {
            expect(error.code).toMatch(/^(rlp|transaction|signature)\./)
            return
          }
          expect(serializeTransaction(parsed)).toBe(bytesToHex(bytes))
        },
      ),
      { seed, numRuns: 2000 },
    )
  })
})

describe('parsing', () => {
  const to = `0x${'11'.repeat(20)}`
  const fields = [1, 0, 1, 2, 21_000, to, 0, '0x', []]
  const typed = (items) => `0x02${encodeRlp(items).slice(2)}`

  it.each([
    ['a leading zero', typed(fields.with(1, '0x0001')), 'nonce'],
    ['a short address', typed(fields.with(5, '0x11')), 'to'],
    ['a list for bytes', typed(fields.with(7, [])), 'data'],
    ['a chain id that a number cannot hold', typed(fields.with(0, 2n ** 53n)), 'chainId'],
    ['a legacy v in a typed transaction', typed([...fields, 27, 1, 1]), 'signature.yParity'],
    ['a field too many', typed([...fields, 0]), 'transaction'],
  ])('names the field that has %s', (_, bytes, path) => {
    expect(thrownBy(() => parseTransaction(bytes))).toMatchObject({
      code: 'transaction.malformed',
      details: { path },
    })
  })

  it("names another chain's type", () => {
    expect(thrownBy(() => parseTransaction('0x7ec0'))).toMatchObject({
      code: 'transaction.unsupported-type',
      details: { type: '0x7e' },
    })
  })

  it('keeps an authorization that a chain would skip', () => {
    const bytes = `0x04${encodeRlp([...fields, [[2n ** 255n, to, 0, 0x6d, 0, 0]]]).slice(2)}`
    const parsed = parseTransaction(bytes)
    expect(parsed.authorizationList[0]).toMatchObject({
      chainId: 2n ** 255n,
      signature: { yParity: 0x6d },
    })
    expect(serializeTransaction(parsed)).toBe(bytes)
  })

  it('recovers a high s only where a chain could hold one', () => {
    const order = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n
    const wallet = new ethers.Wallet(ethers.id('key'))
    const twin = (chainId) => {
      const transaction = { nonce: 0, gasPrice: 1, gasLimit: 21_000, to, chainId }
      const { r, s, yParity } = wallet.signingKey.sign(signingHash(transaction))
      const signature = { r, s: ethers.toBeHex(order - BigInt(s)), yParity: 1 - yParity }
      return parseTransaction(serializeTransaction({ ...transaction, signature }))
    }
    expect(recoverSender(twin())).toBe(wallet.address.toLowerCase())
    expect(thrownBy(() => recoverSender(twin(1))).code).toBe('signature.high-s')
  })
})

describe.each([0, 1])('a sidecar of version %i', (version) => {
  const commitments = [`0x${'c0'.repeat(48)}`]
  const proofs = Array(version ? 128 : 1).fill(`0x${'a0'.repeat(48)}`)
  const sidecar = { blobs: [`0x${'00'.repeat(131_071)}07`], commitments, proofs }
  const transaction = {
    chainId: 1,
    nonce: 0,
    to: `0x${'11'.repeat(20)}`,
    gasLimit: 21_000,
    maxFeePerGas: 2,
    maxPriorityFeePerGas: 1,
    maxFeePerBlobGas: 3,
    signature: { r: ethers.toBeHex(1, 32), s: ethers.toBeHex(2, 32), yParity: 1 },
    sidecar,
  }

  it('is wrapped around the body, and left out of the hash', () => {
    const bytes = serializeTransaction(transaction)
    const theirs = ethers.Transaction.from(bytes)
    const wrapper = [...(version ? ['0x01'] : []), sidecar.blobs, commitments, proofs]
    expect(decodeRlp(`0x${bytes.slice(4)}`).slice(1)).toEqual(wrapper)
    expect(transactionHash(transaction)).toBe(theirs.hash)
    expect(parseTransaction(bytes)).toMatchObject({
      sidecar: { ...sidecar, version },
      blobVersionedHashes: viem.commitmentsToVersionedHashes({ commitments }),
    })
  })

  it('must match the hashes in the body, and its own version', () => {
    const tampered = serializeTransaction(transaction).replace('c0'.repeat(48), 'c1'.repeat(48))
    expect(thrownBy(() => parseTransaction(tampered)).details.path).toBe('blobVersionedHashes')
    const other = { ...transaction, sidecar: { ...sidecar, version: 1 - version } }
    expect(thrownBy(() => serializeTransaction(other)).details.path).toBe('sidecar.proofs')
  })
})
