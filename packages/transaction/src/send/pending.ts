import { EthwrightError, type Hex, type Integer, type SignalOptions } from '@ethwright/primitives'
import type { Client, Receipt } from '@ethwright/rpc-core'
import { loadReplacement } from '#load-sending'
import { readResolved } from '../envelope/resolved.js'
import { type Candidate, lookUp } from '../evidence/look-up.js'
import { FEE_FIELDS, type FeeFields } from '../fees/replacement.js'
import type { Intent, ResolveOptions } from '../intent.js'
import { normalizeTransaction } from '../normalize.js'
import { checkKeys } from '../shape.js'
import type { BroadcastingSigner } from '../signer.js'
import type {
  NormalizedTransaction,
  Operation,
  ResolvedTransaction,
  SignedTransaction,
} from '../transaction.js'
import { type WaitOptions, waitFor } from '../wait/wait.js'

/** Options of `speedUp` and `cancel`. A fee that is left out is the least that replaces, or today's fast one. */
export interface ReplaceOptions
  extends SignalOptions,
    Partial<Readonly<Record<keyof FeeFields, Integer | undefined>>> {
  /** Replaces the cap that the transaction was sent with. */
  readonly maxTotalFee?: Integer | undefined
}

/** A transaction that a node has taken. */
export interface PendingTransaction<Fields extends NormalizedTransaction = SignedTransaction> {
  readonly hash: Hex
  /** What was signed or, with a wallet that broadcasts, what it was asked to send. */
  readonly transaction: Fields
  /** The receipt, if this transaction or a repriced copy succeeded. See `waitForTransaction`. */
  wait(options?: WaitOptions): Promise<Receipt>
  /** Sends a copy with higher fees. Waiting for either gives the receipt of the one that is mined. */
  speedUp(options?: ReplaceOptions): Promise<PendingTransaction<Fields>>
  /**
   * Sends an empty transfer to the sender at the same nonce. The original may still win. It is
   * refused for the sender's own EIP-7702 delegation, which it would not call back.
   */
  cancel(options?: ReplaceOptions): Promise<PendingTransaction<Fields>>
}

export interface Sent {
  readonly hash: Hex
  readonly transaction: NormalizedTransaction
}

/** A transaction and its replacements, which compete for one nonce. */
interface Contest {
  readonly client: Client
  readonly options: ResolveOptions
  readonly explainRevert: Operation['explainRevert']
  /** The signer, if it broadcasts by itself. */
  readonly wallet: BroadcastingSigner | undefined
  readonly copies: Sent[]
  send(intent: Intent, options: ResolveOptions): Promise<Sent>
}

export function toPending(contest: Contest, sent: Sent): PendingTransaction<NormalizedTransaction> {
  const { client, copies, explainRevert, wallet } = contest
  const subject = {
    ...toCandidate(sent),
    copies: () => copies.map(toCandidate),
    explainRevert,
    wallet,
  }
  return {
    hash: sent.hash,
    // The caller gets a copy, so that changing it cannot change what a replacement signs.
    transaction: normalizeTransaction(sent.transaction),
    wait: (options) => waitFor(client, subject, options),
    speedUp: (options) => replace(contest, sent, false, options),
    cancel: (options) => replace(contest, sent, true, options),
  }
}

/** A wallet may choose another nonce than it was asked for, so that is learnt from the node. */
function toCandidate({ hash, transaction }: Sent): Candidate {
  return {
    hash,
    transaction: transaction.signature ? transaction : { ...transaction, nonce: undefined },
  }
}

async function replace(
  contest: Contest,
  sent: Sent,
  cancels: boolean,
  options: ReplaceOptions = {},
) {
  checkKeys(options, [...FEE_FIELDS, 'maxTotalFee', 'signal'], 'options')
  const { client, copies } = contest
  const { signal, maxTotalFee = contest.options.maxTotalFee, ...fees } = options
  const last = copies.at(-1) as Sent
  const [{ replacementOf }, original, latest] = await Promise.all([
    loadReplacement(signal),
    asSent(client, sent, signal),
    last === sent ? undefined : asSent(client, last, signal),
  ])
  const { oracle } = contest.options
  const transaction = await replacementOf(client, original, {
    cancels,
    fees,
    latest,
    oracle,
    signal,
  })
  const replacement = await contest.send(
    { transaction, replaces: sent.hash },
    { ...contest.options, maxTotalFee, signal },
  )
  copies.push(replacement)
  return toPending(contest, replacement)
}

/** What was really signed. A wallet chose some of it, so then the node is asked. */
async function asSent(
  client: Client,
  { hash, transaction }: Sent,
  signal: AbortSignal | undefined,
) {
  if (transaction.signature) return transaction as ResolvedTransaction
  const found = await lookUp(client, { hash }, signal)
  // What carries a smart account's call is somebody else's transaction, with a nonce of theirs.
  if (found && found.from === transaction.from) {
    return { ...readResolved(found), from: found.from, sidecar: transaction.sidecar }
  }
  const message = `The node does not show transaction ${hash}, so its nonce and fees are unknown and nothing was sent. It may still be mined: replace it in the wallet`
  throw new EthwrightError('transaction.outcome-unknown', message, { hash })
}
