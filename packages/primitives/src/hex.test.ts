import { runInNewContext } from 'node:vm'
import { seed, thrownBy } from '@ethwright/testkit'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { bytesToHex, hexToBytes, isHex, toHex } from './hex.js'

it('agrees with Buffer in both directions, short and long', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 3000, size: 'max' }), (bytes) => {
      const digits = Buffer.from(bytes).toString('hex')
      expect(bytesToHex(bytes)).toBe(`0x${digits}`)
      expect(bytesToHex(hexToBytes(`0x${digits.toUpperCase()}`))).toBe(`0x${digits}`)
    }),
    { seed },
  )
})

it.each(['', '12', '0x1', '0xgg', '0x12 ', '0x12\n', '0x１２', 18, null, [1]])(
  'refuses %j, naming where it was',
  (value) => {
    expect(isHex(value)).toBe(false)
    expect(thrownBy(() => toHex(value, 'data'))).toMatchObject({
      code: 'hex.invalid',
      details: { path: 'data' },
    })
  },
)

it('never pads to a size', () => {
  expect(thrownBy(() => toHex('0x89', 'salt', 32)).message).toBe('salt: expected 32 bytes, got 1')
})

it('takes bytes from another realm, and no other typed array', () => {
  expect(toHex(runInNewContext('Uint8Array.of(1, 171)'))).toBe('0x01ab')
  expect(thrownBy(() => toHex(Uint16Array.of(1))).code).toBe('hex.invalid')
})
