import { toFunctionSelector } from 'viem'
import { expect, it } from 'vitest'
import { erc1271MagicValue } from './index.js'

it('has the magic value that ERC-1271 derives from the name of its function', () => {
  expect(erc1271MagicValue).toBe(toFunctionSelector('isValidSignature(bytes32,bytes)'))
})
