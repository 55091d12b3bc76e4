import { describeValue } from './display.js'
import { EthwrightError } from './error.js'
import { LOWERCASE } from './hex.js'
import { keccak256Bytes } from './keccak.js'
import { textToBytes } from './text.js'

/** An account's address. Ethwright returns it in lowercase, so `===` compares two of them. */
export type Address = `0x${string}`

/** The address of twenty zero bytes. */
export const zeroAddress = '0x0000000000000000000000000000000000000000'

const ANY_CASE = /^0x[0-9a-fA-F]{40}$/

/** Rootstock and its testnet: the chains that put their id into an address's checksum. */
export const EIP1191_CHAINS = [30, 31]

/** @limit Remembered address checksums, in addresses. */
const MAX_CHECKSUMS = 4096
const checksums = /* @__PURE__ */ new Map<string, Address>()

/** Whether `value` is an address: in one case throughout, or in mixed case with a valid checksum. */
export function isAddress(value: unknown): value is Address {
  return typeof value === 'string' && ANY_CASE.test(value) && passesChecksum(value)
}

/**
 * The lowercase form of an address. One in mixed case must pass its EIP-55 checksum. Errors name
 * the value by `path`.
 *
 * @example
 * toAddress('0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed') // '0x5aaeb605…ef1beaed'
 */
export function toAddress(text: string, path = 'address'): Address {
  if (typeof text === 'string' && text.length === 42 && LOWERCASE.test(text)) return text as Address
  if (typeof text !== 'string' || !ANY_CASE.test(text)) {
    const message = `${path}: expected an address (0x and 40 hex digits), got ${describeValue(text)}`
    throw new EthwrightError('address.invalid', message, { path })
  }
  if (!passesChecksum(text)) {
    // The corrected spelling is withheld: pasting it back would turn a typo into a valid address.
    const problem = EIP1191_CHAINS.some((id) => mixCase(text.toLowerCase(), `${id}0x`) === text)
      ? "has Rootstock's checksum (EIP-1191)"
      : 'fails its checksum; copy it again from its source'
    const message = `${path}: ${text} ${problem}`
    throw new EthwrightError('address.checksum', message, { path })
  }
  return text.toLowerCase() as Address
}

/** The EIP-55 mixed-case form of an address, for showing to people. */
export function checksumAddress(address: string): Address {
  return withChecksum(toAddress(address))
}

function passesChecksum(text: string): boolean {
  const isMixedCase = /[a-f]/.test(text) && /[A-F]/.test(text)
  return !isMixedCase || withChecksum(text.toLowerCase()) === text
}

function withChecksum(lowercase: string): Address {
  let result = checksums.get(lowercase)
  if (result) return result
  result = mixCase(lowercase, '')
  if (checksums.size >= MAX_CHECKSUMS) checksums.clear()
  // The key is made afresh, as the caller's may be a slice that keeps a whole reply in memory.
  checksums.set(result.toLowerCase(), result)
  return result
}

/** An address whose letters take their case from the hash of `prefix` and its digits. */
export function mixCase(lowercase: string, prefix: string): Address {
  const digits = lowercase.slice(2)
  const hash = keccak256Bytes(textToBytes(prefix + digits))
  const capitals = digits.toUpperCase()
  let result = '0x'
  for (let i = 0; i < 40; i++) {
    const byte = hash[i >> 1] as number
    const hashDigit = i % 2 === 0 ? byte >> 4 : byte & 15
    result += hashDigit >= 8 ? capitals[i] : digits[i]
  }
  return result as Address
}
