import {
  type Abi,
  type AbiConstructor,
  type AbiFunction,
  decodeRevert,
  describeRevert,
  type FunctionCodec,
} from '@ethwright/abi'
import { type Address, EthwrightError, type Hex, toUint } from '@ethwright/primitives/core'
import { invalidArgument, noCode, unexpected } from './errors.js'
import type { OperationTransaction, Overrides } from './operation.js'

/** What an operation calls, which no override changes. */
export interface Target<To extends Address | null = Address | null> {
  readonly abi: Abi
  readonly item: AbiFunction | AbiConstructor
  /** What messages call it. */
  readonly label: string
  readonly to: To
  readonly data: Hex
  /** What a revert without data may mean. */
  readonly hint?: string
}

/** A call to one function of a contract. */
export interface FunctionTarget extends Target<Address> {
  readonly item: AbiFunction
  readonly codec: FunctionCodec
}

/** `overrides`, if it is an object: anything else would vanish when spread. */
export function checkOverrides<Given extends object>(overrides: Given | undefined) {
  if (overrides === undefined || (Object(overrides) === overrides && !Array.isArray(overrides))) {
    return overrides
  }
  throw unexpected('overrides', 'an object', overrides)
}

export function toTransaction<To extends Address | null>(
  { item, label, to, data }: Target<To>,
  overrides: Overrides | undefined,
): OperationTransaction<To> {
  if (!overrides) return { to, data }
  for (const key of ['to', 'data', 'signature']) {
    if (overrides[key as keyof Overrides] === undefined) continue
    throw invalidArgument(`overrides.${key}`, 'cannot be overridden; make another operation')
  }
  const value = overrides.value === undefined ? 0n : toUint(overrides.value, 'overrides.value')
  // ABIs from before Solidity 0.4.16 have a flag in place of `stateMutability`.
  if (value && item.stateMutability !== 'payable' && !item.payable) {
    const message = `${label} is not payable, so it cannot be sent ${value} wei`
    throw new EthwrightError('contract.not-payable', message, { value })
  }
  return { ...overrides, to, data }
}

export function isReadOnly({ stateMutability, constant }: AbiFunction): boolean {
  return stateMutability === 'view' || stateMutability === 'pure' || constant === true
}

export function decodeResult({ codec, item, label, to }: FunctionTarget, data: Hex): unknown {
  if (data !== '0x' || !item.outputs?.length) return codec.decodeResult(data)
  throw noCode(to, `, or else its ${label} returns nothing where the ABI promises a result`)
}

export function explainRevert({ abi, label, to, hint = '' }: Target, data: Hex, cause: unknown) {
  let decoded: { name: string; args: unknown[] } | undefined
  let reason = `without a reason${hint}`
  try {
    const revert = decodeRevert(abi, data)
    decoded = { name: revert.name, args: revert.args }
    reason = `with ${describeRevert(revert)}`
  } catch {
    // The revert is what matters, whether or not its data can be read.
    if (data?.length > 2) reason = `with data that the ABI does not decode (${data.slice(0, 10)}…)`
  }
  const message = `${label}${to ? ` at ${to}` : ''} reverted ${reason}`
  return new EthwrightError('contract.reverted', message, { ...decoded, data, address: to }, cause)
}
