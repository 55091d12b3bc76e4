import { EthwrightError, throwIfAborted } from '@ethwright/primitives'
import { type Client, getChainId, type RpcRequest } from '@ethwright/rpc-core'
import { explainFailure, isRefusal, type Keeper, outcomeUnknown } from './failure.js'

/** A wallet or node that holds keys. */
export interface Remote {
  readonly client: Client
  readonly keeper: Keeper
}

export function ask<Result>(
  { client, keeper }: Remote,
  request: RpcRequest<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  return client.send(request, { signal }).catch((error) => {
    throw explainFailure(error, request.method, keeper)
  })
}

/** Asked each time, since a person can switch chains at any moment. */
export async function checkChain(
  remote: Remote,
  expected: number,
  signal: AbortSignal | undefined,
): Promise<void> {
  const actual = await ask(remote, chainIdRequest(), signal)
  if (actual === expected) return
  const message = `Chain ${expected} is needed, but the ${remote.keeper} is on chain ${actual}`
  throw new EthwrightError('rpc.chain-mismatch', message, { expected, actual })
}

/** Sends, exactly once, a request that moves money. */
export async function broadcastOnce<Result>(
  { client, keeper }: Remote,
  request: RpcRequest<Result>,
  signal: AbortSignal | undefined,
): Promise<Result> {
  throwIfAborted(signal)
  try {
    return await client.send(request, { retry: false, signal })
  } catch (error) {
    const explain = isRefusal(error, request, keeper) ? explainFailure : outcomeUnknown
    throw explain(error, request.method, keeper)
  }
}

/** Some wallets give a chain id as a number or in decimal. */
export function decodeChainId(value: unknown): number {
  const isDecimal = typeof value !== 'object' && /^\d{1,15}$/.test(String(value))
  return isDecimal ? Number(value) : getChainId().decode(value)
}

export function chainIdRequest(): RpcRequest<number> {
  return { ...getChainId(), decode: decodeChainId }
}
