import { callRequest } from './call.js'
import type { ReadOperation, SimulationOverrides } from './operation.js'
import {
  checkOverrides,
  decodeResult,
  explainRevert,
  type FunctionTarget,
  toTransaction,
} from './target.js'

export function readOperation(target: FunctionTarget, given?: SimulationOverrides): ReadOperation {
  const { stateOverrides, blockOverrides, ...overrides } = checkOverrides(given) ?? {}
  const transaction = toTransaction(target, given && overrides)
  const callOverrides =
    stateOverrides || blockOverrides ? { stateOverrides, blockOverrides } : undefined
  const { item } = target
  const request = callRequest(
    {
      transaction,
      mayReturnNothing: !item.outputs?.length,
      decodeResult: (data) => decodeResult(target, data),
      explainRevert: (data, cause) => explainRevert(target, data, cause),
    },
    callOverrides,
  )
  return Object.assign(request, {
    transaction,
    callOverrides,
    item,
    with: (changes: SimulationOverrides) =>
      readOperation(target, { ...overrides, ...callOverrides, ...checkOverrides(changes) }),
  })
}
