import { jsonForm, plainTypedData } from './plain.js'
import { readTypedData, startReading } from './read.js'
import type { TypedDataInput, TypedDataOptions, TypedDataTypes } from './typed-data.js'

/**
 * The JSON for `eth_signTypedData_v4`, holding what is hashed and nothing else. `EIP712Domain` and
 * `primaryType` are always written out, and integers of more than 48 bits are decimal strings.
 */
export function serializeTypedData<
  const Types extends TypedDataTypes,
  Primary extends string = never,
>(typedData: TypedDataInput<Types, Primary>, options?: TypedDataOptions): string {
  return JSON.stringify(plainTypedData(readTypedData(typedData, startReading(options)), jsonForm))
}
