// Our own descriptors hide nothing, so each signed value has a field made here.

export const SCHEMA = 'https://eips.ethereum.org/assets/eip-7730/erc7730-v2.schema.json'

export function raw(path: string, label: string) {
  return { path, label, format: 'raw' }
}

export function account(path: string, label: string) {
  return { path, label, format: 'addressName' }
}

export function amount(path: string, label: string, tokenPath: string) {
  return { path, label, format: 'tokenAmount', params: { tokenPath } }
}

/** An amount that reads "Unlimited" from 2^159, which is half of the largest that Permit2 holds. */
export function allowance(path: string, label: string, tokenPath: string) {
  const threshold = '0x8000000000000000000000000000000000000000'
  return { path, label, format: 'tokenAmount', params: { tokenPath, threshold } }
}

/** A time until which something holds. The largest number of its type is the usual way to set none. */
export function date(path: string, label: string) {
  return { path, label, format: 'date', params: { encoding: 'timestamp', message: 'forever' } }
}

export function format(intent: string, interpolatedIntent: string | undefined, fields: object[]) {
  return { intent, ...(interpolatedIntent && { interpolatedIntent }), fields }
}
