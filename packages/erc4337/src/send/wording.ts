// What bundlers' complaints mean. The words are those of alto, Rundler, Skandha and the reference
// bundler of eth-infinitism. Any others are `unclear`, which never lets money move again.
import { classifyRpcError } from '@ethwright/rpc-core'
import { entryPointCodeIn } from '../entry-point/advice.js'

/**
 * Why a bundler did not take an operation.
 * - `refused`: a recognised verdict on the operation.
 * - `crowded`: it has as many of the account's, or of its paymaster's, as it allows.
 * - `nonce-taken`, `deployment-taken`: by another operation, or by an earlier copy of this one.
 * - `unreached`: the request was turned away unread.
 * - `unclear`: no answer, or one in unknown words.
 */
export type Trouble =
  'refused' | 'crowded' | 'nonce-taken' | 'deployment-taken' | 'unreached' | 'unclear'

/** The first that matches counts, since alto gives the code AA25 to all of the first four. */
const WORDINGS: readonly (readonly [Trouble | 'known', ...RegExp[]])[] = [
  ['known', /already known/i],
  [
    'crowded',
    /max(imum)? (number of \w+ user )?operations/i,
    // Only an entity with a stake may have more than a few operations in a pool.
    /\bis unstaked|stake \d+ is too low|not have enough stake/i,
  ],
  ['deployment-taken', /\bAA10\b|another deployment/i, /is an existing contract/i],
  [
    'nonce-taken',
    /\bAA25\b/,
    /replacement \w* ?underpriced|replacement UserOperation must have higher/i,
    /cannot be replaced: fee too low/i,
  ],
  [
    'refused',
    /^precheck failed:/i,
    /(fee ?per ?gas|verification ?gas( ?limit)?|callGasLimit)\b.{0,40}\b(at least|larger than|too low|not enough|must equal)/i,
    /gas limits exceed|gas limit efficiency too low/i,
    /entry ?point \S* ?(is )?not supported|unknown entry point/i,
    /invalid EIP-7702 authorization|eip7702Auth is not supported/i,
  ],
]

/**
 * The codes of ERC-7769 that are verdicts by themselves. -32602 is not, as bundlers also say
 * "already known" with it, nor is -32500, which must come with the EntryPoint's own code.
 */
const VERDICT_CODES = [-32501, -32502, -32503, -32504, -32505, -32506, -32507, -32508, -32521]

/** What a bundler's error says of an operation: that it has it already, or why it does not take it. */
export function meaningOf(error: { code: number | undefined; message: string }): Trouble | 'known' {
  const { code = 0, message } = error
  for (const [meaning, ...patterns] of WORDINGS) {
    if (patterns.some((pattern) => pattern.test(message))) return meaning
  }
  if (VERDICT_CODES.includes(code) || entryPointCodeIn(message)) return 'refused'
  const { kind } = classifyRpcError(error)
  return kind === 'rate-limited' || kind === 'method-unsupported' ? 'unreached' : 'unclear'
}
