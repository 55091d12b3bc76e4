/** ERC-1155 tokens, with the optional `uri`. */
export const erc1155Abi = [
  {
    type: 'function',
    name: 'supportsInterface',
    inputs: [{ type: 'bytes4', name: 'interfaceId' }],
    outputs: [{ type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    name: 'uri',
    inputs: [{ type: 'uint256', name: 'id' }],
    outputs: [{ type: 'string' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    name: 'balanceOf',
    inputs: [
      { type: 'address', name: 'owner' },
      { type: 'uint256', name: 'id' },
    ],
    outputs: [{ type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    name: 'balanceOfBatch',
    inputs: [
      { type: 'address[]', name: 'owners' },
      { type: 'uint256[]', name: 'ids' },
    ],
    outputs: [{ type: 'uint256[]' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    name: 'isApprovedForAll',
    inputs: [
      { type: 'address', name: 'owner' },
      { type: 'address', name: 'operator' },
    ],
    outputs: [{ type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    name: 'safeTransferFrom',
    inputs: [
      { type: 'address', name: 'from' },
      { type: 'address', name: 'to' },
      { type: 'uint256', name: 'id' },
      { type: 'uint256', name: 'value' },
      { type: 'bytes', name: 'data' },
    ],
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    name: 'safeBatchTransferFrom',
    inputs: [
      { type: 'address', name: 'from' },
      { type: 'address', name: 'to' },
      { type: 'uint256[]', name: 'ids' },
      { type: 'uint256[]', name: 'values' },
      { type: 'bytes', name: 'data' },
    ],
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    name: 'setApprovalForAll',
    inputs: [
      { type: 'address', name: 'operator' },
      { type: 'bool', name: 'approved' },
    ],
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'event',
    name: 'TransferSingle',
    inputs: [
      { type: 'address', name: 'operator', indexed: true },
      { type: 'address', name: 'from', indexed: true },
      { type: 'address', name: 'to', indexed: true },
      { type: 'uint256', name: 'id' },
      { type: 'uint256', name: 'value' },
    ],
  },
  {
    type: 'event',
    name: 'TransferBatch',
    inputs: [
      { type: 'address', name: 'operator', indexed: true },
      { type: 'address', name: 'from', indexed: true },
      { type: 'address', name: 'to', indexed: true },
      { type: 'uint256[]', name: 'ids' },
      { type: 'uint256[]', name: 'values' },
    ],
  },
  {
    type: 'event',
    name: 'ApprovalForAll',
    inputs: [
      { type: 'address', name: 'owner', indexed: true },
      { type: 'address', name: 'operator', indexed: true },
      { type: 'bool', name: 'approved' },
    ],
  },
  {
    type: 'event',
    name: 'URI',
    inputs: [
      { type: 'string', name: 'value' },
      { type: 'uint256', name: 'id', indexed: true },
    ],
  },
] as const
