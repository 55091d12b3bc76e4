import {
  formatTypedData,
  hashTypedData,
  inspectTypedData,
  parseTypedData,
  printTypedData,
  type TypedData,
} from '@ethwright/eip712'
import { expectedChain } from '../input/chain.js'
import { readInput } from '../input/file.js'
import { printResult } from '../output/print.js'
import type { OutputOptions } from '../program/options.js'

/** The options that the `typed-data` commands share. */
export interface TypedDataOptions extends OutputOptions {
  readonly compat?: 'metamask' | undefined
  readonly chain?: string | undefined
}

export async function hash(file: string, options: TypedDataOptions): Promise<void> {
  const digest = hashTypedData(await readTypedData(file, options), { compat: options.compat })
  await printResult(options, { digest }, [digest])
}

export async function show(file: string, options: TypedDataOptions): Promise<void> {
  const typedData = await readTypedData(file, options)
  const { digest, warnings, lines } = await review(typedData, options)
  const tree = formatTypedData(typedData, { compat: options.compat })
  await printResult(options, { ...tree, digest, warnings }, lines)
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
