export type { Eip681Errors } from './errors.js'
export { formatPaymentUri } from './format.js'
export { isAmountOpen, withAmount } from './open-amount.js'
export { parsePaymentUri } from './parse.js'
export { erc20Payment, etherPayment } from './payments.js'
export type {
  PaymentParameter,
  PaymentRequest,
  PaymentRequestInput,
  PaymentValue,
  PaymentValueInput,
} from './request.js'
export {
  type PaymentTransaction,
  type PaymentTransactionOptions,
  paymentTransaction,
} from './transaction.js'
