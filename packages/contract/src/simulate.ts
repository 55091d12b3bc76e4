import { estimateGas, type RpcRequest } from '@ethwright/rpc-core'
import { callRequest, rethrow } from './call.js'
import { unexpected } from './errors.js'
import type { SimulationOverrides, WriteOperation } from './operation.js'
import { checkOverrides } from './target.js'

/**
 * A request for what a write would return, without sending it. Most need `from`, since a node
 * otherwise calls from the zero address.
 *
 * @example
 * await client.send(simulate(token.write('transfer', [to, 1n]), { from: signer.address }))
 */
export function simulate<Result>(
  operation: WriteOperation<Result>,
  overrides?: SimulationOverrides,
): RpcRequest<Result> {
  const { changed, callOverrides } = applyOverrides(operation, overrides)
  return callRequest(changed, callOverrides)
}

/**
 * A request for the gas that a write needs, as the node estimates it: no margin is added.
 *
 * @example
 * const gas = await client.send(estimate(transfer, { from: signer.address }))
 */
export function estimate(
  operation: WriteOperation,
  overrides?: SimulationOverrides,
): RpcRequest<bigint> {
  const { changed, callOverrides } = applyOverrides(operation, overrides)
  const request = estimateGas(changed.transaction, undefined, callOverrides)
  return { ...request, recover: (error) => rethrow(changed, error) }
}

function applyOverrides<Result>(operation: WriteOperation<Result>, given?: SimulationOverrides) {
  if (typeof operation?.decodeResult !== 'function') {
    throw unexpected('operation', 'one from write or deploy (a read is sent as it is)', operation)
  }
  const { stateOverrides, blockOverrides, ...overrides } = checkOverrides(given) ?? {}
  return { changed: operation.with(overrides), callOverrides: { stateOverrides, blockOverrides } }
}
