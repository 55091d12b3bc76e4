/** `percent` of `value`, rounded up. */
export const percentOf = (value: bigint, percent: bigint) => (value * percent + 99n) / 100n
