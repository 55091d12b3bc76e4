export type {
  Description,
  DescriptionField,
  DescriptionWarning,
  DescriptionWarningCode,
} from './description.js'
export type { Erc7730Errors } from './errors.js'
export type { LookUp, LookUpContext, LookUpResult, Standard } from './facts.js'
export { createRegistry, type DescriptorFiles, type Registry } from './registry.js'
export {
  type DescribableTransaction,
  type DescribeOptions,
  describeTransaction,
} from './transaction.js'
export { type DescribeTypedDataOptions, describeTypedData } from './typed-data.js'
