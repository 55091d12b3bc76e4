import { toAddress } from './address.js'
import { describeValue } from './display.js'
import { EthwrightError } from './error.js'
import { type BytesLike, type Hex, isBytes, toBytes, toHex } from './hex.js'
import { keccak256 } from './keccak.js'
import { textToBytes } from './text.js'

/** What a person signs. A string is always text, even if it looks like hex. */
export type Message = string | Uint8Array | { readonly raw: BytesLike }

/** Options of {@link hashMessage}. */
export interface MessageOptions {
  /** What goes before the length and the message, in place of Ethereum's prefix. */
  readonly prefix?: string | undefined
}

/** The prefix of KIP-97, which Klaytn nodes signed with until Kaia 1.0.1. */
export const klaytnMessagePrefix = '\x19Klaytn Signed Message:\n'

/** The bytes of a message, without any prefix. */
export function messageToBytes(message: Message): Uint8Array {
  if (typeof message === 'string') return textToBytes(message, 'message')
  if (isBytes(message)) return message
  if (message?.raw !== undefined) return toBytes(message.raw, 'message.raw')
  const problem = `expected a string, a Uint8Array or { raw }, got ${describeValue(message)}`
  throw new EthwrightError('text.invalid', `message: ${problem}`, { path: 'message' })
}

/**
 * The hash that `personal_sign` signs (EIP-191, version 0x45).
 *
 * @example
 * hashMessage('0x41') // four characters of text
 * hashMessage({ raw: '0x41' }) // one byte
 */
export function hashMessage(message: Message, options?: MessageOptions): Hex {
  const body = messageToBytes(message)
  const head = textToBytes(`${options?.prefix ?? '\x19Ethereum Signed Message:\n'}${body.length}`)
  const bytes = new Uint8Array(head.length + body.length)
  bytes.set(head)
  bytes.set(body, head.length)
  return keccak256(bytes)
}

/** The hash of data that only the contract `validator` should accept (EIP-191, version 0x00). */
export function hashValidatorMessage(message: { validator: string; data: BytesLike }): Hex {
  const validator = toAddress(message?.validator, 'validator')
  return keccak256(`0x1900${validator.slice(2)}${toHex(message.data, 'data').slice(2)}`)
}
