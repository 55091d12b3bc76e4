// All but recovery, which needs the curve. Node takes far longer to load that than the rest.
export {
  type Domain,
  defineDomain,
  parseDomain,
  splitTypedData,
  type TypedDataParts,
} from './domain.js'
export type { Eip712Errors } from './errors.js'
export {
  formatTypedData,
  printTypedData,
  type TypedDataNode,
  type TypedDataTree,
} from './format.js'
export {
  domainSeparator,
  encodeData,
  encodeType,
  encodeValue,
  hashStruct,
  hashTypedData,
  signableBytes,
  typeDependencies,
  typeHash,
} from './hash.js'
export { type InspectTypedDataOptions, inspectTypedData } from './inspect.js'
export { parseTypedData } from './parse.js'
export { serializeTypedData } from './serialize.js'
export {
  type ArrayType,
  arrayOf,
  defineStruct,
  type FieldType,
  type FieldValues,
  type Struct,
  type StructFields,
  type StructValue,
  structFromTypes,
} from './struct.js'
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
export type { TypedDataWarning, TypedDataWarningCode } from './warning.js'
