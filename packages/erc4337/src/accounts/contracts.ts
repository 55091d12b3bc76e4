import { type Address, EthwrightError, type Hex, isError } from '@ethwright/primitives'
import { type Client, call, findRevert, getCode } from '@ethwright/rpc-core'

/** Throws unless each has code. A call to an address without any succeeds, and does nothing. */
export async function requireCode(
  client: Client,
  contracts: Readonly<Record<string, Address>>,
  signal: AbortSignal | undefined,
): Promise<void> {
  const named = Object.entries(contracts)
  const requests = named.map(([, address]) => getCode(address))
  const codes = await client.batch(requests, { signal })
  const missing = named.find((_, index) => codes[index] === '0x')
  if (!missing) return
  const [name, address] = missing
  const message = `${name}: there is no contract at ${address} on this chain`
  throw new EthwrightError('erc4337.wrong-contract', message, { address })
}

/** Calls a function that a factory of this `kind` must have. */
export async function askFactory<Result>(
  client: Client,
  question: { readonly kind: string; readonly to: Address; readonly data: Hex },
  decode: (data: Hex) => Result,
  signal: AbortSignal | undefined,
): Promise<Result> {
  const { kind, to, data } = question
  try {
    return decode(await client.send(call({ to, data }), { signal }))
  } catch (cause) {
    const isUndecodable = isError(cause) && cause.code.startsWith('abi.')
    if (!isUndecodable && !findRevert(cause)) throw cause
    const message = `factory: nothing at ${to} on this chain answers as ${kind} does`
    throw new EthwrightError('erc4337.wrong-contract', message, { address: to }, cause)
  }
}
