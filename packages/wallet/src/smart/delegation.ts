import {
  type Address,
  type BytesLike,
  EthwrightError,
  toAddress,
  toHex,
  zeroAddress,
} from '@ethwright/primitives'
import {
  type BlockId,
  type Client,
  getCode,
  getTransactionCount,
  type RpcRequest,
} from '@ethwright/rpc-core'
import {
  type Authorization,
  type PendingTransaction,
  type ResolveOptions,
  resolveAuthorization,
  type SignedAuthorization,
  sendTransaction,
  type TransactionSigner,
} from '@ethwright/transaction'
import { checkOptions, invalidArgument, refuseForeign } from '../errors.js'

/** A signer that holds its key. Browser wallets do not sign authorizations for sites. */
export interface AuthorizingSigner extends TransactionSigner {
  signAuthorization(authorization: Authorization): Promise<SignedAuthorization>
}

/** Options of {@link delegateAccount}. */
export interface DelegateOptions extends Pick<ResolveOptions, 'signal' | 'maxTotalFee'> {
  /**
   * A call to the account once it runs the new code. The authorization does not cover it, so an
   * initializer must check for itself that the owner asked for it.
   */
  readonly data?: BytesLike | undefined
  /** Sends and pays in the account's place. */
  readonly sponsor?: TransactionSigner | undefined
}

const DESIGNATOR = /^0xef0100([0-9a-f]{40})$/

/**
 * The contract that an account is delegated to (EIP-7702), or `null`.
 *
 * @example
 * const isDelegated = (await client.send(getDelegation(address))) !== null
 */
export function getDelegation(address: string, block?: BlockId): RpcRequest<Address | null> {
  const { method, params, decode } = getCode(address, block)
  return { method, params, decode: (code) => delegateIn(decode(code)) }
}

function delegateIn(code: string): Address | null {
  const digits = DESIGNATOR.exec(code)?.[1]
  return digits ? `0x${digits}` : null
}

/**
 * Has `owner`'s account run the code at `delegate`, on this chain only; `null` ends a delegation.
 * That code gets full control of the account.
 *
 * @example
 * await (await delegateAccount(client, owner, implementation)).wait()
 */
export async function delegateAccount(
  client: Client,
  owner: AuthorizingSigner,
  delegate: string | null,
  options: DelegateOptions = {},
): Promise<PendingTransaction> {
  checkOptions(options, ['data', 'sponsor', 'signal', 'maxTotalFee'])
  refuseForeign(owner, 'owner')
  refuseForeign(options.sponsor, 'options.sponsor')
  if (typeof owner?.signAuthorization !== 'function') {
    throw invalidArgument('owner', 'expected a signer with signAuthorization')
  }
  const { sponsor = owner, signal, maxTotalFee } = options
  const address = delegate === null ? zeroAddress : toAddress(delegate, 'delegate')
  const data = toHex(options.data ?? '0x', 'data')

  if (address !== zeroAddress) {
    const code = await client.send(getCode(address), { signal })
    // A delegation to another delegated account is not followed, so every call would fail.
    if (code === '0x' || delegateIn(code)) {
      const message = `There is no contract at ${address} on this chain to delegate to`
      throw new EthwrightError('wallet.no-code', message, { address })
    }
  }
  if (data !== '0x') await checkSettled(client, owner.address, signal)
  const parties = { account: owner.address, address, sender: sponsor.address }
  const authorization = await resolveAuthorization(client, parties, { signal })
  const authorizationList = [await owner.signAuthorization(authorization)]
  // The transaction must call something, and a delegate may revert on an empty call.
  const to = data === '0x' ? zeroAddress : owner.address
  return sendTransaction(client, sponsor, { to, data, authorizationList }, { signal, maxTotalFee })
}

/**
 * Nodes estimate on the latest block, where an authorization for a later nonce is skipped. The call
 * would be priced as one to an empty account, run out of gas, and leave the delegation in place.
 */
async function checkSettled(client: Client, address: Address, signal: AbortSignal | undefined) {
  const [mined, pending] = await client.batch(
    [getTransactionCount(address, 'latest'), getTransactionCount(address, 'pending')],
    { signal },
  )
  if (pending <= mined) return
  const message = `${address} has a transaction that is not yet mined, so the call to its new code cannot be estimated; wait for that first`
  throw new EthwrightError('wallet.account-pending', message, { address })
}
