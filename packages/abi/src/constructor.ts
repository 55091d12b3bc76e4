import { type BytesLike, type Hex, toHex } from '@ethwright/primitives/core'
import type { Abi, AbiConstructor } from 'abitype'
import { compileParameters } from './codec/compile.js'
import { type DecodeOptions, openReader } from './codec/reader.js'
import { checkAbi, noMatch } from './lookup.js'
import { checkUsable } from './signature.js'
import type { ImportedAbi, LooseAbi } from './types/imported.js'
import type { ArgsOf, ConstructorItem, DecodedArgsOf } from './types/items.js'

/** Encodes and decodes the data that deploys a contract. */
export interface ConstructorCodec<Item extends AbiConstructor = AbiConstructor> {
  /** The constructor's item in the ABI or, if it has none, one that takes nothing. */
  readonly item: Item
  /** `bytecode` followed by `args`. With `'0x'`, the arguments alone, as explorers ask for them. */
  encodeDeploy(
    bytecode: BytesLike,
    ...args: [] extends ArgsOf<Item> ? [args?: ArgsOf<Item>] : [args: ArgsOf<Item>]
  ): Hex
  /** The arguments that follow `bytecode` in a deployment's `data`. */
  decodeDeploy(bytecode: BytesLike, data: BytesLike, options?: DecodeOptions): DecodedArgsOf<Item>
}

/** With an ABI that was imported as JSON, names and values are checked only when it runs. */
export function abiConstructor<const A extends LooseAbi>(abi: ImportedAbi<A>): ConstructorCodec
/**
 * The codec of a contract's constructor.
 *
 * @example
 * abiConstructor(abi).encodeDeploy(bytecode, ['Token', 'TKN'])
 */
export function abiConstructor<const A extends Abi>(abi: A): ConstructorCodec<ConstructorItem<A>>
export function abiConstructor(abi: Abi): unknown {
  checkAbi(abi)
  const item: AbiConstructor = abi.find((item) => item?.type === 'constructor') ?? {
    type: 'constructor',
    inputs: [],
    stateMutability: 'nonpayable',
  }
  checkUsable(item)
  const inputs = compileParameters(item.inputs, 'constructor.inputs')
  return {
    item,
    encodeDeploy: (bytecode, args = []) =>
      `${toHex(bytecode, 'bytecode')}${inputs.write(args, 'constructor')}`,
    decodeDeploy(bytecode, data, options) {
      const code = toHex(bytecode, 'bytecode')
      const reader = openReader(data, options)
      if (!reader.hex.startsWith(code)) {
        throw noMatch('The data', reader.hex.slice(0, 10), 'a deployment of this bytecode')
      }
      return inputs.read(reader, code.length, 'constructor', true) as unknown[]
    },
  } satisfies ConstructorCodec
}
