import { type Address, isError } from '@ethwright/primitives'
import {
  type BlockId,
  type CallOverrides,
  call,
  decodeData,
  findRevert,
  getCode,
} from '@ethwright/rpc-core'
import { codeProbeBytecode } from './deployless-bytecode.js'
import { noCode } from './errors.js'
import type { ReadOperation, WriteOperation } from './operation.js'

type Callable<Result> = Omit<WriteOperation<Result>, 'check' | 'with'>
type CallRequest<Result> = Pick<ReadOperation<Result>, 'method' | 'params' | 'decode' | 'recover'>

/** What the probe returns for an account without code. */
const NO_CODE = '0x6e6f20636f6465'

/** The `eth_call` of an operation, with its result and its reverts decoded. */
export function callRequest<Result>(
  operation: Callable<Result>,
  overrides: CallOverrides | undefined,
): CallRequest<Result> {
  const { transaction } = operation
  const { method, params } = call(transaction, undefined, overrides)
  const request: CallRequest<Result> = {
    method,
    params,
    decode: (result) => operation.decodeResult(decodeData(result)),
    recover: (error) => rethrow(operation, error),
  }
  // An EIP-7702 transaction may bring the code with it.
  return operation.mayReturnNothing && transaction.to && !transaction.authorizationList?.length
    ? afterProbe(request, transaction.to, transaction.block)
    : request
}

/**
 * `request`, sent only if there is code at `address`. Where success returns nothing, a call to an
 * empty account would pass for one. A request can lead to another only by failing, so the probe
 * reverts when it finds code.
 */
function afterProbe<Result>(
  request: CallRequest<Result>,
  address: Address,
  block: BlockId | undefined,
): CallRequest<Result> {
  return {
    method: request.method,
    params: [{ data: codeProbeBytecode + address.slice(2) }, ...request.params.slice(1)],
    decode(result) {
      if (result === NO_CODE) throw noCode(address)
      return request.decode(result)
    },
    async recover(error, client, options) {
      const revert = findRevert(error)
      // The probe's own revert has no data.
      if (!isError(error, 'rpc.node-error') || revert?.revertData?.[2]) {
        return request.recover(error, client, options)
      }
      // Some nodes run no constructors in a call. Overrides could supply code that they do not report.
      if (!revert && !request.params[2]) {
        const code = await client.send(getCode(address, block), options)
        if (code === '0x') throw noCode(address)
      }
      return client.send(request, options)
    },
  }
}

/** Throws a revert as the operation explains it, and anything else as it is. */
export function rethrow(operation: Callable<unknown>, error: unknown): never {
  const revert = findRevert(error)
  throw revert ? operation.explainRevert(revert.revertData ?? '0x', error) : error
}
