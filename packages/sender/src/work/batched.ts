import { sleep } from '@ethwright/primitives'
import { type Client, classifyRpcError, type TransportOptions } from '@ethwright/rpc-core'
import { MAX_PARALLEL } from './parallel.js'

const LONGEST_PAUSE = 30_000
/** A batch goes whole, so it has at most this many calls while a provider limits their rate. */
const LIMITED_SIZE = 5
/** Milliseconds after a refusal for which that holds, which is as long as the client spaces calls. */
const LIMITED_FOR = 30_000

/**
 * A client whose calls travel as one batch when they are made together. A batch is only a first try:
 * a call that fails in one is sent again alone, so the sender works with any node that takes none.
 * With `retry: false` that is left to the caller. Only calls with the sender's own `signal` are
 * joined, since one signal aborts a whole batch.
 */
export function batched(client: Client, signal: AbortSignal): Client {
  let limit = MAX_PARALLEL
  let limitedUntil = 0
  let filling: { size: number } | undefined

  return {
    ...client,
    async send(request, options) {
      if (options?.signal !== signal || limit < 2) return client.send(request, options)
      const isLimited = performance.now() < limitedUntil
      const size = isLimited ? Math.min(limit, LIMITED_SIZE) : limit
      if (!filling || filling.size >= size) filling = { size: 0 }
      const batch = filling
      batch.size++
      // Both mean one attempt, but a client never holds back a call with `false`.
      const retry = isLimited && { attempts: 1 }
      const firstTry: TransportOptions = { signal, retry, batch }
      try {
        return await client.send(request, firstTry)
      } catch (error) {
        const { kind, retryAfterMs } = classifyRpcError(error, { method: 'batch' })
        if (kind === 'batch-too-large') limit = Math.min(limit, batch.size >> 1)
        if (kind === 'rate-limited') limitedUntil = performance.now() + LIMITED_FOR
        if (retryAfterMs) await sleep(Math.min(retryAfterMs, LONGEST_PAUSE), signal)
        if (options.retry === false) throw error
      } finally {
        if (filling === batch) filling = undefined
      }
      return client.send(request, options)
    },
  }
}
