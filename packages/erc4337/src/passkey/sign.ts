import { encodePacked, encodeParameters } from '@ethwright/abi'
import {
  type BytesLike,
  bytesToHex,
  type Hex,
  hexToBytes,
  sha256,
  textToBytes,
  toHex,
} from '@ethwright/primitives'
import { bytesToText } from '@ethwright/primitives/internal'
import { p256 } from '@noble/curves/nist.js'
import { base64urlnopad } from '@scure/base'
import { checkKeys } from '../input.js'
import { passkeyFailed, prompt } from './browser.js'
import { idBytes, type Passkey, type PasskeyOptions, pointBytes, toPasskey } from './passkey.js'

/** All that a contract needs to check a passkey's signature. */
export interface PasskeySignature {
  readonly r: Hex
  /** Always in the lower half of its range. */
  readonly s: Hex
  /** Where `"challenge":"` starts in `clientDataJSON`, in bytes. */
  readonly challengeIndex: number
  /** Where `"type":"` starts in `clientDataJSON`, in bytes. */
  readonly typeIndex: number
  readonly authenticatorData: Hex
  readonly clientDataJSON: string
}

/** The authenticator's flags follow the hash of the domain. */
const FLAGS_AT = 32
const USER_PRESENT_AND_VERIFIED = 0b101

/** Has the user sign a hash with a passkey. The signature is checked before it is given. */
export async function signWithPasskey(
  passkey: Passkey,
  hash: BytesLike,
  options: PasskeyOptions = {},
): Promise<PasskeySignature> {
  checkKeys(options, ['credentials', 'signal'], 'options')
  const { publicKey, rpId } = toPasskey(passkey)
  const challenge = new Uint8Array(hexToBytes(toHex(hash, 'hash', 32)))
  const wanted = `"challenge":"${base64urlnopad.encode(challenge)}"`
  const request: PublicKeyCredentialRequestOptions = {
    challenge,
    allowCredentials: [{ type: 'public-key', id: idBytes(passkey) }],
    userVerification: 'required',
    ...(rpId !== undefined && { rpId }),
  }
  const { response } = await prompt(options.credentials, 'get', request, options.signal)
  const assertion: Partial<AuthenticatorAssertionResponse> = response ?? {}
  const authenticatorData = new Uint8Array(assertion.authenticatorData ?? [])
  const clientDataJSON = bytesToText(new Uint8Array(assertion.clientDataJSON ?? []))

  const typeIndex = byteIndexOf(clientDataJSON, '"type":"webauthn.get"')
  const challengeIndex = byteIndexOf(clientDataJSON, wanted)
  if (typeIndex < 0 || challengeIndex < 0) throw passkeyFailed('it signed something else')
  const flags = authenticatorData[FLAGS_AT] ?? 0
  if ((flags & USER_PRESENT_AND_VERIFIED) !== USER_PRESENT_AND_VERIFIED) {
    throw passkeyFailed('the authenticator did not verify the user')
  }
  const { r, s } = readSignature(new Uint8Array(assertion.signature ?? []))
  const clientDataHash = sha256(textToBytes(clientDataJSON))
  const signed = hexToBytes(encodePacked(['bytes', 'bytes32'], [authenticatorData, clientDataHash]))
  if (!p256.verify(hexToBytes(`${r}${s.slice(2)}`), signed, pointBytes(publicKey))) {
    throw passkeyFailed("its signature is not of the passkey's public key")
  }
  const data = { authenticatorData: bytesToHex(authenticatorData), clientDataJSON }
  return { r, s, challengeIndex, typeIndex, ...data }
}

/** A signature as OpenZeppelin's `SignerWebAuthn` takes it. */
export function encodePasskeySignature(signature: PasskeySignature): Hex {
  const { r, s, challengeIndex, typeIndex, authenticatorData, clientDataJSON } = signature
  return encodeParameters(
    ['bytes32', 'bytes32', 'uint256', 'uint256', 'bytes', 'string'],
    [r, s, challengeIndex, typeIndex, authenticatorData, clientDataJSON],
  )
}

/**
 * Room in a stub's `clientDataJSON` for a long origin, and for the hundred or so characters that
 * Chromium adds at random. An operation pays for its length, so a stub must not be the shorter.
 */
const STUB_ROOM = 320

/** A signature for estimates: well formed, and no shorter than a browser's. */
export function stubPasskeySignature(): PasskeySignature {
  const start = `{"type":"webauthn.get","challenge":"${'_'.repeat(42)}8","origin":"`
  return {
    r: `0x${'7a'.repeat(32)}`,
    s: `0x${'7a'.repeat(32)}`,
    challengeIndex: start.indexOf('"challenge"'),
    typeIndex: start.indexOf('"type"'),
    authenticatorData: `0x${'ff'.repeat(FLAGS_AT)}1dffffffff`,
    clientDataJSON: `${start}${'x'.repeat(STUB_ROOM)}"}`,
  }
}

function byteIndexOf(text: string, part: string): number {
  const index = text.indexOf(part)
  return index < 0 ? index : textToBytes(text.slice(0, index)).length
}

/** Authenticators give either of the two values of `s`, and contracts take only the lower. */
function readSignature(der: Uint8Array): { r: Hex; s: Hex } {
  try {
    const signature = p256.Signature.fromBytes(der, 'der')
    const s = signature.hasHighS() ? p256.Point.Fn.neg(signature.s) : signature.s
    return { r: encodePacked(['uint256'], [signature.r]), s: encodePacked(['uint256'], [s]) }
  } catch (cause) {
    throw passkeyFailed('its signature is malformed', cause)
  }
}
