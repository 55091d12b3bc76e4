import { seed, thrownBy } from '@ethwright/testkit'
import fc from 'fast-check'
import { getAddress } from 'viem'
import { expect, it } from 'vitest'
import { bytesToHex, checksumAddressOn, isAddressOn, toAddress, toAddressOn } from './index.js'

// One address as EIP-1191 spells it for each chain.
const ETHEREUM = '0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed'
const ROOTSTOCK = '0x5aaEB6053f3e94c9b9a09f33669435E7ef1bEAeD'
const TESTNET = '0x5aAeb6053F3e94c9b9A09F33669435E7EF1BEaEd'
const LOWER = ETHEREUM.toLowerCase()

it.each([
  [1, ETHEREUM],
  [30, ROOTSTOCK],
  [31n, TESTNET],
])('writes and checks the spelling of chain %s, and no other', (chainId, spelling) => {
  for (const given of [LOWER, ETHEREUM, spelling])
    expect(checksumAddressOn(given, chainId)).toBe(spelling)
  expect(toAddressOn(spelling, chainId)).toBe(LOWER)
  expect(toAddressOn(LOWER, chainId)).toBe(LOWER)
  for (const other of [ETHEREUM, ROOTSTOCK, TESTNET].filter((each) => each !== spelling)) {
    expect(isAddressOn(other, chainId)).toBe(false)
    expect(thrownBy(() => toAddressOn(other, chainId, 'to'))).toMatchObject({
      code: 'address.checksum',
      message: expect.stringMatching(/^to: .* has .*EIP-1191/),
    })
  }
})

it('names Rootstock as the cause only when it is', () => {
  const typo = ROOTSTOCK.replace('605', '606')
  expect(() => toAddress(ROOTSTOCK)).toThrow("Rootstock's checksum (EIP-1191)")
  expect(() => toAddress(typo)).toThrow('fails its checksum; copy')
  expect(() => checksumAddressOn(typo, 30)).toThrow('fails its checksum on chain 30')
})

it('agrees with viem, and reads back what it writes', () => {
  const address = fc.uint8Array({ minLength: 20, maxLength: 20 }).map(bytesToHex)
  const agree = (lowercase, chainId) => {
    const written = checksumAddressOn(lowercase, chainId)
    expect(written).toBe(getAddress(lowercase, chainId))
    expect(toAddressOn(written, chainId)).toBe(lowercase)
  }
  fc.assert(fc.property(address, fc.constantFrom(30, 31), agree), { seed })
})

it('refuses what is no address or no chain', () => {
  expect(isAddressOn(null, 30)).toBe(false)
  expect(thrownBy(() => toAddressOn(LOWER.slice(0, -2), 30)).code).toBe('address.invalid')
  expect(thrownBy(() => checksumAddressOn(LOWER)).details).toEqual({ path: 'chainId' })
})
