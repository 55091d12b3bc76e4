import { describeValue } from './display.js'
import { EthwrightError } from './error.js'

let encoder: TextEncoder | undefined

/**
 * The UTF-8 bytes of `text`. Half of a surrogate pair is refused, where `TextEncoder` would swap it
 * for U+FFFD and so sign other text than the caller gave. Errors name the value by `path`.
 */
export function textToBytes(text: string, path = 'text'): Uint8Array {
  let problem: string
  if (typeof text !== 'string') problem = `expected a string, got ${describeValue(text)}`
  else if (/\p{Cs}/u.test(text)) problem = 'holds half of a surrogate pair; was it cut short?'
  else {
    encoder ??= new TextEncoder()
    return encoder.encode(text)
  }
  throw new EthwrightError('text.invalid', `${path}: ${problem}`, { path })
}
