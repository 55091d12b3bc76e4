import type { Faults, Forward } from './faults.js'
import { heightOf } from './lag.js'

/** A node that refuses wide or rich log queries, in the words of reth and of Infura. */
export function capped(forward: Forward, { maxLogRange, maxLogResults }: Faults): Forward {
  return async (call) => {
    if (call.method !== 'eth_getLogs') return forward(call)
    const { fromBlock, toBlock, blockHash } = Object(call.params[0])
    if (maxLogRange !== undefined && !blockHash) {
      const from = (await heightOf(fromBlock, forward)) ?? 0
      const to = (await heightOf(toBlock, forward)) ?? 0
      if (to - from + 1 > maxLogRange) {
        return { error: { code: -32602, message: `query exceeds max block range ${maxLogRange}` } }
      }
    }
    const reply = await forward(call)
    if (Array.isArray(reply.result) && reply.result.length > (maxLogResults ?? Infinity)) {
      return {
        error: { code: -32005, message: `query returned more than ${maxLogResults} results` },
      }
    }
    return reply
  }
}
