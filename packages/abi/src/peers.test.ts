import { AbiCoder, Interface, solidityPacked } from 'ethers'
import fc from 'fast-check'
import * as viem from 'viem'
import { expect, it } from 'vitest'
import {
  abiEvent,
  abiFunction,
  decodeCall,
  decodeLog,
  decodeParameters,
  encodePacked,
  encodeParameters,
  formatAbiItem,
  parseAbi,
} from './index.js'
import {
  anyCase,
  anyParameters,
  anyValues,
  attempt,
  elementaryType,
  lowercased,
  runs,
  words,
} from './values.fixture.js'

it('encodes random types as viem and ethers do, and decodes them back', () => {
  fc.assert(
    fc.property(anyCase, ([parameters, values]) => {
      const data = encodeParameters(parameters, values)
      expect(data).toBe(viem.encodeAbiParameters(parameters, values))
      expect(data).toBe(AbiCoder.defaultAbiCoder().encode(parameters, values))
      expect(decodeParameters(parameters, data)).toEqual(values)
      expect(lowercased(viem.decodeAbiParameters(parameters, data))).toEqual(values)
    }),
    runs(600),
  )
})

it('gives the signatures and calldata that viem and ethers give', () => {
  fc.assert(
    fc.property(anyCase, ([inputs, args]) => {
      const abi = [{ type: 'function', name: 'f', inputs, outputs: [], stateMutability: 'view' }]
      const { signature, encodeCall } = abiFunction(abi, 'f')
      const data = viem.encodeFunctionData({ abi, args })
      expect(signature).toBe(new Interface(abi).getFunction('f').format())
      expect(encodeCall(args)).toBe(data)
      expect(decodeCall(abi, data)).toEqual({ name: 'f', args })
    }),
    runs(150),
  )
})

it('formats random items as text that it and viem read back', () => {
  fc.assert(
    fc.property(anyParameters(), anyParameters(), (inputs, outputs) => {
      const item = { type: 'function', name: 'f', inputs, outputs, stateMutability: 'payable' }
      expect(parseAbi([formatAbiItem(item)])).toEqual([item])
      expect(viem.parseAbi([formatAbiItem(item)])).toEqual([item])
    }),
    runs(150),
  )
})

const withValues = (parameters) => fc.tuple(fc.constant(parameters), anyValues(parameters))

it('packs random types as viem and ethers do', () => {
  const packable = fc
    .tuple(elementaryType, fc.constantFrom('', '', '[]', '[2]'))
    .map(([type, suffix]) => ({ type: /^(bytes|string)$/.test(type) ? type : type + suffix }))
  fc.assert(
    fc.property(fc.array(packable, { maxLength: 5 }).chain(withValues), ([parameters, values]) => {
      const types = parameters.map(({ type }) => type)
      expect(encodePacked(types, values)).toBe(solidityPacked(types, values))
      expect(encodePacked(types, values)).toBe(viem.encodePacked(types, values))
    }),
    runs(300),
  )
})

it('builds the topics that ethers builds for random events, and decodes its logs', () => {
  const anyInputs = fc
    .array(fc.tuple(elementaryType, fc.boolean()), { minLength: 1, maxLength: 3 })
    .map((list) => list.map(([type, indexed], i) => ({ type, indexed, name: `p${i}` })))
  fc.assert(
    fc.property(anyInputs.chain(withValues), ([inputs, values]) => {
      const abi = [{ type: 'event', name: 'E', inputs }]
      const log = new Interface(abi).encodeEventLog('E', values)
      const filter = values.filter((_, i) => inputs[i].indexed)
      expect(abiEvent(abi, 'E').encodeTopics(filter)).toEqual(log.topics)
      const expected = new Interface(abi).decodeEventLog('E', log.data, log.topics)
      inputs.forEach(({ name }, i) => {
        const { hash } = expected[i]
        expect(decodeLog(abi, log).args[name]).toEqual(hash ? { indexed: true, hash } : values[i])
      })
    }),
    runs(200),
  )
})

it('meets mangled data with a coded error, or with the values that viem reads from it', () => {
  const anyWord = fc.oneof(
    fc.nat(12).map((n) => n * 32),
    fc.nat(400),
    fc.bigInt({ min: 0n, max: 2n ** 256n - 1n }),
  )
  const outcomes = new Set()
  fc.assert(
    fc.property(anyCase, fc.nat(), anyWord, fc.nat(2), ([parameters, values], at, word, cut) => {
      const chunks = encodeParameters(parameters, values).slice(2).match(/.{64}/g)
      chunks[at % chunks.length] = word
      const data = words(...chunks.slice(0, chunks.length - (cut >> 1)))
      const { value, code } = attempt(() => decodeParameters(parameters, data))
      outcomes.add(code ?? 'decoded')
      // viem replaces or drops some bytes of a string, where we keep them all.
      if (code || JSON.stringify(parameters).includes('string')) return
      expect(value).toEqual(lowercased(viem.decodeAbiParameters(parameters, data)))
    }),
    runs(1000),
  )
  expect([...outcomes]).toEqual(
    expect.arrayContaining(['decoded', 'abi.malformed', 'abi.dirty-word']),
  )
})
