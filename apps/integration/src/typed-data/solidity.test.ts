import {
  arrayOf,
  defineDomain,
  defineStruct,
  hashTypedData,
  serializeTypedData,
} from '@ethwright/eip712'
import { bytesToHex } from '@ethwright/primitives'
import { seed, startAnvil } from '@ethwright/testkit'
import { TypedDataOrders } from '@ethwright/testkit/contracts/TypedDataOrders'
import fc from 'fast-check'
import { decodeFunctionResult, encodeFunctionData } from 'viem'
import { afterAll, expect, it } from 'vitest'
import { deployRaw } from '../safe.fixture.js'

const Asset = defineStruct('Asset', { token: 'address', change: 'int64', tag: 'bytes4' })
const Leg = defineStruct('Leg', { pair: arrayOf(Asset, 2), notes: 'string[]' })
const Order = defineStruct('Order', {
  fee: Asset,
  legs: arrayOf(Leg),
  ranges: arrayOf(arrayOf('uint16', 2)),
  data: 'bytes',
  open: 'bool',
})

const hex = (minLength, maxLength = minLength) =>
  fc.uint8Array({ minLength, maxLength }).map(bytesToHex)
const few = (item) => fc.array(item, { maxLength: 3 })
const asset = fc.record({
  token: hex(20),
  change: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  tag: hex(4),
})
const anyOrder = fc.record({
  fee: asset,
  legs: few(
    fc.record({ pair: fc.tuple(asset, asset), notes: few(fc.string({ unit: 'grapheme' })) }),
  ),
  ranges: few(fc.tuple(fc.nat(65_535), fc.nat(65_535))),
  data: hex(0, 70),
  open: fc.boolean(),
})

const anvil = await startAnvil()
afterAll(() => anvil.stop())

const orders = await deployRaw(anvil, TypedDataOrders.bytecode)
const app = defineDomain({
  name: 'Orders',
  version: '1',
  chainId: 31337,
  verifyingContract: orders,
})

async function read(functionName, ...args) {
  const call = { abi: TypedDataOrders.abi, functionName, args }
  const data = await anvil.rpc('eth_call', { to: orders, data: encodeFunctionData(call) })
  return decodeFunctionResult({ ...call, data })
}

it("has the domain separator of OpenZeppelin's EIP712", async () => {
  expect(app.separator).toBe(await read('separator'))
})

it('gives the digest that Solidity computes for nested structs and arrays', async () => {
  const agrees = async (order) => {
    expect(hashTypedData(app.typedData(Order, order))).toBe(await read('digest', order))
  }
  await fc.assert(fc.asyncProperty(anyOrder, agrees), { seed, numRuns: 40 })
})

it('writes JSON that a node signs as the contract expects', async () => {
  const { address } = anvil.accounts[0]
  const accepted = async (order) => {
    const json = serializeTypedData(app.typedData(Order, order))
    const signature = await anvil.rpc('eth_signTypedData_v4', address, json)
    expect((await read('signer', order, signature)).toLowerCase()).toBe(address)
  }
  await fc.assert(fc.asyncProperty(anyOrder, accepted), { seed, numRuns: 10 })
})
