import type { Address } from './address.js'
import { type RecoverOptions, recoverAddress } from './key.js'
import { hashMessage, type Message, type MessageOptions } from './message.js'
import type { SignatureLike } from './signature.js'

/** The address whose key signed `message` with `personal_sign`. See {@link recoverAddress}. */
export function recoverMessageAddress(
  message: Message,
  signature: SignatureLike,
  options?: MessageOptions & RecoverOptions,
): Address {
  return recoverAddress(hashMessage(message, options), signature, options)
}
