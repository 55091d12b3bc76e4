import { type Hex, isError } from '@ethwright/primitives'
import {
  type Client,
  classifyRpcError,
  type FailureDetails,
  type RpcErrorKind,
  type SendOptions,
  sendRawTransaction,
} from '@ethwright/rpc-core'

/** What came of one broadcast. */
export type Answer =
  | { readonly said: 'accepted'; readonly hash: Hex }
  /** "Already known". */
  | { readonly said: 'known' }
  /** A verdict on these bytes, in words that are recognised. */
  | { readonly said: 'refused'; readonly kind: RpcErrorKind; readonly error: unknown }
  /** A node's error in unknown words: a verdict, or a fault of the node or of one behind it. */
  | { readonly said: 'unexplained'; readonly error: unknown }
  /** The request certainly reached no pool, as when it could not connect. */
  | { readonly said: 'unreached'; readonly error: unknown }
  /** The request may have reached a pool, but its answer did not come back. */
  | { readonly said: 'lost'; readonly error: unknown }

/** What all the broadcasts of the same bytes add up to. */
export interface Delivery {
  /** `absent`: no attempt can have left the bytes with a node. */
  readonly standing: 'accepted' | 'in-doubt' | 'absent'
  /** Whether a node gave its hash or showed it, which is surer than "already known". */
  readonly wasTaken?: boolean | undefined
  /** The last answer that says something. */
  readonly last: Answer
  /** The node's name for the transaction, where that is not its hash. */
  readonly alias?: Hex | undefined
}

/** The kinds of error that are a verdict on a transaction. Others say that a node is in trouble. */
const VERDICTS: readonly RpcErrorKind[] = [
  'nonce-too-low',
  'nonce-too-high',
  'replacement-underpriced',
  'fee-too-low',
  'fee-too-high',
  'insufficient-funds',
  'gas-too-low',
  'gas-too-high',
  'txpool-full',
  'invalid-transaction',
  'reverted',
]

const TURNED_AWAY_UNREAD: readonly RpcErrorKind[] = [
  'rate-limited',
  'method-unsupported',
  'batch-too-large',
]

/** Whether a refusal is of what the transaction is, so that neither waiting nor a fee mends it. */
export function isAboutContent(kind: RpcErrorKind): boolean {
  return ['gas-too-low', 'gas-too-high', 'invalid-transaction', 'reverted'].includes(kind)
}

/** Broadcasts once. It never throws: a failure is an answer too. */
export function broadcastOnce(client: Client, bytes: Hex, options: SendOptions): Promise<Answer> {
  return client
    .send(sendRawTransaction(bytes), options)
    .then((hash): Answer => ({ said: 'accepted', hash }), readFailure)
}

function readFailure(error: unknown): Answer {
  if (!isError(error)) return { said: 'lost', error }
  const { inDoubt = true } = error.details as Partial<FailureDetails>
  const { kind } = classifyRpcError(error)
  const isFromNode = error.code === 'rpc.node-error'
  if (isFromNode && kind === 'already-known') return { said: 'known' }
  if (isFromNode && VERDICTS.includes(kind) && !restsOnSmallCode(error))
    return { said: 'refused', kind, error }
  if (inDoubt) return { said: 'lost', error }
  const isUnheard = !isFromNode || TURNED_AWAY_UNREAD.includes(kind)
  return { said: isUnheard ? 'unreached' : 'unexplained', error }
}

/** The specification gives 1 and 2 to wrong nonces, but gateways number their own errors from 1. */
function restsOnSmallCode(error: unknown): boolean {
  if (!isError(error, 'rpc.node-error')) return false
  const { code, message, data, method } = error.details
  return (
    (code === 1 || code === 2) && classifyRpcError({ message, data }, { method }).kind === 'unknown'
  )
}

/** Whether a transport of viem or ethers may have left the bytes with a node before this refusal. */
function mayBeRepeat(error: unknown): boolean {
  return isError(error, 'rpc.node-error') && error.details.mayBeRepeat === true
}

/** Whether the node itself answered that it would not take the bytes. */
export function isComplaint(
  answer: Answer | undefined,
): answer is Extract<Answer, { said: 'refused' | 'unexplained' }> {
  return answer?.said === 'refused' || answer?.said === 'unexplained'
}

/** The reason of the last answer, if that was a recognised refusal. */
export function refusalIn(delivery: Delivery | undefined): RpcErrorKind | undefined {
  return delivery?.last.said === 'refused' ? delivery.last.kind : undefined
}

/** What is known of the bytes with this `hash` after one more answer. */
export function afterAnswer(before: Delivery | undefined, answer: Answer, hash: Hex): Delivery {
  const { standing = 'absent', wasTaken, alias } = before ?? {}
  const heard = { ...before, last: answer }
  switch (answer.said) {
    case 'accepted': {
      const name = answer.hash === hash ? alias : answer.hash
      return { ...heard, standing: 'accepted', wasTaken: true, alias: name }
    }
    case 'known':
      // Nethermind says this of bytes that it has just refused, so it overrules no complaint.
      if (before && standing !== 'accepted' && isComplaint(before.last)) {
        return { ...before, standing: 'in-doubt' }
      }
      return { ...heard, standing: 'accepted' }
    case 'refused': {
      const wasOnlyKnown = standing === 'accepted' && !wasTaken
      if (wasOnlyKnown && isAboutContent(answer.kind)) return { ...heard, standing: 'in-doubt' }
      // Hardhat answers with the revert of a transaction that it has mined.
      const mayBeMined = answer.kind === 'reverted' && standing === 'absent'
      const mayBeHeld = mayBeRepeat(answer.error) && standing === 'absent'
      return { ...heard, standing: mayBeMined || mayBeHeld ? 'in-doubt' : standing }
    }
    case 'unreached':
      return { ...heard, standing }
    case 'unexplained':
    case 'lost':
      return { ...heard, standing: standing === 'accepted' ? standing : 'in-doubt' }
  }
}
