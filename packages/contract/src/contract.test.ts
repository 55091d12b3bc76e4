import { parseAbi } from '@ethwright/abi'
import { thrownBy } from '@ethwright/testkit'
import { encodeFunctionData } from 'viem'
import { describe, expect, it } from 'vitest'
import { defineContract, erc20Abi, estimate, simulate } from './index.js'

const address = '0x5aaeb6053f3e94c9b9a09f33669435e7ef1beaed'
const other = '0x00000000000000000000000000000000000000aa'
const token = defineContract({
  abi: erc20Abi,
  address: '0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed',
})
const transfer = token.write('transfer', [other, 1n])
const balance = token.read('balanceOf', [other])
const refusal = (path) => ({ code: 'contract.invalid-argument', details: { path } })

it('describes a write as one transaction', () => {
  const data = encodeFunctionData({ abi: erc20Abi, functionName: 'transfer', args: [other, 1n] })
  expect(transfer.with({ gasLimit: 9n }).transaction).toEqual({ to: address, data, gasLimit: 9n })
})

it('describes a read as an eth_call', () => {
  expect(token.read('decimals', [], { block: 16n, from: other })).toMatchObject({
    method: 'eth_call',
    params: [{ to: address, data: '0x313ce567', from: other }, '0x10'],
  })
})

describe.each([
  ['a write', (overrides) => token.write('approve', [other, 1n], overrides)],
  ['a read', (overrides) => token.read('name', [], overrides)],
])('%s', (_, make) => {
  it('is changed only in a copy, and not by the object that it was given', () => {
    const overrides = { from: other }
    const operation = make(overrides)
    overrides.from = address
    expect(operation.with({ nonce: 1 }).transaction).toMatchObject({ from: other, nonce: 1 })
    expect(operation.with({ from: undefined }).transaction.from).toBeUndefined()
    expect(operation.transaction).not.toHaveProperty('nonce')
  })

  it.each([
    ['to', other],
    ['to', null],
    ['data', '0x'],
  ])('refuses to override %s with %s', (key, value) => {
    expect(thrownBy(() => make({ [key]: value }))).toMatchObject(refusal(`overrides.${key}`))
    expect(thrownBy(() => make().with({ [key]: value }))).toMatchObject(refusal(`overrides.${key}`))
  })

  it('keeps its target when that is overridden with undefined', () => {
    expect(make({ to: undefined, data: undefined }).transaction).toEqual(make().transaction)
  })

  it('refuses a value unless the function is payable', () => {
    const notPayable = { code: 'contract.not-payable', details: { value: 1n } }
    expect(thrownBy(() => make({ value: 1 }))).toMatchObject(notPayable)
    expect(thrownBy(() => make({ value: 0n }).with({ value: 1n }))).toMatchObject(notPayable)
    expect(thrownBy(() => make({ value: '1' })).code).toBe('integer.invalid')
  })

  it.each([5n, 'latest', [], null])('refuses %o as overrides', (overrides) => {
    expect(thrownBy(() => make(overrides))).toMatchObject(refusal('overrides'))
    expect(thrownBy(() => make().with(overrides))).toMatchObject(refusal('overrides'))
  })
})

it('names a misspelt override', () => {
  expect(thrownBy(() => balance.with({ blockNumber: 1n })).message).toContain('blockNumber')
  expect(thrownBy(() => simulate(transfer, { account: other })).message).toContain('account')
})

it('refuses to write a function that changes nothing, or to simulate a read', () => {
  expect(thrownBy(() => token.write('name')).message).toContain('use read')
  expect(thrownBy(() => simulate(balance))).toMatchObject(refusal('operation'))
  expect(thrownBy(() => estimate(transfer.transaction))).toMatchObject(refusal('operation'))
})

it('follows the flags of an ABI from before stateMutability', () => {
  const item = { type: 'function', inputs: [], outputs: [] }
  const abi = [
    { ...item, name: 'buy', payable: true, constant: false },
    { ...item, name: 'peek', payable: false, constant: true },
  ]
  const old = defineContract({ abi, address })
  expect(old.write('buy', [], { value: 1n }).transaction.value).toBe(1n)
  expect(thrownBy(() => old.write('peek'))).toMatchObject(refusal('name'))
})

it('refuses an overload that the arguments leave open, and lists both', () => {
  const { write } = defineContract({
    abi: parseAbi(['function f(uint8)', 'function f(uint256)']),
    address,
  })
  expect(thrownBy(() => write('f', [1n]))).toMatchObject({
    code: 'abi.ambiguous',
    details: { candidates: ['f(uint8)', 'f(uint256)'] },
  })
  expect(write('f(uint8)', [1n]).transaction.data).toMatch(/^0x3120d434/)
})

it.each([
  [{ abi: erc20Abi, address: address.replace('aaeb', 'aAeb') }, 'address.checksum'],
  [{ abi: erc20Abi, address: null }, 'address.invalid'],
  [{ abi: { abi: erc20Abi }, address }, 'contract.invalid-argument'],
  [{ abi: ['function f()'], address }, 'contract.invalid-argument'],
  [undefined, 'contract.invalid-argument'],
])('refuses bad definition %#', (definition, code) => {
  expect(thrownBy(() => defineContract(definition)).code).toBe(code)
})

it('follows a change to its ABI', () => {
  const abi = [{ type: 'function', name: 'f', inputs: [{ type: 'uint256' }], outputs: [] }]
  const { write } = defineContract({ abi, address })
  write('f', [1])
  abi[0].inputs[0].type = 'uint8'
  expect(write('f', [1]).transaction.data).toMatch(/^0x3120d434/)
})
