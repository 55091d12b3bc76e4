/** ERC-5267, by which a contract gives its EIP-712 domain. */
export const erc5267Abi = [
  {
    type: 'function',
    name: 'eip712Domain',
    inputs: [],
    outputs: [
      { type: 'bytes1', name: 'fields' },
      { type: 'string', name: 'name' },
      { type: 'string', name: 'version' },
      { type: 'uint256', name: 'chainId' },
      { type: 'address', name: 'verifyingContract' },
      { type: 'bytes32', name: 'salt' },
      { type: 'uint256[]', name: 'extensions' },
    ],
    stateMutability: 'view',
  },
  { type: 'event', name: 'EIP712DomainChanged', inputs: [] },
] as const
