import { describeValue } from '@ethwright/primitives'
import { MAX_LENGTH, tooLong } from './grammar.js'
import { judge, malformed, toMessage } from './judge.js'
import { GREETING, hasGreeting } from './layout.js'
import type { SiweMessage, SiweOptions } from './message.js'

/**
 * The fields of a sign-in message, which must follow the grammar of ERC-4361. This checks no
 * signature: use `verifySiweMessage` before trusting any of them.
 */
export function parseSiweMessage(text: string, options?: SiweOptions): SiweMessage {
  if (typeof text !== 'string') {
    throw malformed(1, `Expected the text of a sign-in message, got ${describeValue(text)}`)
  }
  if (text.length > MAX_LENGTH) throw tooLong()
  if (!hasGreeting(text)) throw notSignIn()
  const { raw, problems } = judge(text, options?.lenient)
  if (problems[0]) throw problems[0]
  return toMessage(raw)
}

export function notSignIn() {
  return malformed(1, `The text is not a sign-in message, which starts "<domain>${GREETING}"`)
}
