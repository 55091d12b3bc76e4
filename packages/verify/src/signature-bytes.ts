import {
  bytesToHex,
  type Hex,
  isBytes,
  isHex,
  type SignatureLike,
  serializeSignature,
} from '@ethwright/primitives'
import { malformed } from './errors.js'

/** @limit Size of a signature to verify, in bytes. */
const MAX_SIZE = 131_072

/** A signature of any length as lowercase hex. Its bytes are kept, as a contract may need them. */
export function signatureBytes(signature: SignatureLike): Hex {
  if (typeof signature !== 'string' && !isBytes(signature)) return serializeSignature(signature)
  const body = isBytes(signature) ? signature : signature.trim().replace(/^0x/i, '')
  if (body.length > (isBytes(body) ? MAX_SIZE : MAX_SIZE * 2)) {
    throw malformed(`is larger than the limit of ${MAX_SIZE} bytes`)
  }
  const hex = isBytes(body) ? bytesToHex(body) : `0x${body.toLowerCase()}`
  if (isHex(hex)) return hex
  throw malformed('is not whole bytes of hex')
}
