import {
  describeValue,
  EthwrightError,
  type Hex,
  isError,
  type SignalOptions,
  toAddress,
} from '@ethwright/primitives'
import { type Client, classifyRpcError, type TransactionRequest } from '@ethwright/rpc-core'
import type { TransactionSource } from '@ethwright/transaction'
import { resolveChainId, resolveRecipient, toIntent } from '@ethwright/transaction/internal'
import { isRefusal } from '@ethwright/watch/internal'
import { changesBalances, type Effect, type Movement } from '../effects.js'
import { runSimulated } from './by-simulation.js'
import { runTraced } from './by-trace.js'
import {
  approvalsIn,
  type PreviewedApproval,
  type PreviewedTransfer,
  transfersIn,
} from './events.js'
import type { Run } from './run.js'
import { findWrappings } from './wrapping.js'

/** Options of {@link previewTransaction}. */
export interface PreviewOptions extends SignalOptions {
  /** The account that would send it. It may be left out if the transaction has a `from`. */
  readonly from?: string | undefined
}

/** What a transaction would do if it were mined now. Its fee is not among the transfers. */
export interface Preview {
  readonly status: 'success' | 'reverted'
  /** In the order in which they would happen, whoever they are between. None if it would revert. */
  readonly transfers: readonly PreviewedTransfer[]
  readonly approvals: readonly PreviewedApproval[]
  /** What it would revert with. */
  readonly revertData?: Hex
}

/**
 * The ether, tokens and NFTs that a transaction would move, and the approvals that it would give.
 * Nothing is signed or sent. The node needs `debug_traceCall` or `eth_simulateV1`.
 *
 * @example
 * const { status, transfers, approvals } = await previewTransaction(client, swap, { from })
 */
export async function previewTransaction(
  client: Client,
  source: TransactionSource,
  options: PreviewOptions = {},
): Promise<Preview> {
  const { free, priced } = await toRequests(client, source, options ?? {})
  const sending = { signal: options?.signal }
  // The tracer goes first, since only it shows which calls were undone.
  const ways = [() => runTraced(client, priced, sending), () => runSimulated(client, free, sending)]
  const reasons: string[] = []
  let cause: unknown
  for (const way of ways) {
    const run = await way().catch((error): Run => {
      if (!isLackOfMethod(error)) throw error
      cause = error
      return { status: 'doubtful', reason: error.message }
    })
    if (run.status === 'success') {
      return toPreview(run.effects, await findWrappings(client, run.effects, free.block, sending))
    }
    if (run.status === 'reverted') return { ...run, transfers: [], approvals: [] }
    reasons.push(run.reason)
  }
  const message = `The node cannot preview this transaction by debug_traceCall or eth_simulateV1: ${reasons.join('; ')}`
  throw new EthwrightError('transfers.preview-unavailable', message, {}, cause)
}

/** The transaction as a call: without its fees, and with them if they can be charged. */
async function toRequests(client: Client, source: TransactionSource, options: PreviewOptions) {
  const { from: given, signal, ...unknown } = options
  for (const option in unknown) {
    const message = `Unknown option ${describeValue(option)}; the options are from, signal`
    throw new EthwrightError('transfers.invalid-option', message, { option })
  }
  const sender = given === undefined ? undefined : toAddress(given, 'from')
  const { transaction, name } = toIntent(source, {}, sender)
  if (!transaction.from) {
    const message = 'from: a preview needs the account that would send the transaction'
    throw new EthwrightError('transfers.invalid-option', message, { option: 'from' })
  }
  await resolveChainId(client, transaction.chainId, signal)
  const to = name ? await resolveRecipient(client, name, signal) : transaction.to

  // It runs as the account's next transaction, whatever its nonce.
  const { nonce, type, gasPrice, maxFeePerGas, maxPriorityFeePerGas, maxFeePerBlobGas, ...rest } =
    transaction
  const free: TransactionRequest = { ...rest, to }
  // A contract can tell a preview by a gas price of zero. But without a gas limit, a node would
  // charge for all the gas that it allows.
  const isPriced =
    typeof transaction.gasLimit === 'bigint' && typeof (gasPrice ?? maxFeePerGas) === 'bigint'
  const fees = { gasPrice, maxFeePerGas, maxPriorityFeePerGas, maxFeePerBlobGas }
  return { free, priced: isPriced ? { ...free, ...fees } : free }
}

/** Whether the other method may do better, since the fault is not the transaction's or the link's. */
function isLackOfMethod(error: unknown): error is Error {
  if (isError(error, 'rpc.invalid-result')) return true
  return isRefusal(error) && classifyRpcError(error).kind !== 'insufficient-funds'
}

function toPreview(effects: readonly Effect[], wrappings: ReadonlyMap<Effect, Movement>): Preview {
  const transfers = effects.flatMap((effect) =>
    effect.kind === 'log' ? (wrappings.get(effect) ?? transfersIn(effect.log)) : effect.movement,
  )
  return {
    status: 'success',
    transfers: transfers.filter(changesBalances),
    approvals: effects.flatMap((effect) => (effect.kind === 'log' ? approvalsIn(effect.log) : [])),
  }
}
