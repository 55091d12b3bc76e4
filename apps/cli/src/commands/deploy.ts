import { type Abi, abiConstructor, loadAbi } from '@ethwright/abi'
import { type Linkable, deploy as toCreation } from '@ethwright/contract'
import { decodeJson, decodeText, describeValue, toAddress } from '@ethwright/primitives'
import { Failure, usageError } from '../failure.js'
import { type AbiOptions, readAbi } from '../input/abi.js'
import { readInput } from '../input/file.js'
import { readValues } from '../input/invocation.js'
import { optional, parseAmount } from '../input/numbers.js'
import { note } from '../output/print.js'
import { namedTree } from '../output/values.js'
import { reviewAndSend, type SendOptions } from './send.js'

interface Options extends SendOptions, AbiOptions {
  readonly value?: string | undefined
  readonly library?: readonly string[] | undefined
}

export async function deploy(source: string, values: readonly string[], options: Options) {
  const { abi: own, ...code } = await readCode(source)
  const abi = [...own, ...(await readAbi(options))]
  const { inputs } = abiConstructor(abi).item
  if (!abi.length && values.length) {
    throw usageError(`Bare code has no ABI; pass one, such as --abi 'constructor(uint256)'`)
  }
  const args = await readValues(inputs, values, 'The constructor', options)
  const value = optional(options.value, '--value', parseAmount)
  const libraries = Object.fromEntries((options.library ?? []).map(readLibrary))
  const { data } = toCreation(
    { abi, ...code, libraries, args },
    abi.length ? { value } : {},
  ).transaction
  if (inputs.length) note(namedTree('constructor', inputs, args))
  await reviewAndSend({ to: null, value, data, abi }, options)
}

/** Creation code: bare hex, or one contract's artifact as Foundry or Hardhat writes it. */
async function readCode(source: string): Promise<Linkable & { abi: Abi }> {
  if (/^0x[0-9a-f]*$/i.test(source)) return { abi: [], bytecode: source }
  const file = await readInput(source)
  const limit = { maxSize: file.length }
  const text = decodeText(file, limit).trim()
  if (!/^[{[]/.test(text)) return { abi: [], bytecode: text }
  const { bytecode, linkReferences } = decodeJson(file, limit) as Partial<Linkable>
  if (!bytecode) {
    throw new Failure(
      "The file has no bytecode; give one contract's artifact from out/ or artifacts/",
    )
  }
  return { abi: loadAbi(file), bytecode, linkReferences }
}

function readLibrary(text: string) {
  // forge sets the address apart with a colon.
  const [, name, address] = /^(.+)[=:]([^=:]+)$/.exec(text) ?? []
  if (name && address) return [name, toAddress(address, '--library')] as const
  throw usageError(`--library: expected name=address, got ${describeValue(text)}`)
}
