import type { Address, Hex } from '@ethwright/primitives'
import { expectTypeOf } from 'vitest'
import {
  type Abi,
  abiConstructor,
  abiError,
  abiEvent,
  abiFunction,
  type ConstructorArgs,
  decodeCall,
  decodeLog,
  decodeParameters,
  decodeRevert,
  type EncodedLog,
  type EventArgs,
  encodePacked,
  encodeParameters,
  type FunctionName,
  type FunctionResult,
  type IndexedHash,
  loadAbi,
  parseAbi,
  parseAbiParameters,
} from '../index.js'

declare const data: Hex
declare const log: EncodedLog
declare const text: string

const abi = parseAbi([
  'struct Leg { address to; uint48 when; }',
  'constructor(string name, uint8 decimals)',
  'function balanceOf(address owner) view returns (uint256)',
  'function transfer(address to, uint256 amount) returns (bool)',
  'function pair() view returns (uint256 a, uint256[] b)',
  'function half() view returns (uint256 a, bool)',
  'function twins() view returns (uint256 a, bool a)',
  'function pay(Leg[] legs, bytes32[2] proof) payable',
  'function f(uint8 x) pure returns (uint8)',
  'function f(uint256 x) pure returns (uint256)',
  'function f(bool x, bool y) pure returns (string)',
  'event Transfer(address indexed from, address indexed to, uint256 value)',
  'event Named(string indexed name, string note)',
  'event Bare(uint8 indexed, bool)',
  'error Late(uint48 deadline)',
  'receive() external payable',
])

// Results
const { decodeResult: balance } = abiFunction(abi, 'balanceOf')
expectTypeOf(balance(data)).toEqualTypeOf<bigint>()
expectTypeOf<FunctionResult<typeof abi, 'pair'>>().toEqualTypeOf<{ a: bigint; b: bigint[] }>()
expectTypeOf<FunctionResult<typeof abi, 'half'>>().toEqualTypeOf<[bigint, boolean]>()
expectTypeOf<FunctionResult<typeof abi, 'twins'>>().toEqualTypeOf<[bigint, boolean]>()
expectTypeOf<FunctionResult<typeof abi, 'pay'>>().toEqualTypeOf<undefined>()
expectTypeOf(abiFunction(abi, 'pay').item.stateMutability).toEqualTypeOf<'payable'>()
expectTypeOf(abiFunction(abi, 'pay').decodeCall(data)).toEqualTypeOf<
  [{ to: Address; when: number }[], [Hex, Hex]]
>()

// Arguments
const pay = abiFunction(abi, 'pay')
pay.encodeCall([
  [{ to: text, when: 1n }, [text, 1]],
  [data, new Uint8Array(32)],
])
abiFunction(abi, 'pair').encodeCall()
// @ts-expect-error a member is missing
pay.encodeCall([[{ to: text }], [data, data]])
// @ts-expect-error a member is foreign
pay.encodeCall([[{ to: text, when: 1, why: 2 }], [data, data]])
// @ts-expect-error the fixed array is short
pay.encodeCall([[], [data]])
// @ts-expect-error the arguments are missing
pay.encodeCall()
// @ts-expect-error an amount is not text
abiFunction(abi, 'transfer').encodeCall([text, '1'])
// @ts-expect-error one argument too many
abiFunction(abi, 'balanceOf').encodeCall([text, text])
// @ts-expect-error the result is a boolean
abiFunction(abi, 'transfer').encodeResult(1n)

// Names
// @ts-expect-error no such function
abiFunction(abi, 'tranfser')
// @ts-expect-error no such signature
abiFunction(abi, 'f(uint16)')
// @ts-expect-error an event is not a function
abiFunction(abi, 'Transfer')
// @ts-expect-error no such event
abiEvent(abi, 'transfer')
expectTypeOf<'balanceOf'>().toExtend<FunctionName<typeof abi, 'view' | 'pure'>>()
expectTypeOf<'transfer'>().not.toExtend<FunctionName<typeof abi, 'view' | 'pure'>>()
expectTypeOf<'transfer(address,uint256)'>().not.toExtend<FunctionName<typeof abi, 'view'>>()

// Overloads
expectTypeOf(abiFunction(abi, 'f(uint8)').decodeResult(data)).toEqualTypeOf<number>()
expectTypeOf(abiFunction(abi, 'f(uint256)').decodeResult(data)).toEqualTypeOf<bigint>()
expectTypeOf(abiFunction(abi, 'f', [true, false]).decodeResult(data)).toEqualTypeOf<string>()
expectTypeOf(abiFunction(abi, '0xa9059cbb').decodeResult(data)).toBeUnknown()
expectTypeOf(abiFunction(abi, 'pay((address,uint48)[],bytes32[2])')).toEqualTypeOf(pay)
abiFunction(abi, 'f').encodeCall([true, false])
// @ts-expect-error no overload takes text
abiFunction(abi, 'f').encodeCall([text])

