/** The setters of ENS's public resolver. */
export const resolverAbi = [
  {
    type: 'function',
    name: 'setAddr',
    inputs: [
      { type: 'bytes32', name: 'node' },
      { type: 'address', name: 'account' },
    ],
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    name: 'setAddr',
    inputs: [
      { type: 'bytes32', name: 'node' },
      { type: 'uint256', name: 'coinType' },
      { type: 'bytes', name: 'account' },
    ],
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    name: 'setText',
    inputs: [
      { type: 'bytes32', name: 'node' },
      { type: 'string', name: 'key' },
      { type: 'string', name: 'value' },
    ],
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    name: 'setContenthash',
    inputs: [
      { type: 'bytes32', name: 'node' },
      { type: 'bytes', name: 'hash' },
    ],
    outputs: [],
    stateMutability: 'nonpayable',
  },
] as const

/** The setter of the contract that owns `addr.reverse`. */
export const reverseRegistrarAbi = [
  {
    type: 'function',
    name: 'setName',
    inputs: [{ type: 'string', name: 'name' }],
    outputs: [{ type: 'bytes32' }],
    stateMutability: 'nonpayable',
  },
] as const
