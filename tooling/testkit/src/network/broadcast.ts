import { chance, choose } from './chance.js'
import type { Node } from './node.js'
import { type ForwardingPlan, isDuring } from './plan.js'
import { refusalOf } from './pool.js'
import { error, type NetworkReply, result } from './reply.js'
import type { NetworkTransaction } from './transaction.js'
import { FORWARDING_FAILURES, OUTAGES, REFUSALS } from './wordings.js'

/** A node's answer to `eth_sendRawTransaction`. */
export function broadcast(node: Node, transaction: NetworkTransaction): NetworkReply {
  const { plan, sequencer, journal, account } = node.world
  if (transaction.from !== account || transaction.chainId !== plan.chainId) {
    return error(REFUSALS.sender)
  }
  const { feeCap, forwarding } = node.habits
  const fee = transaction.gasLimit * transaction.maxFeePerGas
  if (feeCap !== undefined && fee > feeCap) {
    journal.habits.add('fee-cap')
    return error(REFUSALS.feeCap(fee, feeCap))
  }
  if (plan.outage && isDuring(plan.outage, sequencer.slot)) {
    journal.habits.add(plan.outage.kind).add(plan.outage.words)
    return error(choose(OUTAGES[plan.outage.words], chance(plan.seed, 'outage')))
  }
  if (forwarding && isDuring(forwarding, sequencer.slot)) {
    const draw = (purpose: string) =>
      chance(plan.seed, purpose, node.index, sequencer.slot, Number(transaction.nonce))
    if (draw('fails') < forwarding.share) return failToForward(node, transaction, forwarding, draw)
  }
  const refusal = judgeOnce(node, transaction)
  if (refusal) return error(refusal)
  if (transaction.name !== transaction.hash) journal.habits.add('other-hash')
  return result(transaction.name)
}

function failToForward(
  { world, index }: Node,
  transaction: NetworkTransaction,
  { fates, words }: ForwardingPlan,
  draw: (purpose: string) => number,
): NetworkReply {
  const { plan, sequencer, journal } = world
  switch (choose(fates, draw('fate'))) {
    case 'never-arrive':
      journal.habits.add('fails-before-forwarding')
      break
    case 'arrive':
      if (sequencer.offer(transaction, world.now())) break
      journal.habits.add('fails-after-forwarding')
      journal.note(world.now(), `${transaction.hash} reaches the pool all the same`)
      break
    case 'arrive-late':
      sequencer.offerLater(transaction, 2 + Math.floor(draw('delay') * 6), 'forwards-late')
  }
  journal.habits.add(words)
  return error(choose(FORWARDING_FAILURES[words], chance(plan.seed, 'words', index)))
}

/** Nethermind notes a hash before it validates the transaction, and forgets at the next block. */
function judgeOnce(node: Node, transaction: NetworkTransaction): string | undefined {
  if (!node.habits.remembersRefused) return judge(node, transaction)
  const earlier = node.judged.get(transaction.hash)
  if (earlier?.head === node.head) {
    if (earlier.wasRefused) node.world.journal.habits.add('already-known-though-refused')
    return REFUSALS.known
  }
  const refusal = judge(node, transaction)
  const wasRefused = refusal !== undefined && refusal !== REFUSALS.known
  node.judged.set(transaction.hash, { head: node.head, wasRefused })
  return refusal
}

function judge(node: Node, transaction: NetworkTransaction): string | undefined {
  const { sequencer, journal } = node.world
  const refusal = refusalOf(transaction, node, journal)
  if (refusal) return refusal
  if (isDuring(node.habits.fullPool, sequencer.slot)) {
    journal.habits.add('full-pool')
    return REFUSALS.full
  }
  const verdict = sequencer.offer(transaction, node.world.now())
  if (node.habits.hidesPool) return verdict

  // A node with a pool of its own gossips, and never learns what the sequencer made of that.
  node.taken.add(transaction.hash)
  node.stranded.delete(transaction.nonce)
  if (verdict && verdict !== REFUSALS.known) {
    if (transaction.nonce < sequencer.head.nonce) journal.habits.add('accepts-used-nonce')
    node.stranded.set(transaction.nonce, transaction)
    sequencer.offerLater(transaction, 1)
  }
  return undefined
}
