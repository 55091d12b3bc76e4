/** Two of Ethereum's epochs, the least in which it finalises a block, in blocks and in time. */
const MIN_DEPTH = 64
const MIN_DURATION = 768_000

/**
 * How many blocks must follow a block before no reorg is expected to remove it. A chain that does
 * not say is given as long as Ethereum, by its `blockTime` in milliseconds if that is known.
 */
export function finalityDepthOf(chain: {
  readonly finalityDepth?: number | undefined
  readonly blockTime?: number | undefined
}): number {
  if (chain.finalityDepth !== undefined) return chain.finalityDepth
  if (chain.blockTime === undefined) return MIN_DEPTH
  return Math.max(MIN_DEPTH, Math.ceil(MIN_DURATION / chain.blockTime))
}
