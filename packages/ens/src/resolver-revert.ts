import { decodeParameters, decodeRevert, describeRevert } from '@ethwright/abi'
import { EthwrightError, type Hex } from '@ethwright/primitives'
import { withoutSelector } from './calldata.js'

// The errors of the Universal Resolver (ENSIP-23), and of ENS's wildcard resolvers.
const RESOLVER_NOT_FOUND = '0x77209fe8'
const RESOLVER_NOT_CONTRACT = '0x1e9535f2'
const UNSUPPORTED_RESOLVER_PROFILE = '0x7b1c461b'
const UNREACHABLE_NAME = '0x5fe9a5df'
const RESOLVER_ERROR = '0x95c0c752'

/**
 * `null` if a revert says that there is no such record. Any other is thrown, since a bad proof or
 * a broken resolver does not show that the name has none.
 */
export function absentOrThrow(revertData: Hex, from: 'resolver' | 'universal'): null {
  const selector = revertData.slice(0, 10)
  const absent = [
    RESOLVER_NOT_FOUND,
    RESOLVER_NOT_CONTRACT,
    UNSUPPORTED_RESOLVER_PROFILE,
    UNREACHABLE_NAME,
  ]
  // A contract reverts with nothing when it lacks the function.
  if (absent.includes(selector) || (from === 'resolver' && revertData === '0x')) return null
  const inner =
    from === 'universal' &&
    selector === RESOLVER_ERROR &&
    orNothing(() => decodeParameters(['bytes'], withoutSelector(revertData))[0])
  if (inner) return absentOrThrow(inner, 'resolver')
  const reason = orNothing(() => describeRevert(decodeRevert([], revertData))) ?? selector
  const message = `The name's resolver reverted with ${reason}`
  throw new EthwrightError('ens.resolver-reverted', message, { data: revertData })
}

function orNothing<Value>(decode: () => Value): Value | undefined {
  try {
    return decode()
  } catch {
    return undefined
  }
}
