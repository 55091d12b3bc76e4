import { seed, thrownBy } from '@ethwright/testkit'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { erc20Payment, etherPayment, formatPaymentUri, parsePaymentUri } from './index.js'
import { PAYEE, PAYEE_CHECKSUMMED, requests } from './request.fixture.js'

it.each([
  [2_014_000_000_000_000_000n, '2.014e18'],
  [1500n * 10n ** 18n, '1500e18'],
  [5n * 10n ** 16n, '5e16'],
  [10n ** 18n + 1n, '1000000000000000001'],
  [0, '0'],
])('writes %s wei as %s', (value, text) => {
  expect(formatPaymentUri(etherPayment({ to: PAYEE, value, chainId: 1 }))).toBe(
    `ethereum:${PAYEE_CHECKSUMMED}@1?value=${text}`,
  )
})

it('writes a token payment', () => {
  expect(formatPaymentUri(erc20Payment({ token: 'usdc.eth', to: PAYEE, amount: 25e6 }))).toBe(
    `ethereum:usdc.eth/transfer?address=${PAYEE_CHECKSUMMED}&uint256=25000000`,
  )
})

it('keeps a name that starts with "pay-" whole', () => {
  expect(formatPaymentUri({ target: 'pay-pal.eth' })).toBe('ethereum:pay-pay-pal.eth')
})

it('writes arrays, bytes and gas', () => {
  const parameters = [
    { type: 'string[]', value: ['a,b', "c'"] },
    { type: 'bytes', value: Uint8Array.of(1) },
  ]
  expect(
    formatPaymentUri({ target: 'a.eth', functionName: 'f', parameters, gasLimit: 1, gasPrice: 2 }),
  ).toBe(
    'ethereum:a.eth/f?string%5B%5D=%5B%22a,b%22,%22c%27%22%5D&bytes=0x01&gasLimit=1&gasPrice=2',
  )
})

it.each([
  [{ target: 'a.eth?value=1' }, 'target'],
  [{ value: 0.5 }, 'value'],
  [{ value: '1' }, 'value'],
  [{ value: null }, 'value'],
  [{ gasLimit: 2n ** 64n }, 'gasLimit'],
  [{ chainId: '1' }, 'chainId'],
  [{ functionName: 'f?value=1' }, 'functionName'],
  [{ amount: 1n }, 'request'],
  [{ parameters: {} }, 'parameters'],
  [{ parameters: [null] }, 'parameters[0]'],
  [{ parameters: [{ type: 'value', value: 1n }] }, 'parameters[0]'],
  [{ parameters: [{ type: 'bool', value: 'false' }] }, 'parameters[0]'],
  [{ parameters: [{ type: 'string', value: Uint8Array.of(255) }] }, 'parameters[0]'],
  [{ parameters: [{ type: 'uint8[]', value: new Array(1) }] }, 'parameters[0][0]'],
])('refuses %o', (fields, path) => {
  const request = { target: PAYEE, functionName: 'f', ...fields }
  expect(thrownBy(() => formatPaymentUri(request)).details).toEqual({ path })
})

it('refuses a misnamed or missing amount', () => {
  expect(thrownBy(() => etherPayment({ to: PAYEE, amount: 1n })).code).toBe('eip681.invalid-key')
  expect(thrownBy(() => erc20Payment({ token: PAYEE, to: PAYEE })).details.path).toBe('amount')
})

it('writes no link that is too long to read', () => {
  const parameters = [{ type: 'bytes', value: new Uint8Array(40_000) }]
  const request = { target: PAYEE, functionName: 'f', parameters }
  expect(thrownBy(() => formatPaymentUri(request)).code).toBe('eip681.limit')
})

it('writes links that read back the same, even after passing through a URL parser', () => {
  const roundTrip = (request) => {
    const link = formatPaymentUri(request)
    expect(link).toMatch(/^[\w.~$%,:@/?&=-]+$/)
    expect(new URL(link).href).toBe(link)
    expect(parsePaymentUri(link)).toEqual(request)
    expect(parsePaymentUri(encodeURIComponent(link))).toEqual(request)
  }
  fc.assert(fc.property(requests({ names: true }), roundTrip), { seed, numRuns: 500 })
})

it('names what a missing payment lacks', () => {
  expect(thrownBy(() => etherPayment()).details.path).toBe('to')
  expect(thrownBy(() => erc20Payment(null)).details.path).toBe('token')
})
