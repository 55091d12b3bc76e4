import { type Hex, nameOf } from './chance.js'
import { type Bid, gasOf, nextBaseFee, strangersBids } from './market.js'
import type { NetworkPlan } from './plan.js'
import { effectiveTip, type NetworkTransaction, TRANSFER_GAS } from './transaction.js'

/** The first slot whose block is made rather than made up. It leaves room for a node's lag. */
export const FIRST_SLOT = -10
const FIRST_NUMBER = 1_000_000
const FIRST_BALANCE = 10n ** 24n

/** A block, with the state of the one account that the network keeps. */
export interface Block {
  readonly number: number
  readonly slot: number
  readonly hash: Hex
  readonly parentHash: Hex
  readonly baseFee: bigint
  readonly nextBaseFee: bigint
  readonly strangers: readonly Bid[]
  /** The account's transactions, which come first in the block. */
  readonly transactions: readonly NetworkTransaction[]
  /** All that the block holds. */
  readonly bids: readonly Bid[]
  readonly nonce: bigint
  readonly balance: bigint
  /** The blocks of its fork from the first slot on, those that follow it included. */
  readonly fork: Block[]
}

export interface Inclusion {
  readonly transaction: NetworkTransaction
  readonly block: Block
}

/** A block from before the history, in which the account does nothing. */
function oldBlock(plan: NetworkPlan, number: number): Block {
  const slot = FIRST_SLOT + number - FIRST_NUMBER
  const { baseFee } = plan.market
  const strangers = strangersBids(plan, slot, baseFee)
  return {
    number,
    slot,
    hash: nameOf('block', number),
    parentHash: nameOf('block', number - 1),
    baseFee,
    nextBaseFee: baseFee,
    strangers,
    transactions: [],
    bids: strangers,
    nonce: plan.firstNonce,
    balance: FIRST_BALANCE,
    fork: [],
  }
}

export function firstBlock(plan: NetworkPlan): Block {
  const block = oldBlock(plan, FIRST_NUMBER)
  block.fork.push(block)
  return block
}

/** The block after `parent`. If that already has a child, a new fork begins. */
export function buildBlock(
  plan: NetworkPlan,
  parent: Block,
  slot: number,
  transactions: readonly NetworkTransaction[],
  madeIn: number,
): Block {
  const baseFee = parent.nextBaseFee
  const strangers = strangersBids(plan, slot, baseFee)
  const ours = transactions.map((each) => ({ tip: effectiveTip(each, baseFee), gas: TRANSFER_GAS }))
  const bids = [...ours, ...strangers]
  const spent = transactions.reduce((sum, each) => sum + costOf(each, baseFee), 0n)
  const number = parent.number + 1
  const block: Block = {
    number,
    slot,
    hash: nameOf('block', number, madeIn),
    parentHash: parent.hash,
    baseFee,
    nextBaseFee: nextBaseFee(plan.market, baseFee, gasOf(bids)),
    strangers,
    transactions,
    bids,
    nonce: parent.nonce + BigInt(transactions.length),
    balance: parent.balance - spent,
    fork: parent.fork.at(-1) === parent ? parent.fork : chainOf(parent),
  }
  block.fork.push(block)
  return block
}

function costOf(transaction: NetworkTransaction, baseFee: bigint): bigint {
  const paidAway = transaction.to === transaction.from ? 0n : transaction.value
  return paidAway + TRANSFER_GAS * (baseFee + effectiveTip(transaction, baseFee))
}

/** The block with this number on the chain that ends in `head`. */
export function blockAt(plan: NetworkPlan, head: Block, number: number): Block | undefined {
  if (number < 0 || number > head.number) return undefined
  return head.fork[number - FIRST_NUMBER] ?? oldBlock(plan, number)
}

/** The blocks from the first slot up to `head`. */
export function chainOf(head: Block): Block[] {
  return head.fork.slice(0, head.number - FIRST_NUMBER + 1)
}

export function isOnChain(head: Block, block: Block): boolean {
  return block.number <= head.number && head.fork[block.number - FIRST_NUMBER] === block
}
