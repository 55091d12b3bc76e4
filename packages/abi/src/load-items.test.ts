import { thrownBy } from '@ethwright/testkit'
import { toEventSelector, toFunctionSelector } from 'viem'
import { expect, it } from 'vitest'
import {
  abiConstructor,
  abiEvent,
  abiFunction,
  decodeCall,
  decodeRevert,
  formatAbiItem,
  loadAbi,
  matchLog,
  parseAbi,
} from './index.js'

const good = parseAbi(['function f(bool a)', 'event Done()', 'error No()', 'fallback() external'])
const odd = { type: 'function', name: 'odd', inputs: [] }
const stored = [{ name: 'set', type: 'Set.Data storage' }]

it.each([
  [{ ...odd, inputs: stored }, /^abi\[0\].inputs\[0\]: .*"Set.Data storage"/],
  [{ ...odd, outputs: [{ type: 'tuple' }] }, /components/],
  [{ ...odd, stateMutability: 'veiw' }, /"veiw"/],
  [{ ...odd, inputs: 'none' }, /an array/],
])('fails for odd item %# only when it is used', (item, reason) => {
  const loaded = loadAbi([item, ...good])
  for (const abi of [loaded, loadAbi(JSON.stringify(loaded))]) {
    const data = abiFunction(abi, 'f').encodeCall([true])
    expect(abiFunction(abi, data.slice(0, 10)).signature).toBe('f(bool)')
    expect(decodeCall(abi, data)).toEqual({ name: 'f', args: [true] })
    expect(() => abiFunction(abi, 'odd')).toThrow(reason)
    expect(() => formatAbiItem(abi[0])).toThrow(reason)
  }
})

it('does not take a call or log of an odd item for one of none', () => {
  const inputs = [{ type: 'Kind', indexed: true }]
  const abi = loadAbi([...good, { ...odd, inputs }, { type: 'event', name: 'Odd', inputs }])
  const log = (signature, ...more) => ({
    topics: [toEventSelector(signature), ...more],
    data: '0x',
  })
  expect(() => decodeCall(abi, toFunctionSelector('odd(Kind)'))).toThrow('"Kind"')
  expect(() => matchLog(abi, log('Odd(Kind)', `0x${'0'.repeat(64)}`))).toThrow('"Kind"')
  expect(matchLog(abi, log('Done()')).name).toBe('Done')
})

it('never picks an overload because the other is odd', () => {
  const abi = loadAbi([...good, { ...odd, name: 'f', inputs: stored }])
  expect(thrownBy(() => abiFunction(abi, 'f')).code).toBe('abi.invalid')
  expect(abiFunction(abi, 'f(bool)').signature).toBe('f(bool)')
})

it('does not deploy without the arguments of an odd constructor', () => {
  const abi = loadAbi([...good, { type: 'constructor', inputs: stored }])
  expect(() => abiConstructor(abi)).toThrow('Set.Data')
})

it('leaves out what nothing could look up', () => {
  expect(loadAbi([{ type: 'struct', name: 'S' }, ...good, { ...odd, name: '' }])).toEqual(good)
})

it('passes over the odd items of an ABI that was not loaded', () => {
  const abi = [...['event', 'error'].map((type) => ({ ...odd, type, inputs: stored })), ...good]
  expect(abiEvent(abi, toEventSelector('Done()')).signature).toBe('Done()')
  expect(decodeRevert(abi, toFunctionSelector('No()')).name).toBe('No')
})
