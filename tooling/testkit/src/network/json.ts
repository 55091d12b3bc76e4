import type { Block, Inclusion } from './block.js'
import { type Hex, nameOf } from './chance.js'
import { EPOCH } from './clock.js'
import { BLOCK_GAS_LIMIT, gasOf } from './market.js'
import type { NetworkPlan } from './plan.js'
import {
  effectiveTip,
  inventTransaction,
  type NetworkTransaction,
  TRANSFER_GAS,
} from './transaction.js'

export function quantity(value: bigint | number): Hex {
  return `0x${value.toString(16)}`
}

export function blockToJson(plan: NetworkPlan, block: Block, isFull: boolean): object {
  const nameOfStranger = (index: number) => nameOf(block.number, block.slot, index)
  const strangers = () =>
    block.strangers.map(({ tip, gas }, index) => {
      const name = nameOfStranger(index)
      const from = name.slice(0, 42) as Hex
      const fields = { chainId: plan.chainId, from, nonce: 0n, gasLimit: gas }
      return inventTransaction(name, fields, block.baseFee, tip)
    })
  return {
    number: quantity(block.number),
    hash: block.hash,
    parentHash: block.parentHash,
    timestamp: quantity(Math.max(Math.floor((EPOCH + block.slot * plan.blockTime) / 1000), 0)),
    gasLimit: quantity(BLOCK_GAS_LIMIT),
    gasUsed: quantity(gasOf(block.bids)),
    baseFeePerGas: quantity(block.baseFee),
    transactions: isFull
      ? [...block.transactions, ...strangers()].map((each, index) =>
          transactionToJson(each, { block, index }),
        )
      : [
          ...block.transactions.map(({ name }) => name),
          ...block.strangers.map((_, index) => nameOfStranger(index)),
        ],
  }
}

/** Without a `place`, it is pending. */
export function transactionToJson(
  transaction: NetworkTransaction,
  place?: { readonly block: Block; readonly index: number },
): object {
  const { signature } = transaction
  return {
    type: '0x2',
    hash: transaction.name,
    chainId: quantity(transaction.chainId),
    from: transaction.from,
    to: transaction.to,
    value: quantity(transaction.value),
    input: transaction.data,
    nonce: quantity(transaction.nonce),
    gas: quantity(transaction.gasLimit),
    maxFeePerGas: quantity(transaction.maxFeePerGas),
    maxPriorityFeePerGas: quantity(transaction.maxPriorityFeePerGas),
    gasPrice: quantity(place ? priceOf(transaction, place.block) : transaction.maxFeePerGas),
    accessList: [],
    r: quantity(BigInt(signature.r)),
    s: quantity(BigInt(signature.s)),
    v: quantity(signature.yParity),
    yParity: quantity(signature.yParity),
    blockHash: place ? place.block.hash : null,
    blockNumber: place ? quantity(place.block.number) : null,
    transactionIndex: place ? quantity(place.index) : null,
  }
}

export function receiptToJson({ transaction, block }: Inclusion): object {
  const index = block.transactions.indexOf(transaction)
  return {
    type: '0x2',
    status: '0x1',
    transactionHash: transaction.name,
    transactionIndex: quantity(index),
    blockHash: block.hash,
    blockNumber: quantity(block.number),
    from: transaction.from,
    to: transaction.to,
    contractAddress: null,
    gasUsed: quantity(TRANSFER_GAS),
    cumulativeGasUsed: quantity(TRANSFER_GAS * BigInt(index + 1)),
    effectiveGasPrice: quantity(priceOf(transaction, block)),
    logs: [],
  }
}

export function priceOf(transaction: NetworkTransaction, { baseFee }: Block): bigint {
  return baseFee + effectiveTip(transaction, baseFee)
}
