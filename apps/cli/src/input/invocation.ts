import {
  type Abi,
  type AbiFunction,
  type AbiParameter,
  abiFunction,
  signatureOf,
} from '@ethwright/abi'
import type { Address, Hex } from '@ethwright/primitives'
import { usageError } from '../failure.js'
import { type AbiOptions, findItem, readAbi } from './abi.js'
import { parseHex, readHexOrFile } from './file.js'
import { type NameOptions, readAddress, resolveNames } from './names.js'
import { optional, parseAmount } from './numbers.js'
import { parseValues } from './values.js'

/** The arguments of `call` and `send`. */
export interface InvocationArguments {
  readonly to: string
  readonly name: string | undefined
  readonly values: readonly string[]
}

/** The options that `call` and `send` share. */
export interface InvocationOptions extends AbiOptions, NameOptions {
  readonly data?: string | undefined
  readonly value?: string | undefined
}

/** What to run, and the ABI with which to read its data, result and errors. */
export interface Invocation {
  readonly to: Address
  readonly value: bigint | undefined
  readonly data: Hex | undefined
  readonly abi: Abi
  readonly item?: AbiFunction
}

export async function readInvocation(
  { to: recipient, name, values }: InvocationArguments,
  options: InvocationOptions,
): Promise<Invocation> {
  const to = await readAddress(recipient, 'to', options)
  const value = optional(options.value, '--value', parseAmount)
  const abi = await readAbi(options)
  if (name === undefined) {
    const text = options.data === undefined ? undefined : await readHexOrFile(options.data)
    return { to, value, abi, data: optional(text, '--data', parseHex) }
  }
  if (options.data !== undefined) throw usageError('Give a function or --data, not both')
  if (/^[\d.]/.test(name) && !name.includes('(')) {
    throw usageError(
      'Expected a function after the address; an amount goes in --value, and calldata in --data',
    )
  }
  const item = findItem(abi, name, 'function', values.length)
  const args = await readValues(item.inputs, values, signatureOf(item), options)
  const data = abiFunction([item] as Abi, item.name).encodeCall(args)
  return { to, value, data, item, abi: [item, ...abi.filter(({ type }) => type !== 'function')] }
}

/** The values for `parameters`, among which an address may be given by its name. */
export async function readValues(
  parameters: readonly AbiParameter[],
  texts: readonly string[],
  owner: string,
  options: NameOptions,
): Promise<unknown[]> {
  const values = parseValues(parameters, texts, owner)
  return (await resolveNames(
    { type: 'tuple', components: parameters },
    values,
    options,
  )) as unknown[]
}
