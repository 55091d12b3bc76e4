import { EthwrightError, escapeText, isError } from '@ethwright/primitives'
import type { Client, FailureDetails } from '@ethwright/rpc-core'
import { adviceFor, entryPointCodeIn } from '../entry-point/advice.js'
import type { EntryPoint } from '../entry-point/entry-point.js'
import type { UserOperation } from '../operation/operation.js'
import { sendSignedUserOperation } from '../requests/bundler.js'
import { meaningOf, type Trouble } from './wording.js'

export interface Complaint {
  readonly said: Trouble
  /** Whether this attempt, or a retry within it, may have left the operation with a bundler. */
  readonly inDoubt: boolean
  readonly error: unknown
}

/** What came of handing an operation to a bundler. */
export type Answer =
  | {
      readonly said: 'held'
      /** Whether it had the operation before any attempt of ours could have given it. */
      readonly wasThere: boolean
    }
  | Complaint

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
    .then((): Answer => ({ said: 'held', wasThere: false }), readFailure)
}

function readFailure(error: unknown): Answer {
  const { inDoubt = true }: Partial<FailureDetails> = isError(error) ? Object(error.details) : {}
  if (!isError(error, 'rpc.node-error')) {
    return { said: inDoubt ? 'unclear' : 'unreached', inDoubt, error }
  }
  const said = meaningOf(error.details)
  if (said === 'known') return { said: 'held', wasThere: !inDoubt }
  return { said, inDoubt: inDoubt || said === 'unclear', error }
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
