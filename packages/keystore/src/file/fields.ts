import { type Address, bytesToHex, EthwrightError, hexToBytes, isHex } from '@ethwright/primitives'
import { isRecord } from '@ethwright/primitives/internal'

/** One value in a keystore's JSON, with the path that errors name it by. */
export interface Field {
  readonly value: unknown
  readonly path: string
}

/** The error for a bad field. It never quotes the value: people paste keys into these files. */
export function damaged(field: string, problem: string) {
  const message = `The keystore is damaged: ${field} ${problem}`
  return new EthwrightError('keystore.invalid', message, { field })
}

export function unsupported(field: string, problem: string) {
  return new EthwrightError('keystore.unsupported', `The keystore ${problem}`, { field })
}

/** A member of an object. Case is ignored, as geth ignores it, so `Crypto` is `crypto`. */
export function member(parent: Field, name: string): Field {
  const record = parent.value
  if (!isRecord(record)) throw expected(parent, 'an object')
  const key = Object.hasOwn(record, name)
    ? name
    : Object.keys(record).find((candidate) => candidate.toLowerCase() === name.toLowerCase())
  return {
    value: key === undefined ? undefined : (record[key] ?? undefined),
    path: parent.path ? `${parent.path}.${name}` : name,
  }
}

export function readItems(field: Field): Field[] {
  if (!Array.isArray(field.value)) throw expected(field, 'an array')
  return Array.from(field.value, (value, i) => ({ value, path: `${field.path}[${i}]` }))
}

export function readText(field: Field): string {
  if (typeof field.value !== 'string') throw expected(field, 'a string')
  return field.value
}

export function readCount(field: Field): number {
  const { value } = field
  const isNumeric = typeof value === 'bigint' || (typeof value === 'string' && /^\d+$/.test(value))
  // Rounding a huge count is harmless: it is past every limit either way.
  const count = isNumeric ? Number(value) : value
  if (typeof count === 'number' && Number.isInteger(count) && count > 0) return count
  throw expected(field, 'a positive integer')
}

export function readBytes(field: Field, least: number, most = least): Uint8Array {
  const hex = `0x${readText(field).trim().replace(/^0x/i, '')}`
  if (!isHex(hex)) throw expected(field, 'whole bytes of hex')
  const size = hex.length / 2 - 1
  if (size >= least && size <= most) return hexToBytes(hex)
  const range = least === most ? least : `${least} to ${most}`
  throw damaged(field.path, `has ${size} bytes where ${range} are needed`)
}

/** The checksum case is not checked, as the address is compared with the key's. */
export function readAddress(field: Field): Address {
  return bytesToHex(readBytes(field, 20))
}

/** Hex as keystores write it, without `0x`. */
export function bareHex(bytes: Uint8Array): string {
  return bytesToHex(bytes).slice(2)
}

function expected(field: Field, kind: string) {
  return damaged(field.path, field.value === undefined ? 'is missing' : `is not ${kind}`)
}
