import { thrownBy } from '@ethwright/testkit'
import { TypedDataEncoder, ZeroHash } from 'ethers'
import { expect, it } from 'vitest'
import { encodeValue } from './index.js'

const types = { Value: [{ name: 'n', type: 'int8' }] }
const ethers = TypedDataEncoder.from(types)

it.each([
  ['uint256', 2n ** 255n],
  ['int8', -1],
  ['bool', true],
  ['address', '0xC02aaA39b223FE8D0A0e5C4F27eAD9083C756Cc2'],
  ['bytes3', '0xc0ffee'],
  ['bytes', '0xc0ffee'],
  ['string', '0x41 café'],
  ['string[2][]', [['a', '']]],
  ['Value[]', []],
  ['Value[2]', [{ n: 1 }, { n: -2 }]],
])('encodes one %s as ethers does', (type, value) => {
  expect(encodeValue(types, type, value)).toBe(ethers.encodeData(type, value))
})

it('encodes a struct as its hash, and a missing one as zero only under compat', () => {
  expect(encodeValue(types, 'Value', { n: 1 })).toBe(ethers.hashStruct('Value', { n: 1 }))
  expect(encodeValue(types, 'Value', null, { compat: 'metamask' })).toBe(ZeroHash)
  expect(thrownBy(() => encodeValue(types, 'Value', null)).code).toBe('eip712.missing-field')
})

it('refuses a value that does not fit, and a type that is not defined', () => {
  expect(() => encodeValue({}, 'uint8[]', [256])).toThrow('value[0]: 256 does not fit uint8')
  for (const type of ['Value', 'Value[]', 'uint', undefined]) {
    expect(thrownBy(() => encodeValue({}, type, [])).code).toBe('eip712.invalid-type')
  }
})
