import { bytesToHex, isError } from '@ethwright/primitives'
import fc from 'fast-check'
import { expect } from 'vitest'
import { formatPaymentUri, parsePaymentUri } from './index.js'

export const PAYEE = '0xfb6916095ca1df60bb79ce92ce3ea74c37c5d359'
export const PAYEE_CHECKSUMMED = '0xfB6916095ca1df60bB79Ce92cE3Ea74c37c5d359'
export const TOKEN = '0x89205a3a3b2a69de6dbf7f01ed13b2108b2c43e7'

const bytes = (minLength, maxLength) => fc.uint8Array({ minLength, maxLength }).map(bytesToHex)
const uint = (bits) => fc.bigInt(0n, 2n ** bits - 1n)
const name = fc.constantFrom('alice.eth', 'pay-pal.eth', 'PAY-.eth', "d'été.💩.eth", '0xab.eth')
const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'a ,"[]\\&=?#%+/@\n\ufeff2C') }),
)

function typed(account, depth) {
  const elementary = fc.constantFrom(
    ['address', account],
    ['bool', fc.boolean()],
    ['string', text],
    ['bytes', bytes(0, 40)],
    ['bytes4', bytes(4, 4)],
    ['uint8', fc.nat(255)],
    ['uint256', uint(256n)],
    ['int256', fc.bigInt(-(2n ** 255n), 2n ** 255n - 1n)],
  )
  if (!depth) return elementary
  const list = fc
    .tuple(typed(account, depth - 1), fc.nat(2))
    .map(([[type, item], size]) => [
      `${type}[${size || ''}]`,
      fc.array(item, { minLength: size, maxLength: size || 3 }),
    ])
  return fc.oneof(elementary, list)
}

/** Requests in their checked form, with or without names among their addresses. */
export function requests({ names }) {
  const account = names ? fc.oneof(bytes(20, 20), name) : bytes(20, 20)
  const parameter = typed(account, 3).chain(([type, item]) =>
    item.map((value) => ({ type, value })),
  )
  const round = fc.tuple(fc.nat(), fc.nat(30)).map(([n, power]) => BigInt(n) * 10n ** BigInt(power))
  const fields = fc.record(
    {
      target: account,
      chainId: fc.integer({ min: 1, max: Number.MAX_SAFE_INTEGER }),
      value: fc.oneof(uint(256n), round),
      gasLimit: uint(64n),
      gasPrice: uint(256n),
      label: text,
      message: text,
    },
    { requiredKeys: ['target'] },
  )
  const call = fc.record({
    functionName: fc.stringMatching(/^[a-zA-Z_$][\w$]{0,8}$/),
    parameters: fc.array(parameter, { maxLength: 4 }),
  })
  return fc
    .tuple(fields, fc.option(call))
    .map(([given, rest]) => ({ ...given, parameters: [], ...rest }))
}

/** Mangles a link, which must then give a coded error or a request that survives writing. */
export function expectRefusedOrStable(link, place, cut, inserted) {
  const at = place % link.length
  let parsed: unknown
  try {
    parsed = parsePaymentUri(link.slice(0, at) + inserted + link.slice(at + cut))
  } catch (error) {
    return void expect(isError(error) && error.code).toMatch(/^eip681\./)
  }
  expect(parsePaymentUri(formatPaymentUri(parsed))).toEqual(parsed)
}
