import { isError } from '@ethwright/primitives/core'
import { wordingOf } from './revert.js'

// The ways in which code stops without REVERT. They are matched without spaces, since geth and
// Ganache give a phrase where revm (anvil, reth) and Nethermind give the name of an enum.
const HALTS = [
  // An instruction that does not exist, or a jump to none.
  /(invalid|bad)(\w{0,6}opcode|instruction|jump)|opcodenotfound|errornotactivated/,
  /stack(underflow|overflow|limit)/,
  // Gas, of which memory at an absurd offset needs more than there is.
  /outofgas|oog"|gasuint64/,
  // A read past the end of the return data.
  /dataoutofbounds|outofoffset|accessviolation/,
  // A constructor's code that is too long, or that starts with 0xef.
  /max(imum)?codesize|contractsize|with0xef|withef"|invalideof/,
]

/** Whether a request failed because the EVM stopped without reverting, as when it runs out of gas. */
export function isHalt(error: unknown): boolean {
  if (!isError(error, 'rpc.node-error')) return false
  const text = wordingOf(error.details).toLowerCase().replace(/[ _:]/g, '')
  // A revert's reason is text that the contract chose.
  return !text.includes('revert') && HALTS.some((halt) => halt.test(text))
}
