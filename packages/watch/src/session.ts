import { abortable, sleep, throwIfAborted } from '@ethwright/primitives'
import type { Client, RpcRequest } from '@ethwright/rpc-core'
import { invalidOption, pauseAfter } from './failure.js'
import type { WatchOptions } from './options.js'

/** What a scan or stream has learnt of the node. */
export interface NodeFacts {
  /** Its last head, or a higher block that it has shown since. */
  head: number
  /** The most calls that it takes in one batch. */
  maxBatch: number
  /** The ways to ask it for a block's receipts, the last that worked first. None if it has none. */
  receiptsBy: readonly ('hash' | 'number')[]
}

/** A stretch of work that ends as one: no request, timer or subscription in it outlives it. */
export interface Session {
  readonly client: Client
  readonly node: NodeFacts
  readonly signal: AbortSignal
  readonly onError: WatchOptions['onError']
  /** Work within it has signals of its own, since Node warns at eleven listeners on one. */
  readonly parts: Set<(reason?: unknown) => void>
}

/** A session that ends with `parent`, or before it when `end` is called. */
export function openSession(
  parent: Omit<Session, 'signal'> & Pick<WatchOptions, 'signal'>,
): Session & { end(reason?: unknown): void } {
  const controller = new AbortController()
  const parts: Session['parts'] = new Set()
  const end = (reason?: unknown) => {
    parent.parts.delete(end)
    controller.abort(reason)
    for (const endPart of parts) endPart(reason)
  }
  parent.parts.add(end)
  if (parent.signal?.aborted) end(parent.signal.reason)
  const { client, node, onError } = parent
  return { client, node, onError, signal: controller.signal, parts, end }
}

/** Runs `work` with a signal that is aborted when the session ends. */
export async function within<Result>(
  session: Session,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  throwIfAborted(session.signal)
  const controller = new AbortController()
  const end = (reason?: unknown) => controller.abort(reason)
  session.parts.add(end)
  try {
    return await abortable(work(controller.signal), controller.signal)
  } finally {
    session.parts.delete(end)
  }
}

/** Sends a request that ends with the session. */
export function send<Result>(session: Session, request: RpcRequest<Result>): Promise<Result> {
  return within(session, (signal) => session.client.send(request, { signal }))
}

/** Reports a problem for which there is no `onError`. */
export function warn(error: unknown): void {
  console.warn(`@ethwright/watch: ${error instanceof Error ? error.message : error}`)
}

/** Reports the last of `failures` failures in a row, and waits until it is time to try again. */
export async function backOff(session: Session, error: unknown, failures: number): Promise<void> {
  throwIfAborted(session.signal)
  if (session.onError) session.onError(error)
  else if (failures === 8) warn(error)
  const pause = pauseAfter(error, failures, session.client.pollInterval)
  await within(session, (signal) => sleep(pause, signal))
}

/** Yields what `run` does, in a session that ends with the loop, with `return()` or by `signal`. */
export function iterate<Item>(
  client: Client,
  options: WatchOptions,
  run: (session: Session) => AsyncIterable<Item>,
): AsyncGenerator<Item, void, undefined> {
  const { signal, onError } = options ?? {}
  const node: NodeFacts = { head: -1, maxBatch: Infinity, receiptsBy: ['hash', 'number'] }
  const session = openSession({ client, node, onError, parts: new Set() })
  const abort = () => session.end(signal?.reason)
  let isReturning = false

  async function* items(): AsyncGenerator<Item, void, undefined> {
    if (!client?.send) throw invalidOption('client', 'the result of createClient', client)
    throwIfAborted(signal)
    signal?.addEventListener('abort', abort)
    try {
      for await (const item of run(session)) {
        throwIfAborted(session.signal)
        yield item
        throwIfAborted(session.signal)
      }
    } catch (error) {
      if (!isReturning) throw error
    } finally {
      signal?.removeEventListener('abort', abort)
      session.end()
    }
  }

  // A generator queues return() behind a pending next(), which on a quiet chain may never settle.
  const generator = items()
  const finish = generator.return.bind(generator)
  generator.return = (value) => {
    isReturning = true
    session.end()
    return finish(value)
  }
  return generator
}
