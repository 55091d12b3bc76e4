import { isRecord } from '@ethwright/primitives/internal'
import type { AbiEventParameter, AbiStateMutability } from 'abitype'
import { atIndex } from './codec/array.js'
import { compileParameters } from './codec/compile.js'
import { invalidAbi, problem } from './codec/path.js'
import { IDENTIFIER } from './signature.js'
import type { AbiItem } from './types/items.js'

type Fields = Readonly<Record<string, unknown>>

/** A checked copy of an item, in the form that Solidity writes today. */
export function normalizeItem(item: unknown, path: string): AbiItem {
  if (!isRecord(item)) throw invalidAbi('an ABI item', item, path)
  // Early versions of the specification let a function leave out its type.
  const { type = 'function' } = item
  const name = () => toName(item.name, `${path}.name`)
  const list = (key: string) => toParameters(item[key], `${path}.${key}`, type === 'event')
  const payability = () => (toMutability(item, path) === 'payable' ? 'payable' : 'nonpayable')

  switch (type) {
    case 'function': {
      // Without this, any object that has a name would pass for a function.
      if (!item.type && !item.inputs) throw invalidAbi('a type', item.type, `${path}.type`)
      const stateMutability = toMutability(item, path)
      return {
        type,
        name: name(),
        inputs: list('inputs'),
        outputs: list('outputs'),
        stateMutability,
      }
    }
    case 'event': {
      const inputs = list('inputs')
      const anonymous = toFlag(item.anonymous, `${path}.anonymous`)
      const room = anonymous ? 4 : 3
      if (inputs.filter(({ indexed }) => indexed).length > room) {
        throw problem('abi.invalid', `a log has room for ${room} indexed parameters`, path)
      }
      return { type, name: name(), inputs, ...(anonymous !== undefined && { anonymous }) }
    }
    case 'error':
      return { type, name: name(), inputs: list('inputs') }
    case 'constructor':
      return { type, inputs: list('inputs'), stateMutability: payability() }
    case 'fallback':
      return { type, stateMutability: payability() }
    case 'receive':
      return { type, stateMutability: 'payable' }
    default:
      throw invalidAbi(
        'function, event, error, constructor, fallback or receive',
        type,
        `${path}.type`,
      )
  }
}

function toMutability(item: Fields, path: string): AbiStateMutability {
  const { stateMutability: stated } = item
  if (stated === 'pure' || stated === 'view' || stated === 'nonpayable' || stated === 'payable') {
    return stated
  }
  if (stated !== undefined && stated !== null) {
    throw invalidAbi('pure, view, nonpayable or payable', stated, `${path}.stateMutability`)
  }
  const constant = toFlag(item.constant, `${path}.constant`)
  const payable = toFlag(item.payable, `${path}.payable`)
  if (constant) return 'view'
  // `payable` came with Solidity 0.4. Until then, every function that could write took ether.
  return (payable ?? constant === false) ? 'payable' : 'nonpayable'
}

function toParameters(list: unknown, path: string, indexable: boolean): AbiEventParameter[] {
  // This checks the types and bounds the nesting, so that copying can trust both.
  compileParameters(list ?? [], path)
  return copyParameters((list ?? []) as unknown[], path, indexable)
}

function copyParameters(
  list: unknown[],
  listPath: string,
  indexable: boolean,
): AbiEventParameter[] {
  return list.map((parameter, i) => {
    const path = listPath + atIndex(i)
    if (!isRecord(parameter)) throw invalidAbi('{ name, type }', parameter, path)
    const { name, internalType, components } = parameter
    const type = parameter.type as string
    const indexed = indexable ? toFlag(parameter.indexed, `${path}.indexed`) : undefined
    return {
      type,
      ...(typeof name === 'string' && { name: name && toName(name, `${path}.name`) }),
      ...(indexed !== undefined && { indexed }),
      ...(typeof internalType === 'string' && { internalType }),
      ...(type.startsWith('tuple') && {
        components: copyParameters(components as unknown[], `${path}.components`, false),
      }),
    }
  })
}

function toName(name: unknown, path: string): string {
  if (typeof name === 'string' && IDENTIFIER.test(name)) return name
  throw invalidAbi('a Solidity identifier', name, path)
}

function toFlag(flag: unknown, path: string): boolean | undefined {
  if (flag === undefined || flag === null) return undefined
  if (typeof flag === 'boolean') return flag
  throw invalidAbi('true or false', flag, path)
}
