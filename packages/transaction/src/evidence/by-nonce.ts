import { type Integer, type SignalOptions, toAddress, toUint } from '@ethwright/primitives'
import {
  type Client,
  getBlock,
  getBlockNumber,
  getTransactionCount,
  type MinedTransaction,
} from '@ethwright/rpc-core'
import { sendShared } from '../sharing.js'
import { findCarrier } from './carrier.js'
import { findFirstBlock } from './first-block.js'

/**
 * The mined transaction that used an account's nonce: its own, or one that carried its EIP-7702
 * authorization. `null` while the node shows none. An old nonce needs an archive node.
 */
export async function findTransactionByNonce(
  client: Client,
  target: { readonly from: string; readonly nonce: Integer },
  options?: SignalOptions,
): Promise<MinedTransaction | null> {
  const signal = options?.signal
  const from = toAddress(target?.from, 'from')
  const nonce = toUint(target.nonce, 'nonce', 64)
  const isUsedAt = async (block: bigint) =>
    (await sendShared(client, getTransactionCount(from, block), signal)) > nonce

  const head = await sendShared(client, getBlockNumber(), signal)
  if (!(await isUsedAt(head))) return null
  const used = await findFirstBlock(head, isUsedAt)
  const block = await sendShared(client, getBlock(used, { full: true }), signal)
  const transactions = block?.transactions ?? []
  const own = transactions.find((each) => each.from === from && each.nonce === nonce)
  return own ?? findCarrier(client, transactions, { from, nonce }, signal)
}
