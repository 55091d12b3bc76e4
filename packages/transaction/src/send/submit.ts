import { EthwrightError, type Hex } from '@ethwright/primitives'
import { type Client, classifyRpcError, getTransactionCount } from '@ethwright/rpc-core'
import { max } from '../fees/arithmetic.js'
import type { Prepared } from '../resolve.js'
import type { TransactionSigner } from '../signer.js'
import type { NormalizedTransaction } from '../transaction.js'
import { broadcast, type Delivery } from './broadcast.js'
import { chooseNonce, pendingCount } from './nonce.js'
import { askPatiently, isKnown } from './patience.js'
import { type Account, remember } from './queue.js'
import { type Signed, sign } from './signing.js'

/** One send, while it holds its account's turn. */
export interface Submission {
  readonly client: Client
  readonly signer: TransactionSigner
  readonly account: Account
  /** What the caller gave, which tells the values that we chose from those that we may not change. */
  readonly asked: NormalizedTransaction
  readonly replaces: Hex | undefined
  readonly signal: AbortSignal | undefined
}

/** @limit Nonces that one send tries while another program keeps taking them. */
const MAX_NONCES = 32

/** Gives a transaction its nonce, signs it and broadcasts it. */
export async function submit(submission: Submission, prepared: Prepared): Promise<Signed> {
  const { client, signer, account, signal } = submission
  if (prepared.chainId !== undefined && account.chainId !== prepared.chainId) {
    Object.assign(account, { chainId: prepared.chainId, next: undefined, trustedUntil: 0 })
    account.sent.clear()
  }
  const { nonce: policy = 'pending' } = prepared
  if (policy === 'pending') return submitAtNextNonce(submission, prepared)

  account.trustedUntil = 0
  const nonce =
    policy === 'latest'
      ? await client.send(getTransactionCount(account.address, policy), { signal })
      : policy
  const signed = await sign(signer, { ...prepared, nonce }, signal)
  const delivery = await broadcast(client, signed.serialized, signed.hash, signal)
  // To name a nonce that is in use is to send that payment again.
  const earlier = [...account.sent].findLast(([, each]) => each.nonce === nonce)?.[0]
  return settle(account, signed, delivery, submission.replaces ?? earlier)
}

async function submitAtNextNonce(submission: Submission, prepared: Prepared): Promise<Signed> {
  const { client, account, signal } = submission
  let nonce = await chooseNonce(client, account, signal)
  for (let tried = 1; ; tried++) {
    const signed = await signDistinct(submission, prepared, nonce)
    let delivery = await broadcast(client, signed.serialized, signed.hash, signal)
    if (delivery.status === 'refused' && isNonceTaken(delivery.cause)) {
      const { cause } = delivery
      const next = await nonceAfterConflict(submission, signed).catch(() => false as const)
      if (typeof next === 'bigint' && tried < MAX_NONCES) {
        nonce = next
        continue
      }
      if (next === 'ours') delivery = { status: 'accepted' }
      else if (next === false) delivery = { status: 'unknown', cause }
    }
    if (delivery.status === 'accepted') account.next = nonce + 1n
    // An authorization may use up a nonce of this account too.
    if (delivery.status !== 'accepted' || prepared.authorizationList) account.trustedUntil = 0
    return settle(account, signed, delivery)
  }
}

function isNonceTaken(error: unknown): boolean {
  const { kind } = classifyRpcError(error)
  return kind === 'nonce-too-low' || kind === 'replacement-underpriced'
}

/** Where to sign again, once it is certain that what holds the nonce is another transaction. */
async function nonceAfterConflict(
  { client, account, signal }: Submission,
  { hash, transaction: { nonce } }: Signed,
): Promise<bigint | 'ours' | false> {
  const ask = async () => {
    // In this order: only a node that counts the nonce as used can say that the use was not ours.
    const count = await pendingCount(client, account, signal)
    if (await isKnown(client, hash, signal)) return 'ours'
    // The node seemed to have lost our earlier transaction, but only lagged.
    if (account.next !== undefined && nonce < account.next) return max(count, account.next)
    return count > nonce && count
  }
  return askPatiently(client, ask, signal)
}

/**
 * Two equal payments at one nonce would have one hash, and both callers would take its receipt for
 * their own. One more unit in a field that we chose tells them apart.
 */
async function signDistinct(submission: Submission, prepared: Prepared, nonce: bigint) {
  const { signer, account, asked, signal } = submission
  const field = (['gasLimit', 'maxFeePerGas', 'gasPrice'] as const).find(
    (name) => typeof asked[name] !== 'bigint' && prepared[name] !== undefined,
  )
  let signed = await sign(signer, { ...prepared, nonce }, signal)
  for (let extra = 1n; field && account.sent.has(signed.hash); extra++) {
    const value = (prepared[field] as bigint) + extra
    signed = await sign(signer, { ...prepared, nonce, [field]: value }, signal)
  }
  return signed
}

function settle(account: Account, signed: Signed, delivery: Delivery, copyOf?: Hex): Signed {
  const { hash, transaction } = signed
  if (delivery.status !== 'refused') remember(account, hash, transaction.nonce, copyOf)
  if (delivery.status === 'accepted') return signed
  const { cause } = delivery
  const why = cause instanceof Error ? cause.message : 'it was aborted'
  if (delivery.status === 'refused') {
    const details = { hash, kind: classifyRpcError(cause).kind }
    throw new EthwrightError(
      'transaction.rejected',
      `Transaction ${hash} was not sent: ${why}`,
      details,
      cause,
    )
  }
  // Whoever reads a log could broadcast a signed transaction, and a sidecar would flood one.
  const { signature, sidecar, ...unsigned } = transaction
  const message = `A node may or may not have transaction ${hash}. Wait for that hash, or send it again with nonce ${transaction.nonce}; a new nonce could pay twice. Last failure: ${why}`
  throw new EthwrightError(
    'transaction.outcome-unknown',
    message,
    { hash, transaction: unsigned },
    cause,
  )
}
