import { type Client, getBlock, getClientVersion } from '@ethwright/rpc-core'
import { knownRhythm, ON_DEMAND } from '../evidence/rhythm.js'
import { askPatiently, type Turn } from './turn.js'

const isDevelopment = /* @__PURE__ */ new WeakMap<Client, boolean>()

/**
 * Starts the account afresh if a development node has gone back to before its last send, as with
 * `evm_revert`. No other chain is ever reset: there a block that is gone means lag or a reorg, and
 * neither frees a nonce.
 */
export async function forgetIfReset(turn: Turn): Promise<boolean> {
  const { client, account, signal } = turn
  const { landmark } = account
  if (!landmark) return false
  const isOnDemand = knownRhythm(client, account.chainId)?.isOnDemand === true
  // If this is lag after all, a nonce that was seen mined is refused, but a pending one is lost.
  const mayBePending = account.wanting(account.minedCount).some(({ hold }) => hold === 'firm')
  if (mayBePending && !(isOnDemand && account.isPoolVisible)) return false
  if (!isOnDemand && !(await isDevelopmentNode(turn))) return false

  const read = () => client.send(getBlock(landmark.number), { signal })
  const block = await askPatiently(turn, read, (found) => found !== null, ON_DEMAND)
  if (block?.hash === landmark.hash) return false
  account.nextBeforeReset = account.next
  account.forget()
  return true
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
