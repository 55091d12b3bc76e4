import { rawStringBytes } from '@ethwright/abi'
import {
  type Address,
  bytesToHex,
  checksumAddress,
  escapeText,
  type Hex,
  isHex,
} from '@ethwright/primitives/core'

/** A signed value, or a constant of a descriptor, with the path by which warnings name it. */
export type Datum =
  | Atom
  | { readonly kind: 'array'; readonly path: string; readonly items: readonly Datum[] }
  | { readonly kind: 'struct'; readonly path: string; readonly members: ReadonlyMap<string, Datum> }

export type Atom = { readonly path: string; readonly slice?: Slice } & (
  | { readonly kind: 'integer'; readonly value: bigint }
  | { readonly kind: 'address'; readonly value: Address }
  | { readonly kind: 'bool'; readonly value: boolean }
  | { readonly kind: 'bytes'; readonly value: Hex }
  | { readonly kind: 'string'; readonly value: string }
  // Text from a descriptor, which may spell a number or an address.
  | { readonly kind: 'constant'; readonly value: string }
  // `@.from`, where the caller has not said who signs.
  | { readonly kind: 'sender'; readonly value: 'Sender' }
)

/** The bytes of `of` that a slice was cut from. */
export interface Slice {
  readonly of: Atom
  readonly start: number
  readonly end: number
}

export function isAtom(datum: Datum): datum is Atom {
  return datum.kind !== 'array' && datum.kind !== 'struct'
}

export function childrenOf(datum: Datum): readonly Datum[] {
  if (datum.kind === 'array') return datum.items
  return datum.kind === 'struct' ? [...datum.members.values()] : []
}

/** A decoded value of a Solidity type that is neither an array nor a struct. */
export function typedAtom(type: string, value: unknown, path: string): Atom {
  if (type === 'address') return { kind: 'address', path, value: value as Address }
  if (type === 'string') return { kind: 'string', path, value: value as string }
  if (typeof value === 'boolean') return { kind: 'bool', path, value }
  if (typeof value === 'string') return { kind: 'bytes', path, value: value as Hex }
  return { kind: 'integer', path, value: BigInt(value as bigint | number) }
}

export function constantAtom(value: unknown, path: string): Atom | undefined {
  if (typeof value === 'string') return { kind: 'constant', path, value }
  if (typeof value === 'boolean') return { kind: 'bool', path, value }
  // A fraction can only be shown. A whole number past 2^53 has lost digits, and is refused below.
  if (Number.isFinite(value) && !Number.isInteger(value)) {
    return { kind: 'constant', path, value: `${value}` }
  }
  if (typeof value !== 'bigint' && !Number.isSafeInteger(value)) return undefined
  return { kind: 'integer', path, value: BigInt(value as bigint | number) }
}

export function isHexOf(size: number, value: unknown): value is Hex {
  return typeof value === 'string' && value.length === 2 + size * 2 && isHex(value)
}

const WORD_AS_HEX = /^0x[\da-f]{1,64}$/i

/** The integer that a value is, or that up to 32 bytes spell. */
export function asInteger(datum: Datum | undefined): bigint | undefined {
  if (datum?.kind === 'integer') return datum.value
  if (datum?.kind !== 'bytes' && datum?.kind !== 'constant') return undefined
  const isInteger = WORD_AS_HEX.test(datum.value) || /^-?\d{1,78}$/.test(datum.value)
  return isInteger ? BigInt(datum.value) : undefined
}

/** The address that a value is, or that a word holds with nothing else beside it. */
export function asAddress(datum: Datum | undefined): Address | undefined {
  if (datum?.kind === 'address') return datum.value
  const isHexText = datum?.kind === 'bytes' || datum?.kind === 'constant'
  if (isHexText && !isHexOf(20, datum.value) && !isHexOf(32, datum.value)) return undefined
  const integer = asInteger(datum)
  if (integer === undefined || BigInt.asUintN(160, integer) !== integer) return undefined
  return `0x${integer.toString(16).padStart(40, '0')}`
}

/** The bytes that a slice is cut from. An integer is a whole word, as it is in calldata. */
export function asBytes(datum: Datum | undefined): Hex | undefined {
  switch (datum?.kind) {
    case 'integer':
      return `0x${BigInt.asUintN(256, datum.value).toString(16).padStart(64, '0')}`
    case 'address':
    case 'bytes':
      return datum.value
    case 'string':
      return bytesToHex(rawStringBytes(datum.value))
    case 'constant':
      return isHex(datum.value) ? (datum.value.toLowerCase() as Hex) : undefined
    default:
      return undefined
  }
}

/** Whether a signed value is the one that a descriptor's constant spells. */
export function equals(datum: Datum, constant: Atom): boolean {
  switch (datum.kind) {
    case 'integer':
      return datum.value === asInteger(constant)
    case 'address':
      return constant.kind === 'constant' && datum.value === asBytes(constant)
    case 'bytes':
      if (constant.kind === 'integer') return asInteger(datum) === constant.value
      return datum.value === asBytes(constant)
    case 'bool':
      return `${datum.value}` === `${constant.value}`.toLowerCase()
    case 'string':
    case 'constant':
      return constant.kind === 'constant' && datum.value === constant.value
    default:
      return false
  }
}

/** A value in the `raw` format. No two values of one type give the same text. */
export function rawText(datum: Datum): string {
  switch (datum.kind) {
    case 'array':
      return `[${datum.items.map(memberText).join(', ')}]`
    case 'struct':
      return `(${[...datum.members].map(([name, each]) => `${name}: ${memberText(each)}`).join(', ')})`
    case 'address':
      return checksumAddress(datum.value)
    case 'string':
      // The backslash is doubled so that no text can pass for an escape.
      return escapeText(datum.value.replaceAll('\\', '\\\\'))
    default:
      return escapeText(`${datum.value}`)
  }
}

function memberText(datum: Datum): string {
  const text = rawText(datum)
  return datum.kind === 'string' ? `"${text.replaceAll('"', '\\"')}"` : text
}
