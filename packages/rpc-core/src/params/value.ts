import {
  type Address,
  describeValue,
  EthwrightError,
  type Hex,
  type Integer,
  toUint,
} from '@ethwright/primitives/core'

/** A block named by its place in the chain. */
export type BlockTag = 'latest' | 'pending' | 'safe' | 'finalized' | 'earliest'

/** A block, by number, tag, 32-byte hash or EIP-1898 reference. */
export type BlockId =
  | Integer
  | BlockTag
  | Hex
  | { readonly blockNumber: Integer }
  | { readonly blockHash: Hex; readonly requireCanonical?: boolean | undefined }

/** A block as JSON-RPC names it. */
export type BlockParam = string | { blockHash: Hex; requireCanonical?: boolean }

const TAG = /^(latest|pending|safe|finalized|earliest)$/
const HASH = /^0x[0-9a-fA-F]{64}$/

/** The error for an argument that is not what was `expected`. */
export function invalidArgument(path: string, expected: string, value: unknown) {
  // What was passed may be a URL, of which nothing but the origin may be shown.
  const got = typeof value === 'string' && /[/?@]/.test(value) ? 'other text' : describeValue(value)
  const message = `${path}: expected ${expected}, got ${got}`
  return new EthwrightError('rpc.invalid-argument', message, { path })
}

/** Refuses the options that are left over, since their author would believe that they had an effect. */
export function refuseOptions(unknown: object): void {
  for (const key in unknown) throw invalidArgument('options', 'a known option', key)
}

/**
 * An unsigned integer as a JSON-RPC quantity. Errors name the value by `path`.
 *
 * @example
 * toQuantity(255n) // '0xff'
 */
export function toQuantity(value: Integer, path = 'value'): Hex {
  return `0x${toUint(value, path).toString(16)}`
}

/** An address to look up. Nothing is signed, so its checksum is not worth bundling Keccak for. */
export function toAccountParam(address: string): Address {
  if (/^0x[0-9a-fA-F]{40}$/.test(address)) return `${address}`.toLowerCase() as Address
  const message = `address: expected an address (0x and 40 hex digits), got ${describeValue(address)}`
  throw new EthwrightError('address.invalid', message, { path: 'address' })
}

/** A block as the parameter of a JSON-RPC method. Errors name the value by `path`. */
export function toBlockParam(block?: BlockId, path = 'block'): BlockParam {
  if (typeof block === 'string' && HASH.test(block)) return block.toLowerCase()
  return toStateParam(block, path)
}

/** For the methods that read state, where Hardhat takes a hash only in the form of EIP-1898. */
export function toStateParam(block: BlockId = 'latest', path = 'block'): BlockParam {
  if (typeof block === 'string') {
    if (TAG.test(block)) return block
    if (HASH.test(block)) return { blockHash: block.toLowerCase() as Hex }
  } else if (typeof block !== 'object') {
    return toQuantity(block, path)
  } else if (block !== null) {
    const hasNumber = 'blockNumber' in block
    const hasHash = 'blockHash' in block
    if (hasNumber && !hasHash) return toQuantity(block.blockNumber, path)
    if (hasHash && !hasNumber && HASH.test(block.blockHash)) {
      const blockHash = block.blockHash.toLowerCase() as Hex
      return block.requireCanonical ? { blockHash, requireCanonical: true } : { blockHash }
    }
  }
  throw invalidArgument(path, 'a block number, tag or hash', block)
}

/** For the methods that cannot take a hash. */
export function toHeightParam(block: Integer | BlockTag, path: string): string {
  if (typeof block !== 'string') return toQuantity(block, path)
  if (TAG.test(block)) return block
  throw invalidArgument(path, 'a block number or tag', block)
}

export function mapList<Item, Mapped>(
  list: readonly Item[],
  path: string,
  map: (item: Item, path: string) => Mapped,
): Mapped[] {
  if (!Array.isArray(list)) throw invalidArgument(path, 'an array', list)
  return Array.from(list, (item, index) => map(item, `${path}[${index}]`))
}

/** How to write each field of `Shape`. A field that is written as `undefined` is left out. */
export type FieldWriters<Shape> = {
  readonly [Key in keyof Shape]-?: (value: NonNullable<Shape[Key]>, path: string) => unknown
}

/** Writes the fields that are set. Any other key is refused, since dropping it changes the call. */
export function writeFields<Shape extends object>(
  value: Shape,
  path: string,
  writers: FieldWriters<Shape>,
): Record<string, unknown> {
  if (typeof value !== 'object' || !value || Array.isArray(value)) {
    throw invalidArgument(path, 'an object', value)
  }
  const written: Record<string, unknown> = {}
  for (const key in value) {
    const field = value[key]
    if (field === undefined) continue
    const at = `${path}.${key}`
    if (!Object.hasOwn(writers, key)) {
      const message = `${path}: unknown field ${describeValue(key)}; the fields are ${Object.keys(writers).join(', ')}`
      throw new EthwrightError('rpc.invalid-argument', message, { path: at })
    }
    const result = writers[key](field as NonNullable<typeof field>, at)
    if (result !== undefined) written[key] = result
  }
  return written
}
