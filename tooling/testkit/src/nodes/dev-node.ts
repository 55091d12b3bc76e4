/** A funded development account. */
export interface Account {
  readonly address: `0x${string}`
  readonly privateKey: `0x${string}`
}

/** A raw call that goes through no Ethwright code: for cheat codes, and for checking results. */
export type Rpc = (method: string, ...params: unknown[]) => Promise<unknown>

/** A running node with a chain of its own, which listens on loopback only. */
export interface DevNode {
  readonly url: string
  readonly wsUrl: string
  /** Funded accounts, with lowercase addresses. */
  readonly accounts: readonly [Account, Account, Account, ...Account[]]
  readonly rpc: Rpc
  stop(): Promise<void>
}

/** An EIP-1193 provider. */
export interface Provider {
  request(call: { readonly method: string; readonly params?: unknown }): Promise<unknown>
}

/** A node that runs inside this process. */
export interface InProcessNode extends Omit<DevNode, 'url' | 'wsUrl'> {
  readonly provider: Provider
}

/** The public phrase from which anvil and Hardhat derive their accounts. */
export const DEV_PHRASE = 'test test test test test test test test test test test junk'

/** The first accounts of {@link DEV_PHRASE}. */
export const DEV_ACCOUNTS = [
  {
    address: '0xf39fd6e51aad88f6f4ce6ab8827279cfffb92266',
    privateKey: '0xac0974bec39a17e36ba4a6b4d238ff944bacb478cbed5efcae784d7bf4f2ff80',
  },
  {
    address: '0x70997970c51812dc3a010c7d01b50e0d17dc79c8',
    privateKey: '0x59c6995e998f97a5a0044966f0945389dc9e86dae88c7a8412f4603b6b78690d',
  },
  {
    address: '0x3c44cdddb6a900fa2b585dd299e03d12fa4293bc',
    privateKey: '0x5de4111afa1a4b94908f83103eb1f1706367c2e68ca870fc3fb9a804cdab365a',
  },
] as const

/** JSON in which each bigint is a JSON-RPC quantity. */
const toJson = (value: unknown) =>
  JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? `0x${each.toString(16)}` : each))

export function rpcOverHttp(url: string): Rpc {
  return async (method, ...params) => {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: toJson({ jsonrpc: '2.0', id: 1, method, params }),
    })
    const { result, error } = await response.json()
    if (error) throw new Error(`${method}: ${error.message}`, { cause: error })
    return result
  }
}

export function rpcThrough(provider: Provider): Rpc {
  return (method, ...params) => provider.request({ method, params: JSON.parse(toJson(params)) })
}
