import { type Hex, isError } from '@ethwright/primitives/core'
import { invalidArgument } from './params/value.js'
import type { Client } from './request.js'
import { isInDoubt, isSend } from './retry.js'
import type { RpcCall } from './rpc-call.js'
import type { Subscription } from './transport.js'
import type { Eip1193Provider } from './transports/eip1193.js'

/** The provider that {@link toProvider} gives. Its one event is `message`, for `eth_subscribe`. */
export interface ClientProvider extends Eip1193Provider {
  on(event: string, listener: (value: never) => void): ClientProvider
  removeListener(event: string, listener: (value: never) => void): ClientProvider
}

// From EIP-1193 and JSON-RPC.
const UNSUPPORTED_METHOD = 4200
const DISCONNECTED = 4900
const INVALID_PARAMS = -32602
const INTERNAL = -32603

/**
 * A client as an EIP-1193 provider, for viem, ethers or web3.js to use. Its errors have the node's
 * own `code`, `message` and `data`, from which those libraries decode a revert.
 *
 * @example
 * createPublicClient({ transport: custom(toProvider(client)) })
 * new BrowserProvider(toProvider(client))
 */
export function toProvider(client: Client): ClientProvider {
  if (typeof client?.batch !== 'function') {
    throw invalidArgument('client', 'one from createClient', client)
  }
  const subscriptions = new Map<unknown, Subscription>()
  let listeners: readonly ((value: never) => void)[] = []
  let lastId = 0

  // The ids are our own, since a node gives another each time that a subscription is renewed.
  async function subscribe(params: readonly unknown[]): Promise<Hex> {
    if (!client.transport.subscribe) {
      throw providerError(UNSUPPORTED_METHOD, 'eth_subscribe needs a WebSocket or IPC transport')
    }
    const id: Hex = `0x${(++lastId).toString(16)}`
    const onData = (result: unknown) => {
      const message = { type: 'eth_subscription', data: { subscription: id, result } }
      for (const listener of listeners) listener(message as never)
    }
    subscriptions.set(id, await client.transport.subscribe(params, { onData }))
    return id
  }

  function unsubscribe([id]: readonly unknown[]): boolean {
    subscriptions.get(id)?.unsubscribe()
    return subscriptions.delete(id)
  }

  const provider: ClientProvider = {
    async request(given) {
      const { method, params = [] } = { ...given } as RpcCall
      try {
        if (method === 'eth_subscribe') return await subscribe([params].flat())
        if (method === 'eth_unsubscribe') return unsubscribe([params].flat())
        // The caller would take the refusal of a second attempt to mean that nothing was sent.
        return await client.request({ method, params }, isSend(method) ? { retry: false } : {})
      } catch (error) {
        throw toProviderError(error, method)
      }
    },
    on(event, listener) {
      if (event === 'message') listeners = [...listeners, listener]
      return provider
    },
    removeListener(event, listener) {
      if (event === 'message') listeners = listeners.filter((each) => each !== listener)
      return provider
    },
  }
  return provider
}

function toProviderError(error: unknown, method: string): unknown {
  if (!isError(error)) return error
  if (error.code === 'rpc.node-error') {
    const { code = INTERNAL, message, data, mayBeRepeat } = error.details
    if (mayBeRepeat && method === 'eth_sendRawTransaction') {
      // The node's words are left to the cause, since viem and ethers would read a refusal in them.
      const doubt = 'The transaction may have been broadcast, though its last attempt was refused'
      return providerError(INTERNAL, doubt, { cause: error })
    }
    // It has no `cause`, since viem looks for revert data in the innermost one.
    return Object.assign(providerError(code, message), data === undefined ? {} : { data })
  }
  if (isSend(method) && isInDoubt(error)) {
    const message = `The transaction may have been broadcast. ${error.message}`
    return providerError(INTERNAL, message, { cause: error })
  }
  const isDown = error.code === 'rpc.connection-failed' || error.code === 'rpc.closed'
  const otherwise = error.code === 'rpc.invalid-argument' ? INVALID_PARAMS : INTERNAL
  return providerError(isDown ? DISCONNECTED : otherwise, error.message, { cause: error })
}

function providerError(code: number, message: string, options?: ErrorOptions): Error {
  return Object.assign(new Error(message, options), { name: 'ProviderRpcError', code })
}
