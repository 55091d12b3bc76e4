import type { TypedData } from '@ethwright/eip712'
import {
  createRegistry,
  type DescribableTransaction,
  type DescribeOptions,
  type Description,
  describeTransaction,
  describeTypedData,
  type Registry,
} from '@ethwright/erc7730'
import { standardDescriptors } from '@ethwright/erc7730/descriptors'
import { isError } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import { type NodeOptions, withNode } from '../connect.js'
import { note } from '../output/print.js'

/** The option of the commands that put a transaction or typed data into words. */
export interface DescriptorOptions {
  readonly descriptors?: string | undefined
}

/** A description, for `--json`, and the same as lines and warnings for a person. */
export interface Words {
  readonly description: Description | undefined
  readonly lines: readonly string[] | undefined
  readonly warnings: readonly string[]
}

/** Milliseconds for which a description waits for the node. */
const PATIENCE = 15_000
const MAX_PROBLEMS_SHOWN = 5

/** Our own descriptors and those of `--descriptors`. A file that is left out is noted. */
export async function readRegistry({ descriptors }: DescriptorOptions): Promise<Registry> {
  if (descriptors === undefined) return createRegistry(standardDescriptors)
  const { loadDescriptors } = await import('@ethwright/erc7730/node')
  const registry = createRegistry({
    ...standardDescriptors,
    ...(await loadDescriptors(descriptors)),
  })
  const { problems } = registry
  const shown = problems.slice(0, MAX_PROBLEMS_SHOWN)
  note(shown.map(({ error }) => `warning: a descriptor is left out: ${error.message}`))
  if (problems.length > shown.length) note(`warning: so are ${problems.length - shown.length} more`)
  return registry
}

export function transactionInWords(
  registry: Registry,
  transaction: DescribableTransaction,
  client: Client | undefined,
): Promise<Words> {
  return inWords(client, (options) => describeTransaction(registry, transaction, options))
}

export function typedDataInWords(
  registry: Registry,
  typedData: TypedData,
  client: Client | undefined,
  { compat }: { readonly compat?: 'metamask' | undefined },
): Promise<Words> {
  return inWords(client, (options) =>
    describeTypedData(registry, typedData, { ...options, compat }),
  )
}

/** For a command that works offline, and asks a node only if `--rpc-url` names one. */
export function withNodeIfNamed(
  options: NodeOptions,
  work: (client: Client | undefined) => Promise<Words>,
): Promise<Words> {
  return options.rpcUrl === undefined ? work(undefined) : withNode(options, work)
}

async function inWords(
  client: Client | undefined,
  describe: (options: DescribeOptions) => Promise<Description | null>,
): Promise<Words> {
  const description = await describe(client ? await askingNode(client) : {}).catch((error) => {
    if (!isError(error, 'signal.aborted')) throw error
    return describe({})
  })
  if (!description) return { description: undefined, lines: undefined, warnings: [] }
  // Every token that is not listed has this one, so it reads as the source of the words.
  const isSource = ({ code, path }: { code: string; path: string }) =>
    code === 'unverified-contract' && (path === 'to' || path === 'domain.verifyingContract')
  const source = description.warnings.some(isSource)
    ? ['  (by the standard that the contract claims; any contract can take any symbol)']
    : []
  const lacksTokens = !client && description.warnings.some(({ code }) => code === 'unknown-token')
  const advice = lacksTokens ? ['  (tokens are looked up only with --rpc-url)'] : []
  const others = description.warnings.filter((warning) => !isSource(warning))
  return {
    description,
    lines: [...linesOf(description), ...source, ...advice],
    warnings: others.map(({ message }) => `warning: ${message}`),
  }
}

async function askingNode(client: Client): Promise<DescribeOptions> {
  const { createLookUp } = await import('@ethwright/erc7730/look-up')
  // An address is shown whole, and no gateway of its owner's choosing learns of this command.
  const { ensName, ...lookUp } = createLookUp(client)
  return { lookUp, signal: AbortSignal.timeout(PATIENCE) }
}

function linesOf({ intent, interpolatedIntent, owner, fields }: Description): string[] {
  const rows = fields.flatMap(({ label, value }) => {
    const [first, ...rest] = typeof value === 'string' ? [value] : linesOf(value)
    return [`${label}: ${first}`.trimEnd(), ...rest]
  })
  const heading = `${interpolatedIntent ?? intent}${owner ? ` (${owner})` : ''}`
  return [heading, ...rows.map((row) => `  ${row}`)]
}
