import { equalBytes } from '@noble/ciphers/utils.js'
import { sha256 } from '@noble/hashes/sha2.js'
import { HDKey } from '@scure/bip32'
import type { Path } from './path.js'

// Offsets in BIP-32's serialization.
const PARENT = 5
const CHAIN_CODE = 13
const KEY = 46
const CHECKSUM = 78

/** The size of a serialized extended key with its checksum. */
export const EXTENDED_KEY_SIZE = 82

/** The bytes that base58 turns into a master key's xprv. The caller wipes them. */
export function serializeMasterKey(master: HDKey): Uint8Array {
  const bytes = new Uint8Array(EXTENDED_KEY_SIZE)
  const key = master.privateKey as Uint8Array
  new DataView(bytes.buffer).setUint32(0, master.versions.private)
  bytes.set(master.chainCode as Uint8Array, CHAIN_CODE)
  bytes.set(key, KEY)
  bytes.set(checksumOf(bytes), CHECKSUM)
  key.fill(0)
  return bytes
}

/**
 * The extended private key at the start of `bytes`, if its checksum holds. Its depth and child
 * number come from `path`, as web3swift may write the child number in the wrong byte order.
 */
export function parseExtendedKey(bytes: Uint8Array, path: Path): HDKey | undefined {
  const checksum = bytes.subarray(CHECKSUM, EXTENDED_KEY_SIZE)
  if (bytes[KEY - 1] !== 0 || !equalBytes(checksumOf(bytes), checksum)) return
  const chainCode = bytes.subarray(CHAIN_CODE, KEY - 1)
  try {
    return new HDKey({
      depth: path.length,
      index: path.at(-1) ?? 0,
      parentFingerprint: path.length
        ? new DataView(bytes.buffer, bytes.byteOffset).getUint32(PARENT)
        : 0,
      chainCode,
      privateKey: bytes.subarray(KEY, CHECKSUM),
    })
  } catch {
    return undefined
  }
}

function checksumOf(bytes: Uint8Array): Uint8Array {
  return sha256(sha256(bytes.subarray(0, CHECKSUM))).subarray(0, 4)
}
