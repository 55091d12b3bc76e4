import { thrownBy } from '@ethwright/testkit'
import { compileSolidity } from '@ethwright/testkit/solidity'
import { describe, expect, it } from 'vitest'
import {
  abiEvent,
  abiFunction,
  decodeCall,
  formatAbiItem,
  loadAbi,
  parseAbi,
  selectorOf,
} from './index.js'
import { alice } from './values.fixture.js'

const INTERFACES = `// SPDX-License-Identifier: MIT
pragma solidity >=0.8.20 <0.9.0;
type Price is uint128;
interface A {
  struct Key { bool on; }
  enum Side { Buy, Sell }
  function f() external view returns (uint256);
  receive() external payable;
}
interface B {
  struct Key { Price price; A.Key other; }
  function key(Key calldata own) external;
}
interface C { function f() external view returns (uint256); }
interface I is A, C {
  type Id is bytes32;
  struct Book { mapping(address who => mapping(uint => bool)) seen; function(uint) internal f; }
  event Filled(Side indexed side, Id id) anonymous;
  error Late(B.Key key, Key[] keys);
  function f() external view override(A, C) returns (uint256);
  function key(B.Key calldata own) external;
  function pay(B to, I[] calldata others, address payable[] memory refunds) external payable;
  function later(function(uint) external view returns (bool) test, function() external[] memory all) external;
  function sized(uint8[2**3 + 1][0x10] calldata a, int[1_0 * 2 / 4][1e1] calldata b) external;
  fallback(bytes calldata input) external payable returns (bytes memory);
  receive() external payable override;
}`

const LIBRARY = `library L {
  enum Kind { A, B }
  struct Plain { uint a; }
  struct Mixed { Kind kind; C token; }
  event Done(Kind kind);
  function id(Price x) public pure returns (Price) { return x; }
  function kinds(Kind[2][] memory k, C) public pure returns (Kind) { return k[0][0]; }
  function plain(Plain[] memory) public pure {}
  function mixed(Mixed memory m) public pure returns (Mixed memory) { return m; }
}`

const compiled = compileSolidity('All.sol', INTERFACES + LIBRARY, { optimizer: { enabled: false } })

it('reads whatever interfaces may declare, as solc does', () => {
  const lines = (abi) => [...new Set(abi.map(formatAbiItem))].sort()
  const expected = ['A', 'B', 'C', 'I'].flatMap((name) => compiled[name].abi)
  expect(lines(parseAbi(INTERFACES))).toEqual(lines(expected))
})

describe("a library's ABI", () => {
  const abi = loadAbi(JSON.stringify(compiled.L))

  it.each(['id(uint128)', 'kinds(L.Kind[2][],C)', 'plain(L.Plain[])', 'mixed(L.Mixed)'])(
    'has %s, with a selector that its code dispatches on',
    (signature) => {
      const { selector, item } = abiFunction(abi, signature)
      expect(selectorOf(item)).toBe(selector)
      // PUSH4, then EQ.
      expect(compiled.L.deployedBytecode).toContain(`63${selector.slice(2)}14`)
    },
  )

  it('codes enums and contracts as any contract does', () => {
    const mixed = { kind: 1, token: alice }
    const data = abiFunction(abi, 'mixed').encodeCall([mixed])
    expect(data.slice(10)).toBe('1'.padStart(64, '0') + alice.slice(2).padStart(64, '0'))
    expect(decodeCall(abi, data)).toEqual({ name: 'mixed', args: [mixed] })
    expect(abiFunction(abi, 'mixed').decodeResult(`0x${data.slice(10)}`)).toEqual(mixed)
    expect(abiEvent(abi, 'Done').signature).toBe('Done(uint8)')
  })

  it('loads again as it is', () => {
    expect(loadAbi(JSON.stringify(abi))).toEqual(abi)
  })

  it('serves its plain functions even if it is not loaded', () => {
    const data = abiFunction(abi, 'id').encodeCall([7n])
    expect(decodeCall(compiled.L.abi, data)).toEqual({ name: 'id', args: [7n] })
    expect(thrownBy(() => abiFunction(compiled.L.abi, 'kinds')).code).toBe('abi.invalid')
  })
})
