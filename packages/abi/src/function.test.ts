import { thrownBy } from '@ethwright/testkit'
import { toFunctionSelector } from 'viem'
import { describe, expect, it } from 'vitest'
import {
  abiConstructor,
  abiFunction,
  decodeCall,
  parseAbi,
  selectorOf,
  signatureOf,
} from './index.js'
import { alice, mistyped, words } from './values.fixture.js'

const abi = parseAbi([
  'constructor(uint8 decimals) payable',
  'function transfer(address to, uint256 amount) returns (bool)',
  'function pair() view returns (uint256 a, uint256[] b)',
  'function half() view returns (uint8 a, bool)',
  'function nothing()',
  'function f(uint8) view',
  'function f(uint256) view',
  'function f(bool, bool) payable',
  'function send(address)',
  'function send(string)',
])
const transferData = `0xa9059cbb${words(alice.slice(2), 5).slice(2)}`
const callTo = (signature, ...items) => toFunctionSelector(signature) + words(...items).slice(2)

describe('abiFunction', () => {
  it.each(['transfer', 'transfer(address,uint256)', 'transfer(address, uint)', '0xA9059CBB'])(
    'finds a function by %s',
    (key) => {
      const transfer = abiFunction(abi, key)
      expect(transfer).toMatchObject({
        item: abi[1],
        selector: '0xa9059cbb',
        signature: 'transfer(address,uint256)',
      })
      expect(transfer.encodeCall([alice, 5])).toBe(transferData)
      expect(transfer.decodeCall(transferData)).toEqual([alice, 5n])
    },
  )

  it.each([
    ['transfer', true, words(1)],
    ['pair', { a: 1n, b: [2n] }, words(1, 64, 1, 2)],
    ['half', [1, true], words(1, 1)],
    ['nothing', undefined, '0x'],
  ])('shapes the result of %s by its outputs', (name, value, data) => {
    expect(abiFunction(abi, name).decodeResult(data)).toEqual(value)
    expect(abiFunction(abi, name).encodeResult(value)).toBe(data)
  })

  it('says which function and argument an error is about', () => {
    const { encodeCall, decodeCall, decodeResult } = abiFunction(abi, 'transfer')
    expect(thrownBy(() => encodeCall([alice, -1])).details.path).toBe('transfer.amount')
    expect(thrownBy(() => encodeCall()).message).toBe('transfer: expected 2 values, got 0')
    expect(thrownBy(() => decodeResult('0x')).message).toBe(
      'transfer.result: expected at least 32 bytes of data, got 0',
    )
    expect(thrownBy(() => decodeCall('0x095ea7b3'))).toMatchObject({
      code: 'abi.no-match',
      details: { selector: '0x095ea7b3' },
    })
  })

  it('refuses an unknown name, listing any namesakes', () => {
    for (const key of ['tranfser', 'toString', '0x12345678', '', undefined]) {
      expect(thrownBy(() => abiFunction(abi, key)).code).toBe('abi.not-found')
    }
    expect(thrownBy(() => abiFunction(abi, 'send(bool)')).message).toBe(
      'The ABI has no function "send(bool)"; it has send(address) and send(string)',
    )
  })

  it('points to the parsers when given signatures or a whole artifact', () => {
    for (const wrong of [['function f()'], { abi }, undefined]) {
      expect(thrownBy(() => abiFunction(wrong, 'f')).message).toMatch(/parseAbi and loadAbi/)
    }
  })

  it('gives signatures and selectors of items, with aliases spelt out', () => {
    const inputs = [{ type: 'tuple[2]', components: [{ type: 'uint' }, { type: 'fixed[]' }] }]
    expect(signatureOf({ type: 'error', name: 'E', inputs })).toBe('E((uint256,fixed128x18[])[2])')
    expect(selectorOf(abi[1])).toBe('0xa9059cbb')
    expect(thrownBy(() => selectorOf({ name: 'f(bool)', inputs: [] })).code).toBe('abi.invalid')
  })
})

