import { EthwrightError, parseSignature, toAddress } from '@ethwright/primitives'
import { type BlockId, getCode, getTransactionCount } from '@ethwright/rpc-core'
import { getDelegation } from '@ethwright/wallet'
import { STUB_KEY_SIGNATURE } from '../accounts/account.js'
import type { UserOperation } from '../operation/operation.js'
import type { Sender } from './order.js'

/** Whether an operation must deploy or delegate the account. */
export async function needsSetup(
  { client, account, sender }: Sender,
  block: BlockId,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  if (!account.delegation) {
    if (!account.deployment) return false
    return (await client.send(getCode(sender, block), { signal })) === '0x'
  }
  const delegate = await client.send(getDelegation(sender, block), { signal })
  if (delegate === null) return true
  if (delegate === toAddress(account.delegation.address, 'account.delegation.address')) return false
  const message = `${sender} is delegated to ${delegate}; to leave that contract, use delegateAccount first`
  throw new EthwrightError('erc4337.other-delegate', message, { address: sender, delegate })
}

/** The fields that set the account up, if it needs that. An authorization has a stub's signature. */
export async function readSetup(
  on: Sender,
  signal: AbortSignal | undefined,
): Promise<Pick<UserOperation, 'factory' | 'factoryData' | 'authorization'>> {
  const { client, account, sender, chainId } = on
  if (!(await needsSetup(on, 'latest', signal))) return {}
  if (!account.delegation) {
    return { factory: account.deployment?.factory, factoryData: account.deployment?.factoryData }
  }
  const authorization = {
    chainId: BigInt(chainId),
    address: account.delegation.address,
    nonce: await client.send(getTransactionCount(sender), { signal }),
    // Whoever sees a real one can use it, so none is made for an estimate.
    signature: parseSignature(STUB_KEY_SIGNATURE),
  }
  // The factory `0x7702` is optional, and services disagree on how to spell it.
  return { authorization }
}
