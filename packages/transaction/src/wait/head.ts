import { sleep } from '@ethwright/primitives'
import { type Client, getBlockNumber } from '@ethwright/rpc-core'
import { share } from '../sharing.js'

/** The height after the next poll, which every wait on this client shares. */
export function nextHead(client: Client, signal: AbortSignal): Promise<bigint> {
  const poll = async (signal: AbortSignal) => {
    await sleep(client.pollInterval, signal)
    return client.send(getBlockNumber(), { signal })
  }
  return share(client, 'head', poll, signal)
}
