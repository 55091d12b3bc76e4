import type { Hex } from '@ethwright/primitives/core'
import { type CallOverrides, call, decodeData, findRevert, getCode } from '@ethwright/rpc-core'
import { noCode } from './errors.js'
import type { ReadOperation, WriteOperation } from './operation.js'

type Callable<Result> = Omit<WriteOperation<Result>, 'check' | 'with'>
type CallRequest<Result> = Pick<
  ReadOperation<Result>,
  'method' | 'params' | 'decode' | 'confirm' | 'recover'
>

/** The `eth_call` of an operation, with its result and its reverts decoded. */
export function callRequest<Result>(
  operation: Callable<Result>,
  overrides: CallOverrides | undefined,
): CallRequest<Result> {
  const { to, block, authorizationList } = operation.transaction
  const { method, params } = call(operation.transaction, undefined, overrides)
  const request: CallRequest<Result> = {
    method,
    params,
    decode(result) {
      const data = decodeData(result)
      // A deployment gives its code, which may have any length.
      if (to && isRevertData(data)) throw operation.explainRevert(data)
      return operation.decodeResult(data)
    },
    recover: (error) => rethrow(operation, error),
  }
  if (!operation.mayReturnNothing || !to) return request
  // An override or an EIP-7702 transaction may bring the code with it.
  const state = params[2] as CallOverrides['stateOverrides']
  if (state?.[to]?.code || authorizationList?.length) return request
  return {
    ...request,
    // Where success returns nothing, a call to an empty account would pass for one.
    async confirm(result, client, options) {
      if (result === '0x' && (await client.send(getCode(to, block), options)) === '0x')
        throw noCode(to)
    },
  }
}

/**
 * Some nodes give a revert's data as the call's result, as Hardhat does without
 * `throwOnCallFailures`. A result is whole words, and an error is a selector and whole words. A
 * string that lacks its padding can have that length too, but it starts with zeros.
 */
function isRevertData(data: Hex): boolean {
  const size = (data.length - 2) / 2
  return size % 32 === 4 && !data.startsWith('0x00000000')
}

/** Throws a revert as the operation explains it, and anything else as it is. */
export function rethrow(operation: Callable<unknown>, error: unknown): never {
  const revert = findRevert(error)
  throw revert ? operation.explainRevert(revert.revertData ?? '0x', error) : error
}
