import { type Block, blockAt, chainOf, type Inclusion, isOnChain } from './block.js'
import { blockToJson, quantity, receiptToJson, transactionToJson } from './json.js'
import { BLOCK_GAS_LIMIT, gasOf, rewards } from './market.js'
import type { Node } from './node.js'
import { isDuring } from './plan.js'
import { pendingCount } from './pool.js'
import { error, type NetworkReply, result } from './reply.js'
import { TRANSFER_GAS } from './transaction.js'

const DEPTH_OF_TAG = new Map([
  ['latest', 0],
  ['pending', 0],
  ['safe', 32],
  ['finalized', 64],
])

/** A node's answer to any request but a broadcast. It keeps all state, and there is no contract. */
export function read(node: Node, method: string, params: readonly unknown[]): NetworkReply {
  const { plan, account } = node.world
  const [first, second, third] = params
  const atBlock = (tag: unknown, answer: (block: Block) => unknown) => {
    const block = findBlock(node, tag)
    return block ? result(answer(block)) : error('header not found')
  }
  switch (method) {
    case 'web3_clientVersion':
      return result(node.habits.remembersRefused ? 'Nethermind/v1.36.0' : 'Geth/v1.17.0-stable')
    case 'eth_chainId':
      return result(quantity(plan.chainId))
    case 'eth_blockNumber':
      return result(quantity(node.head.number))
    case 'eth_getBlockByNumber':
    case 'eth_getBlockByHash': {
      const block = findBlock(node, first)
      return result(block ? blockToJson(plan, block, second === true) : null)
    }
    case 'eth_getTransactionCount':
      if (first !== account) return atBlock(second, () => '0x0')
      if (second === 'pending') return result(quantity(pendingCount(node.pool, node.head)))
      return atBlock(second, ({ nonce }) => quantity(nonce))
    case 'eth_getBalance':
      return atBlock(second, (block) =>
        quantity(first === account ? block.balance : receivedBy(first, block)),
      )
    case 'eth_getCode':
    case 'eth_call':
      return atBlock(second, () => '0x')
    case 'eth_estimateGas':
      return atBlock(second, () => quantity(TRANSFER_GAS))
    case 'eth_maxPriorityFeePerGas':
      return result(quantity(suggestedTip(node)))
    case 'eth_gasPrice':
      return result(quantity(node.head.baseFee + suggestedTip(node)))
    case 'eth_feeHistory':
      return atBlock(second, (newest) => feeHistory(node, Number(first), newest, third as number[]))
    case 'eth_getTransactionReceipt': {
      const inclusion = findInclusion(node, first)
      return inclusion ? result(receiptToJson(inclusion)) : notFound(node)
    }
    case 'eth_getBlockReceipts': {
      const block = findBlock(node, first)
      // Strangers' transactions have no receipts here.
      const receipts = block?.transactions.map((transaction) =>
        receiptToJson({ transaction, block }),
      )
      return result(receipts ?? null)
    }
    case 'eth_getTransactionByHash':
      return lookUp(node, first)
    default:
      return error(`the method ${method} does not exist/is not available`, -32601)
  }
}

/** The block for a tag, number or hash, or for one of these as EIP-1898 wraps them. */
function findBlock({ head, world }: Node, given: unknown = 'latest'): Block | undefined {
  const { blockHash, blockNumber } = Object(given) as Record<string, unknown>
  const tag = String(blockHash ?? blockNumber ?? given)
  if (tag.length === 66) return chainOf(head).findLast(({ hash }) => hash === tag)
  const depth = DEPTH_OF_TAG.get(tag)
  return blockAt(world.plan, head, depth === undefined ? Number(tag) : head.number - depth)
}

function findInclusion({ head, world }: Node, name: unknown): Inclusion | undefined {
  return world.sequencer.inclusions.find(
    ({ transaction, block }) => transaction.name === name && isOnChain(head, block),
  )
}

function lookUp(node: Node, name: unknown): NetworkReply {
  const inclusion = findInclusion(node, name)
  if (inclusion) {
    const { transaction, block } = inclusion
    const index = block.transactions.indexOf(transaction)
    return result(transactionToJson(transaction, { block, index }))
  }
  const pooled = [...node.pool.values()].find((each) => each.name === name)
  return pooled ? result(transactionToJson(pooled)) : notFound(node)
}

function notFound({ habits, world }: Node): NetworkReply {
  if (!isDuring(habits.indexing, world.sequencer.slot)) return result(null)
  world.journal.habits.add('indexing')
  return error('transaction indexing is in progress')
}

function receivedBy(address: unknown, block: Block): bigint {
  return chainOf(block)
    .flatMap(({ transactions }) => transactions)
    .reduce((sum, { to, value }) => (to === address ? sum + value : sum), 0n)
}

function suggestedTip({ habits, world }: Node): bigint {
  return habits.tipFloor ?? world.plan.market.tip
}

function feeHistory({ world }: Node, count: number, newest: Block, percentiles: number[] = []) {
  const oldest = newest.number - Math.min(count, 1024) + 1
  const blocks: Block[] = []
  for (let number = oldest; number <= newest.number; number++) {
    const block = blockAt(world.plan, newest, number) as Block
    if (block.bids.some((bid) => bid.isOutlandish)) world.journal.habits.add('outlandish-tip')
    blocks.push(block)
  }
  return {
    oldestBlock: quantity(oldest),
    baseFeePerGas: [...blocks.map(({ baseFee }) => baseFee), newest.nextBaseFee].map(quantity),
    gasUsedRatio: blocks.map(({ bids }) => Number(gasOf(bids)) / Number(BLOCK_GAS_LIMIT)),
    reward: blocks.map(({ bids }) => rewards(bids, percentiles).map(quantity)),
  }
}
