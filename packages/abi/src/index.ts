export type { BytesLike, Integer } from '@ethwright/primitives/core'
export type {
  Abi,
  AbiConstructor,
  AbiError,
  AbiEvent,
  AbiFunction,
  AbiStateMutability,
} from 'abitype'
export type { DecodeOptions } from './codec/reader.js'
export { rawStringBytes } from './codec/utf8.js'
export { abiConstructor, type ConstructorCodec } from './constructor.js'
export type { AbiErrors } from './errors.js'
export { abiEvent, decodeLog, type EventCodec, matchLog } from './event.js'
export type { EncodedLog } from './event-entry.js'
export { abiFunction, decodeCall, type FunctionCodec } from './function.js'
export { type LoadAbiOptions, loadAbi } from './load.js'
export { encodePacked } from './packed.js'
export { decodeParameters, encodeParameters } from './parameters.js'
export { abiError, decodeRevert, describeRevert, type ErrorCodec } from './revert.js'
export { selectorOf, signatureOf, topicOf } from './signature.js'
export type { StandardRevert } from './standard-errors.js'
export { formatAbiItem } from './text/format.js'
export {
  type ParsedAbi,
  type ParsedParameters,
  parseAbi,
  parseAbiParameters,
} from './text/parse.js'
export type { Topics } from './topics.js'
export type { ImportedAbi, LooseAbi } from './types/imported.js'
export type {
  AbiItem,
  ArgsOf,
  ConstructorArgs,
  ConstructorItem,
  DecodedArgsOf,
  DecodedCall,
  DecodedLog,
  DecodedRevert,
  ErrorItem,
  ErrorName,
  EventArgs,
  EventArgsOf,
  EventFilter,
  EventItem,
  EventName,
  FilterOf,
  FunctionArgs,
  FunctionItem,
  FunctionName,
  FunctionResult,
  Known,
  NamedAbiItem,
  Overload,
  ResultInputOf,
  ResultOf,
} from './types/items.js'
export type { AbiParameter } from './types/parameter.js'
export type {
  DecodedValue,
  DecodedValues,
  IndexedHash,
  InputValue,
  InputValues,
  ParameterLike,
} from './types/values.js'
