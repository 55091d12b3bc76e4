import { EthwrightError, type Hex } from '@ethwright/primitives'
import { finalityDepthOf } from '@ethwright/primitives/internal'
import {
  type Block,
  getBalance,
  getBlock,
  getChainId,
  getTransactionCount,
} from '@ethwright/rpc-core'
import { findChain } from '@ethwright/rpc-core/chains'
import { type Confirmations, suggestFees } from '@ethwright/transaction'
import { type Rhythm, timeOf } from '@ethwright/transaction/internal'
import type { ChainView } from '../decide/view.js'
import type { Context } from './context.js'
import type { Link } from './lineage.js'

export async function readHead({ client, signal }: Context): Promise<Block<Hex>> {
  const head = await client.send(getBlock('latest'), { signal })
  if (head) return head
  throw new EthwrightError('rpc.block-missing', 'The node has no latest block', { block: 'latest' })
}

/** The depth at which a block is taken to be permanent. */
export function reorgDepthOf(
  { reorgDepth, client, chainId }: Context,
  rhythm: Rhythm,
): Confirmations {
  if (reorgDepth !== undefined) return reorgDepth
  return finalityDepthOf({
    finalityDepth: client.chain?.finalityDepth ?? findChain(chainId)?.finalityDepth,
    blockTime: rhythm.isOnDemand ? undefined : rhythm.blockTime,
  })
}

/** How deep blocks are under `head`, with the block from which `finalUpTo` was counted. */
export async function readDepths(context: Context, head: Link, reorgDepth: Confirmations) {
  const { client, signal, confirmations } = context
  const reach = async (depth: Confirmations): Promise<{ upTo: bigint; anchor: Link }> => {
    if (typeof depth === 'number') return { upTo: head.number - BigInt(depth - 1), anchor: head }
    const tagged = await client.send(getBlock(depth), { signal })
    return { upTo: tagged?.number ?? -1n, anchor: tagged ?? head }
  }
  const deepest = reach(reorgDepth)
  const [confirmed, final] = await Promise.all([
    confirmations === reorgDepth ? deepest : reach(confirmations),
    deepest,
  ])
  return { confirmedUpTo: confirmed.upTo, finalUpTo: final.upTo, anchor: final.anchor }
}

/** What a poll reads of the account, with the block from which `finalUpTo` was counted. */
export type Reading = Pick<
  ChainView,
  'head' | 'confirmedUpTo' | 'finalUpTo' | 'count' | 'pendingCount' | 'funding' | 'now'
> & { readonly anchor: Link }

/** The part of a reading that only a block changes. */
type AtBlock = Omit<Reading, 'pendingCount' | 'now'>

/** Reads the account for each poll. Within one block, it asks again only about the pool. */
export class AccountReader {
  #kept: { readonly hash: Hex; readonly until: number; readonly atBlock: AtBlock } | undefined

  constructor(private readonly context: Context) {}

  /** Makes the next reading a whole one, since a node that lags may have given the last. */
  forget(): void {
    this.#kept = undefined
  }

  /** The account's count with the pool. */
  pendingCount(): Promise<bigint> {
    const { client, signal, account } = this.context
    return client.send(getTransactionCount(account, 'pending'), { signal })
  }

  /**
   * The account as of `head`. The pool, fees and the balance are read only if something may be
   * signed, and the pool not if `pooled` has its count from this poll.
   */
  async read(
    head: Link,
    depth: Confirmations,
    rhythm: Rhythm,
    { maySign, pooled }: { readonly maySign: boolean; readonly pooled: bigint | undefined },
  ): Promise<Reading> {
    const [atBlock, pendingCount] = await Promise.all([
      this.#atBlock(head, depth, rhythm, maySign),
      maySign ? (pooled ?? this.pendingCount()) : undefined,
    ])
    return { ...atBlock, pendingCount: pendingCount ?? atBlock.count, now: performance.now() }
  }

  async #atBlock(head: Link, depth: Confirmations, rhythm: Rhythm, maySign: boolean) {
    const kept = this.#kept
    const isCurrent = kept?.hash === head.hash && performance.now() < kept.until
    if (isCurrent && (kept.atBlock.funding || !maySign)) return kept.atBlock
    const until = performance.now() + timeOf('block', rhythm)
    const atBlock = await readAtBlock(this.context, head, depth, maySign)
    // A development chain's state can be changed without a block.
    this.#kept = rhythm.isOnDemand ? undefined : { hash: head.hash, until, atBlock }
    return atBlock
  }
}

async function readAtBlock(
  context: Context,
  latest: Link,
  reorgDepth: Confirmations,
  maySign: boolean,
): Promise<AtBlock> {
  const head = latest.number
  const { client, signal, account, chainId: expected } = context
  const readFunding = async () => {
    const [balance, market] = await Promise.all([
      client.send(getBalance(account, head), { signal }),
      suggestFees(client, { signal }),
    ])
    return { balance, market }
  }
  const [actual, count, depths, funding] = await Promise.all([
    // With each count, since another chain's nonces would pass for proof that ours were taken.
    client.send(getChainId(), { signal }),
    client.send(getTransactionCount(account, head), { signal }),
    readDepths(context, latest, reorgDepth),
    maySign ? readFunding().catch(context.report) : undefined,
  ])
  if (actual !== expected) {
    const message = `The queue is for chain ${expected}, but the node is on chain ${actual}`
    throw new EthwrightError('rpc.chain-mismatch', message, { expected, actual })
  }
  return { head, ...depths, count, funding }
}
