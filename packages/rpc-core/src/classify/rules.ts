/** What a node's error means, whichever node or provider worded it. */
export type RpcErrorKind =
  | 'reverted'
  | 'user-rejected'
  | 'already-known'
  | 'nonce-too-low'
  | 'nonce-too-high'
  | 'replacement-underpriced'
  | 'fee-too-low'
  | 'fee-too-high'
  | 'insufficient-funds'
  | 'gas-too-low'
  | 'gas-too-high'
  | 'txpool-full'
  | 'invalid-transaction'
  | 'rate-limited'
  | 'batch-too-large'
  | 'log-range-too-large'
  | 'block-not-found'
  | 'state-pruned'
  | 'indexing-in-progress'
  | 'filter-not-found'
  | 'method-unsupported'
  | 'unknown'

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
  [
    'method-unsupported',
    /method:? (\S+ )?(is |was |has been )?(not (found|supported|available|allowed|implemented|whitelisted|enabled)|does ?n.t exist|unsupported|disabled)|(unsupported|unknown) (rpc )?method|notifications not supported|publishing transactions not supported/,
  ],
  ['indexing-in-progress', /indexing.{0,20}progress|still indexing/],
  ['filter-not-found', /filter.{0,80}(not found|does ?n.t exist|expired)|(unknown|no such) filter/],
  [
    'state-pruned',
    /prun(ed|ing)|missing trie node|state.{0,80}(unavailable|not available)|no (historical )?state|\barchiv(e|al)\b|histor\w+ (has )?expired/,
  ],
  [
    'block-not-found',
    /(block|header)( [#\w]+){0,2} (not found|does ?n.t exist|is not available|not yet)|unknown block|(not|n.t) find (the )?(block|header)|beyond.{0,20}head|(block|range).{0,30}in the future|unfinalized data|invalid block tag|not have the requested block|block ?out ?of ?range|after last accepted block|(greater|higher|newer) than.{0,20}(latest|head|current)/,
  ],
  [
    'replacement-underpriced',
    /replace(ment)?.{0,30}(underpriced|too low|not ?allowed)|(not|n.t) replace|(another|existing) (transaction|tx).{0,20}(same nonce|higher priority)|same nonce.{0,30}(already|exists)|too low to (replace|compete)/,
  ],
  [
    'nonce-too-low',
    /nonce.{0,24}(too low|already (been )?(used|consumed))|old ?nonce|(stale|expired) nonce|nonce (has )?expired/,
  ],
  [
    'already-known',
    /already ?(known|imported|exists|in (the )?(mem|tx)?pool)|\bknown (transaction|tx)|same hash|duplicate (transaction|tx)/,
  ],
  [
    'nonce-too-high',
    /nonce.{0,24}too (high|distant|far|big)|nonce ?gap|future nonce|gapped.nonce|with a lower nonce exists|nonce is not executable/,
  ],
  [
    'insufficient-funds',
    /insufficient ?(\w+ )?(funds|balance)|(not|n.t have) enough (funds|balance)|exceeds? (\w+ ){0,2}balance|balance (is )?too low|out ?of ?funds?|cause overdraft/,
  ],
  // anvil says "intrinsic gas too high" when the intrinsic cost is above the limit given.
  [
    'gas-too-low',
    /intrinsic gas( too low|$)|gascostmorethangaslimit|gasfloormorethan|requires at least \d+ gas|floor data (gas|cost)|intrinsic gas exceeds|gas limit.{0,12}(too low|below)|transaction gas is too low|not enough gas to publish/m,
  ],
  [
    'gas-too-high',
    /exceeds? (the )?(\w+ )?(block|(per-)?transaction|current) gas limit|gas ?limit.{0,24}(too high|exceed|greater than)|gas limit (reached|overflow)|intrinsic gas too high/,
  ],
  ['fee-too-high', /fee.{0,80}exceeds the configured cap|fee ?cap exceeded/],
  [
    'fee-too-low',
    /underpriced|(fee|price|tip).{0,40}(too ?low|below|(less|lower) than.{0,16}(base ?fee|blob gas fee|minimum))|insufficient fee/,
  ],
  // Servers have other pools and queues, and one of those may fill after a transaction is passed on.
  [
    'txpool-full',
    /(^|["':]|tx|mem|sub-?|blob|pending|transactions?|sequencer) ?(pool|queue) (is )?(full|overflow)|too many (\w+ )?transactions|future transaction tries to replace|transaction budget/m,
  ],
  // The pool has no room for this account until its pending transactions are mined.
  [
    'txpool-full',
    /account limit exceeded|in-flight transaction limit|(address|authority) already reserved|transaction type conflict|pending txs of conflicting type|(authority|delegator) has pending|not current nonce for delegation/,
  ],
]

// The codes of EIP-1193, JSON-RPC and the execution API that no node uses for anything else.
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

// The execution API's codes for a refused transaction. Gateways use such small numbers freely.
const BY_SEND_CODE: Readonly<Record<string, RpcErrorKind>> = {
  1: 'nonce-too-low',
  2: 'nonce-too-high',
  800: 'gas-too-low',
  802: 'fee-too-low',
  803: 'gas-too-high',
  806: 'fee-too-low',
  809: 'insufficient-funds',
  1000: 'already-known',
}

export function kindByCode(code: unknown, method: string | undefined): RpcErrorKind | undefined {
  if (typeof code !== 'number') return
  return BY_CODE[code] ?? (/^eth_send/.test(`${method}`) ? BY_SEND_CODE[code] : undefined)
}

/** The text that rules are matched with: lowercase, both as it came and with names split into words. */
export function spelledOut(sentences: string): string {
  // Some nodes send the name of an enum, such as `NONCE_TOO_LOW` or `FeeTooLow`.
  const spaced = sentences.replace(/_|(?<=[a-z])(?=[A-Z])/g, ' ')
  return `${sentences}\n${spaced}`.toLowerCase()
}

export function kindByWords(text: string): RpcErrorKind | undefined {
  return RULES.find(([, rule]) => rule.test(text))?.[0] ?? kindByNonces(text)
}

/** For messages that give the account's nonce and the transaction's, but no verdict. */
function kindByNonces(text: string): RpcErrorKind | undefined {
  const expected = /(?:account has nonce of|nonce.*expected):? (\d+)/.exec(text)?.[1]
  const actual = /(?:tx has nonce of|got):? (\d+)/.exec(text)?.[1]
  if (!expected || !actual) return
  return Number(actual) < Number(expected) ? 'nonce-too-low' : 'nonce-too-high'
}
