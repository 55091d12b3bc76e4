import { isError } from '@ethwright/primitives/core'
import { wordingOf } from './revert.js'

// An instruction that does not exist, or a jump to none.
const INVALID_INSTRUCTION = /(invalid|bad)(\w{0,6}opcode|instruction|jump)|opcodenotfound/

// The ways in which code stops without REVERT. They are matched without spaces, since geth and
// Ganache give a phrase where revm (anvil, reth) and Nethermind give the name of an enum.
const HALTS = [
  INVALID_INSTRUCTION,
  // An instruction of a later fork.
  /errornotactivated/,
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
  return saysAny(error, HALTS)
}

/**
 * Whether a request failed at an invalid opcode or jump, which is how contracts from before EIP-140
 * refuse a call. Unlike running out of gas, it does not depend on the node's settings.
 */
export function isInvalidInstruction(error: unknown): boolean {
  return saysAny(error, [INVALID_INSTRUCTION])
}

function saysAny(error: unknown, halts: readonly RegExp[]): boolean {
  if (!isError(error, 'rpc.node-error')) return false
  const text = wordingOf(error.details).toLowerCase().replace(/[ _:]/g, '')
  // A revert's reason is text that the contract chose.
  return !text.includes('revert') && halts.some((halt) => halt.test(text))
}
