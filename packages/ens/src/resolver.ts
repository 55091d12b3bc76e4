import { type DecodedValues, decodeParameters } from '@ethwright/abi'
import {
  type Address,
  EthwrightError,
  type Hex,
  type SignalOptions,
  zeroAddress,
} from '@ethwright/primitives'
import {
  type BlockId,
  type Chain,
  type Client,
  call,
  findRevert,
  isInvalidInstruction,
} from '@ethwright/rpc-core'
import { withSelector } from './calldata.js'
import { findDeployment, unsupportedChain } from './deployment.js'
import { invalidArgument, invalidRecord } from './errors.js'
import { dnsEncode, nodeOf } from './name.js'
import { withOffchainLookup } from './offchain/lookup.js'
import type { OffchainOptions } from './offchain/options.js'
import { absentOrThrow } from './resolver-revert.js'

/** The options that every look-up of a name takes. */
export interface EnsOptions extends SignalOptions {
  /** The block at which records are read. The default is `'latest'`. */
  readonly block?: BlockId | undefined
  /** How gateways are asked, for names whose records are off the chain. */
  readonly offchain?: OffchainOptions | undefined
}

/** Where records are read. */
export interface Source extends EnsOptions {
  readonly client: Client
  readonly chain: Chain
}

type RecordType = 'address' | 'bytes' | 'string'

const REGISTRY = { resolver: '0x0178b8bf', owner: '0x02571be3' } as const
const SUPPORTS_INTERFACE = '0x01ffc9a7'
// resolve(bytes,bytes), of wildcard resolvers and the Universal Resolver, and its interface id.
const RESOLVE = '0x9061b923'

/** An unknown option is refused: ignoring `chain` would give the address for another chain. */
export async function openSource(
  client: Client,
  options: EnsOptions = {},
  alsoKnown: readonly string[] = [],
): Promise<Source> {
  if (typeof client?.send !== 'function') {
    // The value is not shown, as it may be a node's URL.
    throw new EthwrightError('ens.invalid-argument', 'client: expected a client', {
      path: 'client',
    })
  }
  if (Object(options) !== options) throw invalidArgument('options', 'an object', options)
  const known = [...alsoKnown, 'block', 'offchain', 'signal']
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined || known.includes(key)) continue
    throw invalidArgument('options', `only ${known.join(', ')}`, key)
  }
  return { ...options, client, chain: await findDeployment(client, options) }
}

/** What the name's resolver answers to `calldata`, or `null` if it has no answer. */
export async function readRecord<Type extends RecordType>(
  source: Source,
  labels: readonly string[],
  calldata: Hex,
  type: Type,
): Promise<DecodedValues<readonly [Type]>[0] | null> {
  const universal = source.chain.ensUniversalResolver?.address
  const wrapped = universal && (await ask(source, universal, wrap(labels, calldata), 'universal'))
  // An empty answer is from a block before the Universal Resolver was deployed.
  const answer =
    wrapped === undefined || wrapped === '0x'
      ? await askThroughRegistry(source, labels, calldata)
      : decodeAnswer(wrapped, 'bytes')
  return decodeAnswer(answer, type)
}

/** The procedure of ENSIP-10. */
async function askThroughRegistry(source: Source, labels: readonly string[], calldata: Hex) {
  for (let depth = 0; depth <= labels.length; depth++) {
    const resolver = await askRegistry(source, 'resolver', labels.slice(depth))
    if (resolver === zeroAddress) continue
    if (await isWildcard(source, resolver)) {
      return decodeAnswer(await ask(source, resolver, wrap(labels, calldata), 'resolver'), 'bytes')
    }
    // Some plain resolvers give one answer for every node, so they speak only for their own name.
    return depth ? null : ask(source, resolver, calldata, 'resolver')
  }
  return null
}

export async function askRegistry(
  { client, chain, block, signal }: Source,
  field: keyof typeof REGISTRY,
  labels: readonly string[],
): Promise<Address> {
  const to = chain.ensRegistry?.address
  const data = withSelector(REGISTRY[field], ['bytes32'], [nodeOf(labels)])
  const answer = to && (await client.send(call({ to, data }, block), { signal }))
  if (answer && answer !== '0x') return decodeParameters(['address'], answer)[0]
  const message = `There is no ENS contract where the definition of chain ${chain.id} says; is the node on that chain?`
  throw unsupportedChain(chain.id, message)
}

async function isWildcard({ client, block, signal }: Source, to: Address): Promise<boolean> {
  const data = withSelector(SUPPORTS_INTERFACE, ['bytes4'], [RESOLVE])
  try {
    return /^0x0{63}1/.test(await client.send(call({ to, data }, block), { signal }))
  } catch (error) {
    if (findRevert(error) || isInvalidInstruction(error)) return false
    throw error
  }
}

function wrap(labels: readonly string[], calldata: Hex): Hex {
  return withSelector(RESOLVE, ['bytes', 'bytes'], [dnsEncode(labels), calldata])
}

async function ask(source: Source, to: Address, data: Hex, role: 'resolver' | 'universal') {
  const { client, block, offchain, signal } = source
  try {
    return await client.send(withOffchainLookup(call({ to, data }, block), offchain), { signal })
  } catch (error) {
    // So resolvers from before REVERT end a call to a function that they lack.
    if (role === 'resolver' && isInvalidInstruction(error)) return null
    const revert = findRevert(error)
    if (!revert) throw error
    return absentOrThrow(revert.revertData ?? '0x', role)
  }
}

function decodeAnswer<Type extends RecordType>(answer: Hex | null, type: Type) {
  // Some resolvers answer every call that they do not know with zeros, whatever its type.
  if (!answer || /^0x0*$/.test(answer)) return null
  try {
    return decodeParameters<readonly [Type]>([type], answer)[0]
  } catch (cause) {
    throw invalidRecord(`an answer that is not an ABI-encoded ${type}`, cause)
  }
}
