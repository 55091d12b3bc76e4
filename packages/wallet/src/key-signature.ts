import { type Address, type Hex, recoverAddress, serializeSignature } from '@ethwright/primitives'

/** `signature` as 65 bytes with `v` of 27 or 28, or `undefined` if `address`'s key did not make it. */
export function asKeySignature(address: Address, hash: Hex, signature: Hex): Hex | undefined {
  try {
    const isOwn = recoverAddress(hash, signature, { allowHighS: true }) === address
    return isOwn ? serializeSignature(signature) : undefined
  } catch {
    return undefined
  }
}
