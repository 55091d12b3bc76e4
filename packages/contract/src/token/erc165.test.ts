import { expect, it } from 'vitest'
import { erc165Abi, erc721Abi, erc1155Abi, interfaceId } from '../index.js'

const without = (abi, names) => abi.filter(({ name }) => !names.test(name))

it('gives the ids that the standards state, so the ABIs lack no function', () => {
  expect(interfaceId(erc165Abi)).toBe('0x01ffc9a7')
  expect(interfaceId(without(erc721Abi, /^(supports|name|symbol|token|total)/))).toBe('0x80ac58cd')
  expect(interfaceId(without(erc1155Abi, /^(supports|uri)/))).toBe('0xd9b67a26')
})

it('counts a function that merged ABIs repeat only once', () => {
  expect(interfaceId([...erc165Abi, ...erc165Abi])).toBe('0x01ffc9a7')
})
