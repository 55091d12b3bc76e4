// The way in to all that only a signer with `signTransaction` needs. A page loads it on first use.
import type { Address } from '@ethwright/primitives'
import { type BlockHeader, type Client, getBlock } from '@ethwright/rpc-core'
import type { Intent, ResolveOptions } from '../intent.js'
import { prepare } from '../resolve.js'
import { sendShared } from '../sharing.js'
import type { TransactionSigner } from '../signer.js'
import { Account } from './account.js'
import { countEarly } from './nonce.js'
import type { Memory } from './queue.js'
import type { Signed } from './signing.js'
import { submit } from './submit.js'

/**
 * Does all that need not wait for the account's earlier sends, and gives the rest to do in turn.
 * `isFirst` says that there are none, so that no send of this client can outdate the node's count.
 */
export async function prepareSend(
  client: Client,
  signer: TransactionSigner,
  address: Address,
  intent: Intent,
  options: ResolveOptions,
  isFirst: boolean,
): Promise<(memory: Memory) => Promise<Signed>> {
  const { signal, maxTotalFee } = options
  const { transaction: asked, replaces } = intent
  const startedAt = Date.now()
  const readHead = sendShared(client, getBlock('latest'), signal).catch(() => undefined)
  const needsNext = (asked.nonce ?? 'pending') === 'pending'
  const [prepared, head, earlyCount] = await Promise.all([
    prepare(client, intent, options),
    readHead,
    isFirst && needsNext ? countEarly(client, address, signal) : undefined,
  ])
  const start = { startedAt, head: head ? toLandmark(head) : undefined }
  return (memory) => {
    memory.account ??= new Account(address)
    const turn = { client, account: memory.account, signal }
    return submit({ ...turn, signer, asked, replaces, maxTotalFee, start, earlyCount }, prepared)
  }
}

/** Only this much of a header is kept, as it is remembered with each transaction. */
function toLandmark({ number, hash, timestamp }: BlockHeader) {
  return { number, hash, timestamp }
}
