import type { TransactionType } from '../transaction.js'

/** The transaction types, each at the index that is its type byte (EIP-2718). */
export const TYPES = ['legacy', 'eip2930', 'eip1559', 'eip4844', 'eip7702'] as const

/** A field that some envelope signs. */
export type SignedField = (typeof LAYOUTS)[TransactionType][number]

/** The signed fields of each type, in the order of its RLP list. */
// biome-ignore format: one row for each type
export const LAYOUTS = {
  legacy: ['nonce', 'gasPrice', 'gasLimit', 'to', 'value', 'data'],
  eip2930: ['chainId', 'nonce', 'gasPrice', 'gasLimit', 'to', 'value', 'data', 'accessList'],
  eip1559: ['chainId', 'nonce', 'maxPriorityFeePerGas', 'maxFeePerGas', 'gasLimit', 'to', 'value', 'data', 'accessList'],
  eip4844: ['chainId', 'nonce', 'maxPriorityFeePerGas', 'maxFeePerGas', 'gasLimit', 'to', 'value', 'data', 'accessList', 'maxFeePerBlobGas', 'blobVersionedHashes'],
  eip7702: ['chainId', 'nonce', 'maxPriorityFeePerGas', 'maxFeePerGas', 'gasLimit', 'to', 'value', 'data', 'accessList', 'authorizationList'],
} as const

export function hasField(type: TransactionType, field: string): boolean {
  const layout: readonly string[] = LAYOUTS[type]
  return field === 'sidecar' ? type === 'eip4844' : layout.includes(field)
}
