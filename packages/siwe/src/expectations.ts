import { describeValue, EthwrightError, type Integer, toAddress } from '@ethwright/primitives'
import { RULES } from './grammar.js'
import type { SiweMessage } from './message.js'
import { parseTime, timeToText } from './rfc3339.js'

/** What the server knows that a message must say. Take none of it from the request. */
export interface SiweExpectations {
  /** Your site's host, with its port unless that is the default. */
  readonly domain: string
  /** The nonce that you issued to this session. Discard it after one use. */
  readonly nonce: string
  /** The moment at which the message must be valid, as a date or RFC 3339 text. By default, now. */
  readonly time?: Date | string | undefined
  readonly chainId?: Integer | undefined
  /** A message without a scheme counts as `https`. */
  readonly scheme?: string | undefined
  readonly uri?: string | undefined
  readonly address?: string | undefined
}

/** Checks the caller's expectations, and gives the function that holds a message to them. */
export function expecting(expectations: SiweExpectations): (message: SiweMessage) => void {
  const { domain, nonce, time = new Date(), chainId, scheme, uri, address } = { ...expectations }
  if (typeof domain !== 'string' || RULES.domain(domain)) {
    throw invalidOption('domain', 'your host, such as "example.com", with no scheme or path')
  }
  if (typeof nonce !== 'string' || !nonce) {
    throw invalidOption('nonce', 'the nonce that was issued to this session')
  }
  // A number is refused: seconds, taken as milliseconds, would make every expired message pass.
  const timeText = timeToText(time)
  const now = typeof timeText === 'string' ? parseTime(timeText) : Number.NaN
  if (Number.isNaN(now)) throw invalidOption('time', 'a valid Date, or RFC 3339 text')
  if (chainId !== undefined && typeof chainId !== 'bigint' && !Number.isSafeInteger(chainId)) {
    throw invalidOption('chainId', 'an integer')
  }
  if (scheme !== undefined && (typeof scheme !== 'string' || RULES.scheme(scheme))) {
    throw invalidOption('scheme', 'a scheme such as "https"')
  }
  const account = address === undefined ? undefined : toAddress(address)

  return (message) => {
    checkSame('domain', domain, message.domain)
    if (scheme) checkSame('scheme', scheme, message.scheme ?? 'https')
    if (account) checkSame('address', account, message.address)
    if (uri !== undefined && uri !== message.uri) {
      throw new EthwrightError('siwe.uri-mismatch', 'The message is for another URI', {})
    }
    if (nonce !== message.nonce) {
      const problem = 'The message does not have the nonce that was issued to this session'
      throw new EthwrightError('siwe.nonce-mismatch', problem, {})
    }
    if (chainId !== undefined) checkChain(Number(chainId), message)
    checkTime(now, message)
  }
}

export function checkChain(expected: number, { chainId: actual }: SiweMessage): void {
  if (actual === expected) return
  const message = `The message is for chain ${actual}, not chain ${expected}`
  throw new EthwrightError('siwe.chain-mismatch', message, { expected, actual })
}

function checkSame(field: 'domain' | 'scheme' | 'address', expected: string, actual: string) {
  if (expected.toLowerCase() === actual.toLowerCase()) return
  const message = `The message is for the ${field} ${describeValue(actual)}, not ${describeValue(expected)}`
  throw new EthwrightError(`siwe.${field}-mismatch`, message, { expected, actual })
}

function checkTime(now: number, { expirationTime, notBefore }: SiweMessage): void {
  if (expirationTime && now >= parseTime(expirationTime)) {
    const message = `The message expired at ${describeValue(expirationTime)}`
    throw new EthwrightError('siwe.expired', message, { expirationTime })
  }
  if (notBefore && now < parseTime(notBefore)) {
    const message = `The message is not valid before ${describeValue(notBefore)}`
    throw new EthwrightError('siwe.not-yet-valid', message, { notBefore })
  }
}

function invalidOption(option: string, expected: string) {
  return new EthwrightError('siwe.invalid-option', `${option}: expected ${expected}`, { option })
}
