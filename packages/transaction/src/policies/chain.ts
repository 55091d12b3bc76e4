import { EthwrightError } from '@ethwright/primitives'
import { type Client, getChainId } from '@ethwright/rpc-core'
import { sendShared } from '../sharing.js'

/** The node's chain id, asked each time: a wallet's provider can switch chains under a client. */
export async function resolveChainId(
  client: Client,
  given: number | undefined,
  signal: AbortSignal | undefined,
): Promise<number> {
  const actual = await sendShared(client, getChainId(), signal)
  for (const [owner, expected] of [
    ['client', client.chain?.id],
    ['transaction', given],
  ] as const) {
    if (expected === undefined || expected === actual) continue
    const message = `The ${owner} is for chain ${expected}, but the node is on chain ${actual}`
    throw new EthwrightError('rpc.chain-mismatch', message, { expected, actual })
  }
  return actual
}
