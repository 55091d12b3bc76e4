import { parseArgs } from 'node:util'
import { startAnvil } from '@ethwright/testkit'
import { type DevNode, startGeth } from '@ethwright/testkit/nodes'

/** A local node for the tour. */
export interface TourNode extends DevNode {
  /** Puts another block in place of the newest. */
  orphanLastBlock(): Promise<unknown>
}

async function anvil(): Promise<TourNode> {
  const node = await startAnvil()
  return { ...node, orphanLastBlock: () => node.rpc('anvil_reorg', 1, []) }
}

async function geth(): Promise<TourNode> {
  const node = await startGeth()
  async function orphanLastBlock() {
    const head = BigInt((await node.rpc('eth_blockNumber')) as string)
    await node.rpc('debug_setHead', head - 1n)
    // geth makes a block only when it has a transaction for it.
    const [from] = (await node.rpc('eth_accounts')) as string[]
    await node.rpc('eth_sendTransaction', { from, to: from })
  }
  return { ...node, orphanLastBlock }
}

/** Starts the node that `--node` names. If it cannot, it says why and ends the process. */
export async function startNode(): Promise<TourNode> {
  try {
    const { node } = parseArgs({ options: { node: { type: 'string', default: 'anvil' } } }).values
    if (node === 'anvil') return await anvil()
    if (node === 'geth') return await geth()
    throw new Error(`--node must be anvil or geth, not ${JSON.stringify(node)}`)
  } catch (error) {
    console.error(error instanceof Error ? error.message : error)
    process.exit(1)
  }
}
