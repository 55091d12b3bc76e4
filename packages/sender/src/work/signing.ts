import { EthwrightError, keccak256, toHex } from '@ethwright/primitives'
import {
  normalizeTransaction,
  parseTransaction,
  recoverSender,
  serializeTransaction,
} from '@ethwright/transaction'
import { adviceAfterFailure } from '@ethwright/transaction/internal'
import type { Order } from '../decide/admission.js'
import { type SignedJob, transactionOf, withCopy } from '../job/job.js'
import type { Context } from './context.js'
import { inTime } from './deadline.js'

/** A function that adds a signed copy to a job. The copy must be stored before anyone sees it. */
export function createSigning(context: Context) {
  const { signer, account, chainId } = context
  let isKeyProven = false

  return async function sign(order: Order): Promise<SignedJob> {
    const { job, nonce, offer } = order
    const transaction = { ...transactionOf(job, { nonce, offer, account }), chainId }
    const signing = signer.signTransaction(normalizeTransaction(transaction))
    const serialized = toHex(await inTime(context, 'signer', signing), "the signer's result")

    const returned = parseTransaction(serialized)
    const { signature } = returned
    if (!signature || serializeTransaction({ ...transaction, signature }) !== serialized) {
      const what = signature ? 'another transaction than it was given' : 'no signature'
      throw badSignature(what, adviceAfterFailure(signer))
    }
    // Recovery costs several signatures, and a signer with the wrong key is wrong from the start.
    isKeyProven ||= recoverSender(returned) === account
    if (!isKeyProven) throw badSignature(`a signature that is not from ${account}`)
    return withCopy(job, order, { ...offer, hash: keccak256(serialized) }, serialized)
  }
}

function badSignature(what: string, advice?: string) {
  const message = `The signer returned ${what}, so nothing was sent${advice ? `. It ${advice}` : ''}`
  return new EthwrightError('sender.bad-signature', message, {})
}
