/** The seed of the property and fault tests. Set `ETHWRIGHT_SEED` to explore other cases. */
export const seed = Number(process.env.ETHWRIGHT_SEED ?? 1)

/** A repeatable stand-in for `Math.random`: a counter passed through MurmurHash3's finalizer. */
export function seededRandom(start: number): () => number {
  let state = mix(start)
  return () => {
    state = (state + 0x9e3779b9) | 0
    return mix(state) / 2 ** 32
  }
}

function mix(value: number): number {
  let x = Math.imul(value ^ (value >>> 16), 0x85ebca6b)
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35)
  return (x ^ (x >>> 16)) >>> 0
}
