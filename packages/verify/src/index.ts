export { type Erc6492Signature, unwrapErc6492Signature, wrapErc6492Signature } from './erc6492.js'
export type { VerifyErrors } from './errors.js'
export type { VerifyOptions } from './explain.js'
export { erc1271MagicValue } from './question.js'
export type {
  InvalidSignature,
  SignatureFailure,
  SignatureMethod,
  SignatureVerdict,
  ValidSignature,
} from './verdict.js'
export {
  explainSignature,
  type HashSubject,
  type MessageSubject,
  type TypedDataSubject,
  verifyHash,
  verifyMessage,
  verifyTypedData,
} from './verify.js'
