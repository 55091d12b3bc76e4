import { type Client, getBlock, getClientVersion } from '@ethwright/rpc-core'
import { askPatiently, rhythmOf, type Turn } from './turn.js'

const isDevelopment = /* @__PURE__ */ new WeakMap<Client, boolean>()

/**
 * Whether a development node has gone back to before the account's last send, as `evm_revert` does.
 * No other chain is ever reset: there a block that is gone means lag or a reorg, and neither frees
 * a nonce.
 */
export async function wasReset(turn: Turn): Promise<boolean> {
  const { client, account, signal } = turn
  const { landmark } = account
  if (!landmark) return false
  const { isOnDemand } = await rhythmOf(turn)
  if (!isOnDemand && !(await isDevelopmentNode(turn))) return false

  const read = () => client.send(getBlock(landmark.number), { signal })
  const block = await askPatiently(turn, read, (found) => found !== null)
  if (!block) return true
  // A fork of a real chain may be playing a reorg, which leaves the chain no shorter.
  return isOnDemand && block.hash !== landmark.hash
}

/** A fork of a real chain has that chain's id, so only the node's name tells. */
async function isDevelopmentNode({ client, signal }: Turn): Promise<boolean> {
  const known = isDevelopment.get(client)
  if (known !== undefined) return known
  const name = await client.send(getClientVersion(), { signal }).catch(() => '')
  const answer = /anvil|hardhat|ganache/i.test(name)
  if (!signal?.aborted) isDevelopment.set(client, answer)
  return answer
}
