import { type Hex, isError } from '@ethwright/primitives/core'
import type { FailureDetails } from '../errors.js'
import { isInvalidTransaction } from './invalid.js'
import { rangeHints } from './log-range.js'
import { isOutage, withoutUrls } from './outage.js'
import { findRevert, type JsonRpcError, wordingOf } from './revert.js'
import { kindByCode, kindByWords, type RpcErrorKind, spelledOut } from './rules.js'
import { isRateLimit, isServerTrouble, statedWait } from './transient.js'

/** The verdict of {@link classifyRpcError}. */
export interface RpcErrorVerdict {
  readonly kind: RpcErrorKind
  /** What the contract returned, if the node passed it on. */
  readonly revertData?: Hex
  /** The most blocks that one `eth_getLogs` may span. */
  readonly maxRange?: number
  /** The first and last block of a query that the provider says would work. */
  readonly suggestedRange?: readonly [from: number, to: number]
  readonly retryAfterMs?: number
}

/** What was asked, which settles wordings such as "response too large". */
export interface RpcErrorContext {
  /** The method, or `'batch'` for a whole batch. */
  readonly method?: string | undefined
  readonly httpStatus?: number | undefined
}

/** @limit Part of a node's error that is read for its meaning, in characters. */
const MAX_WORDING = 4096

const TOO_MUCH =
  /too (large|big|wide|many|much|long)|exceed|limited to|limit the|max|up to a|(more|greater) than|over \d|at most|narrow|reduce|smaller/
const OF_LOGS = /range|blocks|logs|results|events|response|query/
const NOT_OF_SIZE = /^(?!.*range).*(topics|addresses)|from ?block.{0,30}than.{0,8}to ?block/s
const OVERSIZED = /(response|request|payload|body|entity)( size)?( is| was)? too (large|big)/

/**
 * What an error means. It takes a JSON-RPC error, or anything that a client threw, which carries
 * its own context. Failures that are not a node's verdict, such as a timeout or a
 * forwarder's broken link, are `'unknown'`.
 *
 * @example
 * classifyRpcError({ code: -32000, message: 'nonce too low' }) // { kind: 'nonce-too-low' }
 */
export function classifyRpcError(error: unknown, context?: RpcErrorContext): RpcErrorVerdict {
  // A revert reason is text that the contract chose, so no other rule may see it.
  const revert = findRevert(error)
  if (revert) return { kind: 'reverted', ...revert }

  const source: JsonRpcError & Partial<FailureDetails> =
    typeof error === 'string' ? { message: error } : Object(isError(error) ? error.details : error)
  const method = context?.method ?? source.method
  const httpStatus = context?.httpStatus ?? source.httpStatus
  const wording = wordingOf(source).slice(0, MAX_WORDING)
  const sentences = withoutUrls(sentencesOf(source))
  const text = sentences.toLowerCase()
  const isOversized = httpStatus === 413 || isError(error, 'rpc.reply-too-large')
  const isLogQuery = method
    ? /^eth_get(Filter)?Logs$/.test(method)
    : /range|blocks|logs|results/.test(text)
  const isTooMuch =
    isLogQuery && TOO_MUCH.test(text) && OF_LOGS.test(text) && !NOT_OF_SIZE.test(text)

  if (source.code === 4001) return { kind: 'user-rejected' }
  const words = spelledOut(sentences)
  const isAnswer = !isOutage(sentences)
  const worded = isAnswer ? kindByWords(words) : undefined
  // Providers pad their refusals with talk of quotas and archive plans, which is not the cause.
  const isRangeCap = isTooMuch && /\brange|\d blocks/.test(text) && !/prun/.test(text)
  const isLimited = !isRangeCap && isRateLimit(wording, httpStatus)
  const isPadding =
    (worded === 'state-pruned' && (isRangeCap || isLimited)) ||
    (worded === 'batch-too-large' && /rate.?limit/.test(text))
  if (worded && !isPadding) return { kind: worded }
  if (isLimited) {
    const retryAfterMs = source.retryAfterMs ?? statedWait(wording)
    return { kind: 'rate-limited', ...(retryAfterMs !== undefined && { retryAfterMs }) }
  }
  if (method === 'batch' && (isOversized || OVERSIZED.test(text)))
    return { kind: 'batch-too-large' }
  if (isTooMuch || (isLogQuery && isOversized))
    return { kind: 'log-range-too-large', ...rangeHints(text) }
  if (!isAnswer) return { kind: 'unknown' }

  const { code } = source
  const coded = kindByCode(code, method)
  if (coded) return { kind: coded }
  const refusal = { text: words, code, method, isServerTrouble: isServerTrouble(text, httpStatus) }
  return { kind: isInvalidTransaction(refusal) ? 'invalid-transaction' : 'unknown' }
}

/** The message and the text within `data`, without the keys and numbers of the JSON around it. */
function sentencesOf({ message, data }: JsonRpcError): string {
  const inner = wordingOf({ data }).slice(0, MAX_WORDING)
  const strings = inner.match(/"(?:[^"\\]|\\.)*":?/g) ?? []
  const own = typeof message === 'string' ? message.slice(0, MAX_WORDING) : ''
  return [own, ...strings.filter((each) => !each.endsWith(':'))].join('\n')
}
