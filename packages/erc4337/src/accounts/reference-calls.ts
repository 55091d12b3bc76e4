// How the accounts that come with the EntryPoint take calls.
import { abiError, abiFunction, parseAbi } from '@ethwright/abi'
import type { Hex } from '@ethwright/primitives'
import type { EntryPointVersion } from '../entry-point/entry-point.js'
import { invalidArgument } from '../input.js'
import type { Call } from './account.js'

const abi = /* @__PURE__ */ parseAbi([
  'function execute(address to, uint256 value, bytes data)',
  'function executeBatch((address to, uint256 value, bytes data)[] calls)',
  'error ExecuteError(uint256 index, bytes reason)',
])
const abi07 = /* @__PURE__ */ parseAbi(['function executeBatch(address[], uint256[], bytes[])'])
const abi06 = /* @__PURE__ */ parseAbi(['function executeBatch(address[], bytes[])'])

export function encodeReferenceCalls(calls: readonly Call[], version: EntryPointVersion): Hex {
  const [first] = calls
  if (first && calls.length === 1) {
    return abiFunction(abi, 'execute').encodeCall([first.to, first.value, first.data])
  }
  const targets = calls.map(({ to }) => to)
  const values = calls.map(({ value }) => value)
  const data = calls.map((call) => call.data)
  if (version === '0.7')
    return abiFunction(abi07, 'executeBatch').encodeCall([targets, values, data])
  if (version !== '0.6') return abiFunction(abi, 'executeBatch').encodeCall([calls])

  const paying = values.findIndex((value) => value > 0n)
  if (paying < 0) return abiFunction(abi06, 'executeBatch').encodeCall([targets, data])
  const problem =
    'the SimpleAccount of EntryPoint 0.6 sends no ether in a batch; send this call alone'
  throw invalidArgument(`calls[${paying}].value`, problem)
}

/** From 0.8 on, a batch says which of its calls reverted. */
export function unwrapReferenceRevert(revertData: Hex) {
  try {
    const [index, data] = abiError(abi, 'ExecuteError').decodeRevert(revertData)
    return { callIndex: Number(index), data }
  } catch {
    return undefined
  }
}
