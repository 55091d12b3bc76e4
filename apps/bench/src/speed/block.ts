import { getBlock, getBlockReceipts } from '@ethwright/rpc-core'
import { JsonRpcProvider, Network } from 'ethers'
import { Block, TransactionReceipt } from 'ox'
import { formatBlock, formatTransactionReceipt } from 'viem'
import { blockWithReceipts } from '../replies.js'
import { contender, race } from './race.js'

interface DecodedTransaction {
  readonly hash: string
  readonly value: bigint
  readonly nonce: bigint | number
}

interface DecodedReceipt {
  readonly gasUsed: bigint
  readonly logs: readonly { readonly data: string; readonly topics: readonly string[] }[]
}

const summary = ([transactions, receipts]: readonly [unknown, readonly unknown[]]) => [
  (transactions as DecodedTransaction[]).map((t) => [t.hash, t.value, BigInt(t.nonce)]),
  (receipts as DecodedReceipt[]).map(({ gasUsed, logs }) => [
    gasUsed,
    logs.map(({ data, topics }) => [data, ...topics]),
  ]),
]

/** From parsed JSON to typed objects. `JSON.parse` is left out, as it is the same for all. */
export function decodeBlock() {
  const blockRequest = getBlock('latest', { full: true })
  const receiptsRequest = getBlockReceipts('latest')
  const network = Network.from(1)
  const provider = new JsonRpcProvider('http://127.0.0.1', network, { staticNetwork: true })
  // Each library has its own type for a node's JSON.
  return race<{ block: never; receipts: never[] }>({
    input: () => blockWithReceipts(300) as never,
    batch: 1,
    contenders: {
      ethwright: contender(
        ({ block, receipts }) =>
          [
            blockRequest.decode(block)?.transactions,
            receiptsRequest.decode(receipts) ?? [],
          ] as const,
        summary,
      ),
      viem: contender(
        ({ block, receipts }) =>
          [
            formatBlock(block).transactions,
            receipts.map((receipt) => formatTransactionReceipt(receipt)),
          ] as const,
        summary,
      ),
      ox: contender(
        ({ block, receipts }) =>
          [
            Block.fromRpc<Block.Rpc>(block).transactions,
            receipts.map((receipt) => TransactionReceipt.fromRpc(receipt)),
          ] as const,
        summary,
      ),
      ethers: contender(
        ({ block, receipts }) =>
          [
            provider._wrapBlock(block, network).prefetchedTransactions,
            receipts.map((receipt) => provider._wrapTransactionReceipt(receipt, network)),
          ] as const,
        summary,
      ),
    },
  })
}
