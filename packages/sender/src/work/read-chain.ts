import { EthwrightError } from '@ethwright/primitives'
import {
  type BlockHeader,
  getBalance,
  getBlock,
  getChainId,
  getTransactionCount,
} from '@ethwright/rpc-core'
import { type Confirmations, suggestFees } from '@ethwright/transaction'
import type { ChainView } from '../decide/view.js'
import type { Context } from './context.js'

export async function readHead({ client, signal }: Context): Promise<BlockHeader> {
  const head = await client.send(getBlock('latest'), { signal })
  if (head) return head
  throw new EthwrightError('rpc.block-missing', 'The node has no latest block', { block: 'latest' })
}

/**
 * The account as of `latest`, and the block that gives `finalUpTo`. Fees and the balance are read
 * only if something may be signed.
 */
export async function readView(
  context: Context,
  latest: BlockHeader,
  maySign: boolean,
): Promise<Omit<ChainView, 'headSince'> & { readonly anchor: BlockHeader }> {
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
    client.send(getTransactionCount(account, 'pending'), { signal }),
    reach(context.confirmations),
    reach(context.reorgDepth),
    maySign ? readFunding().catch(context.report) : undefined,
  ])
  if (actual !== expected) {
    const message = `The queue is for chain ${expected}, but the node is on chain ${actual}`
    throw new EthwrightError('rpc.chain-mismatch', message, { expected, actual })
  }
  const depths = { confirmedUpTo: confirmed.upTo, finalUpTo: final.upTo, anchor: final.anchor }
  return { head, ...depths, count, pendingCount, funding, now: performance.now() }
}
