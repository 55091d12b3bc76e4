import type { Address, Hex } from '@ethwright/primitives/core'
import {
  type Decoder,
  decodeAddress,
  decodeData,
  decodeFields,
  decodeQuantity,
  decodeWord,
  isSet,
} from '../reply/value.js'

/** What the prestate tracer says of an account. It leaves out what is empty or unchanged. */
export interface TracedAccount {
  readonly balance?: bigint
  readonly nonce?: bigint
  readonly code?: Hex
  readonly storage?: Readonly<Record<Hex, Hex>>
}

/** The accounts that a transaction touched, by address. */
export type TracedState = Readonly<Record<Address, TracedAccount>>

/** The accounts that a transaction changed, before it and after. */
export interface StateDiff {
  readonly pre: TracedState
  readonly post: TracedState
}

export function decodeState(raw: unknown, field = 'trace'): TracedState {
  return decodeRecord(raw, field, decodeAddress, decodeAccount)
}

export function decodeStateDiff(raw: unknown): StateDiff {
  const { pre, post } = decodeFields(raw, 'trace')
  return { pre: decodeState(pre, 'pre'), post: decodeState(post, 'post') }
}

function decodeAccount(raw: unknown): TracedAccount {
  const { balance, nonce, code, storage } = decodeFields(raw, 'account')
  return {
    ...(isSet(balance) && { balance: decodeQuantity(balance, 'balance') }),
    ...(isSet(nonce) && { nonce: decodeQuantity(nonce, 'nonce') }),
    ...(isSet(code) && { code: decodeData(code, 'code') }),
    ...(isSet(storage) && { storage: decodeRecord(storage, 'storage', decodeWord, decodeWord) }),
  }
}

function decodeRecord<Value>(
  raw: unknown,
  field: string,
  decodeKey: Decoder<Hex>,
  decodeValue: Decoder<Value>,
): Record<Hex, Value> {
  const entries = Object.entries(decodeFields(raw, field))
  return Object.fromEntries(
    entries.map(([key, value]) => [decodeKey(key, field), decodeValue(value, field)]),
  )
}
