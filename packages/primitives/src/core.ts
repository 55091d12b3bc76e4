// What needs neither the curve nor SHA-256, which take Node far longer to load than all the rest.
export { type Address, checksumAddress, isAddress, toAddress, zeroAddress } from './address.js'
export { type CryptoBackend, setCryptoBackend } from './backend.js'
export { checksumAddressOn, isAddressOn, toAddressOn } from './chain-address.js'
export { create2Address, createAddress } from './contract-address.js'
export { describeValue, escapeText } from './display.js'
export { type ErrorCode, type ErrorOf, EthwrightError, isError } from './error.js'
export type { PrimitivesErrors } from './errors.js'
export { type DecodeJsonOptions, decodeJson, type FileContents } from './file/json.js'
export { type DecodeTextOptions, decodeText } from './file/text.js'
export { type FormatAmountOptions, formatAmount, unitDecimals } from './format-amount.js'
export {
  type BytesLike,
  bytesToHex,
  type Hex,
  hexToBytes,
  isBytes,
  isHex,
  toHex,
} from './hex.js'
export { addressToIcap, icapToAddress, isIcapAddress } from './icap.js'
export { type Integer, toBigInt, toUint } from './integer.js'
export { keccak256, keccak256Bytes } from './keccak.js'
export {
  hashMessage,
  hashValidatorMessage,
  klaytnMessagePrefix,
  type Message,
  type MessageOptions,
  messageToBytes,
} from './message.js'
export { decodeRlp, encodeRlp, type RlpInput, type RlpValue } from './rlp.js'
export { abortable, type SignalOptions, sleep, throwIfAborted } from './signal.js'
export {
  parseSignature,
  type Signature,
  type SignatureLike,
  serializeSignature,
} from './signature.js'
export { textToBytes } from './text.js'
export {
  formatEther,
  formatGwei,
  formatUnits,
  type ParseUnitsOptions,
  parseEther,
  parseGwei,
  parseUnits,
  type Rounding,
} from './units.js'
