import type { FunctionResult } from '@ethwright/abi'
import { type Domain, defineDomain, type StandardDomain } from '@ethwright/eip712/core'
import type { Client } from '@ethwright/rpc-core'
import { erc5267Abi } from './abis/erc5267.js'
import { defineContract } from './contract.js'
import { unsupported } from './errors.js'
import { allowFailure } from './outcome.js'
import { type ReadOptions, splitOptions } from './read-options.js'

type Declared = FunctionResult<typeof erc5267Abi, 'eip712Domain'>

/** In the order of their bits in `fields`. */
const FIELDS = ['name', 'version', 'chainId', 'verifyingContract', 'salt'] as const

/**
 * The EIP-712 domain that a contract declares (ERC-5267), with only the fields that it uses. It is
 * the contract's own word: before signing, see that `verifyingContract` is what you expect. One
 * with extensions is refused.
 */
export async function getEip712Domain(
  client: Client,
  contract: string,
  options?: ReadOptions,
): Promise<Domain> {
  const { block, send } = splitOptions(options)
  const { address, read } = defineContract({ abi: erc5267Abi, address: contract })
  const request = allowFailure(read('eip712Domain', [], { block }))
  const { result, error } = await client.send(request, send)
  if (error?.code === 'contract.no-code') throw error
  if (!result) throw unsupported(address, 'ERC-5267', 'does not declare its domain', error)
  const values = declaredFields(result)
  if (values) return defineDomain(values)
  throw unsupported(address, 'ERC-5267', 'declares a domain with extensions, or with no fields')
}

/** The fields in use, unless the domain is more than those and so cannot be hashed from them. */
export function declaredFields(declared: Declared): StandardDomain | undefined {
  const bits = Number(declared.fields)
  if (!bits || bits >> FIELDS.length || declared.extensions.length) return
  const used = FIELDS.filter((_, bit) => bits & (1 << bit))
  return Object.fromEntries(used.map((field) => [field, declared[field]]))
}
