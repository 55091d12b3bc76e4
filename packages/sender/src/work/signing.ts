import { abortable, EthwrightError, keccak256, toHex } from '@ethwright/primitives'
import {
  normalizeTransaction,
  parseTransaction,
  recoverSender,
  serializeTransaction,
  type Transaction,
} from '@ethwright/transaction'
import type { Order } from '../decide/admission.js'
import { type SignedJob, withCopy } from '../job/job.js'
import type { Context } from './context.js'

/** A function that adds a signed copy to a job. The copy must be stored before anyone sees it. */
export function createSigning({ signer, account, chainId, signal }: Context) {
  let isKeyProven = false

  return async function sign({ job, nonce, offer }: Order): Promise<SignedJob> {
    const { to, value, data, accessList, authorizationList } = job.transaction
    const { price, gasLimit, cancels } = offer
    const call = cancels ? { to: account } : { to, value, data, accessList, authorizationList }
    const transaction: Transaction = { ...call, ...price, from: account, chainId, nonce, gasLimit }
    const signing = Promise.resolve(signer.signTransaction(normalizeTransaction(transaction)))
    const serialized = toHex(await abortable(signing, signal), "the signer's result")

    const returned = parseTransaction(serialized)
    const { signature } = returned
    if (!signature || serializeTransaction({ ...transaction, signature }) !== serialized) {
      throw badSignature(signature ? 'another transaction than it was given' : 'no signature')
    }
    // Recovery costs several signatures, and a signer with the wrong key is wrong from the start.
    isKeyProven ||= recoverSender(returned) === account
    if (!isKeyProven) throw badSignature(`a signature that is not from ${account}`)
    return withCopy(job, nonce, { ...offer, hash: keccak256(serialized) }, serialized)
  }
}

function badSignature(what: string) {
  const message = `The signer returned ${what}, so nothing was sent`
  return new EthwrightError('sender.bad-signature', message, {})
}
