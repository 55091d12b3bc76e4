import { bytesToHex, hexToBytes } from '@ethwright/primitives'
import { seed, thrownBy } from '@ethwright/testkit'
import fc from 'fast-check'
import { toBlobs } from 'viem'
import { expect, it } from 'vitest'
import { blobsToData, dataToBlobs } from './packing.js'

it('unpacks what it packed, on both sides of the end of a blob', () => {
  const size = fc.constantFrom(0, 1, 31, 126_975, 126_976, 126_977)
  fc.assert(
    fc.property(size, fc.constantFrom(0, 0x08, 0x80, 0xff), (length, byte) => {
      const data = new Uint8Array(length).fill(byte)
      expect(dataToBlobs(data)).toHaveLength(length < 126_976 ? 1 : 2)
      expect(blobsToData(dataToBlobs(data))).toBe(bytesToHex(data))
    }),
    { seed, numRuns: 30 },
  )
})

it('packs as viem does', () => {
  const data = `0x${'0180'.repeat(100)}`
  expect(dataToBlobs(data)).toEqual(toBlobs({ data }))
})

it('refuses blobs that were packed another way', () => {
  const blob = hexToBytes(dataToBlobs('0x01')[0])
  for (const blobs of [[], [blob.with(2, 0x81)], [blob.with(32, 1)]]) {
    expect(thrownBy(() => blobsToData(blobs)).code).toBe('transaction.invalid')
  }
})
