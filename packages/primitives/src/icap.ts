import { type Address, toAddress } from './address.js'
import { describeValue } from './display.js'
import { EthwrightError } from './error.js'

// "XE", two check digits, and the address in base 36: 30 digits ("direct") or 31 ("basic").
const ICAP = /^XE(\d\d)([\dA-Z]{30,31})$/i
// An asset, an institution and a client, for a registry to look up.
const INDIRECT = /^XE\d\d[\dA-Z]{16}$/i

/**
 * An address in ICAP, the form that follows IBAN. It is a valid IBAN, of 34 characters, only for
 * about one address in thirty; the others take 35.
 *
 * @example
 * addressToIcap('0x00c5496aee77c1ba1f0854206a26dda82a81d6d8') // 'XE7338O073KYGTWWZN0F2WZ0R8PX5ZPPZS'
 */
export function addressToIcap(address: string): string {
  const account = BigInt(toAddress(address)).toString(36).toUpperCase().padStart(30, '0')
  return `XE${checkDigits(account)}${account}`
}

/**
 * The lowercase address that an ICAP address spells. Case and blank space do not matter, and the
 * check digits must hold. Errors name the value by `path`.
 */
export function icapToAddress(icap: string, path = 'icap'): Address {
  const text = typeof icap === 'string' ? icap.replace(/\s/g, '') : ''
  const invalid = (problem: string) =>
    new EthwrightError('address.invalid', `${path}: ${problem}`, { path })
  if (INDIRECT.test(text)) {
    throw invalid('an indirect ICAP names a client of an institution, and holds no address')
  }
  const [, check, account] = ICAP.exec(text) ?? []
  if (!account) {
    throw invalid(
      `expected an ICAP address (XE and 32 or 33 characters), got ${describeValue(icap)}`,
    )
  }
  if (check !== checkDigits(account)) {
    const message = `${path}: ${text} fails its check digits; copy it again from its source`
    throw new EthwrightError('address.checksum', message, { path })
  }
  let value = 0n
  for (const digit of account) value = value * 36n + BigInt(Number.parseInt(digit, 36))
  if (value >> 160n) throw invalid(`${text} spells a number that is too large for an address`)
  return `0x${value.toString(16).padStart(40, '0')}`
}

/** Whether {@link icapToAddress} accepts `value`. */
export function isIcapAddress(value: unknown): value is string {
  try {
    icapToAddress(value as string)
    return true
  } catch {
    return false
  }
}

/** ISO 13616: the country and "00" go last, each letter becomes two digits, and 97 divides. */
function checkDigits(account: string): string {
  const decimal = Array.from(`${account}XE00`, (digit) => Number.parseInt(digit, 36)).join('')
  return `${98n - (BigInt(decimal) % 97n)}`.padStart(2, '0')
}
