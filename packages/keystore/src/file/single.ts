import { type Address, EthwrightError, isError, privateKeyToAddress } from '@ethwright/primitives'
import { type Document, encodeDocument, newId } from './document.js'
import { type Envelope, readEnvelope, unpad, writeEnvelope } from './envelope.js'
import { damaged, type Field, member, readAddress } from './fields.js'

/** Web3 Secret Storage, version 3 or 1: one private key. */
export interface SingleFile {
  readonly kind: 'single'
  readonly document: Document
  /** Foundry writes none. */
  readonly address: Address | undefined
  readonly envelope: Envelope
}

// Old writers stored the key as an integer: without its leading zeros, or with a sign byte.
const SHORTEST_KEY = 28
const LONGEST_PADDED_KEY = 48

export function readSingleFile(root: Field, isVersion1: boolean): SingleFile {
  const address = member(root, 'address')
  const envelope = readEnvelope(member(root, 'crypto'), SHORTEST_KEY, LONGEST_PADDED_KEY)
  return {
    kind: 'single',
    document: { ...(root.value as Document) },
    address: address.value === undefined || address.value === '' ? undefined : readAddress(address),
    envelope: { ...envelope, isVersion1 },
  }
}

/** A version 3 file. Fields of `previous` that the format does not define are carried over. */
export function writeSingleFile(address: Address, envelope: Envelope, previous: Document = {}) {
  const { value: id } = member({ value: previous, path: '' }, 'id')
  const extra = Object.entries(previous).filter(
    ([key]) => !/^(address|crypto|id|version)$/i.test(key),
  )
  return encodeDocument({
    address: address.slice(2),
    crypto: writeEnvelope(envelope),
    // geth and Foundry refuse a file whose id is not a UUID.
    id: typeof id === 'string' && /^[\da-f]{8}(-[\da-f]{4}){4}[\da-f]{8}$/i.test(id) ? id : newId(),
    version: 3,
    ...Object.fromEntries(extra),
  })
}

/**
 * The 32-byte key in a decrypted file. The MAC covers neither the IV nor the cipher's name, so only
 * the stated address shows that decryption went right.
 */
export function keyInPlaintext(plaintext: Uint8Array, file: SingleFile): Uint8Array {
  // web3swift does not pad under CBC and others do, so 32 bytes may be a key or a padded short one.
  const mayBePadded = file.envelope.cipher === 'aes-128-cbc' || plaintext.length > 33
  let derived: Address | undefined
  for (const stored of [plaintext, mayBePadded ? unpad(plaintext) : undefined]) {
    const key = stored && toKeySize(stored)
    const address = key && addressIfValid(key)
    if (key && address && address === (file.address ?? address)) return key
    key?.fill(0)
    derived ??= address
  }
  if (derived && file.address) throw addressMismatch(file.address, derived)
  throw damaged('crypto', 'does not decrypt to a private key, though the password is right')
}

export function addressMismatch(stated: Address, derived: Address) {
  const message = `The keystore is damaged or was altered: the password is right, but it states ${stated} and its key gives ${derived}`
  return new EthwrightError('keystore.address-mismatch', message, { stated, derived })
}

function toKeySize(stored: Uint8Array): Uint8Array | undefined {
  const digits = stored.length === 33 && stored[0] === 0 ? stored.subarray(1) : stored
  if (digits.length < SHORTEST_KEY || digits.length > 32) return
  const key = new Uint8Array(32)
  key.set(digits, 32 - digits.length)
  return key
}

function addressIfValid(key: Uint8Array): Address | undefined {
  try {
    return privateKeyToAddress(key)
  } catch (error) {
    if (!isError(error, 'key.invalid')) throw error
  }
}
