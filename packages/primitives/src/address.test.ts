import { loadVectors, seed, thrownBy } from '@ethwright/testkit'
import { getAddress, getCreate2Address } from 'ethers'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { checksumAddress, isAddress, toAddress } from './address.js'
import { create2Address, createAddress } from './contract-address.js'
import { bytesToHex } from './hex.js'

const hex = (size) => fc.uint8Array({ minLength: size, maxLength: size }).map(bytesToHex)

it('checksums as ethers does, and reads every valid case back as lowercase', () => {
  fc.assert(
    fc.property(hex(20), (address) => {
      expect(checksumAddress(address)).toBe(getAddress(address))
      expect(toAddress(getAddress(address))).toBe(address)
      expect(toAddress(`0x${address.slice(2).toUpperCase()}`)).toBe(address)
    }),
    { seed, numRuns: 500 },
  )
})

it('refuses a wrong checksum without offering a corrected one', () => {
  const typo = '0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAee'
  const error = thrownBy(() => toAddress(typo, 'to'))
  expect(isAddress(typo)).toBe(false)
  expect(error).toMatchObject({ code: 'address.checksum', details: { path: 'to' } })
  expect(error.message).not.toContain(getAddress(typo.toLowerCase()))
})

it('refuses anything else with a code', () => {
  fc.assert(
    fc.property(fc.oneof(fc.anything(), hex(19), hex(21)), (value) => {
      expect(thrownBy(() => toAddress(value)).code).toBe('address.invalid')
    }),
    { seed },
  )
})

it('does not echo a private key that was passed as an address', () => {
  expect(thrownBy(() => toAddress(`0x${'ab'.repeat(32)}`)).message).not.toContain('abab')
})

const vectors = loadVectors('create.json.gz')
it.skipIf(!vectors)('derives the contract addresses of the public vectors', () => {
  for (const { sender, creates } of vectors) {
    for (const { nonce, address } of creates) {
      expect(createAddress({ from: sender, nonce })).toBe(address.toLowerCase())
    }
  }
})

it('derives CREATE2 addresses as ethers does', () => {
  fc.assert(
    fc.property(hex(20), hex(32), hex(32), (from, salt, initCodeHash) => {
      const expected = getCreate2Address(from, salt, initCodeHash).toLowerCase()
      expect(create2Address({ from, salt, initCodeHash })).toBe(expected)
    }),
    { seed },
  )
})

it.for([createAddress, create2Address])('%o names what a missing argument lacks', (create) => {
  expect(thrownBy(() => create()).details).toEqual({ path: 'from' })
})
