import { thrownBy } from '@ethwright/testkit'
import { keccak256, hashStruct as viemHashStruct } from 'viem'
import { expect, it } from 'vitest'
import { arrayOf, defineStruct, structFromTypes } from './index.js'
import { mail, mailResults } from './mail.fixture.js'
import { sample } from './sample.fixture.js'

const Person = defineStruct('Person', { name: 'string', wallet: 'address' })

it('gives the type string, type hash, data and hash of the example in the EIP', () => {
  const Mail = defineStruct('Mail', { from: Person, to: Person, contents: 'string' })
  expect(Mail).toMatchObject({
    name: 'Mail',
    types: mail.types,
    typeString: mailResults.typeString,
    typeHash: mailResults.typeHash,
  })
  expect(keccak256(Mail.encodeData(mail.message))).toBe(mailResults.structHash)
  expect(Mail.hash(mail.message)).toBe(mailResults.structHash)
})

it('writes nested arrays with the innermost length first', () => {
  const Grid = defineStruct('Grid', { a: arrayOf(arrayOf(Person, 2)), b: arrayOf('bool[]', 3) })
  expect(Grid.typeString).toBe('Grid(Person[2][] a,bool[][3] b)Person(string name,address wallet)')
})

it('lets a struct refer to itself by name', () => {
  const Tree = defineStruct('Tree', { x: 'uint8', kids: arrayOf('Tree') })
  const data = { x: 1, kids: [{ x: 2, kids: [] }] }
  const { types } = sample({ Tree: 'uint8 x,Tree[] kids' })
  expect(Tree.hash(data)).toBe(viemHashStruct({ types, primaryType: 'Tree', data }))
})

it('builds on structs from plain types, which may refer to each other', () => {
  const Ping = structFromTypes(sample({ Ping: 'Pong[] pongs', Pong: 'Ping ping' }).types, 'Ping')
  expect(defineStruct('Game', { serve: Ping }).typeString).toBe(
    'Game(Ping serve)Ping(Pong[] pongs)Pong(Ping ping)',
  )
})

it('names a bad value by its path from the struct', () => {
  expect(thrownBy(() => Person.hash({ name: 'Bob' })).details.path).toBe('Person.wallet')
})

it.each([
  ['an unknown type', { a: 'strng' }, 'types.M[0].type'],
  ['a struct that is not defined yet', { a: arrayOf(undefined) }, 'types.M.a'],
  ['a length that is no whole number', { a: arrayOf('bool', 1.5) }, 'types.M[0].type'],
  ['a key that JavaScript would reorder', { b: 'bool', 1: 'bool' }, 'types.M.1'],
  [
    'two structs of one name',
    { a: Person, b: defineStruct('Person', { age: 'uint8' }) },
    'types.Person',
  ],
])('refuses %s when it is defined', (_, fields, path) => {
  expect(thrownBy(() => defineStruct('M', fields))).toMatchObject({
    code: 'eip712.invalid-type',
    details: { path },
  })
})

it('cannot be changed through its types', () => {
  expect(() => Person.types.Person.pop()).toThrow(TypeError)
  expect(() => Object.assign(Person.types.Person[0], { type: 'bytes' })).toThrow(TypeError)
})
