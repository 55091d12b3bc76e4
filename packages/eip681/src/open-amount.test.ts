import { rejectionOf, thrownBy } from '@ethwright/testkit'
import { encodeFunctionData, erc20Abi } from 'viem'
import { expect, it } from 'vitest'
import { isAmountOpen, parsePaymentUri, paymentTransaction, withAmount } from './index.js'
import { PAYEE, TOKEN } from './request.fixture.js'

const read = (rest) => parsePaymentUri(`ethereum:${rest}`)

it.each([
  [`${TOKEN}/transfer?address=${PAYEE}`, 'transfer', [PAYEE]],
  [`${TOKEN}/approve?address=${PAYEE}`, 'approve', [PAYEE]],
  [`${TOKEN}/transferFrom?address=${TOKEN}&address=${PAYEE}`, 'transferFrom', [TOKEN, PAYEE]],
  [`${TOKEN}?function=transfer(address ${PAYEE})`, 'transfer', [PAYEE]],
  [`${PAYEE}?contractAddress=${TOKEN}&decimal=6&value=0`, 'transfer', [PAYEE]],
])('builds %s only once it has its amount', async (link, functionName, addresses) => {
  const request = read(link)
  const refusal = { code: 'eip681.needs-amount', details: { functionName } }
  expect(isAmountOpen(request)).toBe(true)
  expect(thrownBy(() => paymentTransaction(request))).toMatchObject(refusal)
  expect(
    await rejectionOf(paymentTransaction(request, { resolveName: () => PAYEE })),
  ).toMatchObject(refusal)
  expect(paymentTransaction(withAmount(request, 5n))).toStrictEqual({
    to: TOKEN,
    data: encodeFunctionData({ abi: erc20Abi, functionName, args: [...addresses, 5n] }),
  })
})

it('fills in the value of a plain payment', () => {
  expect(isAmountOpen(read(PAYEE))).toBe(true)
  expect(paymentTransaction(withAmount(read(PAYEE), 5))).toStrictEqual({ to: PAYEE, value: 5n })
})

it.each([
  `${PAYEE}?value=0`,
  `${TOKEN}/transfer?address=${PAYEE}&uint256=0`,
  `${TOKEN}/claim`,
  `${TOKEN}?data=0x01`,
])('never changes what %s asks for', (link) => {
  expect(isAmountOpen(read(link))).toBe(false)
  expect(thrownBy(() => withAmount(read(link), 5n)).details).toEqual({ path: 'amount' })
})

it("does not pay a token's amount as ether", () => {
  const request = read(`${TOKEN}/transfer?address=${PAYEE}&value=1e18`)
  expect(thrownBy(() => paymentTransaction(request)).code).toBe('eip681.needs-amount')
  expect(thrownBy(() => withAmount(request, 5n)).details).toEqual({ path: 'value' })
})

it.each([
  'transfer',
  'transfer?uint256=5',
  'transferFrom',
  `transferFrom?address=${PAYEE}`,
  'transferFrom?uint256=5',
])('does not build %s, which has no payee', (rest) => {
  expect(thrownBy(() => paymentTransaction(read(`${TOKEN}/${rest}`))).details).toEqual({
    path: 'parameters',
  })
})

it.each([
  `transfer?uint256=5&address=${PAYEE}`,
  `approve?uint256=5&address=${PAYEE}`,
  `transferFrom?address=${PAYEE}&uint256=5&address=${PAYEE}`,
  `transferFrom?uint256=5&address=${PAYEE}&address=${PAYEE}`,
])('does not build %s, whose order spells another function', (rest) => {
  const error = thrownBy(() => paymentTransaction(read(`${TOKEN}/${rest}`)))
  expect(error.details).toEqual({ path: 'parameters' })
  expect(error.message).toContain('amount last')
})
