import { bytesToHex } from '@ethwright/primitives'
import fc from 'fast-check'

const bytes = (minLength, maxLength) => fc.uint8Array({ minLength, maxLength }).map(bytesToHex)
const uint = (bits) => fc.bigInt(0n, 2n ** BigInt(bits) - 1n)
// Their first byte keeps clear of the zero address, and of the mark of a delegated account.
const address = bytes(19, 19).map((hex) => `0xa0${hex.slice(2)}`)
const maybe = (fields) => fc.oneof(fc.constant({}), fc.record(fields))

/** Signed operations for one version of the EntryPoint. */
export function operations(version) {
  const paymaster = {
    paymaster: address,
    paymasterData: bytes(0, 70),
    ...(version !== '0.6' && {
      paymasterVerificationGasLimit: uint(128),
      paymasterPostOpGasLimit: uint(128),
    }),
  }
  const signedApart =
    version === '0.9' ? { ...paymaster, paymasterSignature: bytes(1, 70) } : paymaster
  const required = fc.record({
    sender: address,
    nonce: uint(256),
    callData: bytes(0, 100),
    callGasLimit: uint(128),
    verificationGasLimit: uint(128),
    preVerificationGas: uint(256),
    maxFeePerGas: uint(128),
    maxPriorityFeePerGas: uint(128),
    signature: bytes(0, 70),
  })
  return fc
    .tuple(
      required,
      maybe({ factory: address, factoryData: bytes(0, 70) }),
      fc.oneof(maybe(paymaster), fc.record(signedApart)),
    )
    .map((parts) => Object.assign({}, ...parts))
}
