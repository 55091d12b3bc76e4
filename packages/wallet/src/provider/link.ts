import { isError } from '@ethwright/primitives'
import { type Client, getChainId, toQuantity } from '@ethwright/rpc-core'
import { ProviderRpcError, TRY_AGAIN_LATER } from './error.js'

/** Tells each listener of `event`. Each gets a value of its own, since it could change it. */
export type Emit = (event: string, makeValue: () => unknown) => void

/** The wallet's nodes: which chain each is on, and whether any can be reached (EIP-1193). */
export class Link {
  #state: 'untried' | 'connected' | 'disconnected' = 'untried'
  /** Counts the nodes' answers, so that one which comes during a check outweighs the check. */
  #answers = 0
  readonly #chainIds = new Map<Client, number>()

  constructor(private readonly emit: Emit) {}

  async chainIdOf(client: Client): Promise<number> {
    const known = client.chain?.id ?? this.#chainIds.get(client)
    if (known !== undefined) return known
    const chainId = await client.send(getChainId())
    this.#chainIds.set(client, chainId)
    return chainId
  }

  /** Notes that a node has answered. `current` is the client of the chain that the site is on. */
  async answered(current: Client): Promise<void> {
    this.#answers++
    if (this.#state === 'connected') return
    const chainId = await this.chainIdOf(current).catch(() => undefined)
    if (chainId !== undefined) this.#connect(chainId)
  }

  /** Asks `current`'s node for something, unless it is known to answer. */
  async tryToConnect(current: Client): Promise<void> {
    if (this.#state !== 'connected' && (await isReachable(current))) await this.answered(current)
  }

  /** Whether any of `clients` answers. If none does, the wallet is disconnected. */
  async reachesAny(clients: readonly Client[]): Promise<boolean> {
    const answersBefore = this.#answers
    const reached = await Promise.all(clients.map(isReachable))
    if (reached.includes(true)) return true
    if (this.#answers === answersBefore && this.#state !== 'disconnected') {
      this.#state = 'disconnected'
      const message = 'The wallet can reach no chain'
      this.emit('disconnect', () => new ProviderRpcError(TRY_AGAIN_LATER, message))
    }
    return false
  }

  #connect(chainId: number): void {
    if (this.#state === 'connected') return
    this.#state = 'connected'
    this.emit('connect', () => ({ chainId: toQuantity(chainId) }))
  }
}

function isReachable(client: Client): Promise<boolean> {
  return client.request({ method: 'eth_blockNumber' }, { retry: false }).then(
    () => true,
    (error) => linkStateAfter(error) === 'answered',
  )
}

/** What a failure, or one of its causes, shows of the way to the node. */
export function linkStateAfter(error: unknown): 'answered' | 'lost' | 'in-doubt' | undefined {
  if (!isError(error)) return undefined
  switch (error.code) {
    case 'rpc.node-error':
      return 'answered'
    case 'rpc.connection-failed':
    case 'rpc.closed':
      return 'lost'
    // One request may be too slow, or be refused, by a node that serves others.
    case 'rpc.timeout':
    case 'rpc.http-error':
      return 'in-doubt'
    default:
      return linkStateAfter(error.cause)
  }
}
