export const max = (a: bigint, b: bigint) => (a > b ? a : b)
export const min = (a: bigint, b: bigint) => (a < b ? a : b)

/** `percent` of `value`, rounded up. */
export const percentOf = (value: bigint, percent: bigint) => (value * percent + 99n) / 100n
