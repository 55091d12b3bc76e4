import type { Address } from '@ethwright/primitives'
import { expectTypeOf } from 'vitest'
import { type Abi, type FunctionResult, parseAbi } from '../index.js'

const abi = parseAbi([
  'enum Side { Buy, Sell }',
  'type Price is uint128;',
  'struct Order { Side side; Price[] prices; }',
  'function f() external view override(A, B) returns (uint256);',
  'function g(uint8 overrides) external payable virtual override returns (address payable to);',
  `function best(
    Side side
  ) external view returns (Order memory order, Side[2] memory sides);`,
  'fallback(bytes calldata) external returns (bytes memory);',
  'receive() external payable;',
])

expectTypeOf<FunctionResult<typeof abi, 'f'>>().toEqualTypeOf<bigint>()
expectTypeOf(abi[0].stateMutability).toEqualTypeOf<'view'>()
expectTypeOf<FunctionResult<typeof abi, 'g'>>().toEqualTypeOf<Address>()
expectTypeOf(abi[1].stateMutability).toEqualTypeOf<'payable'>()
expectTypeOf(abi[1].inputs[0].name).toEqualTypeOf<'overrides'>()
expectTypeOf<FunctionResult<typeof abi, 'best(uint8)'>>().toEqualTypeOf<{
  order: { side: number; prices: bigint[] }
  sides: [number, number]
}>()
expectTypeOf(abi[3].type).toEqualTypeOf<'fallback'>()

// What the compiler does not read is a plain ABI, never a wrong one.
expectTypeOf(parseAbi(['function f(function(uint256) external back)'])).toEqualTypeOf<Abi>()
expectTypeOf(parseAbi(['function f(); function g();'])).toEqualTypeOf<Abi>()
expectTypeOf(parseAbi(['function f(uint8[2 * 2] a)'])).toEqualTypeOf<Abi>()
expectTypeOf(parseAbi(['enum E { A }', 'function f(E /* why */ e)'])).toEqualTypeOf<Abi>()
expectTypeOf(parseAbi(['interface I { function f() external; }'])).toEqualTypeOf<Abi>()

// Names that only begin as those words do.
const [named] = parseAbi(['function f(bytes4 functionId, address payableTo, bool virtualOnly)'])
expectTypeOf(named.inputs[0].name).toEqualTypeOf<'functionId'>()
expectTypeOf(named.inputs[1].name).toEqualTypeOf<'payableTo'>()
expectTypeOf(named.inputs[2].name).toEqualTypeOf<'virtualOnly'>()
