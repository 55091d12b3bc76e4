import { parseAbi } from '@ethwright/abi'
import { thrownBy } from '@ethwright/testkit'
import { encodeErrorResult } from 'viem'
import { expect, it } from 'vitest'
import { defineContract, deploy, simulate } from './index.js'

const abi = parseAbi([
  'function count() view returns (uint256)',
  'function symbol() view returns (string)',
  'function reset()',
  'error Shut()',
])
const contract = defineContract({ abi, address: `0x${'11'.repeat(20)}` })
const word = (value) => value.toString(16).padStart(64, '0')

it.for([
  ['Error', encodeErrorResult({ abi: parseAbi(['error Error(string)']), args: ['no'] })],
  ['Panic', `0x4e487b71${word(0x12)}`],
  ['Shut', encodeErrorResult({ abi, errorName: 'Shut' })],
  [undefined, `0xdeadbeef${word(1)}`],
])("throws a revert's data that comes as the result: %s", ([name, data]) => {
  for (const request of [contract.read('count'), simulate(contract.write('reset'))]) {
    const { code, details } = thrownBy(() => request.decode(data))
    expect([code, details.name, details.data]).toEqual(['contract.reverted', name, data])
  }
})

it("does not take an unpadded string, a large number or a deployment's code for a revert", () => {
  expect(contract.read('symbol').decode(`0x${word(32)}${word(4)}55534443`)).toBe('USDC')
  expect(contract.read('count').decode(`0x${'08c379a0'.padEnd(64, '0')}`)).toBe(0x08c379a0n << 224n)
  expect(simulate(deploy({ abi, bytecode: '0x00' })).decode('0x60006000')).toBe('0x60006000')
})
