import { parseAbi } from '@ethwright/abi'
import { times } from './random.js'

const KINDS = [
  (n: number) => `function balance${n}(address owner) view returns (uint256)`,
  (n: number) => `function move${n}(address to, uint256 amount) returns (bool)`,
  (n: number) =>
    `function order${n}(uint256 id) view returns ((address maker, uint128[] amounts, bytes32 salt) order)`,
  (n: number) => `event Moved${n}(address indexed from, address indexed to, uint256 amount)`,
  (n: number) => `error Refused${n}(address who, uint256 needed)`,
]

/** An ABI of `size` items: in every five, two reads, a write, an event and an error. */
export function largeAbi(size: number) {
  return parseAbi(times(size / KINDS.length, (n) => KINDS.map((kind) => kind(n))).flat())
}
