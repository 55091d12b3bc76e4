import { describeValue } from './display.js'
import { EthwrightError } from './error.js'
import { bytesToHex, type Hex, isBytes, LOWERCASE } from './hex.js'
import type { Integer } from './integer.js'

/** A secp256k1 signature. `r` and `s` are 32 bytes each. */
export interface Signature {
  readonly r: Hex
  readonly s: Hex
  readonly yParity: 0 | 1
}

/**
 * A signature in any form that wallets give: 65 bytes with `v` of 27, 28, 0 or 1; 64 bytes
 * (ERC-2098); or its parts. Hex may start with `0x`, `0X` or neither.
 */
export type SignatureLike =
  | string
  | Uint8Array
  | {
      readonly r: Hex | bigint
      readonly s: Hex | bigint
      readonly yParity?: Integer | undefined
      readonly v?: Integer | undefined
    }

// The order of secp256k1 and half of it (SEC 2). Hex of equal length compares as numbers do.
export const ORDER = '0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141'
const HALF_ORDER = '0x7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0'
export const ZERO = '0x0000000000000000000000000000000000000000000000000000000000000000'

/**
 * The parts of a signature. A high `s` is kept as it is: old blocks hold such signatures.
 *
 * @example
 * const { r, s, yParity } = parseSignature(await signer.signMessage('hello'))
 */
export function parseSignature(signature: SignatureLike): Signature {
  if (isBytes(signature)) return parseDigits(bytesToHex(signature).slice(2))
  if (typeof signature === 'string') return parseDigits(signature.trim().replace(/^0x/i, ''))
  if (typeof signature !== 'object' || signature === null) {
    throw invalidSignature(
      `expected hex, bytes or { r, s, yParity }, got ${describeValue(signature)}`,
    )
  }
  const { r, s, v, yParity = v } = signature
  const parity = toParity(yParity)
  if (v !== undefined && toParity(v) !== parity) throw invalidSignature('v contradicts yParity')
  return { r: toScalar(r, 'r'), s: toScalar(s, 's'), yParity: parity }
}

/** A signature as 65 bytes with `v` of 27 or 28 or, if `compact`, as the 64 bytes of ERC-2098. */
export function serializeSignature(
  signature: SignatureLike,
  options?: { readonly compact?: boolean | undefined },
): Hex {
  const { r, s, yParity } = parseSignature(signature)
  if (!options?.compact) return `${r}${s.slice(2)}${yParity ? '1c' : '1b'}`
  // The parity takes the top bit of s, which only a low s leaves free.
  refuseHighS(s)
  return `${r}${(Number(s[2]) + yParity * 8).toString(16)}${s.slice(3)}`
}

export function refuseHighS(s: Hex): void {
  if (s <= HALF_ORDER) return
  const message = 'signature: s is in the upper half of its range, which EIP-2 rules out'
  throw new EthwrightError('signature.high-s', message, {})
}

export function invalidSignature(problem: string, cause?: unknown) {
  return new EthwrightError('signature.invalid', `signature: ${problem}`, {}, cause)
}

function parseDigits(digits: string): Signature {
  if (!LOWERCASE.test(`0x${digits}`) && /[^0-9a-f]/i.test(digits))
    throw invalidSignature('is not hex')
  if (digits.length !== 130 && digits.length !== 128) {
    throw invalidSignature(`expected 65 bytes, or 64 in compact form, got ${digits.length / 2}`)
  }
  const r: Hex = `0x${digits.slice(0, 64)}`
  if (digits.length === 130) {
    return parseSignature({
      r,
      s: `0x${digits.slice(64, 128)}`,
      v: Number(`0x${digits.slice(128)}`),
    })
  }
  // In compact form, the top bit of s is the parity.
  const top = Number(`0x${digits[64]}`)
  return parseSignature({ r, s: `0x${top & 7}${digits.slice(65)}`, yParity: top >> 3 })
}

function toParity(v: unknown): 0 | 1 {
  const value = typeof v === 'bigint' ? Number(v) : v
  if (value === 0 || value === 27) return 0
  if (value === 1 || value === 28) return 1
  throw invalidSignature(`v or yParity must be 27, 28, 0 or 1, got ${describeValue(v)}`)
}

function toScalar(value: unknown, name: string): Hex {
  const scalar = toWord(typeof value === 'bigint' ? `0x${value.toString(16)}` : value)
  if (scalar && scalar !== ZERO && scalar < ORDER) return scalar
  throw invalidSignature(`${name} must be above zero and below the order of secp256k1`)
}

function toWord(text: unknown): Hex | undefined {
  if (typeof text !== 'string') return
  if (text.length === 66 && LOWERCASE.test(text)) return text as Hex
  // Nodes write r and s as quantities, without their leading zeros.
  if (/^0x[0-9a-fA-F]{1,64}$/.test(text))
    return `0x${text.slice(2).toLowerCase().padStart(64, '0')}`
}
