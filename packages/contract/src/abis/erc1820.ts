/** Where the ERC-1820 registry is, on every chain that has it. */
export const erc1820Address = '0x1820a4b7618bde71dce8cdc73aab6c95905fad24'

/** The ERC-1820 registry, which says what implements an interface for an account. */
export const erc1820Abi = [
  {
    type: 'event',
    name: 'InterfaceImplementerSet',
    inputs: [
      { type: 'address', name: 'account', indexed: true },
      { type: 'bytes32', name: 'interfaceHash', indexed: true },
      { type: 'address', name: 'implementer', indexed: true },
    ],
  },
  {
    type: 'event',
    name: 'ManagerChanged',
    inputs: [
      { type: 'address', name: 'account', indexed: true },
      { type: 'address', name: 'newManager', indexed: true },
    ],
  },
  {
    type: 'function',
    name: 'getInterfaceImplementer',
    inputs: [
      { type: 'address', name: 'account' },
      { type: 'bytes32', name: 'interfaceHash' },
    ],
    outputs: [{ type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    name: 'setInterfaceImplementer',
    inputs: [
      { type: 'address', name: 'account' },
      { type: 'bytes32', name: 'interfaceHash' },
      { type: 'address', name: 'implementer' },
    ],
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    name: 'getManager',
    inputs: [{ type: 'address', name: 'account' }],
    outputs: [{ type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    name: 'setManager',
    inputs: [
      { type: 'address', name: 'account' },
      { type: 'address', name: 'newManager' },
    ],
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    name: 'interfaceHash',
    inputs: [{ type: 'string', name: 'interfaceName' }],
    outputs: [{ type: 'bytes32' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    name: 'updateERC165Cache',
    inputs: [
      { type: 'address', name: 'account' },
      { type: 'bytes4', name: 'interfaceId' },
    ],
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    name: 'implementsERC165Interface',
    inputs: [
      { type: 'address', name: 'account' },
      { type: 'bytes4', name: 'interfaceId' },
    ],
    outputs: [{ type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    name: 'implementsERC165InterfaceNoCache',
    inputs: [
      { type: 'address', name: 'account' },
      { type: 'bytes4', name: 'interfaceId' },
    ],
    outputs: [{ type: 'bool' }],
    stateMutability: 'view',
  },
] as const
