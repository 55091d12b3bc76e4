import { type ErrorCode, type ErrorOf, isError } from '@ethwright/primitives/core'
import { findRevert, isHalt } from '@ethwright/rpc-core'
import { unexpected } from './errors.js'
import type { ReadOperation } from './operation.js'

/** What a read came to, when it is allowed to fail. */
export type Outcome<Result> =
  | { readonly status: 'success'; readonly result: Result; readonly error?: undefined }
  | { readonly status: 'failure'; readonly result?: undefined; readonly error: ErrorOf<ErrorCode> }

/** Whether `error` is the contract's doing, so that asking another node would change nothing. */
export function isCallFailure(error: unknown): error is ErrorOf<ErrorCode> {
  if (isError(error, 'rpc.node-error')) return findRevert(error) !== undefined || isHalt(error)
  if (!isError(error)) return false
  const { code } = error
  return code === 'contract.reverted' || code === 'contract.no-code' || code.startsWith('abi.')
}

/**
 * A read that gives its failure as a value: a revert, no code, or a result that does not decode.
 * Trouble with the node is still thrown, so an outage never passes for the contract's answer.
 *
 * @example
 * const [supply, owner] = await multicall(client, [supplyRead, allowFailure(ownerRead)])
 */
export function allowFailure<Result>(read: ReadOperation<Result>): ReadOperation<Outcome<Result>> {
  checkRead(read, 'read')
  return {
    ...read,
    allowsFailure: true,
    decode(data) {
      try {
        return { status: 'success', result: read.decode(data) }
      } catch (error) {
        return toFailure(error)
      }
    },
    async recover(cause, client, options) {
      try {
        return { status: 'success', result: await read.recover(cause, client, options) }
      } catch (error) {
        return toFailure(error)
      }
    },
    with: (overrides) => allowFailure(read.with(overrides)),
  }
}

function toFailure(error: unknown): Outcome<never> {
  if (isCallFailure(error)) return { status: 'failure', error }
  throw error
}

export function checkRead(read: ReadOperation, path: string): void {
  if (typeof read?.recover !== 'function' || !read.transaction) {
    throw unexpected(path, "an operation from a contract's read", read)
  }
}
