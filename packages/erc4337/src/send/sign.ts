import { abortable, throwIfAborted } from '@ethwright/primitives'
import { invalidArgument } from '../input.js'
import { userOperationHash } from '../operation/hash.js'
import { toOperation, type UserOperation } from '../operation/operation.js'
import type { Copy } from '../wait/flight.js'
import type { Order } from './order.js'

/** Signs a prepared operation, and the authorization for which it has a stub. */
export async function sign(
  order: Order,
  prepared: UserOperation,
  signal: AbortSignal | undefined,
): Promise<Copy> {
  const { account, entryPoint, chainId, isCancellation } = order
  const hash = userOperationHash(prepared, { chainId, entryPoint })
  throwIfAborted(signal)
  // The account gets a copy, and may take no notice of the signal.
  const signing = account.signUserOperation(toOperation(prepared, entryPoint.version), {
    chainId,
    hash,
    signal,
  })
  const signature = await abortable(Promise.resolve(signing), signal)
  if (!signature) throw invalidArgument('account.signUserOperation', 'gave no signature')
  const authorization = await authorize(order, prepared, signal)
  const operation = toOperation({ ...prepared, authorization, signature }, entryPoint.version)
  return { hash, operation, isCancellation }
}

async function authorize(
  { account }: Order,
  { authorization: stub }: UserOperation,
  signal: AbortSignal | undefined,
) {
  if (!stub || !account.delegation) return undefined
  const { signature: _, ...unsigned } = stub
  const { signature } = await abortable(Promise.resolve(account.delegation.sign(unsigned)), signal)
  return { ...stub, signature }
}
