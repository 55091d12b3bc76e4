import { type BytesLike, type SignalOptions, toHex } from '@ethwright/primitives'
import { type Client, getBlockNumber, getReceipt } from '@ethwright/rpc-core'
import { checkKeys, invalidField } from '../shape.js'
import { isConfirmed } from './confirmations.js'

/**
 * How many blocks deep a transaction is, its own included, as `wait` counts them. It is `0n` for one
 * that is pending, unknown to the node or in an orphaned block. One that reverted is counted too.
 */
export async function getConfirmations(
  client: Client,
  hash: BytesLike,
  options: SignalOptions = {},
): Promise<bigint> {
  if (typeof client?.send !== 'function') throw invalidField('client', 'expected a client')
  checkKeys(options, ['signal'], 'options')
  const { signal = new AbortController().signal } = options
  const receipt = await client.send(getReceipt(toHex(hash, 'hash', 32)), { signal })
  if (!receipt) return 0n
  const head = await client.send(getBlockNumber(), { signal })
  // The head may come from a node that lags behind the one that gave the receipt.
  const depth = head > receipt.blockNumber ? head - receipt.blockNumber + 1n : 1n
  return (await isConfirmed(client, receipt, depth, head, signal)) ? depth : 0n
}
