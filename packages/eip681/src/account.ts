import { type Address, toAddress } from '@ethwright/primitives'
import { invalidValue } from './errors.js'

// ENS allows none of these in a name, and each could break a link or disguise what it says.
const NOT_IN_A_NAME = /[\p{Cc}\p{Cs}\p{Z}\p{Bidi_C}"#%&,/:<=>?@[\\\]]|^\.|\.\.|\.$/u
const LIKE_AN_ADDRESS = /^0x[\da-f]{40}/i

/** Whether a checked account is a name. Every name holds a dot, and no address does. */
export function isName(account: string): boolean {
  return account.includes('.')
}

/** A lowercase address, or a name as it was written. */
export function toAccount(value: unknown, path: string): string {
  if (typeof value !== 'string' || !isName(value)) {
    return toPayableAddress(value, path, 'an address, or a name such as "alice.eth"')
  }
  if (NOT_IN_A_NAME.test(value)) throw invalidValue(path, 'a name such as "alice.eth"', value)
  // Anyone can register the name that spells someone else's address. ENS drops invisible
  // characters from a name, and maps look-alikes to plain ones.
  if (LIKE_AN_ADDRESS.test(value.normalize('NFKC').replace(/\p{DI}/gu, ''))) {
    throw invalidValue(path, 'a name that cannot be mistaken for an address', value)
  }
  return value
}

export function toPayableAddress(value: unknown, path: string, expected: string): Address {
  try {
    return toAddress(value as string, path)
  } catch (cause) {
    throw invalidValue(path, expected, value, cause)
  }
}
