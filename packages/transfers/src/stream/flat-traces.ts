import type { Hex } from '@ethwright/primitives'
import type { Block } from '@ethwright/rpc-core'
import type { CallFrame, FlatTrace } from '@ethwright/rpc-core/trace'
import { inconsistent } from '@ethwright/watch/internal'

type Branch = CallFrame & { readonly calls: CallFrame[]; readonly subtraces: number }

/** The tree of each transaction's calls. It throws for a list of another block, or with a gap. */
export function toTrees(block: Block, traces: readonly FlatTrace[]): Map<Hex, CallFrame> {
  const roots = new Map<Hex, CallFrame>()
  const branches = new Map<string, Branch>()
  for (const trace of traces) {
    const { from, transactionHash, traceAddress } = trace
    if (trace.blockHash !== block.hash) throw inconsistent(block.number)
    // A reward.
    if (!from || !transactionHash) continue
    const key = [transactionHash, ...traceAddress].join()
    if (branches.has(key)) throw inconsistent(block.number)
    const branch: Branch = { ...trace, from, calls: [], logs: [] }
    branches.set(key, branch)
    if (!traceAddress.length) {
      roots.set(transactionHash, branch)
      continue
    }
    // Without its caller, nothing says whether a call was undone.
    const caller = branches.get([transactionHash, ...traceAddress.slice(0, -1)].join())
    if (!caller) throw inconsistent(block.number)
    caller.calls.push(branch)
  }
  for (const { calls, subtraces } of branches.values()) {
    if (calls.length !== subtraces) throw inconsistent(block.number)
  }
  return roots
}
