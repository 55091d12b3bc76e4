import { type Hex, sleep } from '@ethwright/primitives'
import { type Client, getReceipt, getTransaction } from '@ethwright/rpc-core'

/** Asks a few times over about three polls, as the nodes behind one URL take a while to agree. */
export async function askPatiently<Answer>(
  client: Client,
  ask: () => Promise<Answer | false>,
  signal: AbortSignal | undefined,
): Promise<Answer | false> {
  for (const polls of [0.25, 1, 2]) {
    const answer = await ask()
    if (answer !== false) return answer
    await sleep(client.pollInterval * polls, signal)
  }
  return ask()
}

/** Whether the node has the transaction, in its pool or in a block. */
export async function isKnown(client: Client, hash: Hex, signal: AbortSignal | undefined) {
  if (await client.send(getTransaction(hash), { signal })) return true
  return (await client.send(getReceipt(hash), { signal })) !== null
}
