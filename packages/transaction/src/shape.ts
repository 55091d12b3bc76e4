import { describeValue, EthwrightError } from '@ethwright/primitives'
import { isRecord, unknownKey } from '@ethwright/primitives/internal'

// What other libraries and JSON-RPC call our fields.
const OUR_NAME: Readonly<Record<string, string>> = {
  gas: 'gasLimit',
  input: 'data',
  account: 'from',
  blobs: 'sidecar',
  r: 'signature',
  s: 'signature',
  v: 'signature',
  yParity: 'signature',
}

export function invalidField(path: string, problem: string) {
  return new EthwrightError('transaction.invalid', `${path}: ${problem}`, { path })
}

/** Refuses all but an object whose keys are among `known`: a dropped key is a changed payment. */
export function checkKeys(value: unknown, known: readonly string[], path: string): void {
  if (!isRecord(value) || 'then' in value) {
    const found = value instanceof Promise ? 'a promise; await it' : describeValue(value)
    throw invalidField(path || 'transaction', `expected an object, got ${found}`)
  }
  const key = unknownKey(value, known)
  if (key === undefined) return
  const meant = known.find(
    (name) => name === OUR_NAME[key] || name.toLowerCase() === key.toLowerCase(),
  )
  const advice = meant ? `did you mean ${meant}?` : `the fields are ${known.join(', ')}`
  throw new EthwrightError(
    'transaction.unknown-field',
    `${describeValue(key)} is not a field of ${path || 'a transaction'}; ${advice}`,
    { path: path ? `${path}.${key}` : key },
  )
}

/** Maps a list that came from a caller, holes included, giving each item its path. */
export function mapList<Item, Result>(
  list: readonly Item[],
  path: string,
  convert: (item: Item, path: string) => Result,
): Result[] {
  if (!Array.isArray(list))
    throw invalidField(path, `expected an array, got ${describeValue(list)}`)
  return Array.from(list, (item, index) => convert(item, `${path}[${index}]`))
}
