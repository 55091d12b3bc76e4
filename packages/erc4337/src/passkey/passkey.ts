import {
  type BytesLike,
  bytesToHex,
  type Hex,
  hexToBytes,
  type SignalOptions,
  toHex,
} from '@ethwright/primitives'
import { p256 } from '@noble/curves/nist.js'
import { base64urlnopad } from '@scure/base'
import { checkKeys, invalidArgument, unexpected } from '../input.js'
import { type Credentials, passkeyFailed, prompt } from './browser.js'

/** A passkey, as plain JSON without secrets. Store it: a browser gives the public key only once. */
export interface Passkey {
  /** The credential's id, in base64url. */
  readonly id: string
  /** The P-256 point: `x` and then `y`, 32 bytes each. */
  readonly publicKey: Hex
  /** The domain that it belongs to, if that is not the page's own. */
  readonly rpId?: string | undefined
}

/** What every prompt for a passkey takes. */
export interface PasskeyOptions extends SignalOptions {
  /** The default is `navigator.credentials`. */
  readonly credentials?: Credentials | undefined
}

/** Options of {@link createPasskey}. */
export interface CreatePasskeyOptions extends PasskeyOptions {
  /** What the browser calls it when the user chooses one. */
  readonly name: string
  /** The domain that it is to belong to: the page's own by default, or one above it. */
  readonly rpId?: string | undefined
}

/** COSE's number for ECDSA on P-256 with SHA-256. */
const ES256 = -7
/** How an uncompressed P-256 key starts in DER, up to its coordinates. */
const KEY_PREFIX = '0x3059301306072a8648ce3d020106082a8648ce3d03010703420004'

/**
 * Has the user make a new passkey, on P-256.
 *
 * @example
 * const passkey = await createPasskey({ name: 'Savings' })
 * localStorage.setItem('passkey', JSON.stringify(passkey))
 */
export async function createPasskey(options: CreatePasskeyOptions): Promise<Passkey> {
  checkKeys(options, ['name', 'rpId', 'credentials', 'signal'], 'options')
  const { name, rpId, credentials, signal } = options
  if (typeof name !== 'string' || !name) throw unexpected('name', 'text', name)
  const random = () => crypto.getRandomValues(new Uint8Array(32))
  const request: PublicKeyCredentialCreationOptions = {
    rp: { name: rpId ?? name, ...(rpId !== undefined && { id: rpId }) },
    // A second passkey with the same user id would overwrite the first, and so lose its account.
    user: { id: random(), name, displayName: name },
    challenge: random(),
    pubKeyCredParams: [{ type: 'public-key', alg: ES256 }],
    authenticatorSelection: { residentKey: 'preferred', userVerification: 'required' },
    attestation: 'none',
  }
  const { id, response } = await prompt(credentials, 'create', request, signal)
  const der = (response as AuthenticatorAttestationResponse | undefined)?.getPublicKey?.()
  const key = bytesToHex(new Uint8Array(der ?? []))
  const publicKey: Hex = `0x${key.slice(KEY_PREFIX.length)}`
  if (!key.startsWith(KEY_PREFIX) || !isOnCurve(publicKey)) {
    throw passkeyFailed('the authenticator gave no P-256 key')
  }
  return { id, publicKey, ...(rpId !== undefined && { rpId }) }
}

/** A checked copy. An account made for a key that is off the curve could never be used. */
export function toPasskey(passkey: Passkey): Passkey {
  checkKeys(passkey, ['id', 'publicKey', 'rpId'], 'passkey')
  const publicKey = toHex(passkey.publicKey, 'passkey.publicKey', 64)
  if (!isOnCurve(publicKey)) throw invalidArgument('passkey.publicKey', 'is no point of P-256')
  idBytes(passkey)
  return { ...passkey, publicKey }
}

export function idBytes({ id }: Passkey): Uint8Array<ArrayBuffer> {
  try {
    if (id) return new Uint8Array(base64urlnopad.decode(id))
  } catch {
    // The error below says what is wrong.
  }
  throw unexpected('passkey.id', 'base64url', id)
}

/** The point as the curve's functions take it. */
export function pointBytes(publicKey: BytesLike): Uint8Array {
  return hexToBytes(`0x04${toHex(publicKey).slice(2)}`)
}

function isOnCurve(publicKey: Hex): boolean {
  return p256.utils.isValidPublicKey(pointBytes(publicKey), false)
}
