import { mergeReads } from '@ethwright/contract'
import { type Client, createClient } from '@ethwright/rpc-core'
import type { QueryClient } from '@tanstack/react-query'
import { Listeners } from '../listeners.js'
import { Heads } from './heads.js'
import { keyOf } from './query.js'

/** How the reads under one provider travel, and when they are made again. */
export class Reads {
  readonly route: Client
  readonly heads: Heads
  readonly receipts = new Listeners()

  constructor(
    private readonly client: Client,
    private readonly cache: QueryClient,
    merges: boolean,
  ) {
    this.route = merges ? merging(client) : client
    this.heads = new Heads(client)
  }

  /** Refreshes the reads that are shown, and has the others made again when they next are. */
  noteReceipt(): void {
    this.cache.invalidateQueries({ queryKey: keyOf(this.client), type: 'inactive' })
    this.receipts.notify()
  }

  /** Fetches a query again, after any fetch that is under way, since that may be from before. */
  refresh(queryHash: string): void {
    const query = this.cache.getQueryCache().get(queryHash)
    if (!query) return
    // Cancelling a fetch for each block would starve a read that takes longer than one.
    const again = () =>
      this.cache.refetchQueries(
        { predicate: (each) => each === query, type: 'active' },
        { cancelRefetch: false },
      )
    if (query.state.fetchStatus === 'idle') again()
    else query.promise?.then(again, again)
  }
}

/** A client that merges reads above `client`, which keeps its own layers and does the retrying. */
function merging(client: Client): Client {
  const { chain, pollInterval, resolveName } = client
  const transport = mergeReads({ request: (call, options) => client.request(call, options) })
  return createClient({ transport, chain, pollInterval, resolveName, retry: false })
}
