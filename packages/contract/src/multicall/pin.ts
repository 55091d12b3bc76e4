import { EthwrightError, type Hex, isError } from '@ethwright/primitives/core'
import {
  type BlockId,
  type BlockTag,
  type Client,
  decodeData,
  decodeQuantity,
  type SendOptions,
} from '@ethwright/rpc-core'

type Moving = Exclude<BlockTag, 'pending' | 'earliest'>

/** Whether `block` may name another block from one request to the next, and can be held still. */
export function isMoving(block: BlockId): block is Moving {
  return block === 'latest' || block === 'safe' || block === 'finalized'
}

/** Runs `read` at the block that `tag` names now: by hash, which no reorg changes, if possible. */
export async function atPinnedBlock<Result>(
  client: Client,
  tag: Moving,
  options: SendOptions,
  read: (block: BlockId) => Promise<Result>,
): Promise<Result> {
  const header = await client.request(
    { method: 'eth_getBlockByNumber', params: [tag, false] },
    options,
  )
  if (!header) {
    throw new EthwrightError('rpc.invalid-result', `The node has no ${tag} block`, {
      field: 'result',
    })
  }
  const { hash, number } = header as { hash?: Hex; number?: Hex }
  try {
    return await read({ blockHash: decodeData(hash, 'hash') })
  } catch (error) {
    // Not every node takes a hash in place of a number (EIP-1898).
    if (!isError(error, 'rpc.node-error')) throw error
    return read(decodeQuantity(number, 'number'))
  }
}
