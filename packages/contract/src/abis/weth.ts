import { erc20Abi } from './erc20.js'

const wrappingAbi = [
  {
    type: 'event',
    name: 'Deposit',
    inputs: [
      { type: 'address', name: 'to', indexed: true },
      { type: 'uint256', name: 'value' },
    ],
  },
  {
    type: 'event',
    name: 'Withdrawal',
    inputs: [
      { type: 'address', name: 'from', indexed: true },
      { type: 'uint256', name: 'value' },
    ],
  },
  {
    type: 'function',
    name: 'deposit',
    inputs: [],
    outputs: [],
    stateMutability: 'payable',
  },
  {
    type: 'function',
    name: 'withdraw',
    inputs: [{ type: 'uint256', name: 'value' }],
    outputs: [],
    stateMutability: 'nonpayable',
  },
] as const

// A bundler must keep a spread, even an unused one, unless it is inside a call marked pure.
const withToken = () => [...erc20Abi, ...wrappingAbi] as const

/** Wrapped ether (WETH9): all of ERC-20, with `deposit` and `withdraw`. */
export const wethAbi = /* @__PURE__ */ withToken()
