import { type Address, EthwrightError, type SignalOptions } from '@ethwright/primitives'
import { type Client, defineRequest, getChainId, toQuantity } from '@ethwright/rpc-core'
import {
  normalizeTransaction,
  type Operation,
  type TransactionSource,
} from '@ethwright/transaction'
import { walletOf } from '../browser/connection.js'
import type { WalletSigner } from '../browser/signer.js'
import { checkOptions, invalidArgument, refuseForeign } from '../errors.js'
import { ask, broadcastOnce, checkChain } from '../remote/remote.js'
import { checkSender } from '../remote/signer.js'
import { badResult, type CallsStatus } from './status.js'
import { getCallsStatus, type WaitForCallsOptions, waitForCalls } from './wait.js'

/** Options of {@link sendCalls}. */
export interface SendCallsOptions extends SignalOptions {
  /** Whether the calls must run as one, all or nothing. They must, unless this is `false`. */
  readonly atomic?: boolean | undefined
  /** Passed to the wallet as they are, such as `{ paymasterService: { url } }`. */
  readonly capabilities?: Readonly<Record<string, unknown>> | undefined
  /** Your own id for the batch. A wallet refuses one that it has seen, which makes retries safe. */
  readonly id?: string | undefined
}

/** A batch that a wallet has taken. */
export interface PendingCalls {
  /** Store it to go on with `waitForCalls` after a reload. */
  readonly id: string
  status(options?: SignalOptions): Promise<CallsStatus>
  /** See `waitForCalls`. */
  wait(options?: WaitForCallsOptions): Promise<CallsStatus>
}

/**
 * Has a wallet send several calls with one approval (EIP-5792), on the client's chain. A wallet
 * that cannot throws `wallet.unsupported`: the calls are never quietly sent one by one.
 *
 * @example
 * const batch = await sendCalls(client, signer, [token.write('approve', [pool, 5n]), deposit])
 * const { receipts } = await batch.wait()
 */
export async function sendCalls(
  client: Client,
  signer: Pick<WalletSigner, 'address' | 'provider'>,
  calls: readonly TransactionSource[],
  options: SendCallsOptions = {},
): Promise<PendingCalls> {
  checkOptions(options, ['atomic', 'capabilities', 'id', 'signal'])
  if (!Array.isArray(calls) || !calls.length) throw invalidArgument('calls', 'expected one or more')
  refuseForeign(signer, 'signer')
  const { address: from, provider } = signer
  const { atomic, capabilities, id: given, signal } = options
  const wallet = walletOf(provider)
  const checked = Array.from(calls, (call, i) => readCall(call, from, `calls[${i}]`))

  const chainId = client.chain?.id ?? (await client.send(getChainId(), { signal }))
  for (const { chainId: expected = chainId } of checked) {
    if (expected === chainId) continue
    const message = `A call is for chain ${expected}, but the client is on chain ${chainId}`
    throw new EthwrightError('rpc.chain-mismatch', message, { expected, actual: chainId })
  }
  await checkChain(wallet, chainId, signal)

  const batch = {
    version: '2.0.0',
    from,
    chainId: toQuantity(chainId),
    atomicRequired: atomic !== false,
    calls: checked.map(({ call }) => call),
    ...(given !== undefined && { id: given }),
    ...(capabilities && { capabilities }),
  }
  const request = defineRequest({ method: 'wallet_sendCalls', params: [batch], decode: decodeId })
  const id = await broadcastOnce(wallet, request, signal)
  return {
    id,
    status: (settings) => getCallsStatus(provider, id, settings),
    wait: (settings) =>
      waitForCalls(provider, id, { pollInterval: client.pollInterval, ...settings }),
  }
}

/**
 * What the wallet can do for this account on a chain, by name; empty if it lacks EIP-5792.
 *
 * @example
 * const { atomic } = await getCapabilities(signer, 8453) // { status: 'supported' }
 */
export async function getCapabilities(
  signer: Pick<WalletSigner, 'address' | 'provider'>,
  chainId: number,
  options?: SignalOptions,
): Promise<Record<string, unknown>> {
  const signal = options?.signal
  refuseForeign(signer, 'signer')
  const wallet = walletOf(signer?.provider)
  const params = [signer.address, [toQuantity(chainId, 'chainId')]]
  const request = defineRequest({ method: 'wallet_getCapabilities', params })
  const byChain = await ask(wallet, request, signal).catch((error) => {
    if (error.code !== 'wallet.unsupported') throw error
  })
  const on = (id: number) =>
    Object.entries(Object(byChain)).find(([key]) => Number(key) === id)?.[1] as object | undefined
  // Chain zero holds what is true of every chain.
  return { ...on(0), ...on(Number(chainId)) }
}

function readCall(source: TransactionSource, sender: Address, path: string) {
  const { to, value, data, from, chainId, ...rest } = normalizeTransaction(
    (source as Operation)?.transaction ?? source,
  )
  checkSender(from, sender)
  // `type` is implied by another field, which is the one to name.
  const keys = Object.keys(rest)
  const stray = keys.find((key) => key !== 'type') ?? keys[0]
  if (stray) throw invalidArgument(`${path}.${stray}`, 'a batched call has only to, value and data')
  if (!to && data === '0x') throw invalidArgument(`${path}.to`, 'is missing')
  return { chainId, call: { ...(to && { to }), value: toQuantity(value), data } }
}

function decodeId(result: unknown): string {
  const id = typeof result === 'string' ? result : Object(result).id
  if (typeof id === 'string' && id) return id
  throw badResult('id', id)
}
