import {
  formatTypedData,
  hashTypedData,
  inspectTypedData,
  parseTypedData,
  printTypedData,
  type TypedData,
} from '@ethwright/eip712'
import type { NodeOptions } from '../connect.js'
import { expectedChain } from '../input/chain.js'
import { readInput } from '../input/file.js'
import { printResult } from '../output/print.js'
import type { DescriptorOptions } from './description.js'

/** The options that the `typed-data` commands share. */
export interface TypedDataOptions extends NodeOptions, DescriptorOptions {
  readonly compat?: 'metamask' | undefined
}

export async function hash(file: string, options: TypedDataOptions): Promise<void> {
  const digest = hashTypedData(await readTypedData(file, options), { compat: options.compat })
  await printResult(options, { digest }, [digest])
}

export async function show(file: string, options: TypedDataOptions): Promise<void> {
  const typedData = await readTypedData(file, options)
  const { digest, warnings, lines, description } = await reviewInWords(typedData, options)
  const tree = formatTypedData(typedData, { compat: options.compat })
  await printResult(options, { ...tree, digest, warnings, description }, lines)
}

export async function readTypedData(file: string, { compat }: TypedDataOptions) {
  return parseTypedData(await readInput(file), { compat })
}

/** What a person should see before signing. Warnings come last, where a long tree cannot hide them. */
export async function review(typedData: TypedData, options: TypedDataOptions) {
  const { compat } = options
  const digest = hashTypedData(typedData, { compat })
  const warnings = inspectTypedData(typedData, { compat, chainId: await expectedChain(options) })
  const lines = [
    ...printTypedData(typedData, { compat }).split('\n'),
    `digest: ${digest}`,
    ...warnings.map(({ message }) => `warning: ${message}`),
  ]
  return { digest, warnings, lines }
}

/** The review, under the data's description if it has one. */
export async function reviewInWords(typedData: TypedData, options: TypedDataOptions) {
  const { lines, ...reviewed } = await review(typedData, options)
  const { readRegistry, typedDataInWords, withNodeIfNamed } = await import('./description.js')
  const registry = await readRegistry(options)
  const words = await withNodeIfNamed(options, (client) =>
    typedDataInWords(registry, typedData, client, options),
  )
  const [heading, ...fields] = words.lines ?? []
  const above = heading === undefined ? [] : [`in words: ${heading}`, ...fields]
  const below = words.warnings.filter((warning) => !lines.includes(warning))
  return { ...reviewed, description: words.description, lines: [...above, ...lines, ...below] }
}
