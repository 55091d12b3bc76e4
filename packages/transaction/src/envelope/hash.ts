import {
  type Address,
  EthwrightError,
  type Hex,
  keccak256,
  recoverAddress,
  type Signature,
} from '@ethwright/primitives'
import type { MinedTransaction } from '@ethwright/rpc-core'
import type { ResolvedTransaction, Transaction } from '../transaction.js'
import { readResolved } from './resolved.js'
import { encodeEnvelope } from './serialize.js'

/** The hash that the sender signs. A signature or sidecar is left out of it. */
export function signingHash(transaction: Transaction | MinedTransaction): Hex {
  return keccak256(encodeEnvelope(readResolved(transaction)))
}

/** The hash by which nodes and explorers know a signed transaction, computed from its fields. */
export function transactionHash(transaction: Transaction | MinedTransaction): Hex {
  const resolved = readResolved(transaction)
  return keccak256(encodeEnvelope(resolved, signatureOf(resolved)))
}

/**
 * The account that signed a transaction, from its signature and never from its `from`. A high `s`
 * is accepted on a transaction without a chain id, as blocks from before Homestead hold such.
 */
export function recoverSender(transaction: Transaction | MinedTransaction): Address {
  const resolved = readResolved(transaction)
  const allowHighS = resolved.type === 'legacy' && !resolved.chainId
  return recoverAddress(keccak256(encodeEnvelope(resolved)), signatureOf(resolved), { allowHighS })
}

function signatureOf({ signature }: ResolvedTransaction): Signature {
  if (signature) return signature
  const message = 'The transaction is not signed, so it has no hash or sender yet'
  throw new EthwrightError('transaction.unsigned', message, {})
}
