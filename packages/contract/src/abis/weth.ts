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

/** Wrapped ether (WETH9): all of ERC-20, with `deposit` and `withdraw`. */
export const wethAbi: readonly [...typeof erc20Abi, ...typeof wrappingAbi] = /* @__PURE__ */ (() =>
  [...erc20Abi, ...wrappingAbi] as const)()
