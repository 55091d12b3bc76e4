import { EthwrightError, escapeText, isError } from '@ethwright/primitives'
import { type Client, classifyRpcError, type FailureDetails } from '@ethwright/rpc-core'
import { adviceFor, entryPointCodeIn } from '../entry-point/advice.js'
import type { EntryPoint } from '../entry-point/entry-point.js'
import type { UserOperation } from '../operation/operation.js'
import { sendSignedUserOperation } from '../requests/bundler.js'

/**
 * Why a bundler did not take an operation.
 * - `refused`: a recognised verdict on the operation.
 * - `crowded`: it has as many of the account's as it allows.
 * - `nonce-taken`, `deployment-taken`: by another operation, or by an earlier copy of this one.
 * - `unreached`: the request was turned away unread.
 * - `unclear`: no answer, or one in unknown words.
 */
export type Trouble =
  'refused' | 'crowded' | 'nonce-taken' | 'deployment-taken' | 'unreached' | 'unclear'

export interface Complaint {
  readonly said: Trouble
  /** Whether this attempt, or a retry within it, may have left the operation with a bundler. */
  readonly inDoubt: boolean
  readonly error: unknown
}

/** What came of handing an operation to a bundler. */
export type Answer = { readonly said: 'held' } | Complaint

/**
 * The codes of ERC-7769 that are verdicts by themselves. -32602 is not, as bundlers also say
 * "already known" with it, nor is -32500, which must come with the EntryPoint's own code.
 */
const VERDICT_CODES = [-32501, -32502, -32503, -32504, -32505, -32506, -32507, -32508, -32521]

const KNOWN = /already known|\bknown (user ?)?operation/i
const CROWDED = /max(imum)? (number of \w+ user )?operations|too many (pending )?user ?op/i
const DEPLOYMENT_TAKEN = /\bAA10\b|another deployment/i
const NONCE_TAKEN = /\bAA25\b|replacement \w* ?underpriced/i
const BAD_FIELD =
  /(fee ?per ?gas|verificationGas(Limit)?|callGasLimit)\b.{0,40}\b(at least|larger than|too low|not enough)|gas limits exceed|entry ?point \S* ?(is )?not supported|invalid EIP-7702 authorization/i

/** Hands the operation over. It never throws: a failure is an answer too. */
export function offer(
  bundler: Client,
  operation: UserOperation,
  entryPoint: EntryPoint,
  signal: AbortSignal | undefined,
): Promise<Answer> {
  // The hash that it answers with is of no use: ours comes from the operation itself.
  return bundler
    .send(sendSignedUserOperation(operation, entryPoint), { signal })
    .then((): Answer => ({ said: 'held' }), readFailure)
}

function readFailure(error: unknown): Answer {
  const { inDoubt = true }: Partial<FailureDetails> = isError(error) ? Object(error.details) : {}
  if (!isError(error, 'rpc.node-error')) {
    return { said: inDoubt ? 'unclear' : 'unreached', inDoubt, error }
  }
  if (KNOWN.test(error.details.message)) return { said: 'held' }
  const said = troubleIn(error.details)
  return { said, inDoubt: inDoubt || said === 'unclear', error }
}

function troubleIn(details: { code: number | undefined; message: string }): Trouble {
  const { code = 0, message } = details
  if (CROWDED.test(message)) return 'crowded'
  if (DEPLOYMENT_TAKEN.test(message)) return 'deployment-taken'
  if (NONCE_TAKEN.test(message)) return 'nonce-taken'
  const isVerdict = VERDICT_CODES.includes(code) || BAD_FIELD.test(message)
  if (isVerdict || entryPointCodeIn(message)) return 'refused'
  const { kind } = classifyRpcError(details)
  return kind === 'rate-limited' || kind === 'method-unsupported' ? 'unreached' : 'unclear'
}

/** @limit Length of a bundler's words in a message, past which they are cut short, in characters. */
const MAX_WORDS = 300

/** A bundler's complaint for people, with what to do about it where its code says. */
export function explain(error: unknown): { text: string; entryPointCode: string | undefined } {
  const isAnswer = isError(error, 'rpc.node-error')
  const words = isAnswer ? error.details.message : `${Object(error).message}`
  const entryPointCode = isAnswer ? entryPointCodeIn(words) : undefined
  const quoted = escapeText(words.slice(0, MAX_WORDS))
  return {
    text: entryPointCode ? `${adviceFor(entryPointCode)} (${quoted})` : quoted,
    entryPointCode,
  }
}

export function rejectedError(error: unknown, operation?: UserOperation) {
  const { text, entryPointCode } = explain(error)
  const details = { ...(entryPointCode && { entryPointCode }), ...(operation && { operation }) }
  const message = `The bundler did not take the operation: ${text}`
  return new EthwrightError('erc4337.rejected', message, details, error)
}
