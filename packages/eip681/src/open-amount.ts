import { EthwrightError, type Integer } from '@ethwright/primitives'
import { invalidValue } from './errors.js'
import { checkRequest, type PaymentRequest, type PaymentRequestInput, toAmount } from './request.js'

// The functions of tokens that end in an amount, each with all but that amount. A link gives a
// function's types by its arguments, so one that lacks the amount spells another function.
const WITHOUT_AMOUNT = [
  'transfer(address)',
  'approve(address)',
  'transferFrom(address,address)',
  'increaseAllowance(address)',
  'decreaseAllowance(address)',
]
const WITHOUT_PAYEE = [
  'transfer()',
  'transfer(uint256)',
  'transferFrom()',
  'transferFrom(address)',
  'transferFrom(uint256)',
  'transferFrom(address,uint256)',
]
// Whatever sorts or shuffles a link's keys makes these. A token with a fallback function, such as
// WETH, takes such a call as a success and moves nothing.
const OUT_OF_ORDER = [
  'transfer(uint256,address)',
  'approve(uint256,address)',
  'transferFrom(uint256,address,address)',
  'transferFrom(address,uint256,address)',
  'increaseAllowance(uint256,address)',
  'decreaseAllowance(uint256,address)',
]

/** Whether a request leaves its amount to the payer: that of a plain payment, or of a token. */
export function isAmountOpen(request: PaymentRequestInput): boolean {
  const checked = checkRequest(request)
  return lacksValue(checked) || lacksTokenAmount(checked)
}

/**
 * A request with the amount that it left open, in wei or in the token's smallest units.
 *
 * @example
 * paymentTransaction(isAmountOpen(request) ? withAmount(request, await ask()) : request)
 */
export function withAmount(request: PaymentRequestInput, amount: Integer): PaymentRequest {
  const checked = checkRequest(request)
  const value = toAmount('uint256', amount, 'amount')
  if (lacksValue(checked)) return { ...checked, value }
  if (!lacksTokenAmount(checked)) {
    throw invalidValue('amount', 'none, since the request does not leave one open', amount)
  }
  // Some links put the token's amount there, where it would be paid as ether on top.
  if (checked.value)
    throw invalidValue('value', "no ether beside a token's open amount", checked.value)
  return { ...checked, parameters: [...checked.parameters, { type: 'uint256', value }] }
}

/** Throws for a token's function that lacks an argument, or has them in another order. */
export function refuseUnfinished(request: PaymentRequest): void {
  const { functionName = '' } = request
  if (lacksTokenAmount(request)) {
    const message = `The request leaves the amount of its ${functionName} open; ask the payer, and add it with withAmount`
    throw new EthwrightError('eip681.needs-amount', message, { functionName })
  }
  if (WITHOUT_PAYEE.includes(callOf(request))) {
    throw invalidValue('parameters', "every address of a token's transfer", callOf(request))
  }
  if (OUT_OF_ORDER.includes(callOf(request))) {
    throw invalidValue('parameters', "a token's arguments with the amount last", callOf(request))
  }
}

function lacksValue({ value, functionName, data = '0x' }: PaymentRequest): boolean {
  return value === undefined && functionName === undefined && data === '0x'
}

function lacksTokenAmount(request: PaymentRequest): boolean {
  return WITHOUT_AMOUNT.includes(callOf(request))
}

function callOf({ functionName = '', parameters }: PaymentRequest): string {
  return `${functionName}(${parameters.map(({ type }) => type).join(',')})`
}
