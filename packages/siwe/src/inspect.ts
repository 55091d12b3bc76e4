import { hexToBytes, isBytes, isHex, type Message } from '@ethwright/primitives'
import { bytesToText } from '@ethwright/primitives/internal'
import { MAX_LENGTH, tooLong } from './grammar.js'
import { judge, type SiweFieldVerdict, type SiweProblem, toMessage } from './judge.js'
import { hasGreeting } from './layout.js'
import type { SiweField, SiweMessage, SiweOptions } from './message.js'
import { judgeOrigin, type SiweOriginVerdict } from './origin.js'
import { notSignIn } from './parse.js'

/** Options of {@link inspectSiweMessage}. */
export interface InspectSiweOptions extends SiweOptions {
  /** The origin of the page or frame that asks for the signature, from a source that you trust. */
  readonly origin?: string | URL | undefined
}

/** What a wallet needs in order to show a text that it is asked to sign. */
export interface SiweInspection {
  /** Whether the text is meant as a sign-in. If it is, but is not `valid`, warn the user. */
  readonly isSignIn: boolean
  /** Whether it follows the grammar. This says nothing of the origin or the time. */
  readonly valid: boolean
  /** The parsed message, if it is valid. */
  readonly message?: SiweMessage
  readonly fields: Readonly<Record<SiweField, SiweFieldVerdict>>
  /** Why it is not valid. The first is what `parseSiweMessage` throws. */
  readonly problems: readonly SiweProblem[]
  /**
   * Present if an `origin` was given and the text is meant as a sign-in. A subdomain counts as
   * another host, and a domain with `user@` never matches.
   */
  readonly origin?: SiweOriginVerdict
}

/**
 * Says whether a text, or the bytes of a `personal_sign` request, is meant as a sign-in, and gives
 * a verdict on each field even when the whole is invalid. It never throws.
 *
 * @example
 * const { isSignIn, valid, origin } = inspectSiweMessage(text, { origin: 'https://example.com' })
 * if (isSignIn && !(valid && origin?.matches)) warnOfPhishing()
 */
export function inspectSiweMessage(message: Message, options?: InspectSiweOptions): SiweInspection {
  const { text, isExact } = toText(message)
  // The whole text is searched, so that padding cannot hide a sign-in from the wallet.
  const isSignIn = hasGreeting(text)
  const judged = isSignIn ? text.slice(0, MAX_LENGTH) : ''
  const { raw, fields, problems } = judge(judged, isExact && options?.lenient)
  if (!isSignIn) problems.splice(0, problems.length, notSignIn())
  if (text.length > MAX_LENGTH) problems.unshift(tooLong())
  const valid = !problems.length
  const origin = isSignIn && options?.origin !== undefined && judgeOrigin(raw, options.origin)
  return {
    isSignIn,
    valid,
    ...(valid && { message: toMessage(raw) }),
    fields,
    problems,
    ...(origin && { origin }),
  }
}

/** Bytes that are not UTF-8 become U+FFFD, which only a lenient reading would let through. */
function toText(given: unknown): { text: string; isExact: boolean } {
  const { raw = given } = Object(given)
  const message = raw !== given && isHex(raw) ? hexToBytes(raw) : raw
  if (!isBytes(message)) return { text: typeof message === 'string' ? message : '', isExact: true }
  const text = bytesToText(message)
  return { text, isExact: !text.includes('\ufffd') }
}
