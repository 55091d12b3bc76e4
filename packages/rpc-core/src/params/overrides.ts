import {
  type BytesLike,
  type Hex,
  type Integer,
  toAddress,
  toHex,
} from '@ethwright/primitives/core'
import { toWord } from './transaction.js'
import { type FieldWriters, invalidArgument, toQuantity, writeFields } from './value.js'

/** What to pretend about one account. Storage slots and values are 32 bytes each. */
export interface AccountOverride {
  readonly balance?: Integer | undefined
  readonly nonce?: Integer | undefined
  readonly code?: BytesLike | undefined
  /** The whole of its storage: other slots read as zero. */
  readonly state?: Readonly<Record<Hex, BytesLike>> | undefined
  /** Slots to change: the others keep their values. */
  readonly stateDiff?: Readonly<Record<Hex, BytesLike>> | undefined
  readonly movePrecompileToAddress?: string | undefined
}

/** What to pretend about accounts, by address. */
export type StateOverrides = Readonly<Record<string, AccountOverride>>

/** What to pretend about the block. */
export interface BlockOverrides {
  readonly number?: Integer | undefined
  /** The timestamp, in seconds. */
  readonly time?: Integer | undefined
  readonly gasLimit?: Integer | undefined
  readonly feeRecipient?: string | undefined
  readonly prevRandao?: BytesLike | undefined
  readonly baseFeePerGas?: Integer | undefined
  readonly blobBaseFee?: Integer | undefined
}

/** What to pretend while a call runs. */
export interface CallOverrides {
  readonly stateOverrides?: StateOverrides | undefined
  readonly blockOverrides?: BlockOverrides | undefined
}

function mapRecord<Value>(
  record: Readonly<Record<string, Value>>,
  path: string,
  writeKey: (key: Hex, path: string) => string,
  writeValue: (value: Value, path: string) => unknown,
) {
  // An array or a Map would pass for an object with nothing to override.
  if (typeof record !== 'object' || !record || Symbol.iterator in record) {
    throw invalidArgument(path, 'a plain object', record)
  }
  const written: Record<string, unknown> = {}
  for (const [key, value] of Object.entries(record)) {
    const name = writeKey(key as Hex, path)
    if (name in written) throw invalidArgument(path, 'each key once', name)
    written[name] = writeValue(value, `${path}.${name}`)
  }
  return written
}

const toSlots = (slots: Readonly<Record<Hex, BytesLike>>, path: string) =>
  mapRecord<BytesLike>(slots, path, toWord, toWord)

export const OVERRIDE_WRITERS: FieldWriters<CallOverrides> = {
  stateOverrides: (accounts, path) =>
    mapRecord(accounts, path, toAddress, (account, at) =>
      writeFields(account, at, {
        balance: toQuantity,
        nonce: toQuantity,
        code: toHex,
        state: toSlots,
        stateDiff: toSlots,
        movePrecompileToAddress: toAddress,
      }),
    ),
  blockOverrides: (block, path) =>
    writeFields(block, path, {
      number: toQuantity,
      time: toQuantity,
      gasLimit: toQuantity,
      feeRecipient: toAddress,
      prevRandao: toWord,
      baseFeePerGas: toQuantity,
      blobBaseFee: toQuantity,
    }),
}
