import type { TypedDataOptions } from '@ethwright/eip712'
import type { Address, Hex, Message } from '@ethwright/primitives'
import { type Client, toQuantity } from '@ethwright/rpc-core'
import type { TransactionSigner } from '@ethwright/transaction'
import type { AccountOwner } from '../smart/account.js'
import { type ApprovalRequest, deepFreeze } from './approval.js'
import type { Describer } from './description.js'
import {
  CHAIN_DISCONNECTED,
  PrivateFailure,
  ProviderRpcError,
  privately,
  rejection,
  UNAUTHORIZED,
  UNKNOWN_CHAIN,
} from './error.js'
import { type Emit, Link } from './link.js'

/** An account of a wallet. One without `signTransaction`, such as a Safe, signs only messages. */
export interface ProviderSigner extends AccountOwner, Partial<Omit<TransactionSigner, 'address'>> {
  signMessage(message: Message): Promise<Hex>
  /** If given, it signs messages and typed data only while the site is on this client's chain. */
  readonly client?: Client | undefined
}

/** Asks the person. Only `true` agrees or, for `'connect'`, a list of the accounts to show. */
export type Approve = (
  request: ApprovalRequest,
) => boolean | readonly string[] | Promise<boolean | readonly string[]>

/** Which site asks, and how its requests are read. */
export interface Site extends TypedDataOptions {
  readonly origin: string | undefined
  readonly describe: Describer
}

/** What one site has been granted, and which chain it is on. */
export class Session {
  client: Client
  accounts: readonly Address[] = []
  #connecting: Promise<void> | undefined
  readonly link: Link

  constructor(
    readonly clients: readonly [Client, ...Client[]],
    private readonly signers: ReadonlyMap<Address, ProviderSigner>,
    private readonly approve: Approve,
    readonly site: Site,
    private readonly emit: Emit,
  ) {
    this.client = clients[0]
    this.link = new Link(emit)
  }

  chainIdOf(client: Client): Promise<number> {
    return this.link.chainIdOf(client)
  }

  /** The answer is the same for an account that the wallet lacks, so that a site cannot probe. */
  signerFor(account: Address): ProviderSigner {
    const signer = this.accounts.includes(account) && this.signers.get(account)
    if (signer) return signer
    const message = `${account} is not connected; call eth_requestAccounts first`
    throw new ProviderRpcError(UNAUTHORIZED, message)
  }

  /** The chain that a signature is shown to be for. A smart account's would pass only on its own. */
  async signingChain({ address, client }: ProviderSigner): Promise<number> {
    const chainId = await this.chainIdOf(this.client)
    if (!client || (await privately(() => this.chainIdOf(client))) === chainId) return chainId
    throw new ProviderRpcError(CHAIN_DISCONNECTED, `${address} cannot sign on chain ${chainId}`)
  }

  /** Resolves only if the person agrees, and has not disconnected the account meanwhile. */
  async confirm(request: ApprovalRequest): Promise<void> {
    if ('account' in request) this.signerFor(request.account)
    if ((await this.#ask(request)) !== true) throw rejection()
    if ('account' in request) this.signerFor(request.account)
  }

  /** Requests made while the person is deciding share one prompt. */
  connect(): Promise<void> {
    this.#connecting ??= this.#choose().finally(() => {
      this.#connecting = undefined
    })
    return this.#connecting
  }

  grant(accounts: readonly Address[]): void {
    if (`${accounts}` === `${this.accounts}`) return
    this.accounts = accounts
    this.emit('accountsChanged', () => [...accounts])
  }

  async findClient(chainId: number): Promise<Client> {
    let failure: unknown
    for (const client of new Set([this.client, ...this.clients])) {
      try {
        if ((await this.chainIdOf(client)) === chainId) return client
      } catch (error) {
        // Another chain's outage must not tell the site that the wallet is disconnected.
        failure ??= client === this.client ? error : new PrivateFailure(error)
      }
    }
    throw failure ?? new ProviderRpcError(UNKNOWN_CHAIN, `Unrecognized chain ${chainId}`)
  }

  async switchChain(chainId: number): Promise<void> {
    const client = await this.findClient(chainId)
    if (client === this.client) return
    await this.confirm({ type: 'switch-chain', chainId, warnings: [] })
    if (client === this.client) return
    this.client = client
    this.emit('chainChanged', () => toQuantity(chainId))
  }

  async #choose(): Promise<void> {
    const accounts = [...this.signers.keys()]
    const chainId = await this.chainIdOf(this.client)
    const answer = await this.#ask({ type: 'connect', chainId, accounts, warnings: [] })
    const listed = answer === true ? accounts : Array.isArray(answer) ? answer : []
    const chosen = listed.map((text) => `${text}`.toLowerCase() as Address)
    const known = [...new Set(chosen)].filter((account) => this.signers.has(account))
    if (!known.length) throw rejection()
    this.grant(known)
  }

  #ask(request: ApprovalRequest) {
    // Called bare, so that the callback does not get this session as its `this`.
    const { approve } = this
    return privately(() => approve(deepFreeze(request)))
  }
}
