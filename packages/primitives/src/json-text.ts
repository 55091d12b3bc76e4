/** The JSON of a value, with each `bigint` as a decimal string. */
export function toJsonText(value: unknown): string {
  return JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? `${item}` : item))
}
