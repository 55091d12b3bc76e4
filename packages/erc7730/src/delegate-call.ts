import { checksumAddress } from '@ethwright/primitives/core'
import { asAddress, asInteger, childrenOf, type Datum } from './data/datum.js'
import { type DescriptionWarning, warning } from './description.js'
import type { Ask } from './facts.js'

// ERC-7730 cannot say that a nested call is a `delegatecall`, so a Safe's is known by its selector
// or type. Each of these begins with `to`, `value`, `data` and `operation`.
const SAFE_CALLS = [
  '0x6a761202', // execTransaction
  '0x468721a7', // execTransactionFromModule
  '0x5229073f', // execTransactionFromModuleReturnData
  'SafeTx',
]

/** How a `delegatecall` changes a description. For anything else there is no warning, and `ask` stays. */
export function checkDelegateCall(
  selectorOrType: string,
  root: Datum,
  ask: Ask,
): { readonly ask: Ask; readonly warnings: readonly DescriptionWarning[] } {
  const [to, , , operation] = SAFE_CALLS.includes(selectorOrType) ? childrenOf(root) : []
  const code = asAddress(to)
  if (!code || !operation || asInteger(operation) !== 1n) return { ask, warnings: [] }
  const text = `runs the code of ${checksumAddress(code)} as the Safe itself, which lets that code take all it holds and change its owners`
  return {
    // A contract that claims to be a token could dress any code as `transfer`.
    ask: async (name, about) => (name === 'standards' ? undefined : ask(name, about)),
    warnings: [warning('delegation', operation.path, text)],
  }
}
