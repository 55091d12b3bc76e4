import { seed, thrownBy } from '@ethwright/testkit'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { transactionHash } from './envelope/hash.js'
import { serializeTransaction } from './envelope/serialize.js'
import { normalizeTransaction } from './normalize.js'

const to = '0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed'
const complete = {
  to,
  chainId: 1,
  nonce: 0,
  gasLimit: 21_000,
  maxFeePerGas: 2,
  maxPriorityFeePerGas: 1,
}

it.each([
  [{}, undefined],
  [{ accessList: [] }, undefined],
  [{ gasPrice: 'fast' }, 'legacy'],
  [{ gasPrice: 1, accessList: [] }, 'eip2930'],
  [{ maxPriorityFeePerGas: 1 }, 'eip1559'],
  [{ maxFeePerGas: 1, blobVersionedHashes: [] }, 'eip4844'],
  [{ authorizationList: [] }, 'eip7702'],
])('infers from %j the type %s', (fields, type) => {
  expect(normalizeTransaction({ to, ...fields }).type).toBe(type)
})

it.each([
  [{ gasPrice: 1, maxFeePerGas: 1 }, 'conflict', 'gasPrice'],
  [{ type: 'legacy', accessList: [] }, 'conflict', 'accessList'],
  [{ type: 'eip1559', maxFeePerBlobGas: 1 }, 'conflict', 'maxFeePerBlobGas'],
  [{ authorizationList: [], blobVersionedHashes: [] }, 'conflict', 'blobVersionedHashes'],
  [{ maxFeePerGas: 1, maxPriorityFeePerGas: 2 }, 'conflict', 'maxPriorityFeePerGas'],
  [{ gas: 21_000 }, 'unknown-field', 'gas'],
  [
    { accessList: [{ address: to, storagekeys: [] }] },
    'unknown-field',
    'accessList[0].storagekeys',
  ],
  [{ gasLimit: { margin: 5 } }, 'unknown-field', 'gasLimit.margin'],
  [{ gasLimit: '21000' }, 'invalid', 'gasLimit'],
  [{ type: 2 }, 'invalid', 'type'],
  [{ type: 'eip7702', to: null }, 'invalid', 'to'],
  [
    { authorizationList: [{ chainId: 1, address: to, nonce: 0 }] },
    'invalid',
    'authorizationList[0].signature',
  ],
])('refuses %j by name', (fields, code, path) => {
  const error = thrownBy(() => normalizeTransaction({ to, ...fields }))
  expect(error).toMatchObject({ code: `transaction.${code}`, details: { path } })
  expect(error.message).toContain(path.split('.').at(-1))
})

it('says what we call a field from another library', () => {
  expect(thrownBy(() => normalizeTransaction({ gas: 1 })).message).toContain('mean gasLimit?')
  expect(thrownBy(() => normalizeTransaction({ chainID: 1 })).message).toContain('mean chainId?')
})

it.each([
  { value: 0.1 },
  { value: '1' },
  { value: -1n },
  { value: null },
  { to: '' },
  { to: to.replace('A', 'a') },
  { data: '0x1' },
  { nonce: 2n ** 64n },
])('never coerces %o', (fields) => {
  expect(thrownBy(() => normalizeTransaction(fields)).details.path).toBe(Object.keys(fields)[0])
})

it('refuses a promise that was not awaited', () => {
  expect(thrownBy(() => normalizeTransaction(Promise.resolve(complete))).message).toContain('await')
})

it.each([
  { nonce: undefined },
  { nonce: 'pending' },
  { gasLimit: { marginPercent: 5 } },
  { maxFeePerGas: 'fast' },
  { chainId: undefined },
])('does not serialize with %o', (fields) => {
  expect(thrownBy(() => serializeTransaction({ ...complete, ...fields }))).toMatchObject({
    code: 'transaction.unresolved',
    details: { path: Object.keys(fields)[0] },
  })
})

it('gives no hash before there is a signature', () => {
  expect(thrownBy(() => transactionHash(complete)).code).toBe('transaction.unsigned')
})

it('gives bytes or a coded error whatever a field holds', () => {
  const field = fc.constantFrom(
    ...Object.keys(complete),
    'type',
    'data',
    'accessList',
    'authorizationList',
    'sidecar',
    'signature',
    'blobVersionedHashes',
  )
  fc.assert(
    fc.property(field, fc.anything({ withBigInt: true, withSparseArray: true }), (key, value) => {
      let outcome: string
      try {
        outcome = serializeTransaction({ ...complete, [key]: value })
      } catch (error) {
        outcome = error.code
      }
      expect(outcome).toMatch(/^(0x0[234]|[a-z]+\.[a-z-]+$)/)
    }),
    { seed, numRuns: 2000 },
  )
})
