import { abortable, EthwrightError, type Hex, keccak256 } from '@ethwright/primitives'
import { recoverAuthority } from '../authority.js'
import { parseTransaction } from '../envelope/parse.js'
import { encodeEnvelope } from '../envelope/serialize.js'
import { adviceAfterFailure } from '../foreign-signer.js'
import { normalizeTransaction } from '../normalize.js'
import type { TransactionSigner } from '../signer.js'
import type { ResolvedTransaction, SignedTransaction } from '../transaction.js'

export interface Signed {
  readonly transaction: SignedTransaction
  readonly serialized: Hex
  readonly hash: Hex
}

/** Has `signer` sign, and checks that it signed what it was asked to. */
export async function sign(
  signer: TransactionSigner,
  transaction: ResolvedTransaction,
  signal: AbortSignal | undefined,
): Promise<Signed> {
  checkAuthorizations(transaction)
  const signing = Promise.resolve(signer.signTransaction(normalizeTransaction(transaction)))
  const returned = parseTransaction(await abortable(signing, signal))
  const { signature } = returned
  const envelope = encodeEnvelope(transaction, signature)
  if (!signature || encodeEnvelope(returned, signature) !== envelope) {
    const advice = adviceAfterFailure(signer)
    const message = `The signer returned ${signature ? 'another transaction than it was given' : 'no signature'}, so nothing was sent${advice ? `. It ${advice}` : ''}`
    throw new EthwrightError('transaction.altered', message, {})
  }
  const { sidecar } = transaction
  return {
    transaction: { ...transaction, signature },
    serialized: sidecar ? encodeEnvelope(transaction, signature, sidecar) : envelope,
    hash: keccak256(envelope),
  }
}

/** A chain skips a wrong authorization in silence, and then runs the call without the delegation. */
function checkAuthorizations({
  authorizationList = [],
  from,
  chainId,
  nonce,
}: ResolvedTransaction) {
  let expected = nonce + 1n
  for (const [index, authorization] of authorizationList.entries()) {
    const refuse = (field: string, problem: string) => {
      const path = `authorizationList[${index}].${field}`
      const message = `${path} ${problem}, so the chain would skip it; see resolveAuthorization`
      return new EthwrightError('transaction.conflict', message, { path })
    }
    if (authorization.chainId && authorization.chainId !== BigInt(chainId as number)) {
      throw refuse('chainId', `is ${authorization.chainId} on chain ${chainId}`)
    }
    if (recoverAuthority(authorization) !== from) continue
    if (authorization.nonce !== expected) {
      throw refuse('nonce', `is ${authorization.nonce} where the sender's own must be ${expected}`)
    }
    expected++
  }
}
