import { type Address, describeValue, EthwrightError, toAddress } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'

/** Every name has a dot, so a mistyped address is never looked up as one. */
export function isName(to: unknown): to is string {
  return typeof to === 'string' && to.includes('.')
}

/** The address that the client's resolver gives for a name. It throws if there is none. */
export async function resolveRecipient(
  client: Client,
  name: string,
  signal: AbortSignal | undefined,
): Promise<Address> {
  const address = await client.resolveName?.(client, name, { signal })
  if (address) return toAddress(address, 'to')
  const problem = client.resolveName
    ? 'has no address'
    : 'is a name, and the client has no resolveName'
  throw new EthwrightError('transaction.unknown-name', `to: ${describeValue(name)} ${problem}`, {
    name,
  })
}
