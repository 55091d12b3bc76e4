import { EthwrightError, type SignalOptions, throwIfAborted } from '@ethwright/primitives'
import { max } from '@ethwright/primitives/internal'
import {
  type Client,
  classifyRpcError,
  type FeeHistory,
  getBlobBaseFee,
  getBlock,
  getFeeHistory,
  getGasPrice,
  getMaxPriorityFeePerGas,
} from '@ethwright/rpc-core'
import { checkKeys, invalidField } from '../shape.js'
import { sendShared } from '../sharing.js'
import type { FeeSpeed } from '../transaction.js'
import { nextBaseFee } from './base-fee.js'
import { blobFeeCap, feeCap, gasPrice, type Market } from './market.js'
import { lowestTip, weighTips } from './tips.js'

/** How the fee oracle reads recent blocks. */
export interface OracleOptions {
  /** How many of the latest blocks to read. The default is 10. */
  readonly blockCount?: number | undefined
  /** The percentiles of tips that are slow, standard and fast. The default is 20, 50 and 80. */
  readonly percentiles?: readonly [number, number, number] | undefined
}

/** Fees to spread into a transaction: the EIP-1559 pair, or a price on a chain without EIP-1559. */
export type Fees =
  | {
      readonly maxFeePerGas: bigint
      readonly maxPriorityFeePerGas: bigint
      readonly gasPrice?: undefined
    }
  | {
      readonly gasPrice: bigint
      readonly maxFeePerGas?: undefined
      readonly maxPriorityFeePerGas?: undefined
    }

/** What {@link suggestFees} gives. */
export interface FeeSuggestions extends Readonly<Record<FeeSpeed, Fees>> {
  /** The next block's base fee, on a chain that has one. */
  readonly baseFeePerGas?: bigint
  /** A cap for blob gas with headroom, where the fee history prices blobs. */
  readonly maxFeePerBlobGas?: bigint
}

/** @limit Tips of its own that one client knows again in a node's suggestion. */
const MAX_OWN_TIPS = 64

const fastTips = /* @__PURE__ */ new WeakMap<Client, Set<bigint>>()

/**
 * Slow, standard and fast fees, with headroom over the next base fee. Tips start from the node's
 * own suggestion, and follow recent blocks where those are busy.
 *
 * @example
 * const { fast } = await suggestFees(client)
 * await sendTransaction(client, signer, { to, value, ...fast })
 */
export async function suggestFees(
  client: Client,
  options: OracleOptions & SignalOptions = {},
): Promise<FeeSuggestions> {
  checkKeys(options, ['blockCount', 'percentiles', 'signal'], 'options')
  const market = await readMarket(client, options, options.signal)
  const { baseFee, blobBaseFee, tips } = market
  const at = (speed: FeeSpeed): Fees =>
    baseFee === undefined
      ? { gasPrice: gasPrice(market, speed) }
      : { maxFeePerGas: feeCap(baseFee, tips[speed], speed), maxPriorityFeePerGas: tips[speed] }
  return {
    slow: at('slow'),
    standard: at('standard'),
    fast: at('fast'),
    ...(baseFee !== undefined && { baseFeePerGas: baseFee }),
    ...(blobBaseFee !== undefined && { maxFeePerBlobGas: blobFeeCap(blobBaseFee, 'standard') }),
  }
}

export async function readMarket(
  client: Client,
  { blockCount = 10, percentiles = [20, 50, 80] }: OracleOptions = {},
  signal?: AbortSignal,
  needsBlobs?: boolean,
): Promise<Market> {
  if (percentiles?.length !== 3) throw invalidField('percentiles', 'expected three numbers')
  if (!blockCount) throw invalidField('blockCount', 'must be above zero')
  const request = getFeeHistory(blockCount, 'latest', percentiles)
  try {
    const [history, nodeTip] = await Promise.all([
      sendShared(client, request, signal).catch(() => undefined),
      sendShared(client, getMaxPriorityFeePerGas(), signal).catch(() => undefined),
    ])
    const baseFee = nextInHistory(history, 'baseFeePerGas') ?? (await readBaseFee(client, signal))
    const suggested = await suggestedTip(client, baseFee, nodeTip, signal).catch((error) => {
      // A node that suggests nothing leaves only the history, if that has anything to say.
      const lacksMethod = classifyRpcError(error).kind === 'method-unsupported'
      if (!lacksMethod || baseFee === undefined || !history) throw error
      const lowest = lowestTip(history)
      if (lowest === undefined) throw error
      return lowest
    })
    const floor = client.chain?.minPriorityFee ?? 0n
    const ownTips = fastTips.get(client) ?? new Set()
    const tips = weighTips({ history, suggested, floor, baseFee, ownTips })
    if (tips.fast > suggested)
      fastTips.set(client, new Set([...ownTips, tips.fast].slice(-MAX_OWN_TIPS)))
    let blobBaseFee = nextInHistory(history, 'baseFeePerBlobGas')
    if (needsBlobs) blobBaseFee ??= await sendShared(client, getBlobBaseFee(), signal)
    return { baseFee, tips, blobBaseFee }
  } catch (cause) {
    throwIfAborted(signal)
    throw feesUnavailable((cause as Error).message, cause)
  }
}

export function feesUnavailable(problem: string, cause?: unknown) {
  const message = `Cannot price the transaction: ${problem}`
  return new EthwrightError('transaction.fees-unavailable', message, {}, cause)
}

/** The entry for the block to come. Some nodes leave it out, and before a fee's fork it is zero. */
function nextInHistory(
  history: FeeHistory | undefined,
  fee: 'baseFeePerGas' | 'baseFeePerBlobGas',
) {
  return history?.[fee][history.gasUsedRatio.length] || undefined
}

async function readBaseFee(client: Client, signal?: AbortSignal): Promise<bigint | undefined> {
  const block = await sendShared(client, getBlock('latest'), signal)
  if (!block) throw new Error('the node has no latest block')
  return block.baseFeePerGas === undefined ? undefined : nextBaseFee(block)
}

/** The node's tip or, where it has none to give, what its gas price leaves above the base fee. */
async function suggestedTip(
  client: Client,
  baseFee: bigint | undefined,
  tip: bigint | undefined,
  signal: AbortSignal | undefined,
): Promise<bigint> {
  // With neither a base fee nor a tip, only the gas price can confirm that gas is free.
  if (baseFee !== undefined && tip !== undefined && tip + baseFee > 0n) return tip
  return max((await sendShared(client, getGasPrice(), signal)) - (baseFee ?? 0n), 0n)
}
