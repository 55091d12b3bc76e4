import { EthwrightError } from '@ethwright/primitives/core'
import { classifyRpcError } from '../classify/classify.js'
import { toQuantity } from '../params/value.js'
import { decodeQuantity, quantityIn } from '../reply/value.js'
import type { RpcCall } from '../rpc-call.js'
import type { Transport } from '../transport.js'
import { positive } from '../transports/json-rpc.js'
import { asksForHead, heightShown } from './height.js'
import { sharedQuestion } from './shared-work.js'

/** Options of {@link monotonic}. */
export interface MonotonicOptions {
  /**
   * Milliseconds after which a height that no reply has confirmed is forgotten, since a reorg can
   * leave the chain shorter. The default is 60,000.
   */
  readonly memory?: number | undefined
}

const BLOCK_INDEX: Readonly<Record<string, number>> = {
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
  eth_getBlockReceipts: 0,
}

/** A block that is missing this far below the head has been pruned, or was never made. */
const BURIED = 128n

/** For a call that reads at the tip of the chain: how to write it for a given head. */
function pinner({ method, params }: RpcCall): ((head: string) => readonly unknown[]) | undefined {
  if (!Array.isArray(params)) return
  if (method === 'eth_getLogs') {
    const { fromBlock = 'latest', toBlock = 'latest', blockHash } = Object(params[0])
    if (blockHash || toBlock !== 'latest') return
    return (head) => {
      const from = fromBlock === 'latest' ? head : fromBlock
      return Number(from) > Number(head)
        ? params
        : [{ ...params[0], fromBlock: from, toBlock: head }]
    }
  }
  const index = BLOCK_INDEX[method]
  if (index === undefined) return
  if (params[index] === 'latest') return (head) => Object.assign([...params], { [index]: head })
  // These cannot be pinned without changing their meaning, so the node's head is only checked.
  return params[index] === 'pending' || params[index] === undefined ? () => params : undefined
}

/**
 * Keeps reads at or above the highest block that any reply has shown, so that a balance read after
 * a receipt includes that transaction. A node that is behind gives `rpc.lagging`, which the client
 * retries. Reads of `'latest'` that are made together cost one more request between them.
 */
export function monotonic(inner: Transport, options?: MonotonicOptions): Transport {
  const { memory = 60_000 } = options ?? {}
  positive(memory, 'memory')
  let highest = 0n
  let seenAt = 0

  const floor = () => (performance.now() - seenAt < memory ? highest : 0n)

  function note(height: bigint | undefined) {
    if (height === undefined || height < floor()) return
    highest = height
    seenAt = performance.now()
  }

  const headQuery = sharedQuestion((signal) => {
    // It is shared only within one tick: a later read must not settle for an older head.
    queueMicrotask(() => headQuery.close())
    return inner.request({ method: 'eth_blockNumber' }, { signal })
  })

  async function checkHead(method: string, least: bigint, signal: AbortSignal | undefined) {
    const head = decodeQuantity(await headQuery.ask(signal))
    if (head < least) throw lagging(method, least, head)
    note(head)
    return head
  }

  return {
    ...inner,
    async request(call, options) {
      const { method } = call
      const least = floor()
      const pin = least > 0n && pinner(call)
      let sent = call
      if (pin) {
        const head = await checkHead(method, least, options?.signal)
        // Behind a load balancer the next call may reach another node, which must then fail.
        sent = { method, params: pin(toQuantity(head)) }
      }
      const result = await inner.request(sent, options).catch((error) => {
        const isBehind = pin && classifyRpcError(error).kind === 'block-not-found'
        throw isBehind ? lagging(method, highest) : error
      })
      const height = heightShown(call, result)
      if (asksForHead(call) && height !== undefined && height < least) {
        throw lagging(method, least, height)
      }
      if (result === null && /^eth_getBlock(ByNumber|Receipts)$/.test(method)) {
        const asked = quantityIn(Object(sent.params)[0])
        const isKnown = asked !== undefined && least > 0n && asked <= least
        if (pin || (isKnown && asked > least - BURIED)) throw lagging(method, highest)
        if (isKnown) await checkHead(method, least, options?.signal)
      }
      // A development node has been rewound on purpose.
      if (/^(evm|anvil|hardhat)_(revert|reset|reorg|rollback)$/.test(method)) highest = 0n
      note(height)
      return result
    },
  }
}

function lagging(method: string, highestSeen: bigint, head?: bigint) {
  const message = `${method} failed: the node is behind block ${highestSeen}, which was seen before`
  return new EthwrightError('rpc.lagging', message, { method, inDoubt: false, highestSeen, head })
}
