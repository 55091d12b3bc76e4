/** Whether a value is an object with named fields: not `null`, and not an array. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** The first key that is not among `known`. One whose value is `undefined` counts as left out. */
export function unknownKey(record: object, known: readonly string[]): string | undefined {
  return Object.keys(record).find(
    (key) => !known.includes(key) && Reflect.get(record, key) !== undefined,
  )
}
