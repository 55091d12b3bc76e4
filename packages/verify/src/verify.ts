import {
  hashTypedData,
  type TypedDataInput,
  type TypedDataOptions,
  type TypedDataTypes,
} from '@ethwright/eip712'
import {
  type BytesLike,
  describeValue,
  EthwrightError,
  type Hex,
  hashMessage,
  type Message,
  type MessageOptions,
  toHex,
} from '@ethwright/primitives'
import { unknownKey } from '@ethwright/primitives/internal'
import { explainHash, type VerifyOptions } from './explain.js'
import type { SignatureVerdict } from './verdict.js'

/** A message, as `personal_sign` signs it. */
export interface MessageSubject extends MessageOptions {
  readonly message: Message
}

/** EIP-712 typed data. */
export interface TypedDataSubject<
  Types extends TypedDataTypes = TypedDataTypes,
  Primary extends string = string,
> extends TypedDataOptions {
  readonly typedData: TypedDataInput<Types, Primary>
}

/** A 32-byte hash, signed as it is. */
export interface HashSubject {
  readonly hash: BytesLike
}

/**
 * Whether `address` signed `message`. With a `client`, smart accounts are verified too, deployed or
 * not. Throws `verify.unavailable`, rather than answer `false`, if the node could not be asked.
 *
 * @example
 * await verifyMessage({ address, message: 'hello', signature, client })
 */
export async function verifyMessage(request: VerifyOptions & MessageSubject): Promise<boolean> {
  checkKeys(request)
  return (await explainHash(hashMessage(request.message, request), request)).valid
}

/** Whether `address` signed `typedData`. See {@link verifyMessage}. */
export async function verifyTypedData<
  const Types extends TypedDataTypes,
  Primary extends string = never,
>(request: VerifyOptions & TypedDataSubject<Types, Primary>): Promise<boolean> {
  checkKeys(request)
  return (await explainHash(hashTypedData(request.typedData, request), request)).valid
}

/** Whether `address` signed `hash`, with no prefix. See {@link verifyMessage}. */
export async function verifyHash(request: VerifyOptions & HashSubject): Promise<boolean> {
  checkKeys(request)
  return (await explainHash(toHex(request.hash, 'hash', 32), request)).valid
}

/**
 * Verifies a signature over one of `message`, `typedData` and `hash`, and says which method passed
 * or why none did.
 *
 * @example
 * const verdict = await explainSignature({ address, message, signature, client })
 * console.log(verdict.valid ? verdict.method : verdict.reason)
 */
export async function explainSignature<
  const Types extends TypedDataTypes,
  Primary extends string = never,
>(
  request: VerifyOptions & (MessageSubject | TypedDataSubject<Types, Primary> | HashSubject),
): Promise<SignatureVerdict> {
  checkKeys(request)
  return explainHash(digestOf(request), request)
}

const KEYS = [
  'address',
  'signature',
  'message',
  'prefix',
  'typedData',
  'compat',
  'hash',
  'client',
  'block',
  'allowHighS',
  'signal',
]

/** An ignored key changes the verdict: `blockNumber` would ask today's owners. */
function checkKeys(request: object): void {
  const refuse = (option: string, problem: string) =>
    new EthwrightError('verify.invalid-option', problem, { option })
  if (Object(request) !== request) {
    throw refuse('request', `Expected { address, signature, … }, got ${describeValue(request)}`)
  }
  const key = unknownKey(request, KEYS)
  if (key === undefined) return
  throw refuse(key, `${describeValue(key)} is not one of ${KEYS.join(', ')}`)
}

function digestOf<Types extends TypedDataTypes, Primary extends string>(
  subject: Partial<MessageSubject & TypedDataSubject<Types, Primary> & HashSubject>,
): Hex {
  const { message, typedData, hash } = subject
  const given = [message, typedData, hash].filter((value) => value !== undefined)
  if (given.length !== 1) {
    const problem = `Give exactly one of message, typedData and hash, not ${given.length}`
    throw new EthwrightError('verify.invalid-subject', problem, {})
  }
  if (message !== undefined) return hashMessage(message, subject)
  if (typedData !== undefined) return hashTypedData(typedData, subject)
  return toHex(hash as BytesLike, 'hash', 32)
}
