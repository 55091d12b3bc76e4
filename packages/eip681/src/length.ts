import { EthwrightError } from '@ethwright/primitives'

/** @limit Length of a payment link, in characters. */
const MAX_LENGTH = 65_536

export function checkLength(uri: string): string {
  if (uri.length <= MAX_LENGTH) return uri
  const message = `The payment link is longer than the limit of ${MAX_LENGTH} characters`
  throw new EthwrightError('eip681.limit', message, { limit: MAX_LENGTH })
}
