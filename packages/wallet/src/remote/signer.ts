import {
  hashTypedData,
  serializeTypedData,
  type TypedDataInput,
  type TypedDataOptions,
  type TypedDataTypes,
} from '@ethwright/eip712'
import {
  type Address,
  EthwrightError,
  type Hex,
  hashMessage,
  isError,
  type Message,
  type SignalOptions,
  serializeSignature,
} from '@ethwright/primitives'
import { loadModule } from '@ethwright/primitives/internal'
import {
  ethSendTransaction,
  ethSignTypedData,
  getReceipt,
  type Receipt,
  type RpcRequest,
} from '@ethwright/rpc-core'
import { normalizeTransaction, type Transaction } from '@ethwright/transaction'
import { checkOptions } from '../errors.js'
import { ask, broadcastOnce, checkChain, type Remote } from './remote.js'

/**
 * A signer whose key is held by a wallet or a node, which also broadcasts for it. An abort ends the
 * wait for it, but a prompt that a wallet shows stays open. A key's signature comes back with `v`
 * of 27 or 28, and a contract wallet's bytes unchanged.
 */
export interface RemoteSigner {
  readonly address: Address
  /** Signs with the EIP-191 prefix. A string is text, even if it looks like hex. */
  signMessage(message: Message, options?: SignalOptions): Promise<Hex>
  /** Signs EIP-712 typed data. It is checked here, and only what is hashed is passed on. */
  signTypedData<const Types extends TypedDataTypes, Primary extends string = never>(
    typedData: TypedDataInput<Types, Primary>,
    options?: TypedDataOptions & SignalOptions,
  ): Promise<Hex>
  /** The transaction's hash. Prefer `sendTransaction(client, signer, …)`, which can also wait. */
  sendTransaction(transaction: Transaction, options?: SignalOptions): Promise<Hex>
  /** The receipt that the wallet or node has for a hash that it gave, which a Safe's may be. */
  getReceipt?(hash: Hex, options?: SignalOptions): Promise<Receipt | null>
}

export function remoteSigner(
  remote: Remote,
  address: Address,
  messageRequest: (message: Message) => RpcRequest<Hex>,
): RemoteSigner {
  // A Ledger gives `v` as 0 or 1, which contracts refuse. A contract wallet's bytes must not change.
  async function sign(request: RpcRequest<Hex>, hash: Hex, signal: AbortSignal | undefined) {
    const signature = await ask(remote, request, signal)
    if (!mayNeedRespelling(signature)) return signature
    const { asKeySignature } = await loadModule(import('../key-signature.js'), signal)
    return asKeySignature(address, hash, signature) ?? signature
  }

  const readReceipt = (hash: Hex, { signal }: SignalOptions = {}) =>
    ask(remote, getReceipt(hash), signal)

  return {
    address,
    async signMessage(message, options = {}) {
      // A local signer takes a `prefix`, which here would be ignored.
      checkOptions(options, ['signal'])
      return sign(messageRequest(message), hashMessage(message), options.signal)
    },
    async signTypedData(typedData, options) {
      const json = serializeTypedData(typedData, options)
      return sign(
        ethSignTypedData(address, json),
        hashTypedData(typedData, options),
        options?.signal,
      )
    },
    async sendTransaction(transaction, { signal } = {}) {
      const fields = normalizeTransaction(transaction)
      checkSender(fields.from, address)
      // The chain id goes into the request too, so that a switch after this check is noticed.
      const chainId = fields.chainId ?? remote.client.chain?.id
      if (chainId !== undefined) await checkChain(remote, chainId, signal)
      const request = ethSendTransaction({ ...fields, chainId, from: address })
      return broadcastOnce(remote, request, signal).catch(async (error) => {
        // Hardhat and Ganache mine a transaction that fails, and answer with the failure.
        const hash = isError(error, 'wallet.outcome-unknown') ? error.details.hash : undefined
        const receipt = hash && (await readReceipt(hash, { signal }).catch(() => null))
        if (hash && receipt?.status === 'reverted' && receipt.from === address) return hash
        throw error
      })
    },
    getReceipt: readReceipt,
  }
}

/** Whether these bytes would change if a key made them. Only then is the curve needed, to tell. */
function mayNeedRespelling(signature: Hex): boolean {
  try {
    return serializeSignature(signature) !== signature
  } catch {
    return false
  }
}

export function checkSender(from: Address | undefined, signer: Address): void {
  if (from === undefined || from === signer) return
  const message = `${signer} cannot send what is from ${from}`
  throw new EthwrightError('transaction.wrong-signer', message, { from, signer })
}
