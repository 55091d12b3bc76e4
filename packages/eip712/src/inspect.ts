import { type Integer, toUint } from '@ethwright/primitives/core'
import { approvalWarnings } from './approval.js'
import { fieldOf } from './plain.js'
import { type Instance, readTypedData, startReading } from './read.js'
import { isRecord } from './record.js'
import type { Schema } from './schema.js'
import type { TypedDataInput, TypedDataOptions, TypedDataTypes } from './typed-data.js'
import { pathOfKey, undeclaredEntries } from './undeclared.js'
import type { Value } from './value.js'
import { type TypedDataWarning, type TypedDataWarningCode, warning } from './warning.js'

/** Options of {@link inspectTypedData}. */
export interface InspectTypedDataOptions extends TypedDataOptions {
  /** The chain that the person believes they are signing for. */
  readonly chainId?: Integer | undefined
}

/** @limit Warnings of each code from `inspectTypedData`. The rest are left out. */
const MAX_WARNINGS = 100

/**
 * What a person should be told before signing. Typed data that cannot be hashed throws.
 *
 * @example
 * inspectTypedData(permit, { chainId: 1 })
 * // [{ code: 'unlimited-approval', path: 'message.value', message: '…' }]
 */
export function inspectTypedData<
  const Types extends TypedDataTypes,
  Primary extends string = never,
>(
  typedData: TypedDataInput<Types, Primary>,
  options?: InspectTypedDataOptions,
): TypedDataWarning[] {
  const expectedChain =
    options?.chainId === undefined ? undefined : toUint(options.chainId, 'chainId')
  const reading = startReading(options, new Map())
  const { domain, message } = readTypedData(typedData, reading)
  const warnings = domainWarnings(domain, expectedChain)

  // The count is by code, so that a flood of one kind cannot push out another.
  const counts = new Map<TypedDataWarningCode, number>()
  const add = (found: TypedDataWarning) => {
    const count = counts.get(found.code) ?? 0
    counts.set(found.code, count + 1)
    if (count < MAX_WARNINGS) warnings.push(found)
  }
  const inspect = (struct: Instance, path: string) => {
    for (const [key] of undeclaredEntries(struct, path, reading)) add(undeclared(path, key))
    for (const found of approvalWarnings(struct, path)) add(found)
  }

  forEachStruct(domain.schema, domain.values, 'domain', inspect)
  if (message) forEachStruct(message.schema, message.values, 'message', inspect)
  else if (isRecord(typedData.message)) {
    for (const key of Object.keys(typedData.message)) add(undeclared('message', key))
  }
  return warnings
}

function undeclared(parent: string, key: string): TypedDataWarning {
  return warning(
    'undeclared-key',
    pathOfKey(parent, key),
    'is not in the types, so it is not signed',
  )
}

function domainWarnings(domain: Instance, expected: bigint | undefined): TypedDataWarning[] {
  const warnings: TypedDataWarning[] = []
  if (!domain.values.length) {
    const text = 'is empty, so nothing binds the signature to one app, contract or chain'
    warnings.push(warning('empty-domain', 'domain', text))
  }
  const chainId = fieldOf(domain, 'chainId')
  if (typeof chainId !== 'bigint') {
    const text = 'is not signed as a number, so the signature may be valid on every chain'
    warnings.push(warning('missing-chain-id', 'domain.chainId', text))
  } else if (chainId !== (expected ?? chainId)) {
    const text = `the signature is for chain ${chainId}, not chain ${expected}`
    warnings.push(warning('unexpected-chain-id', 'domain.chainId', text))
  }
  return warnings
}

function forEachStruct(
  schema: Schema,
  values: Value,
  path: string,
  visit: (struct: Instance, path: string) => void,
): void {
  if (!Array.isArray(values)) return
  if (schema.kind === 'array') {
    for (const [i, item] of values.entries())
      forEachStruct(schema.item, item, `${path}[${i}]`, visit)
  } else if (schema.kind === 'struct') {
    visit({ schema, values }, path)
    for (const [i, field] of schema.fields.entries()) {
      forEachStruct(field.schema, values[i], `${path}.${field.name}`, visit)
    }
  }
}
