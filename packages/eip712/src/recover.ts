import {
  type Address,
  type RecoverOptions,
  recoverAddress,
  type SignatureLike,
} from '@ethwright/primitives'
import { hashTypedData } from './hash.js'
import type { TypedDataInput, TypedDataOptions, TypedDataTypes } from './typed-data.js'

/**
 * The address whose key signed `typedData`. A signature over other data gives another address
 * rather than an error, so compare the result with the one you expect.
 */
export function recoverTypedDataAddress<
  const Types extends TypedDataTypes,
  Primary extends string = never,
>(
  typedData: TypedDataInput<Types, Primary>,
  signature: SignatureLike,
  options?: TypedDataOptions & RecoverOptions,
): Address {
  return recoverAddress(hashTypedData(typedData, options), signature, options)
}
