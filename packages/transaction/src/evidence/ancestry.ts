import { EthwrightError, type Hex } from '@ethwright/primitives'
import { type BlockHeader, type Client, getBlock } from '@ethwright/rpc-core'
import { sendShared } from '../sharing.js'
import type { Landmark } from './timing.js'

type Link = Pick<BlockHeader, 'number' | 'hash' | 'parentHash'>

/** @limit Blocks through which a wait traces a receipt. */
export const MAX_TRACE = 64n
/** @limit Block hashes that one client remembers for its waits. */
const MAX_LINKS = 1024

const remembered = /* @__PURE__ */ new WeakMap<Client, Map<Hex, Link>>()

/**
 * Whether `block` is `top` or one of its ancestors. Behind a balancer, each block may come from
 * another node, one of them on an orphaned branch, so only parent hashes tie two blocks together.
 */
export async function leadsTo(
  client: Client,
  block: Landmark,
  top: Link,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  const links = remembered.get(client) ?? new Map<Hex, Link>()
  remembered.set(client, links)
  let link = top
  while (link.number > block.number) {
    if (link.parentHash === block.hash) return true
    link = links.get(link.parentHash) ?? (await readParent(client, link, signal))
    links.set(link.hash, link)
    if (links.size > MAX_LINKS) links.delete(links.keys().next().value as Hex)
  }
  return link.hash === block.hash
}

async function readParent(client: Client, child: Link, signal: AbortSignal | undefined) {
  // Hardhat gives the blocks that it mines in bulk a parent hash of zeros.
  const id = BigInt(child.parentHash) ? child.parentHash : child.number - 1n
  const found = await sendShared(client, getBlock(id), signal)
  if (!found || found.number >= child.number) throw missingBlock(child.number - 1n)
  return { number: found.number, hash: found.hash, parentHash: found.parentHash }
}

/** The error for a block that a trace needs and the node lacks. */
export function missingBlock(block: bigint) {
  return new EthwrightError('rpc.block-missing', `The node lacks block ${block}`, { block })
}
