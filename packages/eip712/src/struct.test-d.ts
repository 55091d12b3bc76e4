import type { Address } from '@ethwright/primitives'
import { expectTypeOf } from 'vitest'
import {
  arrayOf,
  defineDomain,
  defineStruct,
  type FieldType,
  type SignTypedData,
  type Struct,
  type StructValue,
  splitTypedData,
  structFromTypes,
  type TypedData,
} from './index.js'

declare const sign: SignTypedData
const Person = defineStruct('Person', { name: 'string', wallet: 'address' })
const Mail = defineStruct('Mail', { from: Person, to: arrayOf(Person), contents: 'string' })
const app = defineDomain({ name: 'Ether Mail', version: '1', chainId: 1 })
const bob = { name: 'Bob', wallet: '0x00' } as const

expectTypeOf<StructValue<typeof Person>>().toEqualTypeOf<{
  readonly name: string
  readonly wallet: Address
}>()
const letter = app.typedData(Mail, { from: bob, to: [bob], contents: 'Hello' })
expectTypeOf(letter.message.from.wallet).toEqualTypeOf<Address>()
expectTypeOf(letter).toExtend<TypedData>()
sign(letter)
sign(app.typedData(Mail, { from: bob, to: [], contents: '' }))
// @ts-expect-error
app.typedData(Mail, { from: bob, to: bob, contents: 'Hello' })
// @ts-expect-error
app.typedData(Mail, { from: bob, to: [] })
// @ts-expect-error
app.typedData(Person, { ...bob, age: 3 })

const Grid = defineStruct('Grid', { rows: arrayOf(arrayOf('bool', 2)), pair: arrayOf(Person, 2) })
Grid.hash({ rows: [[true, false]], pair: [bob, bob] })
// @ts-expect-error
Grid.hash({ rows: [[true]], pair: [bob, bob] })
// @ts-expect-error
Grid.hash({ rows: [], pair: [bob] })

const Tree = defineStruct('Tree', { x: 'uint8', left: 'Tree[]', right: arrayOf('Tree') })
Tree.hash({ x: 1, left: [{ x: 2n, left: [], right: [] }], right: [] })
// @ts-expect-error
Tree.hash({ x: 1, left: [], right: [{ x: true, left: [], right: [] }] })

const Ping = structFromTypes(
  { Ping: [{ name: 'pongs', type: 'Pong[]' }], Pong: [{ name: 'ping', type: 'Ping' }] },
  'Ping',
)
Ping.hash({ pongs: [{ ping: { pongs: [] } }] })
// @ts-expect-error
Ping.hash({ pongs: [{ pongs: [] }] })

// Structs that are built at run time take any object.
declare const fields: Record<string, FieldType>
declare const text: string
expectTypeOf(defineStruct(text, fields)).toEqualTypeOf<Struct>()
defineStruct(text, { a: text, b: 'bool' }).hash({ a: 1, b: true })
const { domain, struct, value } = splitTypedData(letter)
const rebuilt: TypedData = domain.typedData(struct, value)
sign(rebuilt)

defineDomain({ name: 'App', region: 3 }, { region: 'uint8' })
// @ts-expect-error
defineDomain({ name: 'App', chainID: 1 })
// @ts-expect-error
defineDomain({ name: 'App', region: true }, { region: 'uint8' })
