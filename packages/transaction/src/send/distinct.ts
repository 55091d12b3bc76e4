import { EthwrightError, type Integer } from '@ethwright/primitives'
import { checkTotalFee } from '../fees/total.js'
import type { Prepared } from '../prepared.js'
import type { TransactionSigner } from '../signer.js'
import type { NormalizedTransaction } from '../transaction.js'
import { type Signed, sign } from './signing.js'
import type { Turn } from './turn.js'

/*
 * Two equal payments at one nonce would have one hash, and both callers would take its receipt for
 * their own. Only fields that the caller left to us are changed to tell them apart.
 */

/** What a send may and may not change. */
export interface Terms {
  readonly signer: TransactionSigner
  /** What the caller gave, which tells the values that we chose from those that we may not change. */
  readonly asked: NormalizedTransaction
  readonly maxTotalFee: Integer | undefined
}

/** Signs, with one more unit in a field for as long as this client has sent the very same bytes. */
export async function signDistinct(
  { signer, account, asked, maxTotalFee, signal }: Turn & Terms,
  { transaction: unnumbered, rollupFee }: Prepared,
  nonce: bigint,
): Promise<Signed> {
  const field = (['gasLimit', 'maxFeePerGas', 'gasPrice'] as const).find(
    (name) => typeof asked[name] !== 'bigint' && unnumbered[name] !== undefined,
  )
  for (let transaction = { ...unnumbered, nonce }; ; ) {
    const signed = await sign(signer, transaction, signal)
    if (!account.get(signed.hash)) return signed
    if (!field) {
      const message = `This payment would have the hash of an earlier one that the node does not show, ${signed.hash}. Give nonce ${nonce} to send that again, or another gas limit to send a new one`
      throw new EthwrightError('transaction.conflict', message, { path: 'nonce' })
    }
    transaction = { ...transaction, [field]: (transaction[field] as bigint) + 1n }
    checkTotalFee(transaction, rollupFee, maxTotalFee)
  }
}
