import { type Integer, isError, toAddress } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import { readAddress } from './address.js'
import { withSelector } from './calldata.js'
import { coinTypeOf, OWN_COIN_TYPE } from './deployment.js'
import { nodeOf, normalizeName } from './name.js'
import { type EnsOptions, openSource, readRecord } from './resolver.js'

/** Options of {@link lookupName}. */
export interface LookupNameOptions extends EnsOptions {
  /** The chain that the address is on (ENSIP-19). The default is the client's own. */
  readonly chainId?: Integer | undefined
}

const NAME = '0x691f3431'

/**
 * The primary name of an address, or `null`. Anyone can claim any name for their address, so it
 * counts only if it is normalised and resolves back to the address.
 */
export async function lookupName(
  client: Client,
  address: string,
  options?: LookupNameOptions,
): Promise<string | null> {
  const account = toAddress(address)
  const source = await openSource(client, options, ['chainId'])
  const coinType = coinTypeOf(source.chain, options?.chainId)
  const space = coinType === OWN_COIN_TYPE ? 'addr' : coinType.toString(16)
  const labels = [account.slice(2), space, 'reverse']
  const calldata = withSelector(NAME, ['bytes32'], [nodeOf(labels)])
  const name = await readRecord(source, labels, calldata, 'string')
  try {
    if (!name || normalizeName(name) !== name) return null
    return (await readAddress(source, name.split('.'), coinType)) === account ? name : null
  } catch (error) {
    // These show that the claim is bad. An outage of the node or a gateway shows nothing.
    const badClaim = ['ens.invalid-name', 'ens.invalid-record', 'ens.resolver-reverted']
    if (isError(error) && badClaim.includes(error.code)) return null
    throw error
  }
}
