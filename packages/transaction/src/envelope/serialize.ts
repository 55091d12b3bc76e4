import { encodeRlp, type Hex, type RlpInput } from '@ethwright/primitives'
import type { MinedTransaction } from '@ethwright/rpc-core'
import type { NormalizedTransaction, ResolvedTransaction, Transaction } from '../transaction.js'
import { LAYOUTS, type SignedField, TYPES } from './layout.js'
import { readResolved } from './resolved.js'

/**
 * The bytes of a transaction: what a node takes if it is signed, else what is hashed for signing. A
 * sidecar is wrapped around either. A legacy transaction with no `chainId`, or one of zero, has no
 * replay protection (EIP-155).
 */
export function serializeTransaction(transaction: Transaction | MinedTransaction): Hex {
  const resolved = readResolved(transaction)
  return encodeEnvelope(resolved, resolved.signature, resolved.sidecar)
}

/** A signature's `v`: its parity, to which a legacy transaction adds its chain id (EIP-155) or 27. */
export function toV({ type, chainId }: NormalizedTransaction, yParity: number): bigint {
  const offset = type !== 'legacy' ? 0n : chainId ? BigInt(chainId) * 2n + 35n : 27n
  return offset + BigInt(yParity)
}

export function encodeEnvelope(
  transaction: ResolvedTransaction,
  signature?: ResolvedTransaction['signature'],
  sidecar?: ResolvedTransaction['sidecar'],
): Hex {
  const { type, chainId } = transaction
  let items = LAYOUTS[type].map((field) => toRlpItem(transaction, field))
  if (signature) {
    items.push(toV(transaction, signature.yParity), trim(signature.r), trim(signature.s))
  } else if (type === 'legacy' && chainId) items.push(chainId, 0, 0)
  if (type === 'legacy') return encodeRlp(items)
  if (sidecar) {
    const { version, blobs, commitments, proofs } = sidecar
    items = [items, ...(version ? [version] : []), blobs, commitments, proofs]
  }
  return `0x0${TYPES.indexOf(type)}${encodeRlp(items).slice(2)}`
}

/** A word as RLP writes an integer. */
const trim = (word: Hex) => word.replace(/^0x(?:00)+/, '0x') as Hex

function toRlpItem(transaction: ResolvedTransaction, field: SignedField): RlpInput {
  if (field !== 'accessList' && field !== 'authorizationList') return transaction[field] ?? '0x'
  const { accessList = [], authorizationList = [] } = transaction
  if (field === 'accessList') return accessList.map((item) => [item.address, item.storageKeys])
  return authorizationList.map(({ chainId, address, nonce, signature: { yParity, r, s } }) => [
    chainId,
    address,
    nonce,
    yParity,
    trim(r),
    trim(s),
  ])
}
