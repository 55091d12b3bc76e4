import { decodeParameters, decodeRevert, describeRevert } from '@ethwright/abi'
import { EthwrightError, type Hex } from '@ethwright/primitives'
import { withoutSelector } from './calldata.js'

// The errors by which a contract says that it has no such name, or no such kind of record.
const NO_RECORD = [
  // The Universal Resolver (ENSIP-23), and its earlier versions.
  '0x77209fe8', // ResolverNotFound(bytes)
  '0x1e9535f2', // ResolverNotContract(bytes,address)
  '0x7199966d', // ResolverNotFound()
  '0x4981ac05', // ResolverNotContract()
  '0x82c2c728', // ResolverWildcardNotSupported()
  // Wildcard resolvers, under today's names and earlier ones.
  '0x7b1c461b', // UnsupportedResolverProfile(bytes4)
  '0x5fe9a5df', // UnreachableName(bytes)
  '0xa427eaf9', // UnknownResolverProfile(bytes4)
  '0x9e2fd406', // Unreachable(bytes)
  '0xea1c702e', // UnsupportedFunction()
  // The resolvers of DNS names (ENSIP-17).
  '0x29a76c06', // CouldNotResolve(bytes)
  '0xd6234725', // NotImplemented()
]
// The same in words. A whole reason must match: "signer not found" tells of a bad proof.
const NO_RECORD_IN_WORDS = [
  /^(\w+: )?((function|selector|method|record( type)?|name) )?not (implemented|supported|found)\.?$/i,
  /^(\w+: )?(unsupported|no|no such) (function|selector|method|record( type)?|name)\.?$/i,
]

const ERROR_STRING = '0x08c379a0'
const RESOLVER_ERROR = '0x95c0c752'

/**
 * `null` if a revert says that there is no such record. Any other is thrown, since a bad proof or
 * a broken resolver does not show that the name has none.
 */
export function absentOrThrow(revertData: Hex, from: 'resolver' | 'universal'): null {
  const selector = revertData.slice(0, 10)
  // A contract reverts with nothing when it lacks the function.
  if (NO_RECORD.includes(selector) || (from === 'resolver' && revertData === '0x')) return null
  const words =
    selector === ERROR_STRING &&
    orNothing(() => decodeParameters(['string'], withoutSelector(revertData))[0])
  if (words && NO_RECORD_IN_WORDS.some((pattern) => pattern.test(words))) return null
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
