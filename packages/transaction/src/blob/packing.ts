import { type BytesLike, type Hex, toHex } from '@ethwright/primitives'
import { invalidField, mapList } from '../shape.js'
import { BLOB_SIZE } from './sidecar.js'

// A blob is 4096 field elements. With a zero first byte, any 31 bytes are below the modulus.
const PAYLOAD_DIGITS = 4096 * 62

/**
 * Packs any bytes into blobs of 126,976 bytes each: 31 bytes to a field element, then `0x80`, then
 * zeros. Rollups have packings of their own.
 */
export function dataToBlobs(data: BytesLike): Hex[] {
  const digits = `${toHex(data, 'data').slice(2)}80`
  const blobs: Hex[] = []
  for (let at = 0; at < digits.length; at += PAYLOAD_DIGITS) {
    const payload = digits.slice(at, at + PAYLOAD_DIGITS).padEnd(PAYLOAD_DIGITS, '0')
    blobs.push(`0x${payload.replace(/.{62}/g, '00$&')}`)
  }
  return blobs
}

/** The bytes that {@link dataToBlobs} packed. Blobs that were packed another way are refused. */
export function blobsToData(blobs: readonly BytesLike[]): Hex {
  const digits = mapList(blobs, 'blobs', (blob, path) =>
    toHex(blob, path, BLOB_SIZE)
      .slice(2)
      .replace(/(..)(.{62})/g, (_, first: string, payload: string) => {
        if (first !== '00') throw invalidField(path, 'has a field element of more than 31 bytes')
        return payload
      }),
  ).join('')
  let end = digits.length
  while (end > 0 && digits.startsWith('00', end - 2)) end -= 2
  if (!digits.endsWith('80', end)) throw invalidField('blobs', 'do not end with 0x80 and zeros')
  return `0x${digits.slice(0, end - 2)}`
}
