import { thrownBy } from '@ethwright/testkit'
import { AbiEcho } from '@ethwright/testkit/contracts/AbiEcho'
import fc from 'fast-check'
import * as viem from 'viem'
import { expect, it } from 'vitest'
import { formatAbiItem, parseAbi, parseAbiParameters, signatureOf } from '../index.js'
import { attempt, runs } from '../values.fixture.js'

const signatures = [
  'constructor(string name, uint8) payable',
  'function balanceOf(address owner) view returns (uint256)',
  'function $fill((address to, (bytes a)[2] b)[] legs) payable returns (bool ok, bytes32[][3])',
  'function poke()',
  'event Transfer(address indexed from, address indexed, uint256 value)',
  'error Late(uint48 deadline)',
  'fallback() external payable',
  'receive() external payable',
]

it('gives the items that viem gives, and formats them back to the same text', () => {
  const abi = parseAbi(signatures)
  expect(abi).toEqual(viem.parseAbi(signatures))
  expect(abi.map(formatAbiItem)).toEqual(signatures)
})

it('formats what solc emits as text with the same signatures', () => {
  const named = AbiEcho.abi.filter(({ name }) => name)
  const again = parseAbi(named.map(formatAbiItem))
  expect(again.map(signatureOf)).toEqual(
    named.map((item) => viem.toFunctionSignature(item).replace(/^error /, '')),
  )
  expect(again.find(({ name }) => name === 'Unsigned').anonymous).toBe(true)
})

it('reads declarations as they are pasted from Solidity, with structs in any order', () => {
  const pasted = `\ufeff
    /// @notice Pays.\r
    function pay(
      Order[] calldata orders, /* cheap */ address payable refund
    ) public virtual payable override returns (uint [2] memory);\r
    struct Order { Leg leg; int fee; }
    struct Leg { address to; }
    function old(tuple(bool a) t) constant;`
  expect(parseAbi(pasted).map(formatAbiItem)).toEqual([
    'function pay(((address to) leg, int256 fee)[] orders, address refund) payable returns (uint256[2])',
    'function old((bool a) t) view',
  ])
})

it('reads a list of parameters', () => {
  const text = 'address indexed to, (uint256 id, bytes)[] items, bool'
  expect(parseAbiParameters(text)).toEqual(viem.parseAbiParameters(text))
  expect(parseAbiParameters(' ')).toEqual([])
  expect(thrownBy(() => parseAbiParameters('bool a b')).code).toBe('abi.syntax')
})

it.each([
  ['transfer(address)', 'abi.syntax', /one of function, event/],
  [
    'function f(address',
    'abi.syntax',
    /^signatures\[0\]: expected "\)" at character 19, got the end/,
  ],
  ['function f(bool,)', 'abi.syntax', /expected a type/],
  ['function f(bool indexed a)', 'abi.syntax', /got "indexed"/],
  ['function f() view payable', 'abi.syntax', /got "payable"/],
  ['function f() veiw', 'abi.syntax', /got "veiw"/],
  ['function f() internal', 'abi.syntax', /got "internal"/],
  ['struct A { bool a }', 'abi.syntax', /expected ";"/],
  ['function 1f()', 'abi.syntax', /expected a name/],
  ['function trаnsfer()', 'abi.syntax', /at character 12/],
  ['error E() returns (bool)', 'abi.syntax', /got "returns"/],
  ['function f(IERC20 token)', 'abi.invalid', /"IERC20" is not a Solidity type/],
  ['function f(uint7)', 'abi.invalid', /"uint7"/],
  ['function f(bool[01])', 'abi.invalid', /"bool\[01\]"/],
  ['struct A { bool a; } struct A { bool b; }', 'abi.invalid', /already defined/],
  ['struct address { bool a; }', 'abi.invalid', /already defined/],
  [`event E(${Array(4).fill('bool indexed')})`, 'abi.invalid', /room for 3/],
  ['struct A { A[] kids; } function f(A)', 'abi.limit', /hold itself/],
])('refuses %s', (text, code, message) => {
  const error = thrownBy(() => parseAbi([text]))
  expect(error.code).toBe(code)
  expect(error.message).toMatch(message)
})

it('refuses text that is too long, too deep, or doubles at every struct', () => {
  const doubling = Array.from(
    { length: 60 },
    (_, i) => `struct S${i} { S${i + 1} a; S${i + 1} b; }`,
  )
  for (const input of [
    ' '.repeat(2 ** 22),
    `function f${'('.repeat(100_000)}`,
    [...doubling, 'struct S60 { bool a; }', 'function f(S0)'],
  ]) {
    expect(thrownBy(() => parseAbi(input)).code).toBe('abi.limit')
  }
})

it('meets mangled text with a coded error, or with items that survive formatting', () => {
  const piece = fc.constantFrom(...'()[],;{} /*\n\u202e', 'tuple', ' indexed ', '1', 'uint', '')
  fc.assert(
    fc.property(
      fc.constantFrom(...signatures),
      fc.nat(90),
      fc.nat(4),
      piece,
      (text, at, cut, put) => {
        const { value } = attempt(() => parseAbi([text.slice(0, at) + put + text.slice(at + cut)]))
        if (value) expect(parseAbi(value.map(formatAbiItem))).toEqual(value)
      },
    ),
    runs(2000),
  )
})

it('refuses to format a name that would read as other syntax', () => {
  const item = { type: 'error', name: 'E', inputs: [{ type: 'bool', name: 'a, address to' }] }
  expect(thrownBy(() => formatAbiItem(item)).code).toBe('abi.invalid')
})
