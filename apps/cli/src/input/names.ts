import type { AbiParameter } from '@ethwright/abi'
import { type Address, checksumAddress, isError, toAddress } from '@ethwright/primitives'
import { type Client, createClient, defineChain } from '@ethwright/rpc-core'
import { findChain, mainnet } from '@ethwright/rpc-core/chains'
import { type NodeOptions, withNode } from '../connect.js'
import { Failure } from '../failure.js'
import { note } from '../output/print.js'
import { chainName } from '../output/units.js'
import { componentsOf, itemOf } from '../parameter.js'
import { optional } from './numbers.js'

/** The options of a command that takes ENS names. */
export interface NameOptions extends NodeOptions {
  readonly ensRpcUrl?: string | undefined
  readonly ensRegistry?: string | undefined
}

/** Neither an amount nor a URL that was put in the wrong place is sent to a resolver. */
const isName = (text: string) =>
  /^[^\s/:]+\.[^\s/:.\d][^\s/:.]*$/.test(text) && !/^[\d.]+(ether|gwei|wei)$/i.test(text)

/** The address that an argument is, or that it names. A name's address is shown. */
export async function readAddress(
  text: string,
  path: string,
  options: NameOptions,
): Promise<Address> {
  if (!isName(text)) return toAddress(text, path)
  const { normalizeName } = await import('@ethwright/ens')
  const name = normalizeName(text)
  const address = await withNode(options, (client, chainId) => {
    if (options.ensRpcUrl === undefined) return lookUp(client, chainId, name, chainId, options)
    return withNode({ rpcUrl: options.ensRpcUrl }, (ens, ensChainId) =>
      lookUp(ens, ensChainId, name, chainId, options),
    )
  })
  note(`${name} is ${checksumAddress(address)}`)
  return address
}

/** `value`, with each name that stands where `parameter` has an address replaced by that address. */
export async function resolveNames(
  parameter: AbiParameter,
  value: unknown,
  options: NameOptions,
): Promise<unknown> {
  if (typeof value === 'string') {
    return parameter.type === 'address' && isName(value) ? readAddress(value, '', options) : value
  }
  if (typeof value !== 'object' || !value) return value
  const isList = Array.isArray(value)
  const components = componentsOf(parameter)
  const members: [string, unknown][] = []
  for (const [key, each] of Object.entries(value)) {
    const member =
      itemOf(parameter) ?? components?.find(({ name }, i) => key === (isList ? `${i}` : name))
    members.push([key, member ? await resolveNames(member, each, options) : each])
  }
  return isList ? members.map(([, each]) => each) : Object.fromEntries(members)
}

/** A name has its own address for each chain, and only that for `usedOn` is ever taken. */
async function lookUp(
  client: Client,
  ensChainId: number,
  name: string,
  usedOn: number,
  options: NameOptions,
): Promise<Address> {
  const { resolveAddress } = await import('@ethwright/ens')
  const address = optional(options.ensRegistry, '--ens-registry', toAddress)
  // Anybody can have any name on a testnet.
  if (
    !address &&
    ensChainId !== mainnet.id &&
    ensChainId !== usedOn &&
    !findChain(usedOn)?.testnet
  ) {
    throw new Failure(
      `The ENS on chain ${chainName(ensChainId)} does not say who ${name} is on chain ${chainName(usedOn)}; pass a mainnet node as --ens-rpc-url`,
    )
  }
  const chain = address && defineChain({ id: ensChainId, name: 'ENS', ensRegistry: { address } })
  const ens = chain ? createClient({ transport: client.transport, chain }) : client
  const found = await resolveAddress(ens, name, { chainId: usedOn }).catch((error) => {
    if (!isError(error, 'ens.unsupported-chain') || options.ensRpcUrl !== undefined) throw error
    const advice = 'pass a mainnet node as --ens-rpc-url, or your own --ens-registry'
    throw new Failure(`Chain ${chainName(ensChainId)} has no ENS to look up ${name} in; ${advice}`)
  })
  if (found) return found
  throw new Failure(`${name} has no address for chain ${chainName(usedOn)}`)
}
