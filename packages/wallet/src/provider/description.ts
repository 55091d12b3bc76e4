import type { TypedData, TypedDataOptions } from '@ethwright/eip712'
import {
  type DescribableTransaction,
  type Description,
  describeTransaction,
  describeTypedData,
  type LookUp,
  type Registry,
} from '@ethwright/erc7730'
import type { Address } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import { invalidArgument } from '../errors.js'
import { privately } from './error.js'

/** How a provider puts transactions and typed data into words. */
export interface DescriptionOptions {
  /** ERC-7730 descriptors. With them, `approve` gets a `description` of what they are bound to. */
  readonly registry?: Registry | undefined
  /** Tokens and names for descriptions, or a function that gives them for the site's chain. */
  readonly lookUp?: LookUp | ((client: Client) => LookUp) | undefined
}

/** Descriptions for `approve`. A failure is private, as a look-up may hold the person's contacts. */
export interface Describer {
  transaction(client: Client, transaction: DescribableTransaction): Promise<Described>
  typedData(client: Client, typedData: TypedData, from: Address): Promise<Described>
}

type Described = { readonly description?: Description }

export function createDescriber(options: DescriptionOptions & TypedDataOptions): Describer {
  const { registry, lookUp, compat } = options
  if (registry !== undefined && !Array.isArray(registry?.problems)) {
    throw invalidArgument('registry', 'expected the result of createRegistry')
  }
  if (lookUp !== undefined && (!registry || Object(lookUp) !== lookUp)) {
    throw invalidArgument('lookUp', 'expected an object or a function, and a registry beside it')
  }
  const lookUpFor = (client: Client) => (typeof lookUp === 'function' ? lookUp(client) : lookUp)
  async function described(describe: (registry: Registry) => Promise<Description | null>) {
    const description = registry && (await privately(() => describe(registry)))
    return description ? { description } : {}
  }
  return {
    transaction: (client, transaction) =>
      described((all) => describeTransaction(all, transaction, { lookUp: lookUpFor(client) })),
    typedData: (client, typedData, from) =>
      described((all) =>
        describeTypedData(all, typedData, { lookUp: lookUpFor(client), from, compat }),
      ),
  }
}
