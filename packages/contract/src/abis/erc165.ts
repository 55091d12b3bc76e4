/** ERC-165, by which a contract says what it implements. */
export const erc165Abi = [
  {
    type: 'function',
    name: 'supportsInterface',
    inputs: [{ type: 'bytes4', name: 'interfaceId' }],
    outputs: [{ type: 'bool' }],
    stateMutability: 'view',
  },
] as const
