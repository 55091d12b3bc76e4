import {
  type Client,
  createClient,
  getChainId,
  http,
  type Transport,
  webSocket,
} from '@ethwright/rpc-core'
import { findChain } from '@ethwright/rpc-core/chains'
import { Failure, usageError } from './failure.js'
import { expectedChain } from './input/chain.js'
import { chainName } from './output/units.js'
import type { OutputOptions } from './program/options.js'

/** The options of a command that talks to a node. */
export interface NodeOptions extends OutputOptions {
  readonly rpcUrl?: string | undefined
  readonly chain?: string | undefined
}

/** Runs `work` with a client whose node has answered, and is on the chain that was expected. */
export async function withNode<Result>(
  options: NodeOptions,
  work: (client: Client, chainId: number) => Promise<Result>,
): Promise<Result> {
  const expected = await expectedChain(options)
  const transport = await openTransport(options.rpcUrl?.trim())
  try {
    const chainId = await createClient({ transport }).send(getChainId())
    if (chainId !== (expected ?? chainId)) {
      throw new Failure(
        `The node is on chain ${chainName(chainId)}, not ${chainName(expected as number)}`,
      )
    }
    return await work(createClient({ transport, chain: findChain(chainId) }), chainId)
  } finally {
    transport.close?.()
  }
}

async function openTransport(url: string | undefined): Promise<Transport> {
  if (!url) throw usageError('No node was named; pass --rpc-url or set ETH_RPC_URL')
  if (/^https?:\/\//i.test(url)) return http(url)
  if (/^wss?:\/\//i.test(url)) return webSocket(url)
  if (url.endsWith('.ipc') && !url.includes('://')) {
    return (await import('@ethwright/rpc-core/node')).ipc(url)
  }
  throw usageError('The RPC URL must start with http://, https://, ws:// or wss://, or end in .ipc')
}
