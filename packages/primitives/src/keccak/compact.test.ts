import { seed } from '@ethwright/testkit'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import * as compact from './compact.js'
import * as unrolled from './unrolled.js'

it('gives browsers the same digests as servers', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 600, size: 'max' }), (bytes) => {
      expect(compact.keccak_256(bytes)).toEqual(unrolled.keccak_256(bytes))
    }),
    { seed, numRuns: 300 },
  )
})
