import { type Forward, type ProxyCall, quantity } from './faults.js'

type Fields = Readonly<Record<string, unknown>>

const STATE_BLOCK_INDEX: Readonly<Record<string, number>> = {
  eth_getBalance: 1,
  eth_getCode: 1,
  eth_getTransactionCount: 1,
  eth_call: 1,
  eth_estimateGas: 1,
  eth_createAccessList: 1,
  eth_simulateV1: 1,
  eth_feeHistory: 1,
  eth_getStorageAt: 2,
  eth_getProof: 2,
}
const BY_BLOCK = /^eth_get(BlockBy|BlockReceipts|BlockTransactionCountBy|TransactionByBlock)/
const BY_TRANSACTION = /^eth_getTransaction(ByHash|Receipt)$/
const isTip = (block: unknown) => block === undefined || block === 'latest' || block === 'pending'

/** The number of a block however it is named, or `undefined` if the node lacks it. */
export async function heightOf(block: unknown, forward: Forward): Promise<number | undefined> {
  const { blockHash, blockNumber } = Object(block) as Fields
  const name = blockHash ?? blockNumber ?? (isTip(block) ? 'latest' : block)
  const isHash = `${name}`.length === 66
  if (!isHash && `${name}`.startsWith('0x')) return Number(name)
  const method = isHash ? 'eth_getBlockByHash' : 'eth_getBlockByNumber'
  const { result } = await forward({ method, params: [name, false] })
  return result ? Number((result as Fields).number) : undefined
}

/** A node that has not yet seen the last `lag` blocks, and that never says so when it can help it. */
export function lagging(forward: Forward, lag: number): Forward {
  return async (call) => {
    const { method, params } = call
    const index = STATE_BLOCK_INDEX[method]
    const isAffected =
      /^eth_(blockNumber|getLogs)$/.test(method) ||
      BY_BLOCK.test(method) ||
      BY_TRANSACTION.test(method)
    if (!isAffected && index === undefined) return forward(call)

    const { result: tip } = await forward({ method: 'eth_blockNumber', params: [] })
    const head = Math.max(Number(tip) - lag, 0)
    const isUnseen = async (block: unknown) => ((await heightOf(block, forward)) ?? 0) > head
    const atHead = (at: number) =>
      forward({ ...call, params: Object.assign([...params], { [at]: quantity(head) }) })

    if (method === 'eth_blockNumber') return { result: quantity(head) }
    if (method === 'eth_getLogs') return laggingLogs(call, head, forward)
    if (BY_TRANSACTION.test(method)) {
      const reply = await forward(call)
      return Number((reply.result as Fields | null)?.blockNumber) > head ? { result: null } : reply
    }
    const block = params[index ?? 0]
    if (isTip(block)) return atHead(index ?? 0)
    if (!(await isUnseen(block))) return forward(call)
    if (block === 'safe' || block === 'finalized') return atHead(index ?? 0)
    return index ? { error: { code: -32000, message: 'header not found' } } : { result: null }
  }
}

async function laggingLogs(call: ProxyCall, head: number, forward: Forward) {
  const filter = Object(call.params[0]) as Fields
  if (filter.blockHash) {
    return ((await heightOf(filter.blockHash, forward)) ?? 0) > head
      ? { result: [] }
      : forward(call)
  }
  const seen = async (block: unknown) =>
    isTip(block) ? head : ((await heightOf(block, forward)) ?? head)
  const from = await seen(filter.fromBlock)
  if (from > head) return { result: [] }
  const to = Math.min(await seen(filter.toBlock), head)
  return forward({
    ...call,
    params: [{ ...filter, fromBlock: quantity(from), toBlock: quantity(to) }],
  })
}
