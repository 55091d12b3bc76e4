import { type Hex, isError, sleep } from '@ethwright/primitives'
import {
  type Client,
  classifyRpcError,
  type FailureDetails,
  sendRawTransaction,
} from '@ethwright/rpc-core'
import { askPatiently, isKnown } from './patience.js'

/** `refused` means that no node has the bytes. `unknown` means that one may. */
export type Delivery =
  | { readonly status: 'accepted' }
  | { readonly status: 'refused' | 'unknown'; readonly cause: unknown }

/**
 * What one failed attempt tells. `missed` never reached a pool and may next time. `unexplained` is a
 * node's error in words that could be a verdict on the transaction or a fault of the node.
 */
type Failure = 'known' | 'refused' | 'missed' | 'unexplained' | 'lost'

const ATTEMPTS = 6
const FIRST_DELAY = 100
const LONGEST_DELAY = 30_000

function readFailure(error: unknown): Failure {
  if (!isError(error)) return 'lost'
  const { inDoubt = true, httpStatus = 0 } = error.details as Partial<FailureDetails>
  const { kind } = classifyRpcError(error)
  if (kind === 'rate-limited') return inDoubt ? 'lost' : 'missed'
  if (error.code !== 'rpc.node-error') {
    if (inDoubt) return 'lost'
    return httpStatus >= 400 && httpStatus < 500 && httpStatus !== 408 ? 'refused' : 'missed'
  }
  if (kind === 'already-known') return 'known'
  if (kind !== 'unknown') return 'refused'
  return inDoubt ? 'lost' : 'unexplained'
}

/**
 * Sends the same bytes until their fate is clear. The client's own retry is off, because it would
 * hide whether a refusal such as "nonce too low" could be due to our own earlier attempt.
 */
export async function broadcast(
  client: Client,
  serialized: Hex,
  hash: Hex,
  signal: AbortSignal | undefined,
): Promise<Delivery> {
  const request = sendRawTransaction(serialized)
  const unexplained = new Set<string>()
  let wasLost = false
  let isUnexplained = false
  let cause: unknown
  for (let attempt = 1; !signal?.aborted; attempt++) {
    try {
      await client.send(request, { retry: false, signal })
      return { status: 'accepted' }
    } catch (error) {
      cause = error
    }
    const failure = readFailure(cause)
    if (failure === 'known') return { status: 'accepted' }
    wasLost ||= failure === 'lost'
    if (failure === 'unexplained') {
      isUnexplained = true
      const { message } = cause as Error
      // The same answer twice is a verdict on the transaction.
      if (unexplained.delete(message)) break
      unexplained.add(message)
    }
    const delay =
      (classifyRpcError(cause).retryAfterMs ?? 0) + FIRST_DELAY * 2 ** (attempt - 1 - Math.random())
    if (failure === 'refused' || attempt === ATTEMPTS || delay > LONGEST_DELAY) break
    await sleep(delay, signal).catch(() => undefined)
  }

  const inDoubt = wasLost || unexplained.size > 0
  // Even a first attempt's refusal is checked: a gateway may have retried without saying so.
  const lookUp = () => isKnown(client, hash, signal).catch(() => false)
  const found =
    inDoubt || isUnexplained
      ? askPatiently(client, lookUp, signal)
      : isError(cause, 'rpc.node-error') && lookUp()
  if (await Promise.resolve(found).catch(() => false)) return { status: 'accepted' }
  return { status: inDoubt ? 'unknown' : 'refused', cause: cause ?? signal?.reason }
}
