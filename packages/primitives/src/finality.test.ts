import { expect, it } from 'vitest'
import { finalityDepthOf } from './finality.js'

it.each([
  [{ finalityDepth: 5, blockTime: 250 }, 5],
  [{ blockTime: 12_000 }, 64],
  [{ blockTime: 30_000 }, 64],
  [{ blockTime: 250 }, 3072],
  [{}, 64],
])('gives the chain %o a depth of %i', (chain, depth) => {
  expect(finalityDepthOf(chain)).toBe(depth)
})
