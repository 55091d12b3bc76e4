import { classifyRpcError } from '@ethwright/rpc-core'
import { findTransactionByNonce } from '../evidence/by-nonce.js'
import { type Delivery, refusalIn } from '../evidence/delivery.js'
import { judge, type Observations, type Verdict } from '../evidence/judge.js'
import { likenessOf } from '../evidence/likeness.js'
import { findReceipt, lookUp } from '../evidence/look-up.js'
import { type Origin, toHolder } from '../evidence/timing.js'
import type { Signed } from './signing.js'
import { askPatiently, type Turn } from './turn.js'

/** A transaction that has just been broadcast. */
export interface Attempt {
  readonly signed: Signed
  readonly delivery: Delivery
  readonly origin: Origin
}

/** What an inquiry found. `isHistoryLost`: the state that would tell what used the nonce is pruned. */
export interface Finding {
  readonly verdict: Verdict
  readonly isHistoryLost: boolean
}

/** What became of a broadcast. Unless a node plainly took it, the node is asked what it shows. */
export async function inquire(turn: Turn, attempt: Attempt): Promise<Finding> {
  const { delivery } = attempt
  const heard: Observations = {
    deliveries: [delivery],
    isNonceUsed: refusalIn(delivery) === 'nonce-too-low',
  }
  const fromAnswers = { verdict: judge(heard), isHistoryLost: false }
  const wasHeard = delivery.standing !== 'absent' || delivery.last.said === 'refused'
  if (fromAnswers.verdict.is === 'pending' || !wasHeard) return fromAnswers

  // Even a first attempt's refusal is checked: a gateway may have repeated it without saying so.
  const ask = () =>
    observe(turn, attempt, heard).then(
      (seen): Finding => ({ verdict: judge({ ...heard, ...seen }), isHistoryLost: false }),
      (error) => ({
        ...fromAnswers,
        isHistoryLost: classifyRpcError(error).kind === 'state-pruned',
      }),
    )
  return askPatiently(turn, ask, isSettled).catch(() => fromAnswers)
}

function isSettled({ verdict }: Finding): boolean {
  return verdict.is !== 'used' && verdict.is !== 'disputed' && verdict.is !== 'unknown'
}

async function observe(
  { client, account, signal }: Turn,
  { signed, delivery, origin }: Attempt,
  { isNonceUsed }: Observations,
): Promise<Observations> {
  const { hash, transaction } = signed
  const candidate = { hash, transaction, alias: delivery.alias }
  const shown = await lookUp(client, candidate, signal)
  if (shown?.blockNumber === null && !isNonceUsed) return { isPooled: true }

  const ownBlock =
    shown?.blockNumber ?? (await findReceipt(client, [candidate], signal))?.receipt.blockNumber
  if (ownBlock !== undefined) {
    return { holder: await toHolder(client, 'same', ownBlock, origin, signal) }
  }
  if (!isNonceUsed) return {}

  // The answer and the look-up may have come from different nodes, so only the block is proof.
  const target = { from: account.address, nonce: transaction.nonce }
  const found = await findTransactionByNonce(client, target, { signal })
  if (!found || found.blockNumber === null) return {}
  const likeness = found.hash === hash ? 'same' : likenessOf(found, transaction)
  return { holder: await toHolder(client, likeness, found.blockNumber, origin, signal) }
}
