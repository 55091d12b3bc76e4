export type { CallFrame, CallFrameLog } from './trace/call-frame.js'
export {
  type TraceOf,
  type TracerOptions,
  type TransactionTrace,
  traceBlock,
  traceCall,
  traceTransaction,
} from './trace/debug.js'
export {
  type FlatTrace,
  filterTraces,
  getBlockTraces,
  getTransactionTraces,
  type TraceFilter,
} from './trace/flat.js'
export type { StateDiff, TracedAccount, TracedState } from './trace/prestate.js'
