import { seed, thrownBy } from '@ethwright/testkit'
import fc from 'fast-check'
import { encodeFunctionData, erc20Abi, getAddress } from 'viem'
import { describe, expect, it } from 'vitest'
import { formatPaymentUri, parsePaymentUri, paymentTransaction } from '../index.js'
import {
  expectRefusedOrStable,
  PAYEE,
  PAYEE_CHECKSUMMED,
  requests,
  TOKEN,
} from '../request.fixture.js'

const ICAP = 'XE7338O073KYGTWWZN0F2WZ0R8PX5ZPPZS'
const OF_ICAP = '0x00c5496aee77c1ba1f0854206a26dda82a81d6d8'
const data = encodeFunctionData({ abi: erc20Abi, functionName: 'transfer', args: [PAYEE, 5n] })
const transfer = { to: TOKEN, data }
const withGas = { ...transfer, gasLimit: 100_000n }

const FORMS = [
  [`ethereum:${PAYEE}@0xa4b1`, { chainId: 42161 }],
  [`ethereum:${PAYEE}?chainId=10&value=0x10`, { chainId: 10, value: 16n }],
  [`ethereum:${PAYEE}@0xa?chain_id=10`, { chainId: 10 }],
  [`ethereum://${PAYEE}?value=1`, { value: 1n }],
  [`ethereum: ${PAYEE}@100`, { chainId: 100 }],
  [`ETHEREUM:${PAYEE.toUpperCase()}`, {}],
  [`ethereum:${PAYEE_CHECKSUMMED.slice(2)}`, {}],
  [`${PAYEE_CHECKSUMMED}\n`, {}],
  [`${PAYEE}@1`, { chainId: 1 }],
  [`eip155:8453:${PAYEE}`, { chainId: 8453 }],
  [`iban:${ICAP}`, { to: OF_ICAP }],
  [`ethereum:${ICAP}?value=1`, { to: OF_ICAP, value: 1n }],
  [`ethereum:${getAddress(PAYEE, 30)}@30`, { chainId: 30 }],
  [
    `ethereum:${TOKEN}@31/transfer?address=${getAddress(PAYEE, 31)}&uint256=5`,
    { ...transfer, chainId: 31 },
  ],
  [`https://metamask.app.link/send/pay-${PAYEE}@56?value=1e3`, { chainId: 56, value: 1000n }],
  [`https://link.metamask.io/send/${TOKEN}/transfer?address=${PAYEE}&uint256=0x5`, transfer],
  [`ethereum:${PAYEE}?amount=0.108245`, { value: 108_245n * 10n ** 12n }],
  [`ethereum:${PAYEE}?amount=2&value=2e18`, { value: 2n * 10n ** 18n }],
  [`ethereum:${PAYEE}?amount=2&value=2`, { value: 2n }],
  [`ethereum:${PAYEE}?value=1&label=Shop&message=Paid?value=2`, { value: 1n }],
  [`ethereum:${PAYEE}?decimal=18&value=0`, {}],
  [`ethereum:${PAYEE}?decimal=18&value=7`, { value: 7n }],
  [`ethereum:${PAYEE}?contractAddress=${TOKEN}&decimal=6&value=5`, transfer],
  [`ethereum:${TOKEN}?gas=100000&data=${data}`, withGas],
  [`ethereum:${TOKEN}?value=0?gas=100000?bytecode=${data}`, { ...withGas, value: 0n }],
  [`ethereum:${TOKEN}?gas=100000&function=transfer(address ${PAYEE}, uint 5)`, withGas],
  [
    `ethereum:${TOKEN}?${new URLSearchParams({ function: `transfer(address ${PAYEE}, uint 5)` })}`,
    transfer,
  ],
]

it.each(FORMS)('reads %s, and writes a link that means the same', (link, fields) => {
  const request = parsePaymentUri(link)
  expect(paymentTransaction(request)).toStrictEqual({ to: PAYEE, ...fields })
  expect(parsePaymentUri(formatPaymentUri(request))).toEqual(request)
})

