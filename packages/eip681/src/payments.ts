import type { Integer } from '@ethwright/primitives'
import { toAccount } from './account.js'
import { checkRequest, type PaymentRequest, refuseOtherKeys, toAmount } from './request.js'

/**
 * A request for `value` wei of the chain's currency. Without `value`, the payer chooses.
 *
 * @example
 * formatPaymentUri(etherPayment({ to: 'alice.eth', value: parseEther('0.5'), chainId: 1 }))
 */
export function etherPayment(payment: {
  readonly to: string
  readonly value?: Integer | undefined
  readonly chainId?: Integer | undefined
}): PaymentRequest {
  const { to, value, chainId, ...rest } = { ...payment }
  refuseOtherKeys(rest)
  return checkRequest({ target: toAccount(to, 'to'), chainId, value })
}

/**
 * A request for `amount` of an ERC-20 token, in its smallest units.
 *
 * @example
 * formatPaymentUri(erc20Payment({ token, to, amount: parseUnits('25', 6), chainId: 1 }))
 */
export function erc20Payment(payment: {
  readonly token: string
  readonly to: string
  readonly amount: Integer
  readonly chainId?: Integer | undefined
}): PaymentRequest {
  const { token, to, amount, chainId, ...rest } = { ...payment }
  refuseOtherKeys(rest)
  return checkRequest({
    target: toAccount(token, 'token'),
    chainId,
    functionName: 'transfer',
    parameters: [
      { type: 'address', value: toAccount(to, 'to') },
      { type: 'uint256', value: toAmount('uint256', amount, 'amount') },
    ],
  })
}
