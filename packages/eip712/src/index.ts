export type { Eip712Errors } from './errors.js'
export {
  domainSeparator,
  encodeData,
  encodeType,
  hashStruct,
  hashTypedData,
  signableBytes,
  typeDependencies,
  typeHash,
} from './hash.js'
export { parseTypedData } from './parse.js'
export { recoverTypedDataAddress } from './recover.js'
export { serializeTypedData } from './serialize.js'
export type {
  SignTypedData,
  StandardDomain,
  TypedData,
  TypedDataDomain,
  TypedDataField,
  TypedDataInput,
  TypedDataMessage,
  TypedDataOptions,
  TypedDataTypes,
  TypedDataValue,
} from './typed-data.js'
