import { EthwrightError } from '@ethwright/primitives'
import { finalityDepthOf } from '@ethwright/primitives/internal'
import {
  type BlockHeader,
  getBalance,
  getBlock,
  getChainId,
  getTransactionCount,
} from '@ethwright/rpc-core'
import { findChain } from '@ethwright/rpc-core/chains'
import { type Confirmations, suggestFees } from '@ethwright/transaction'
import type { Rhythm } from '@ethwright/transaction/internal'
import type { ChainView } from '../decide/view.js'
import type { Context } from './context.js'

export async function readHead({ client, signal }: Context): Promise<BlockHeader> {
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

/** What a poll reads of the account, with the block from which `finalUpTo` was counted. */
export type Reading = Pick<
  ChainView,
  'head' | 'confirmedUpTo' | 'finalUpTo' | 'count' | 'pendingCount' | 'funding' | 'now'
> & { readonly anchor: BlockHeader }

/**
 * The account as of `latest`. The pool, fees and the balance are read only if something may be signed.
 */
export async function readView(
  context: Context,
  latest: BlockHeader,
  reorgDepth: Confirmations,
  maySign: boolean,
): Promise<Reading> {
  const head = latest.number
  const { client, signal, account, chainId: expected } = context
  const reach = async (depth: Confirmations) => {
    if (typeof depth === 'number') return { upTo: head - BigInt(depth - 1), anchor: latest }
    const tagged = await client.send(getBlock(depth), { signal })
    return { upTo: tagged?.number ?? -1n, anchor: tagged ?? latest }
  }
  const readFunding = async () => {
    const [balance, market] = await Promise.all([
      client.send(getBalance(account, head), { signal }),
      suggestFees(client, { signal }),
    ])
    return { balance, market }
  }
  const [actual, count, pendingCount, confirmed, final, funding] = await Promise.all([
    // Each time, since another chain's nonces would pass for proof that ours were taken.
    client.send(getChainId(), { signal }),
    client.send(getTransactionCount(account, head), { signal }),
    maySign ? client.send(getTransactionCount(account, 'pending'), { signal }) : undefined,
    reach(context.confirmations),
    reach(reorgDepth),
    maySign ? readFunding().catch(context.report) : undefined,
  ])
  if (actual !== expected) {
    const message = `The queue is for chain ${expected}, but the node is on chain ${actual}`
    throw new EthwrightError('rpc.chain-mismatch', message, { expected, actual })
  }
  const depths = { confirmedUpTo: confirmed.upTo, finalUpTo: final.upTo, anchor: final.anchor }
  return {
    head,
    ...depths,
    count,
    pendingCount: pendingCount ?? count,
    funding,
    now: performance.now(),
  }
}
