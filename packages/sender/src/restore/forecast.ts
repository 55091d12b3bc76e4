import type { Client } from '@ethwright/rpc-core'
import { readRhythm } from '@ethwright/transaction/internal'
import { Ledger } from '../ledger.js'
import { DEFAULT_TIMEOUT } from '../store/bounded.js'
import type { QueueOwner, Store } from '../store/store.js'
import { doubtedScope, knownUpTo, oldestIn } from './scope.js'
import { Search } from './search.js'
import { type Claimant, claimsOn, mergeStrangers } from './strangers.js'

/** Which queue to look at, and as of which block. */
export interface ForecastOptions extends QueueOwner {
  readonly client: Client
  readonly store: Store
  readonly head: bigint
  /** How many of the account's nonces are used at `head`. */
  readonly count: bigint
  /** Called now and then while blocks are read. */
  onProgress(): void
  /** Called if the node cannot show every transaction. Those that it did show still count. */
  onError(error: unknown): void
}

/**
 * A function that tells, of each job in the order of the queue, whether a sender that started now
 * would hold it. The jobs need not be stored yet, and nothing is written.
 */
export async function forecastHolds(options: ForecastOptions): Promise<(job: Claimant) => boolean> {
  const { client, store, account, chainId, head, count } = options
  const { signal } = new AbortController()
  const deadline = { timeout: DEFAULT_TIMEOUT, closing: signal }
  const ledger = await Ledger.open(store, { account, chainId }, deadline, () => {})
  try {
    const { snapshot } = await ledger.load()
    let strangers = await ledger.strangers(snapshot)
    const from = knownUpTo(snapshot)
    if (count > from && !(await ledger.isBlank())) {
      const [first = { submittedAt: Date.now() }] = await ledger.nextInLine(1)
      const { blockTime } = await readRhythm(client, chainId, signal)
      const scope = doubtedScope({ from, to: count, head, blockTime }, oldestIn(snapshot, first))
      const search = new Search({ client, signal, account }, scope)
      await finish(search, options.onProgress).catch(options.onError)
      strangers = mergeStrangers(strangers, search.found)
    }
    const claim = claimsOn(strangers)
    return (job) => claim(job) !== undefined
  } finally {
    await ledger.close()
  }
}

async function finish(search: Search, onProgress: () => void): Promise<void> {
  while (!(await search.advance())) onProgress()
}
