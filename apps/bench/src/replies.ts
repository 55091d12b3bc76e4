import type { Hex } from '@ethwright/primitives'
import {
  flat,
  randomAddress,
  randomAmount,
  randomBelow,
  randomHex,
  times,
  toWord,
} from './random.js'

const TRANSFER = '0xddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef'

const quantity = (value: number | bigint): Hex => `0x${value.toString(16)}`

interface Position {
  readonly blockHash: Hex
  readonly blockNumber: Hex
  readonly transactionIndex: Hex
}

/** A `Transfer` log, as a node sends it. */
export function transferLog(position: Position, transactionHash: Hex, logIndex: number) {
  return {
    address: randomAddress(),
    topics: [TRANSFER, toWord(randomAddress()), toWord(randomAddress())],
    data: toWord(randomAmount()),
    ...position,
    transactionHash,
    logIndex: quantity(logIndex),
    removed: false,
  }
}

/** One in five is a legacy transaction, and one in four a plain payment without data or logs. */
function minedTransaction(position: Position, index: number) {
  const isLegacy = index % 5 === 0
  const yParity = randomBelow(2)
  return {
    ...position,
    hash: randomHex(32),
    from: randomAddress(),
    to: randomAddress(),
    gas: quantity(21_000 + randomBelow(500_000)),
    gasPrice: quantity(randomBelow(1e11)),
    input: index % 4 ? randomHex(4 + 32 * (2 + randomBelow(16))) : '0x',
    nonce: quantity(randomBelow(100_000)),
    value: quantity(index % 4 ? 0 : randomAmount() >> 16n),
    type: isLegacy ? '0x0' : '0x2',
    chainId: '0x1',
    ...(!isLegacy && {
      maxFeePerGas: quantity(1e11 + randomBelow(1e11)),
      maxPriorityFeePerGas: quantity(randomBelow(2e9)),
      accessList: [],
      yParity: quantity(yParity),
    }),
    v: quantity(isLegacy ? 37 + yParity : yParity),
    r: quantity(BigInt(randomHex(32))),
    s: quantity(BigInt(randomHex(32)) >> 2n),
  }
}

/** A block with full transactions, and its receipts, in the shape that geth sends. */
export function blockWithReceipts(size: number) {
  const [blockHash, blockNumber] = [randomHex(32), quantity(20_000_000 + randomBelow(1e6))]
  const at = (index: number) => ({ blockHash, blockNumber, transactionIndex: quantity(index) })
  const transactions = times(size, (index) => minedTransaction(at(index), index))
  let logIndex = 0
  const receipts = transactions.map(({ hash, from, to, type, gasPrice }, index) => ({
    ...at(index),
    transactionHash: hash,
    from,
    to,
    type,
    status: '0x1',
    contractAddress: null,
    gasUsed: quantity(21_000 + randomBelow(200_000)),
    cumulativeGasUsed: quantity((index + 1) * 100_000),
    effectiveGasPrice: gasPrice,
    logs: times(index % 4 ? 1 + randomBelow(5) : 0, () => transferLog(at(index), hash, logIndex++)),
    logsBloom: randomHex(256),
  }))
  const roots = [
    'parentHash',
    'mixHash',
    'sha3Uncles',
    'stateRoot',
    'transactionsRoot',
    'receiptsRoot',
  ]
  const block = {
    ...Object.fromEntries(roots.map((name) => [name, randomHex(32)])),
    hash: blockHash,
    number: blockNumber,
    timestamp: quantity(1_750_000_000 + randomBelow(1e6)),
    miner: randomAddress(),
    nonce: '0x0000000000000000',
    difficulty: '0x0',
    extraData: randomHex(16),
    gasLimit: quantity(60_000_000),
    gasUsed: quantity(size * 100_000),
    baseFeePerGas: quantity(randomBelow(1e10)),
    size: quantity(size * 500),
    logsBloom: randomHex(256),
    uncles: [],
    transactions,
  }
  return flat({ block, receipts })
}
