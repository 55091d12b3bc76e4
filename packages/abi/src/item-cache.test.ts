import { thrownBy } from '@ethwright/testkit'
import { expect, it } from 'vitest'
import { abiEvent, abiFunction, decodeCall, decodeLog, decodeRevert, parseAbi } from './index.js'
import { words } from './values.fixture.js'

const create = () =>
  parseAbi([
    'function f((uint8 a) t) returns (uint8 x, uint8 y)',
    'event E(uint8 indexed a, uint8 b)',
    'error X(uint8 a)',
  ])

const original = create()
const call = abiFunction(original, 'f').encodeCall([[1]])
const log = { topics: abiEvent(original, 'E').encodeTopics([1]), data: words(2, 3) }
const revert = abiFunction(parseAbi(['function X(uint8)']), 'X').encodeCall([1])

function answers(abi) {
  return [
    () => abiFunction(abi, 'f').selector,
    () => abiFunction(abi, 'f').decodeResult(words(1, 2, 3)),
    () => decodeCall(abi, call),
    () => abiEvent(abi, 'E').encodeTopics(),
    () => decodeLog(abi, log),
    () => decodeRevert(abi, revert),
  ].map((ask) => {
    try {
      return ask()
    } catch (error) {
      return error.message
    }
  })
}

it.each([
  ['a name', (abi) => Object.assign(abi[0], { name: 'g' })],
  ['a kind', (abi) => Object.assign(abi[0], { type: 'error' })],
  ['a nested type', (abi) => Object.assign(abi[0].inputs[0].components[0], { type: 'uint16' })],
  ['a nested name', (abi) => Object.assign(abi[0].inputs[0].components[0], { name: 'z' })],
  ['the number of outputs', (abi) => abi[0].outputs.pop()],
  ['a parameter for a type name', (abi) => abi[0].outputs.splice(0, 1, 'uint8')],
  ['indexed', (abi) => Object.assign(abi[1].inputs[1], { indexed: true })],
  ['anonymous', (abi) => Object.assign(abi[1], { anonymous: true })],
  ['an error', (abi) => abi[2].inputs.push({ type: 'bool' })],
  ['the list of items', (abi) => abi.shift()],
  ['the overloads', (abi) => abi.push(...parseAbi(['function f()']))],
])('answers afresh after a caller changes %s', (_, change) => {
  const abi = create()
  const before = answers(abi)
  change(abi)
  expect(answers(abi)).toEqual(answers(structuredClone(abi)))
  expect(answers(abi)).not.toEqual(before)
})

it('prepares an unchanged item once, into a codec that no caller can alter', () => {
  const abi = create()
  const codec = abiFunction(abi, 'f')
  expect(abiFunction(abi, 'f')).toBe(codec)
  expect(thrownBy(() => Object.assign(codec, { selector: '0x' }))).toBeInstanceOf(TypeError)
})

it('works on an ABI behind a proxy, as reactive stores hold it', () => {
  expect(answers(create().map((item) => new Proxy(item, {})))).toEqual(answers(original))
})
