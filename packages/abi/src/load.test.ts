import { thrownBy } from '@ethwright/testkit'
import { AbiEcho } from '@ethwright/testkit/contracts/AbiEcho'
import { Token } from '@ethwright/testkit/contracts/Token'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { formatAbiItem, loadAbi } from './index.js'
import { attempt, runs } from './values.fixture.js'

const { abi } = AbiEcho
const text = JSON.stringify(abi, null, 2)

it.each([
  ['a bare array', abi],
  ['a Hardhat artifact', { _format: 'hh-sol-artifact-1', contractName: 'A', abi, bytecode: '0x' }],
  ['a Foundry artifact', { abi, bytecode: { object: '0x' }, metadata: { output: { abi: [] } } }],
  ['solc metadata', { compiler: { version: '0.8.28' }, output: { abi } }],
  ['solc standard JSON', { contracts: { 'A.sol': { A: { abi, evm: {} } } }, sources: {} }],
  ['a contract named AST', { contracts: { 'AST.sol': { AST: { abi } } } }],
  ['solc combined JSON', { contracts: { 'A.sol:A': { abi, bin: '' } } }],
  ['old solc combined JSON', { contracts: { 'A.sol:A': { abi: text } } }],
  ['a build-info file', { input: {}, output: { contracts: { 'A.sol': { A: { abi } } } } }],
  ['an Etherscan getabi reply', { status: '1', message: 'OK', result: text }],
  ['an Etherscan getsourcecode reply', { status: '1', result: [{ SourceCode: '', ABI: text }] }],
  ['the result of such a reply, still quoted', text],
])('reads %s', (_, file) => {
  expect(loadAbi(JSON.stringify(file))).toEqual(abi)
  expect(loadAbi(file)).toEqual(abi)
})

it('reads a file however it was saved', () => {
  const windows = `\ufeff\r\n${text.replaceAll('\n', '\r\n')}\r\n`
  const utf16 = Buffer.from(windows, 'utf16le')
  for (const file of [windows, Buffer.from(windows), utf16, Buffer.from(utf16).swap16()]) {
    expect(loadAbi(file)).toEqual(abi)
  }
  expect(thrownBy(() => loadAbi(Uint8Array.of(0x5b, 0xff, 0x5d))).code).toBe('file.encoding')
})

it('reads an array of signatures, and an empty ABI', () => {
  expect(loadAbi('["error E()"]')).toEqual([{ type: 'error', name: 'E', inputs: [] }])
  expect(loadAbi('[]')).toEqual([])
})

it('brings an old ABI to the form of today', () => {
  const old = [
    { name: 'get', constant: true, inputs: [], outputs: [{ name: '', type: 'uint256' }], gas: 9 },
    { type: 'function', name: 'set', constant: false, payable: false, inputs: [] },
    { type: 'function', name: 'buy', constant: false, payable: true, inputs: [] },
    { type: 'function', name: 'early', constant: false, inputs: [] },
    { type: 'function', name: 'both', constant: true, stateMutability: 'pure', inputs: [] },
    { type: 'constructor', name: '__init__', payable: true, inputs: [], outputs: [] },
    { type: 'fallback', payable: false },
  ]
  expect(loadAbi(old).map(formatAbiItem)).toEqual([
    'function get() view returns (uint256)',
    'function set()',
    'function buy() payable',
    'function early() payable',
    'function both() pure',
    'constructor() payable',
    'fallback() external',
  ])
})

it('asks which contract is meant when a file holds several', () => {
  const file = { contracts: { 'A.sol': { Token, MyToken: { abi } }, 'B.sol': { MyToken: Token } } }
  expect(thrownBy(() => loadAbi(file))).toMatchObject({
    code: 'abi.ambiguous',
    details: { candidates: ['A.sol:Token', 'A.sol:MyToken', 'B.sol:MyToken'] },
  })
  expect(loadAbi(file, { contract: 'Token' })).toEqual(Token.abi)
  expect(loadAbi(file, { contract: 'A.sol:MyToken' })).toEqual(abi)
  expect(thrownBy(() => loadAbi(file, { contract: 'MyToken' })).code).toBe('abi.ambiguous')
  for (const other of [file, { contractName: 'Token', abi }]) {
    expect(thrownBy(() => loadAbi(other, { contract: 'Vault' })).code).toBe('abi.no-abi')
  }
})

it('passes on why an explorer sent no ABI, without the API key', () => {
  const messageOf = (result) => thrownBy(() => loadAbi({ status: '0', result })).message
  const unverified = 'Contract source code not verified'
  expect(messageOf(unverified)).toContain(unverified)
  expect(messageOf([{ ABI: unverified }])).toContain(unverified)
  expect(messageOf('Invalid API Key (#err2)|ABCDEF123')).toMatch(/"Invalid API Key"$/)
})

const item = { type: 'function', name: 'f', inputs: [] }

it.each([
  [{ name: 'package' }, /holds no ABI/],
  [{ contracts: { 'A.sol': { A: { evm: {} } } } }, /holds no ABI/],
  [{ abi: {} }, /^abi: expected an array/],
  [[item, null], /^abi\[1\]: expected an ABI item/],
  [[{ name: 'Alice' }], /^abi\[0\].type/],
  [[{ ...item, type: 'Function' }], /^abi\[0\].type/],
  [[{ ...item, name: 'f\n' }], /^abi\[0\].name/],
  [[{ ...item, stateMutability: 'veiw' }], /^abi\[0\].stateMutability/],
  [[{ ...item, constant: 'false' }], /^abi\[0\].constant/],
  [[{ ...item, inputs: [{ type: 'uint257' }] }], /^abi\[0\].inputs\[0\]: .*"uint257"/],
  [[{ ...item, outputs: [{ type: 'tuple[]' }] }], /^abi\[0\].outputs\[0\].components/],
  [[{ ...item, type: 'event', inputs: [{ type: 'bool', indexed: 'no' }] }], /inputs\[0\].indexed/],
  [Array(65_537).fill(item), /limit of 65536 items/],
])('says what is wrong with bad file %#, and where', (file, message) => {
  expect(() => loadAbi(JSON.stringify(file))).toThrow(message)
})

it('gives a copy, which later changes to the input do not reach', () => {
  const input = structuredClone(abi)
  const loaded = loadAbi(input)
  input[0].inputs[1].components[0].type = 'bool'
  expect(loaded).toEqual(abi)
})

it('meets a mangled ABI with a coded error, or with items that load again', () => {
  const places = (node) =>
    Object(node) === node
      ? Object.keys(node).flatMap((key) => [[node, key], ...places(node[key])])
      : []
  fc.assert(
    fc.property(fc.nat(), fc.jsonValue({ maxDepth: 2 }), (at, value) => {
      const file = { abi: structuredClone(abi.slice(0, 4)) }
      const all = places(file)
      const [node, key] = all[at % all.length]
      node[key] = value
      const { value: loaded } = attempt(() => loadAbi(file))
      if (loaded) expect(loadAbi(loaded)).toEqual(loaded)
    }),
    runs(500),
  )
})
