import { seed, thrownBy } from '@ethwright/testkit'
import { getIcapAddress, toBeHex } from 'ethers'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { addressToIcap, icapToAddress, isIcapAddress } from './index.js'

const ICAP = 'XE7338O073KYGTWWZN0F2WZ0R8PX5ZPPZS'
const addresses = fc.bigInt(0n, 2n ** 160n - 1n).map((value) => toBeHex(value, 20))

it.each([ICAP, ICAP.toLowerCase(), ICAP.replace(/.{4}/g, '$& '), `${ICAP}\r\n`])(
  'reads %j',
  (text) => {
    expect(icapToAddress(text)).toBe('0x00c5496aee77c1ba1f0854206a26dda82a81d6d8')
  },
)

it('writes as ethers does, and reads it back', () => {
  const agree = (address) => {
    expect(addressToIcap(address)).toBe(getIcapAddress(address))
    expect(icapToAddress(addressToIcap(address))).toBe(address)
  }
  fc.assert(fc.property(addresses, agree), { seed })
})

it('catches any one wrong digit', () => {
  const mistype = (address, place, step) => {
    const icap = addressToIcap(address)
    const digits = [...icap.matchAll(/\d/g)]
    const { index } = digits[place % digits.length]
    const typo = icap.slice(0, index) + ((Number(icap[index]) + step) % 10) + icap.slice(index + 1)
    expect(thrownBy(() => icapToAddress(typo)).code).toBe('address.checksum')
  }
  fc.assert(fc.property(addresses, fc.nat(), fc.integer({ min: 1, max: 9 }), mistype), { seed })
})

it('refuses a number past 160 bits, whatever its check digits', () => {
  const all = Array.from({ length: 100 }, (_, i) => `XE${`${i}`.padStart(2, '0')}${'Z'.repeat(31)}`)
  const causes = all.map((icap) => thrownBy(() => icapToAddress(icap)).message)
  expect(causes.filter((cause) => cause.includes('too large'))).toHaveLength(1)
})

it('says why an indirect ICAP has no address', () => {
  expect(() => icapToAddress('XE81ETHXREGGAVOFYORK')).toThrow('indirect')
})

it('tells an ICAP address from anything else', () => {
  expect(isIcapAddress(ICAP)).toBe(true)
  const refuse = (value) => {
    expect(isIcapAddress(value)).toBe(false)
    expect(thrownBy(() => icapToAddress(value)).code).toBe('address.invalid')
  }
  fc.assert(fc.property(fc.anything(), refuse), { seed })
})
