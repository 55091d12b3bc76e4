import { defineContract, type WriteOperation } from '@ethwright/contract'
import {
  type BytesLike,
  describeValue,
  EthwrightError,
  type Integer,
  type SignalOptions,
  toAddress,
  toHex,
  zeroAddress,
} from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import { givenCoinType } from './address.js'
import { contentRecord } from './content-record.js'
import { coinTypeOf, isEvmCoinType, OWN_COIN_TYPE, unsupportedChain } from './deployment.js'
import { invalidArgument } from './errors.js'
import { labelsOf, nodeOf, normalizeName } from './name.js'
import { askRegistry, openSource, type Source } from './resolver.js'
import { resolverAbi, reverseRegistrarAbi } from './write-abis.js'

/** Options of {@link buildSetAddress}. Give at most one of `chainId` and `coinType`. */
export interface SetAddressOptions extends SignalOptions {
  /** The chain on which the address will be used. The default is the client's own. */
  readonly chainId?: Integer | undefined
  /** A SLIP-44 coin type. The address is then hex of that coin's binary form (ENSIP-9). */
  readonly coinType?: Integer | undefined
}

/**
 * The operation that sets a name's address, or with `null` removes it. It finds the name's resolver,
 * and sends nothing.
 *
 * @example
 * await sendTransaction(client, owner, await buildSetAddress(client, 'alice.eth', address))
 */
export async function buildSetAddress(
  client: Client,
  name: string,
  address: string | null,
  options: SetAddressOptions = {},
): Promise<WriteOperation<undefined>> {
  const given = givenCoinType(options)
  const source = await openSource(client, options, ['chainId', 'coinType'])
  const coinType = given ?? coinTypeOf(source.chain, options.chainId)
  const record = addressRecord(address, coinType)
  const { write, node, overrides } = await openResolver(source, name)
  // Resolvers from before coin types have only the first function.
  return coinType === OWN_COIN_TYPE
    ? write('setAddr(bytes32,address)', [node, record ?? zeroAddress], overrides)
    : write('setAddr(bytes32,uint256,bytes)', [node, coinType, record ?? '0x'], overrides)
}

/** The operation that sets a name's text record (ENSIP-5), or with `null` removes it. */
export async function buildSetText(
  client: Client,
  name: string,
  key: string,
  text: string | null,
  options?: SignalOptions,
): Promise<WriteOperation<undefined>> {
  if (typeof key !== 'string' || !key) throw invalidArgument('key', 'a string such as "url"', key)
  if (typeof text !== 'string' && text !== null)
    throw invalidArgument('text', 'a string or null', text)
  const { write, node, overrides } = await openResolver(await openSource(client, options), name)
  return write('setText', [node, key, text ?? ''], overrides)
}

/**
 * The operation that sets a name's content hash (ENSIP-7), or with `null` removes it. `content` is an
 * `ipfs://`, `ipns://`, `bzz://` or `ar://` URI, or the record's own bytes.
 */
export async function buildSetContentHash(
  client: Client,
  name: string,
  content: string | BytesLike | null,
  options?: SignalOptions,
): Promise<WriteOperation<undefined>> {
  const record = content === null ? '0x' : contentRecord(content)
  const { write, node, overrides } = await openResolver(await openSource(client, options), name)
  return write('setContenthash', [node, record], overrides)
}

/**
 * The operation that makes `name` the primary name of whoever sends it, or with `null` removes
 * theirs. `lookupName` gives the name only while it also resolves to that account.
 */
export async function buildSetPrimaryName(
  client: Client,
  name: string | null,
  options?: SignalOptions,
): Promise<WriteOperation> {
  const normal = name === null ? '' : normalizeName(name)
  const source = await openSource(client, options)
  const { id: chainId } = source.chain
  const address = await askRegistry(source, 'owner', ['addr', 'reverse'])
  if (address === zeroAddress) {
    throw unsupportedChain(chainId, `The ENS on chain ${chainId} has no reverse registrar`)
  }
  return defineContract({ abi: reverseRegistrarAbi, address }).write('setName', [normal], {
    chainId,
  })
}

function addressRecord(address: string | null, coinType: bigint) {
  if (address === null) return null
  return isEvmCoinType(coinType) ? toAddress(address) : toHex(address as BytesLike, 'address')
}

async function openResolver(source: Source, name: string) {
  const labels = labelsOf(name)
  // A parent's wildcard resolver might take the write, and yet never answer with it.
  const address = await askRegistry(source, 'resolver', labels)
  if (address === zeroAddress) {
    const message = `${describeValue(name)} has no resolver of its own in the registry; its owner must set one first`
    throw new EthwrightError('ens.no-resolver', message, { name })
  }
  const { write } = defineContract({ abi: resolverAbi, address })
  // The chain is written in, since the resolver's address holds only there.
  return { write, node: nodeOf(labels), overrides: { chainId: source.chain.id } }
}
