import { isError } from '@ethwright/primitives/core'

// Before REVERT existed, contracts failed by a bad jump or opcode, which nodes do not call a revert.
const HALT =
  /invalid ?(\w+ ?)?opcode|opcode ?not ?found|bad ?instruction|(invalid|bad) ?jump|out ?of ?gas|stack ?(under|over)flow/i

/** Whether a request failed because the EVM stopped without reverting, as when it runs out of gas. */
export function isHalt(error: unknown): boolean {
  if (!isError(error, 'rpc.node-error')) return false
  const { message, data } = error.details
  return HALT.test(typeof data === 'string' ? message + data : message)
}