// Events
const transfer = abiEvent(abi, 'Transfer')
expectTypeOf(transfer.decodeLog(log)).toEqualTypeOf<{ from: Address; to: Address; value: bigint }>()
expectTypeOf<EventArgs<typeof abi, 'Named'>>().toEqualTypeOf<{ name: IndexedHash; note: string }>()
expectTypeOf<EventArgs<typeof abi, 'Bare'>>().toEqualTypeOf<[number, boolean]>()
transfer.encodeTopics({ from: null, to: [text, text] })
transfer.encodeTopics([null, text])
abiEvent(abi, 'Named').encodeTopics({ name: [text, abiEvent(abi, 'Named').decodeLog(log).name] })
// @ts-expect-error not indexed
transfer.encodeTopics({ value: 1n })
// @ts-expect-error not an address
transfer.encodeTopics({ to: 1n })

const tokens = parseAbi([
  'event Transfer(address indexed from, address indexed to, uint256 value)',
  'event Transfer(address indexed from, address indexed to, uint256 indexed tokenId)',
])
expectTypeOf<
  EventArgs<typeof tokens, 'Transfer(address indexed,address indexed,uint256 indexed)'>
>().toEqualTypeOf<{ from: Address; to: Address; tokenId: bigint }>()

// Constructors and errors
expectTypeOf<ConstructorArgs<readonly []>>().toEqualTypeOf<readonly []>()
abiConstructor(abi).encodeDeploy(data, ['Token', 18])
// @ts-expect-error the arguments are missing
abiConstructor(abi).encodeDeploy(data)
expectTypeOf(abiError(abi, 'Late').decodeRevert(data)).toEqualTypeOf<[number]>()

// Checking the name narrows the arguments.
const call = decodeCall(abi, data)
if (call.name === 'transfer') expectTypeOf(call.args).toEqualTypeOf<[Address, bigint]>()
if (call.name === 'receive') expectTypeOf(call.args).toEqualTypeOf<[]>()
const event = decodeLog(abi, log)
if (event.name === 'Transfer') expectTypeOf(event.args.value).toEqualTypeOf<bigint>()
const revert = decodeRevert(abi, data)
if (revert.name === 'Late') expectTypeOf(revert.args).toEqualTypeOf<[number]>()
if (revert.name === 'Error') expectTypeOf(revert.args).toEqualTypeOf<[string]>()
if (revert.name === 'Panic') expectTypeOf(revert.meaning).toEqualTypeOf<string>()
if (revert.name === 'ERC20InsufficientBalance') {
  expectTypeOf(revert.args).toEqualTypeOf<[Address, bigint, bigint]>()
}

// Parameters
expectTypeOf(decodeParameters(['int48', 'int56', 'bool[2][]', 'bytes'], data)).toEqualTypeOf<
  [number, bigint, [boolean, boolean][], Hex]
>()
expectTypeOf(decodeParameters(['uint8[100]'], data)).toEqualTypeOf<[number[]]>()
expectTypeOf(decodeParameters(parseAbiParameters('(uint a, string b) x'), data)).toEqualTypeOf<
  [{ a: bigint; b: string }]
>()
// @ts-expect-error not a boolean
encodeParameters([{ type: 'bool' }], [1])
// @ts-expect-error a value is missing
encodePacked(['address', 'uint8'], [text])

// A function and an event may share a name, even one that every object has.
const shared = parseAbi(['function toString() returns (bool)', 'event toString(uint8 a)'])
expectTypeOf<FunctionResult<typeof shared, 'toString'>>().toEqualTypeOf<boolean>()
expectTypeOf<EventArgs<typeof shared, 'toString'>>().toEqualTypeOf<{ a: number }>()

// An ABI that is only known at run time
const loaded = loadAbi(text)
expectTypeOf(parseAbi([text] as string[])).toEqualTypeOf<Abi>()
expectTypeOf(parseAbi(text)).toEqualTypeOf<Abi>()
expectTypeOf(abiFunction(loaded, text).decodeResult(data)).toBeUnknown()
expectTypeOf(abiFunction(loaded, 'f(uint8)').decodeCall(data)).toEqualTypeOf<unknown[]>()
expectTypeOf(abiEvent(loaded, 'Any').decodeLog(log)).toBeUnknown()
expectTypeOf(decodeLog(loaded, log)).toEqualTypeOf<{ name: string; args: unknown }>()
expectTypeOf(decodeCall(loaded, data)).toEqualTypeOf<{ name: string; args: unknown[] }>()
expectTypeOf(decodeRevert(loaded, data).args).toEqualTypeOf<unknown[]>()
expectTypeOf(decodeParameters(parseAbiParameters(text), data)).toEqualTypeOf<unknown[]>()
abiFunction(loaded, 'any', [1, text]).encodeCall([1, text])
abiEvent(loaded, 'Any').encodeTopics({ any: 1 })
abiConstructor(loaded).encodeDeploy(data, [1])

// Forms that are read at run time only still compile, and are never typed wrongly.
const pasted = parseAbi(['function g(tuple(address a) b) external view returns (uint256);'])
abiFunction(pasted, 'g').encodeCall([{ a: text }])
const spaced = parseAbi(['function g(tuple(address a) b, address payable c) returns (uint256)'])
abiFunction(spaced, 'g').encodeCall([{ a: text }, text])