describe('overloads', () => {
  it('refuses arguments that two overloads take, listing both', () => {
    const refusal = { code: 'abi.ambiguous', details: { candidates: ['f(uint8)', 'f(uint256)'] } }
    expect(thrownBy(() => abiFunction(abi, 'f', [1n]))).toMatchObject(refusal)
    const error = thrownBy(() => abiFunction(abi, 'f').encodeCall([1n]))
    expect(error).toMatchObject(refusal)
    expect(error.message).toContain('f(uint8) or f(uint256)')
    expect(abiFunction(abi, 'f(uint8)').encodeCall([1n])).toBe(callTo('f(uint8)', 1))
  })

  it('picks the only overload that takes the arguments', () => {
    expect(abiFunction(abi, 'f', [true, false]).item.stateMutability).toBe('payable')
    expect(abiFunction(abi, 'f').encodeCall([256])).toBe(callTo('f(uint256)', 256))
    expect(abiFunction(abi, 'f').decodeCall(callTo('f(uint8)', 1))).toEqual([1])
  })

  it('has no one selector, item or result until an overload is picked', () => {
    const f = abiFunction(abi, 'f')
    for (const use of [() => f.selector, () => f.item, () => f.signature, f.decodeResult]) {
      expect(thrownBy(use).code).toBe('abi.ambiguous')
    }
  })

  it('explains arguments that no overload takes', () => {
    expect(thrownBy(() => abiFunction(abi, 'f', [-1])).code).toBe('abi.not-found')
    expect(thrownBy(() => abiFunction(abi, 'f').encodeCall([true, 0])).details.path).toBe('f[1]')
  })

  it('never sends a mistyped address to an overload that takes text', () => {
    expect(thrownBy(() => abiFunction(abi, 'send', [mistyped])).code).toBe('abi.ambiguous')
  })

  it('does not take an item that merged ABIs repeat for an overload', () => {
    expect(abiFunction([...abi, ...structuredClone(abi)], 'transfer').item).toBe(abi[1])
  })
})

describe('decodeCall', () => {
  it('names the function and gives its arguments', () => {
    expect(decodeCall(abi, transferData)).toEqual({ name: 'transfer', args: [alice, 5n] })
  })

  it('goes to receive and fallback as Solidity does, and only if the ABI has them', () => {
    const [receive, fallback] = parseAbi(['receive() external payable', 'fallback() external'])
    const all = [...abi, receive, fallback]
    expect(decodeCall(all, '0x')).toEqual({ name: 'receive', args: [] })
    expect(decodeCall(all, '0x01')).toEqual({ name: 'fallback', args: ['0x01'] })
    expect(decodeCall([fallback], '0x')).toEqual({ name: 'fallback', args: ['0x'] })
    expect(decodeCall(all, transferData).name).toBe('transfer')
    expect(thrownBy(() => decodeCall(all, '0xa9059cbb')).code).toBe('abi.malformed')
    expect(thrownBy(() => decodeCall([receive], '0x01')).code).toBe('abi.no-match')
    expect(thrownBy(() => decodeCall(abi, '0x')).code).toBe('abi.no-match')
  })

  it('refuses to choose between functions that share a selector', () => {
    const colliding = parseAbi([
      'function burn(uint256)',
      'function collate_propagate_storage(bytes16)',
    ])
    const data = callTo('burn(uint256)', 0)
    expect(thrownBy(() => decodeCall(colliding, data)).code).toBe('abi.ambiguous')
  })
})

describe('abiConstructor', () => {
  it('puts the arguments after the bytecode, and reads them back', () => {
    const { item, encodeDeploy, decodeDeploy } = abiConstructor(abi)
    const data = `0x60ff${words(18).slice(2)}`
    expect(item.stateMutability).toBe('payable')
    expect(encodeDeploy('0x60FF', [18])).toBe(data)
    expect(decodeDeploy('0x60ff', data)).toEqual([18])
    expect(thrownBy(() => decodeDeploy('0x60fe', data)).code).toBe('abi.no-match')
  })

  it('takes no arguments if the ABI has no constructor', () => {
    expect(abiConstructor([]).encodeDeploy('0x60')).toBe('0x60')
    expect(thrownBy(() => abiConstructor([]).encodeDeploy('0x60', [1])).code).toBe(
      'abi.invalid-value',
    )
  })
})
