import type { TypedDataOptions } from '@ethwright/eip712'
import { describeValue } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import type { WalletProvider } from '../browser/watch.js'
import { checkOptions, invalidArgument, refuseForeign } from '../errors.js'
import { checkClient, checkSigner } from '../smart/account.js'
import { createDescriber, type DescriptionOptions } from './description.js'
import {
  CHAIN_DISCONNECTED,
  DISCONNECTED,
  INVALID_PARAMS,
  INVALID_REQUEST,
  PrivateFailure,
  ProviderRpcError,
  toProviderError,
  UNSUPPORTED_METHOD,
} from './error.js'
import { linkStateAfter } from './link.js'
import { METHODS } from './methods.js'
import { isRead } from './reads.js'
import { type Approve, type ProviderSigner, Session } from './session.js'
import { readOrigin } from './sign-in.js'

/** Options of {@link createWalletProvider}. */
export interface WalletProviderOptions extends TypedDataOptions, DescriptionOptions {
  /** The chain that the site starts on. */
  readonly client: Client
  readonly signers: readonly ProviderSigner[]
  readonly approve: Approve
  /** The site's origin, as the browser gives it. With it, sign-ins are checked (ERC-4361). */
  readonly origin?: string | URL | undefined
  /** The other chains that the site may ask to switch to. */
  readonly otherClients?: readonly Client[] | undefined
  /** Is given each failure of the node, a signer or `approve`. The site is told less. */
  readonly onError?: ((error: unknown) => void) | undefined
}

/**
 * A wallet's EIP-1193 provider for one site. It reveals and signs nothing until `approve` agrees,
 * signs exactly what `approve` was shown, and passes only reads to the node. It emits `connect`
 * when a node first answers or answers again, and `disconnect`, with code 1013, when a request
 * fails and none of its chains answers. Listening for `connect` costs one request, and nothing is
 * polled.
 *
 * @example
 * const provider = createWalletProvider({ client, signers: [signer], approve: showDialog })
 */
export function createWalletProvider(options: WalletProviderOptions): WalletProvider {
  checkOptions(options, [
    'client',
    'signers',
    'approve',
    'origin',
    'compat',
    'otherClients',
    'onError',
    'registry',
    'lookUp',
  ])
  const { client, signers, approve, compat, otherClients = [], onError } = options
  if (typeof approve !== 'function') throw invalidArgument('approve', 'expected a function')
  if (!Array.isArray(signers) || !signers.length) {
    throw invalidArgument('signers', 'expected a list of one or more signers')
  }
  if (!Array.isArray(otherClients)) throw invalidArgument('otherClients', 'expected a list')
  if (compat !== undefined && compat !== 'metamask') {
    throw invalidArgument('compat', "expected 'metamask'")
  }
  const site = { origin: readOrigin(options.origin), compat, describe: createDescriber(options) }
  const clients = [client, ...otherClients] as const
  clients.forEach(checkClient)
  for (const [i, each] of signers.entries()) refuseForeign(each, `signers[${i}]`)
  const byAddress = new Map(signers.map((each, i) => [checkSigner(each, `signers[${i}]`), each]))

  let listeners: readonly { event: string; listener: (value: never) => void }[] = []
  const session = new Session(clients, byAddress, approve, site, (name, makeValue) => {
    for (const { event, listener } of listeners) {
      // A listener that throws must not fail the request that caused the event.
      if (event === name) quietly(() => listener(makeValue() as never))
    }
  })

  const provider: WalletProvider = {
    async request(call) {
      const { method, params } = Object(call)
      const { client } = session
      try {
        const result = await answer(session, method, params ?? [])
        if (isRead(method) || isSend(method)) await session.link.answered(session.client)
        return result ?? null
      } catch (error) {
        if (error instanceof ProviderRpcError) throw error
        quietly(() => onError?.(error instanceof PrivateFailure ? error.cause : error))
        throw await failure(session, client, method, error)
      }
    },
    on(event, listener) {
      listeners = [...listeners, { event, listener }]
      // A site may wait for this event before it asks anything.
      if (event === 'connect') void session.link.tryToConnect(session.client)
      return provider
    },
    removeListener(event, listener) {
      const last = listeners.findLast((each) => each.event === event && each.listener === listener)
      listeners = listeners.filter((each) => each !== last)
      return provider
    },
  }
  return Object.freeze(provider)
}

function answer(session: Session, method: unknown, params: unknown): unknown {
  if (typeof method !== 'string' || !method) {
    throw new ProviderRpcError(INVALID_REQUEST, 'Expected a request such as { method, params }')
  }
  const own = Object.hasOwn(METHODS, method) ? METHODS[method] : undefined
  if (!own && !isRead(method)) {
    const message = `The method ${describeValue(method)} does not exist in this wallet`
    throw new ProviderRpcError(UNSUPPORTED_METHOD, message)
  }
  // Some libraries send an empty object for a method without parameters.
  const list = isEmptyObject(params) ? [] : params
  if (!Array.isArray(list)) throw new ProviderRpcError(INVALID_PARAMS, 'params: expected an array')
  return own ? own(session, list) : session.client.request({ method, params: list })
}

/** What the site is told of a request to `client` that failed, and of the wallet's connection. */
async function failure(session: Session, client: Client, method: string, error: unknown) {
  const { link, clients } = session
  const told = toProviderError(error, isSend(method))
  const state = linkStateAfter(error)
  if (state === 'answered') await link.answered(session.client)
  if (state === 'in-doubt') void link.reachesAny(clients)
  if (state !== 'lost') return told

  const othersAnswer = link.reachesAny(clients.filter((each) => each !== client))
  if (told.code !== DISCONNECTED || !(await othersAnswer)) return told
  return new ProviderRpcError(CHAIN_DISCONNECTED, 'The wallet cannot reach this chain')
}

function isSend(method: string): boolean {
  return method.endsWith('_sendTransaction')
}

function isEmptyObject(value: unknown): boolean {
  return typeof value === 'object' && !Object.keys(value as object).length
}

function quietly(notify: () => void): void {
  try {
    notify()
  } catch {
    // The fault is the listener's own, and there is nobody to pass it to.
  }
}
