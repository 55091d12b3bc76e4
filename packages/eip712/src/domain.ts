import { bytesToHex, type FileContents, type Hex } from '@ethwright/primitives/core'
import { separatorOf } from './encode.js'
import { refusal, unexpected } from './errors.js'
import { decodePayload } from './parse.js'
import { codeForm, jsonForm, plainDomain, plainTypedData, plainTypes } from './plain.js'
import {
  DOMAIN,
  type Instance,
  readDomainSource,
  readInstance,
  readTypedData,
  standardFields,
  startReading,
} from './read.js'
import { isRecord, toRecord } from './record.js'
import { typeStringOf } from './schema.js'
import {
  collectTypes,
  type FieldValues,
  frozenTypes,
  mergeTypes,
  type Struct,
  type StructFields,
  toStruct,
} from './struct.js'
import type {
  StandardDomain,
  TypedData,
  TypedDataDomain,
  TypedDataInput,
  TypedDataOptions,
  TypedDataTypes,
} from './typed-data.js'
import { pathOfKey, undeclaredEntries } from './undeclared.js'
import type { Reading } from './value.js'

/** An EIP-712 domain, from which an app makes its messages. */
export interface Domain {
  readonly values: TypedDataDomain
  /** `EIP712Domain`, and any struct that it leads to. */
  readonly types: TypedDataTypes
  /** Such as `'EIP712Domain(string name,uint256 chainId)'`. */
  readonly typeString: string
  /** What a contract's `DOMAIN_SEPARATOR()` gives. */
  readonly separator: Hex
  /** A checked copy of `message` as typed data in this domain, ready to hash or sign. */
  typedData<Value>(
    struct: Struct<Value>,
    message: NoInfer<Value>,
  ): object extends Value ? TypedData : TypedData<Value>
  /** Plain JSON, which {@link parseDomain} reads. */
  toJSON(): Pick<TypedData, 'types' | 'domain'>
}

/**
 * A domain of one or more standard fields. Any other field needs its type in `extraFields`, and
 * follows the standard ones in the order given there.
 *
 * @example
 * const app = defineDomain({ name: 'Ether Mail', version: '1', chainId: 1 })
 * const regional = defineDomain({ name: 'Ether Mail', region: 3 }, { region: 'uint8' })
 */
export function defineDomain<const Extra extends StructFields = Record<never, never>>(
  values: StandardDomain & NoInfer<FieldValues<'EIP712Domain', Extra>>,
  extraFields?: Extra,
): Domain {
  const extra = toRecord(extraFields ?? {}, 'extraFields') as StructFields
  const standard = standardFields(toRecord(values, 'domain'))
  const leading = standard.filter(({ name }) => !Object.hasOwn(extra, name))
  const reading = startReading({}, new Map())
  const types = collectTypes(DOMAIN, extra, leading)
  return toCompleteDomain(readInstance(types, DOMAIN, values, 'domain', reading), reading, {})
}

/** The domain in JSON: what `Domain.toJSON` gave, whole typed data, or standard fields alone. */
export function parseDomain(file: FileContents, options?: TypedDataOptions): Domain {
  const reading = startReading(options, new Map())
  const domain = readDomainSource(decodePayload(file, 'The domain'), reading)
  return toCompleteDomain(domain, reading, { compat: options?.compat })
}

/** What {@link splitTypedData} gives. */
export interface TypedDataParts {
  readonly domain: Domain
  readonly struct: Struct
  readonly value: TypedData['message']
}

/** The domain, struct and value in typed data: the reverse of `Domain.typedData`. */
export function splitTypedData<const Types extends TypedDataTypes, Primary extends string = never>(
  typedData: TypedDataInput<Types, Primary>,
  options?: TypedDataOptions,
): TypedDataParts {
  const settings = { compat: options?.compat }
  const checked = readTypedData(typedData, startReading(settings))
  const plain = plainTypedData(checked, codeForm)
  return {
    domain: toDomain(checked.domain, settings),
    struct: toStruct((checked.message ?? checked.domain).schema, settings),
    value: checked.message ? plain.message : plain.domain,
  }
}

/** An app's own domain is held to more than a stranger's: `chainID` must not go unsigned. */
function toCompleteDomain(domain: Instance, reading: Reading, options: TypedDataOptions): Domain {
  const [stray] = undeclaredEntries(domain, 'domain', reading)
  if (stray) {
    const problem = 'has no declared type, so it would not be signed; is it misspelt?'
    throw refusal('eip712.invalid-domain', pathOfKey('domain', stray[0]), problem)
  }
  if (!domain.values.length) {
    const problem = 'needs at least one of name, version, chainId, verifyingContract and salt'
    throw refusal('eip712.invalid-domain', 'domain', problem)
  }
  return toDomain(domain, options)
}

function toDomain(domain: Instance, options: TypedDataOptions): Domain {
  const types = frozenTypes(domain.schema)
  return Object.freeze({
    values: Object.freeze(plainDomain(domain, codeForm)),
    types,
    typeString: typeStringOf(domain.schema),
    separator: bytesToHex(separatorOf(domain)),
    typedData<Value>(struct: Struct<Value>, value: Value) {
      if (!isRecord(struct?.types)) {
        throw unexpected('eip712.invalid-type', 'struct', 'a struct from defineStruct', struct)
      }
      const all = mergeTypes([types, struct.types])
      const message =
        struct.name === DOMAIN
          ? undefined
          : readInstance(all, struct.name, value, 'message', startReading(options))
      return plainTypedData({ domain, message }, codeForm) as never
    },
    toJSON: () => ({ types: plainTypes([domain.schema]), domain: plainDomain(domain, jsonForm) }),
  })
}
