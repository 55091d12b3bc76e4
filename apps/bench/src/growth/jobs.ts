import { abiFunction, decodeCall, decodeLog, loadAbi, parseAbi } from '@ethwright/abi'
import { erc20Abi } from '@ethwright/contract'
import { getLogs } from '@ethwright/rpc-core'
import { parseTransaction, serializeTransaction } from '@ethwright/transaction'
import { largeAbi } from '../large-abi.js'
import { flat, randomAddress, randomAmount, randomHex, times } from '../random.js'
import { transferLog } from '../replies.js'

export interface GrowthJob {
  readonly title: string
  readonly usualSize: number
  /** Makes a new input of `size`, and gives the work to measure on it. */
  prepare(size: number): () => unknown
}

const pay = abiFunction(
  parseAbi(['function pay((address to, uint256 amount, bytes memo)[])']),
  'pay',
)

const payments = (size: number) =>
  times(size, () => ({ to: randomAddress(), amount: randomAmount(), memo: randomHex(32) }))

function roundTrip(size: number) {
  const fields = { chainId: 1, nonce: 0, gasLimit: 30_000_000, gasPrice: 1 }
  const transaction = { ...fields, to: randomAddress(), data: randomHex(size) }
  return () => parseTransaction(serializeTransaction(transaction))
}

export const GROWTH_JOBS: Readonly<Record<string, GrowthJob>> = {
  'growth-encode': {
    title: 'Encode an array of structs, by items',
    usualSize: 200,
    prepare(size) {
      const items = payments(size)
      return () => pay.encodeCall([items])
    },
  },
  'growth-decode': {
    title: 'Decode an array of structs, by items',
    usualSize: 200,
    prepare(size) {
      const data = flat(pay.encodeCall([payments(size)]))
      return () => pay.decodeCall(data)
    },
  },
  'growth-calldata': {
    title: 'Serialize and parse a transaction, by bytes of calldata',
    usualSize: 12_000,
    prepare: roundTrip,
  },
  // From 128 kB on, V8 asks the system for each string's memory. This row lies wholly above that.
  'growth-large-calldata': {
    title: 'The same, with more calldata',
    usualSize: 120_000,
    prepare: roundTrip,
  },
  'growth-abi': {
    title: 'Load an ABI and find a call in it, by items',
    usualSize: 200,
    prepare(size) {
      const items = largeAbi(size)
      const file = JSON.stringify(items)
      const data = abiFunction(items, 'move0').encodeCall([randomAddress(), randomAmount()])
      return () => {
        const abi = loadAbi(file)
        return [abi, decodeCall(abi, data)]
      }
    },
  },
  'growth-logs': {
    title: 'Decode a reply of logs and their events, by logs',
    usualSize: 1000,
    prepare(size) {
      const at = { blockHash: randomHex(32), blockNumber: '0x1', transactionIndex: '0x0' } as const
      const reply = flat(times(size, (index) => transferLog(at, randomHex(32), index)))
      const request = getLogs({ blockHash: at.blockHash })
      return () => request.decode(reply).map((log) => [log, decodeLog(erc20Abi, log)])
    },
  },
}
