import { expect, it } from 'vitest'
import { compileDeployless } from '../scripts/compile-deployless.js'
import * as shipped from './deployless-bytecode.js'

it('is what its Solidity source compiles to', () => {
  expect({ ...shipped }).toEqual(compileDeployless())
})
