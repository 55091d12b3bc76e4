import { type CallOverrides, call, decodeData, findRevert } from '@ethwright/rpc-core'
import type { ReadOperation, WriteOperation } from './operation.js'

type Callable<Result> = Omit<WriteOperation<Result>, 'check' | 'with'>
type CallRequest<Result> = Pick<ReadOperation<Result>, 'method' | 'params' | 'decode' | 'recover'>

/** The `eth_call` of an operation, with its result and its reverts decoded. */
export function callRequest<Result>(
  operation: Callable<Result>,
  overrides: CallOverrides | undefined,
): CallRequest<Result> {
  const { method, params } = call(operation.transaction, undefined, overrides)
  return {
    method,
    params,
    decode: (result) => operation.decodeResult(decodeData(result)),
    recover: (error) => rethrow(operation, error),
  }
}

/** Throws a revert as the operation explains it, and anything else as it is. */
export function rethrow(operation: Callable<unknown>, error: unknown): never {
  const revert = findRevert(error)
  throw revert ? operation.explainRevert(revert.revertData ?? '0x', error) : error
}
