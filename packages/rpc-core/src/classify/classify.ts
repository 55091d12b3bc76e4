import { type Hex, isError } from '@ethwright/primitives'
import type { FailureDetails } from '../errors.js'
import { rangeHints } from './log-range.js'
import { isRateLimit, statedWait } from './rate-limit.js'
import { findRevert, type JsonRpcError, wordingOf } from './revert.js'

/** What a node's error means, whichever node or provider worded it. */
export type RpcErrorKind =
  | 'reverted'
  | 'user-rejected'
  | 'already-known'
  | 'nonce-too-low'
  | 'nonce-too-high'
  | 'replacement-underpriced'
  | 'fee-too-low'
  | 'insufficient-funds'
  | 'gas-too-low'
  | 'gas-too-high'
  | 'txpool-full'
  | 'rate-limited'
  | 'batch-too-large'
  | 'log-range-too-large'
  | 'block-not-found'
  | 'state-pruned'
  | 'indexing-in-progress'
  | 'filter-not-found'
  | 'method-unsupported'
  | 'unknown'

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

// The first match wins, so the narrower of two overlapping rules comes first.
const RULES: readonly (readonly [RpcErrorKind, RegExp])[] = [
  [
    'user-rejected',
    /user (has )?(denied|rejected|cancell?ed|declined|disapproved)|(rejected|denied|cancell?ed|declined) by (the )?user/,
  ],
  [
    'batch-too-large',
    /batch.{0,40}(too (large|big|long|many)|limit|exceed|more than|max|not (supported|allowed)|disabled)|(max|exceed|too many|limit).{0,40}batch/,
  ],
  ['indexing-in-progress', /indexing.{0,20}progress|still indexing/],
  ['filter-not-found', /filter.{0,80}(not found|does ?n.t exist|expired)|(unknown|no such) filter/],
  [
    'state-pruned',
    /prun(ed|ing)|missing trie node|state.{0,80}(unavailable|not available)|no (historical )?state|\barchiv(e|al)\b|histor\w+ (has )?expired/,
  ],
  [
    'block-not-found',
    /(block|header)( [#\w]+)? (not found|does ?n.t exist|is not available|not yet)|unknown block|(not|n.t) find (the )?(block|header)|beyond.{0,20}head|in the future|invalid block tag|not have the requested block|block ?out ?of ?range|after last accepted block|(greater|higher|newer) than.{0,20}(latest|head|current)/,
  ],
  [
    'replacement-underpriced',
    /replace(ment)?.{0,30}(underpriced|too low|not ?allowed)|(not|n.t) replace|(another|existing) (transaction|tx).{0,20}(same nonce|higher priority)|same nonce.{0,30}(already|exists)|gas price too low to replace/,
  ],
  [
    'nonce-too-low',
    /nonce.{0,24}(too low|already (been )?(used|consumed))|old ?nonce|(stale|expired) nonce|nonce (has )?expired/,
  ],
  [
    'already-known',
    /already ?(known|imported|exists|in (the )?(mem|tx)?pool)|\bknown (transaction|tx)|same hash|duplicate (transaction|tx)/,
  ],
  ['nonce-too-high', /nonce.{0,24}too (high|distant|far|big)|nonce ?gap|future nonce|gapped nonce/],
  [
    'insufficient-funds',
    /insufficient ?(\w+ )?(funds|balance)|(not|n.t have) enough (funds|balance)|exceeds? (\w+ ){0,2}balance|balance (is )?too low|out ?of ?funds?/,
  ],
  // anvil says "intrinsic gas too high" when the intrinsic cost is above the limit given.
  [
    'gas-too-low',
    /intrinsic gas too low|gascostmorethangaslimit|gasfloormorethan|requires at least \d+ gas|floor data gas|intrinsic gas exceeds|gas limit.{0,12}(too low|below)/,
  ],
  [
    'gas-too-high',
    /exceeds? (the )?(\w+ )?block gas limit|gas ?limit.{0,24}(too high|exceed|greater than)|intrinsic gas too high/,
  ],
  [
    'fee-too-low',
    /underpriced|(fee|price|tip).{0,40}(too ?low|below|(less|lower) than.{0,16}(base ?fee|minimum))/,
  ],
  [
    'txpool-full',
    /(pool|queue) (is )?(full|overflow)|account limit exceeded|too many (\w+ )?transactions|in-flight transaction limit/,
  ],
]

const UNSUPPORTED =
  /method.{0,80}(not (found|supported|available|allowed|implemented|whitelisted|enabled)|does ?n.t exist|unsupported|disabled)|(unsupported|unknown) (rpc )?method|notifications not supported/
const TOO_MUCH =
  /too (large|big|wide|many|much|long)|exceed|limited to|limit the|max|up to a|more than|greater than|at most|narrow|reduce|smaller/
const OVERSIZED = /(response|request|payload|body|entity)( size)?( is| was)? too (large|big)/
const OF_LOGS = /range|blocks|logs|results|events|response|query/

// The codes that the execution API, EIP-1193 and JSON-RPC assign and that no node reuses.
const BY_CODE: Readonly<Record<string, RpcErrorKind>> = {
  4001: 'user-rejected',
  4200: 'method-unsupported',
  4444: 'state-pruned',
  '-32601': 'method-unsupported',
  '-38010': 'nonce-too-low',
  '-38011': 'nonce-too-high',
  '-38012': 'fee-too-low',
  '-38013': 'gas-too-low',
  '-38014': 'insufficient-funds',
}

/**
 * What an error means. It takes a JSON-RPC error, or anything that a client threw, which carries
 * its own context. Failures that are not a node's verdict, such as a timeout, are `'unknown'`.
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
  const text = sentencesOf(source)
  const isLogQuery = /^eth_get(Filter)?Logs$/.test(method ?? '')
  const isOversized = httpStatus === 413 || isError(error, 'rpc.reply-too-large')

  let kind = source.code === 4001 ? BY_CODE[4001] : undefined
  kind ??= RULES.find(([, rule]) => rule.test(text))?.[0]
  if (kind === 'batch-too-large' && /rate.?limit/.test(text)) kind = undefined
  // A cap on ranges may come with advice to pay for an archive plan, or with a quota's wording.
  const namesRange = /\brange\b|\d blocks/.test(text) && TOO_MUCH.test(text)
  if (isLogQuery && namesRange && kind === 'state-pruned' && !/prun/.test(text)) kind = undefined
  if (!kind && !(isLogQuery && namesRange) && isRateLimit(wording, httpStatus))
    kind = 'rate-limited'
  kind ??= /correct nonce|invalid (transaction )?nonce/.test(text) ? nonceKind(text) : undefined
  kind ??= UNSUPPORTED.test(text) ? 'method-unsupported' : undefined
  if (method === 'batch') {
    if (isOversized || OVERSIZED.test(text)) kind ??= 'batch-too-large'
  } else if (!kind && (isOversized || (TOO_MUCH.test(text) && OF_LOGS.test(text)))) {
    if (/topics|addresses/.test(text) && !namesRange) kind = 'unknown'
    else if (/from ?block.{0,30}than.{0,8}to ?block/.test(text)) kind = 'unknown'
    else if (isLogQuery || (!method && /range|blocks|logs|results/.test(text))) {
      return { kind: 'log-range-too-large', ...rangeHints(text) }
    }
  }
  kind ??= (typeof source.code === 'number' && BY_CODE[source.code]) || 'unknown'
  const retryAfterMs = source.retryAfterMs ?? statedWait(wording)
  return kind === 'rate-limited' && retryAfterMs !== undefined ? { kind, retryAfterMs } : { kind }
}

/** The message and the text within `data`, without the keys and numbers of the JSON around it. */
function sentencesOf({ message, data }: JsonRpcError): string {
  const inner = wordingOf({ data }).slice(0, MAX_WORDING)
  const strings = inner.match(/"(?:[^"\\]|\\.)*":?/g) ?? []
  const own = typeof message === 'string' ? message.slice(0, MAX_WORDING) : ''
  return [own, ...strings.filter((each) => !each.endsWith(':'))]
    .join('\n')
    .toLowerCase()
    .replaceAll('_', ' ')
}

/** For messages that give the account's nonce and the transaction's, but no verdict. */
function nonceKind(text: string): RpcErrorKind | undefined {
  const expected = /(?:account has nonce of|expected):? (\d+)/.exec(text)?.[1]
  const actual = /(?:tx has nonce of|got):? (\d+)/.exec(text)?.[1]
  if (expected && actual)
    return Number(actual) < Number(expected) ? 'nonce-too-low' : 'nonce-too-high'
  return undefined
}
