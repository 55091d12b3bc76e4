import { isError, sleep, throwIfAborted } from '@ethwright/primitives/core'
import type { Chain } from './chain.js'
import { fromViemChain, type ViemChain } from './chains/viem.js'
import { createGovernor } from './governor.js'
import { invalidArgument, refuseOptions } from './params/value.js'
import type { Client, NameResolver, RpcRequest } from './request.js'
import { isInDoubt, isRateLimited, isRepeatable, markInDoubt, retryDelay } from './retry.js'
import type { RetryOptions, RpcCall } from './rpc-call.js'
import type { Transport, TransportOptions } from './transport.js'

/** Options of {@link createClient}. */
export interface ClientOptions {
  readonly transport: Transport
  /** The chain that the node must be on for a transaction to be signed: ours, or viem's. */
  readonly chain?: Chain | ViemChain | undefined
  /** Milliseconds between polls. The default follows the chain's block time. */
  readonly pollInterval?: number | undefined
  /**
   * How failed requests are retried. With `false` they never are, and none is held back when the
   * provider limits their rate. A `fallback` still tries each node.
   */
  readonly retry?: RetryOptions | false | undefined
  /** Lets the functions that are given this client take names in place of addresses. */
  readonly resolveName?: NameResolver | undefined
}

/**
 * A client. Nothing is sent until it is used.
 *
 * @example
 * const client = createClient({ transport: http(url) })
 * const height = await client.send(getBlockNumber())
 */
export function createClient(settings: ClientOptions): Client {
  const chain = fromViemChain(settings?.chain)
  const {
    transport,
    chain: _,
    resolveName,
    retry: usualRetry,
    pollInterval = usualPollInterval(chain, transport),
    ...unknown
  } = settings ?? {}
  if (!transport?.request) throw invalidArgument('transport', 'one such as http(url)', transport)
  refuseOptions(unknown)
  // NaN, as from an unset variable, would poll without a pause.
  if (!(pollInterval >= 0)) throw invalidArgument('pollInterval', 'a number', pollInterval)

  const governor = createGovernor()

  async function request(call: RpcCall, options?: TransportOptions, jitter = Math.random()) {
    if (!call?.method) throw invalidArgument('request', 'one such as getChainId()', call)
    const retry = options?.retry ?? usualRetry
    let inDoubt = false
    for (let attempt = 1; ; attempt++) {
      throwIfAborted(options?.signal)
      // What gets only one attempt is a broadcast or a wallet's prompt, or its caller is in a hurry.
      if (governor.isSlowed() && retry !== false && isRepeatable(call)) await governor.turn(options)
      const sentAt = performance.now()
      try {
        const result = await transport.request(call, options)
        governor.noteAnswer()
        return result
      } catch (error) {
        if (isRateLimited(error)) governor.noteRefusal(sentAt)
        else if (isError(error, 'rpc.node-error')) governor.noteAnswer()
        if (inDoubt) markInDoubt(error)
        inDoubt ||= isInDoubt(error)
        if (retry === false || !isRepeatable(call)) throw error
        const delay = retryDelay(error, attempt, jitter, retry)
        if (delay === undefined) throw error
        await sleep(delay, options?.signal)
      }
    }
  }

  async function send<Result>(
    each: RpcRequest<Result>,
    options?: TransportOptions,
    jitter?: number,
  ) {
    let result: unknown
    try {
      result = await request(each, options, jitter)
      if (each.confirm) await each.confirm(result, client, options)
    } catch (error) {
      if (each?.recover) return each.recover(error, client, options)
      throw error
    }
    return each.decode(result)
  }

  const client: Client = {
    transport,
    chain,
    pollInterval,
    resolveName,
    send,
    request,
    batch(requests, options) {
      // With one jitter, the calls that fail together are retried together.
      const jitter = Math.random()
      const shared = { ...options, batch: {} }
      return Promise.all(requests.map((each) => send(each, shared, jitter))) as never
    },
    close: () => transport.close?.(),
  }
  return client
}

/** Whether a client's `pollInterval` is its caller's choice, and not the default. */
export function hasOwnPollInterval({ chain, transport, pollInterval }: Client): boolean {
  return pollInterval !== usualPollInterval(chain, transport)
}

function usualPollInterval(chain: Chain | undefined, transport: Transport): number {
  if (chain?.blockTime) return Math.min(Math.max(chain.blockTime / 4, 250), 4000)
  return transport?.local || chain?.id === 31337 ? 50 : 2000
}
