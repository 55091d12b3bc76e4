import {
  type Abi,
  type AbiError,
  type AbiEvent,
  type AbiFunction,
  type AbiParameter,
  abiError,
  abiEvent,
  abiFunction,
  loadAbi,
  parseAbi,
  parseAbiParameters,
  signatureOf,
} from '@ethwright/abi'
import { describeValue, isError } from '@ethwright/primitives'
import { usageError } from '../failure.js'
import { readInput } from './file.js'

/** The options that give an ABI. */
export interface AbiOptions {
  readonly abi?: readonly string[] | undefined
  readonly contract?: string | undefined
}

type Items = { function: AbiFunction; event: AbiEvent; error: AbiError }
type Kind = keyof Items

const STANDARD = ['erc20', 'erc721', 'erc1155', 'erc4626'] as const
const KEYWORD = /^\s*((function|event|error|struct)\s|constructor\s*\()/

/** Every `--abi` as one ABI. A signature with no keyword is of `kind`. */
export async function readAbi(options: AbiOptions, kind: Kind = 'function'): Promise<Abi> {
  let abi: Abi = []
  for (const source of options.abi ?? []) abi = abi.concat(await readOne(source, kind, options))
  return abi
}

async function readOne(source: string, kind: Kind, { contract }: AbiOptions): Promise<Abi> {
  const standard = STANDARD.find((name) => name === source)
  if (standard) return (await import('@ethwright/contract'))[`${standard}Abi`]
  if (source.includes('(') && !/[./\\]/.test(source)) return parseSignature(source, kind)
  return loadAbi(await readInput(source), { contract })
}

/**
 * The item that a signature declares, or that a name stands for in `abi`. Where `abi` has that
 * signature, its item is used, since it may know more: names, outputs and what is indexed.
 */
export function findItem<Wanted extends Kind>(
  abi: Abi,
  text: string,
  kind: Wanted,
  valueCount?: number,
): Items[Wanted] {
  if (!text.includes('(')) return findByName(abi, text, kind, valueCount) as Items[Wanted]
  const declared = parseSignature(text, kind).find((item) => item.type === kind) as Items[Kind]
  if (!declared) throw usageError(`Expected the signature of a ${kind}, got ${describeValue(text)}`)
  const signature = signatureOf(declared)
  const saysMore =
    (declared.type === 'function' && declared.outputs.length > 0) ||
    (declared.type === 'event' && declared.inputs.some(({ indexed }) => indexed))
  const isKnown = abi.some((item) => item.type === kind && signatureOf(item) === signature)
  return (isKnown && !saysMore ? lookUp(abi, signature, kind) : declared) as Items[Wanted]
}

/** Whether a signature or name is that of a function, an event or an error. */
export function kindOf(abi: Abi, text: string): Kind {
  const kinds = ['function', 'event', 'error'] as const
  const name = text.split('(', 1)[0]?.trim()
  const stated = kinds.find((kind) => new RegExp(`(^|})\\s*${kind}\\s`).test(text))
  const found = kinds.find((kind) => abi.some((item) => item.type === kind && item.name === name))
  return stated ?? found ?? 'function'
}

/** The parameters of a list such as `(uint256,address)`, or `undefined` for other text. */
export function parseTypeList(text: string): readonly AbiParameter[] | undefined {
  const list = /^\s*\((.*)\)\s*$/s.exec(text)?.[1]
  return list === undefined ? undefined : parseAbiParameters(list)
}

function findByName(abi: Abi, name: string, kind: Kind, valueCount: number | undefined) {
  if (!abi.length) {
    throw usageError(
      `${describeValue(name)} is not a signature such as 'f(uint256)'; a name needs --abi`,
    )
  }
  // Arguments are text, which fits any type, so only their number can pick an overload.
  const fitting = abi.filter(
    (item) => item.type === kind && item.name === name && item.inputs.length === valueCount,
  )
  return lookUp(fitting.length ? fitting : abi, name, kind)
}

function lookUp(abi: Abi, key: string, kind: Kind): Items[Kind] {
  if (kind === 'function') return abiFunction(abi, key).item
  return kind === 'event' ? abiEvent(abi, key).item : abiError(abi, key).item
}

function parseSignature(text: string, kind: Kind): Abi {
  // Outputs may follow the inputs directly, as in cast: `balanceOf(address)(uint256)`.
  const declaration = text.replace(/\)\s*\(/, ') returns (')
  try {
    return parseAbi(KEYWORD.test(text) ? declaration : `${kind} ${declaration}`)
  } catch (error) {
    if (!isError(error)) throw error
    // The position would count what was added here.
    const problem = error.message.replace(/^signatures[^:]*: | at character \d+/g, '')
    throw usageError(`Cannot read the signature ${describeValue(text)}: ${problem}`)
  }
}
