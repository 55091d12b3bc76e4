import { bytesToHex } from '@ethwright/primitives'
import * as ethers from 'ethers'
import fc from 'fast-check'

const hex = (size) => fc.uint8Array({ minLength: size, maxLength: size }).map(bytesToHex)
const uint = (bits) => fc.oneof(fc.bigInt(0n, 200n), fc.bigInt(0n, 2n ** BigInt(bits) - 1n))
const chainId = fc.oneof(fc.integer({ min: 1, max: 300 }), fc.integer({ min: 1, max: 2 ** 31 - 1 }))
// Short scalars matter: their leading zeros must be dropped.
const scalar = fc.bigInt(1n, 2n ** 254n).map((value) => ethers.toBeHex(value, 32))
const signature = fc.record({ r: scalar, s: scalar, yParity: fc.constantFrom(0, 1) })
const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 })
const common = {
  nonce: uint(52),
  gasLimit: uint(64),
  to: fc.option(hex(20)),
  value: uint(256),
  data: fc.uint8Array({ maxLength: 80, size: 'max' }).map(bytesToHex),
}
const typed = {
  ...common,
  chainId,
  accessList: few(fc.record({ address: hex(20), storageKeys: few(hex(32)) })),
}
const market = {
  ...typed,
  maxPriorityFeePerGas: uint(64),
  maxFeePerGas: uint(128).map((fee) => fee + 2n ** 64n),
}
const ofType = (type, fields) =>
  fc.record({ type: fc.constant(type), ...fields }, { noNullPrototype: true })
export const unsigned = fc.oneof(
  ofType('legacy', { ...common, gasPrice: uint(256) }),
  ofType('legacy', { ...common, gasPrice: uint(256), chainId }),
  ofType('eip2930', { ...typed, gasPrice: uint(256) }),
  ofType('eip1559', market),
  ofType('eip4844', {
    ...market,
    to: hex(20),
    maxFeePerBlobGas: uint(256),
    blobVersionedHashes: few(
      hex(31).map((hash) => `0x01${hash.slice(2)}`),
      1,
    ),
  }),
  ofType('eip7702', {
    ...market,
    to: hex(20),
    authorizationList: few(
      fc.record({ chainId: uint(31), address: hex(20), nonce: uint(52), signature }),
      1,
    ),
  }),
)
export const signed = fc
  .tuple(unsigned, signature)
  .map(([fields, signature]) => ({ ...fields, signature }))
export const anyTransaction = fc.oneof(unsigned, signed)
