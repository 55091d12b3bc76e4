import { isError } from '@ethwright/primitives'
import { classifyRpcError, type RpcRequest } from '@ethwright/rpc-core'
import { isRefusal } from '../failure.js'
import { type Session, within } from '../session.js'

/** How many blocks or receipts are asked for at once. Providers limit batches, so none is made. */
export const GROUP = 8

/** The lowest cap on a batch among providers that take batches at all. */
const SMALLEST_CAP = 3

/** How one request ended. */
export interface Outcome<Result> {
  readonly result?: Result
  readonly error?: unknown
}

type OutcomesOf<Requests> = {
  -readonly [Index in keyof Requests]: Requests[Index] extends RpcRequest<infer Result>
    ? Outcome<Result>
    : never
}

/**
 * One attempt at some requests, in one batch and so most likely to one node. Where the provider
 * takes no batch of that size, they go in order, in as few pieces as it allows.
 */
export function askTogether<const Requests extends readonly RpcRequest[]>(
  session: Session,
  requests: Requests,
): Promise<OutcomesOf<Requests>> {
  const { client, node } = session
  return within(session, async (signal) => {
    // The client would retry each alone, and would repeat a query that timed out for its size.
    const options = { signal, retry: { attempts: 1 } }
    const outcomes: Outcome<unknown>[] = []
    let most = node.maxBatch
    while (outcomes.length < requests.length) {
      const piece = requests.slice(outcomes.length, outcomes.length + most).map(settled)
      if (piece.length === 1) {
        outcomes.push(await client.send(piece[0] as RpcRequest<Outcome<unknown>>, options))
        continue
      }
      const answers = await client.batch(piece, options)
      const errors = answers.map(({ error }) => error)
      if (errors.some((error) => classifyRpcError(error).kind === 'batch-too-large')) {
        most = piece.length - 1
        node.maxBatch = Math.min(node.maxBatch, most)
      } else if (errors.every(mayBeForBatching)) {
        most = piece.length > SMALLEST_CAP ? SMALLEST_CAP : 1
      } else {
        // If a larger batch was refused before this one, that was for its size.
        node.maxBatch = Math.min(node.maxBatch, most)
        outcomes.push(...answers)
      }
    }
    return outcomes as OutcomesOf<Requests>
  })
}

/** Maps `items` in order, with a group of them in flight at a time. */
export async function inGroups<Item, Result>(
  items: readonly Item[],
  read: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  for (let at = 0; at < items.length; at += GROUP) {
    results.push(...(await Promise.all(items.slice(at, at + GROUP).map((item) => read(item)))))
  }
  return results
}

function mayBeForBatching(error: unknown): boolean {
  if (!error || classifyRpcError(error).kind === 'log-range-too-large') return false
  return isRefusal(error) || isError(error, 'rpc.invalid-reply')
}

/** A request whose failure does not hide the answers to the rest of its batch. */
function settled<Result>(request: RpcRequest<Result>): RpcRequest<Outcome<Result>> {
  return {
    ...request,
    decode: (raw) => ({ result: request.decode(raw) }),
    recover: (error) => ({ error }),
  }
}
