import type { Hex } from '@ethwright/primitives'
import { type Client, getBlock } from '@ethwright/rpc-core'
import type { JobStatus } from '@ethwright/sender'

/**
 * A function that tells whether the node has lost the block of a job's outcome. Between two runs
 * nobody watches the chain, so an outcome that is not final stands in the database through a reorg.
 */
export function orphanCheck(client: Client): (job: JobStatus) => Promise<boolean> {
  const hashes = new Map<bigint, Hex | undefined>()
  return async ({ final, receipt }) => {
    if (final || !receipt) return false
    const { blockNumber, blockHash } = receipt
    if (!hashes.has(blockNumber)) {
      hashes.set(blockNumber, (await client.send(getBlock(blockNumber)))?.hash)
    }
    return hashes.get(blockNumber) !== blockHash
  }
}
