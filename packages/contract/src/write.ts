import type { Address, SignalOptions } from '@ethwright/primitives/core'
import { type Client, getCode } from '@ethwright/rpc-core'
import type { Transaction } from '@ethwright/transaction'
import { invalidArgument, noCode } from './errors.js'
import type { Overrides, WriteOperation } from './operation.js'
import {
  checkOverrides,
  decodeResult,
  explainRevert,
  type FunctionTarget,
  isReadOnly,
  type Target,
  toTransaction,
} from './target.js'

/** What sets one kind of write apart from another. */
export type Behaviour<Result> = Pick<
  WriteOperation<Result>,
  'mayReturnNothing' | 'decodeResult' | 'check'
>

/** An operation with the members of `behaviour`, which its copies keep. */
export function writeOperation<Result, Extra>(
  target: Target,
  behaviour: Behaviour<Result> & Extra,
  given: Overrides | undefined,
): WriteOperation<Result> & Extra {
  const overrides = { ...checkOverrides(given) }
  return {
    transaction: toTransaction(target, overrides),
    ...behaviour,
    explainRevert: (data, cause) => explainRevert(target, data, cause),
    with: (changes) =>
      writeOperation(target, behaviour, { ...overrides, ...checkOverrides(changes) }),
  }
}

export function functionWrite(target: FunctionTarget, overrides?: Overrides): WriteOperation {
  if (isReadOnly(target.item)) {
    throw invalidArgument('name', `${target.label} changes nothing, so use read and not write`)
  }
  const behaviour: Behaviour<unknown> = {
    mayReturnNothing: !target.item.outputs?.length,
    decodeResult: (data) => decodeResult(target, data),
    check: (client, transaction, options) => requireCode(client, target.to, transaction, options),
  }
  return writeOperation(target, behaviour, overrides)
}

/** Throws unless `transaction` would find code at `address`. */
export async function requireCode(
  client: Client,
  address: Address,
  transaction: Transaction,
  options: SignalOptions | undefined,
): Promise<void> {
  // An EIP-7702 transaction may bring the code with it.
  if (transaction.authorizationList?.length) return
  if ((await client.send(getCode(address, transaction.block), options)) === '0x') {
    throw noCode(address, ', so the transaction would do nothing')
  }
}