it('keeps a label and a message, and a question mark in a text', () => {
  expect(
    parsePaymentUri(`ethereum:${PAYEE}/f?string=a?value=1&label=A%20B&message=c`),
  ).toStrictEqual({
    target: PAYEE,
    functionName: 'f',
    parameters: [{ type: 'string', value: 'a?value=1' }],
    label: 'A B',
    message: 'c',
  })
})

it.each([
  ['?amount=1', 'amount'],
  ['?amount=1.5e18', 'amount'],
  ['?amount=1,5', 'amount'],
  ['?amount=0.5&value=1e18', 'amount'],
  [`/transfer?address=${TOKEN}&amount=1.5`, 'amount'],
  [`?contractAddress=${TOKEN}&amount=1.5`, 'amount'],
  [`?contractAddress=${TOKEN}&data=0x01`, 'contractAddress'],
  ['?contractAddress=&value=1', 'contractAddress'],
  [`?contractAddress=${TOKEN}&value=1.5`, 'value'],
  ['?decimal=6&value=1', 'decimal'],
  ['@1?chainId=10', 'chainId'],
  ['?data=0x1', 'data'],
  ['?data=hello', 'data'],
  ['/f?data=0x01', 'data'],
  ['?function=f()&data=0x01', 'data'],
  ['/f?function=g()', 'function'],
  ['?function=f()&uint8=1', 'function'],
  ['?function=f', 'function'],
  ['?function=(uint 1)', 'functionName'],
  ['?function=f(uint256)', 'parameters[0]'],
  ['?function=f(uint 1,)', 'parameters[1]'],
  ['?function=f(string [a, uint 1)', 'parameters[0]'],
  ['?function=f(string+a+b)', 'parameters[0]'],
  // EIP-67's example shortens an address so. Padding one that was cut short would lose the money.
  ['?function=transfer(address 0xdeadbeef, uint 5)', 'parameters[0]'],
])('refuses %s, which is doubtful', (rest, path) => {
  expect(thrownBy(() => parsePaymentUri(`ethereum:${PAYEE}${rest}`)).details).toEqual({ path })
})

it.each([
  [`ethereum:${getAddress(PAYEE, 30)}@1`, 'Rootstock'],
  [`iban:${ICAP.replace('38', '39')}`, 'check digits'],
  [`https://metamask.app.link.example/send/${PAYEE}`, 'must start with'],
])('refuses %s, and says why', (link, cause) => {
  expect(() => parsePaymentUri(link)).toThrow(cause)
})

describe('properties', () => {
  it("reads any call in EIP-67's form", () => {
    const write = (type, value) => {
      if (Array.isArray(value)) return `[${value.map((item) => write(type, item)).join(', ')}]`
      return type.startsWith('string') ? JSON.stringify(value) : `${value}`
    }
    const agree = ({ target, functionName = 'f', parameters }) => {
      const list = parameters.map(({ type, value }) => `${type} ${write(type, value)}`).join(', ')
      const link = `ethereum:${target}?function=${encodeURIComponent(`${functionName}(${list})`)}`
      expect(parsePaymentUri(link)).toEqual({ target, functionName, parameters })
    }
    fc.assert(fc.property(requests({ names: false }), agree), { seed, numRuns: 200 })
  })

  it('gives a coded error, or a request that survives writing, for a mangled form', () => {
    const junk = fc.string({ unit: fc.constantFrom(...'0e.,"[]()+&=?%/@ x'), maxLength: 3 })
    const mangle = ([link], ...change) => expectRefusedOrStable(link, ...change)
    fc.assert(fc.property(fc.constantFrom(...FORMS), fc.nat(), fc.nat(3), junk, mangle), {
      seed,
      numRuns: 1000,
    })
  })
})
