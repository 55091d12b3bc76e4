import { type Fields, quantityIn } from '../reply/value.js'
import type { RpcCall } from '../rpc-call.js'

/** The height of the sealed block that a result shows to exist. */
export function heightShown({ method, params }: RpcCall, result: unknown): bigint | undefined {
  if (!method.startsWith('eth_get')) {
    return method === 'eth_blockNumber' ? quantityIn(result) : undefined
  }
  if (JSON.stringify(Object(params)[0] ?? '').includes('"pending"')) return
  const last = Object(Array.isArray(result) ? result.at(-1) : result) as Fields
  if (method.startsWith('eth_getBlockBy')) return quantityIn(last.number)
  // A preconfirmation names a block that does not exist yet, and gives it a zero hash.
  return Number(last.blockHash) ? quantityIn(last.blockNumber) : undefined
}

/** Whether the height that this call shows is that of the node's head. */
export function asksForHead({ method, params }: RpcCall): boolean {
  if (method === 'eth_blockNumber') return true
  return /^eth_getBlock(ByNumber|Receipts)$/.test(method) && Object(params)[0] === 'latest'
}
