import { describeValue, EthwrightError, type Hex } from '@ethwright/primitives'
import type { Receipt } from '@ethwright/rpc-core'

interface OfJob {
  readonly id: string
}

interface AtPath {
  /** The option or field at fault, such as `options.id`. */
  readonly path: string
}

interface Mined extends OfJob {
  /** The receipt of the transaction that used the job's nonce. */
  readonly receipt: Receipt
}

/** The error codes of `@ethwright/sender`, each with its details. */
export interface SenderErrors {
  /** An argument or option is misspelt, missing or not allowed. Nothing was stored. */
  'sender.invalid-argument': AtPath
  /** The transaction cannot be queued, as with blobs or a nonce of its own. Nothing was stored. */
  'sender.unsupported': AtPath
  /** The id belongs to a job with other content. `path` is the first field that differs. */
  'sender.id-conflict': OfJob & AtPath
  /** No job has this id: it was never submitted, or it was pruned. */
  'sender.unknown-job': OfJob
  /** The job's estimate or check failed, so it was not sent and used no nonce. */
  'sender.unsendable': OfJob & { readonly revertData?: Hex }
  /** The job was mined, paid its fee and failed. */
  'sender.reverted': Mined & { readonly revertData?: Hex }
  /** The node would not take the signed job, so an empty transfer was mined at its nonce. */
  'sender.rejected': Mined
  /** Another program sent the same call at the job's nonce, so sending it again could pay twice. */
  'sender.duplicated': Mined
  /** The token transfer was mined and did not revert, but the token logged no payment. */
  'sender.no-transfer': Mined
  /** The job was cancelled. There is a `receipt` if it had a nonce. */
  'sender.cancelled': OfJob & { readonly receipt?: Receipt }
  /** `retry` left the job as it was. With `not-final`, a later call will succeed unless a reorg comes. */
  'sender.not-retryable': OfJob & {
    readonly reason: 'not-failed' | 'may-have-paid' | 'not-final' | 'internal'
  }
  /** `settle` left the job as it was: it is not held, or what it is held for shows no payment. */
  'sender.not-settled': OfJob
  /** For `onError`: a transaction that the store has no record of may have paid the job, which waits for `settle`. */
  'sender.held': OfJob
  /** For `onError`: the node cannot show what used nonces that the store has no record of, so no job gets one. */
  'sender.unknown-nonces': { readonly first: bigint; readonly last: bigint }
  /** The wait ran out of time. The job goes on. */
  'sender.timeout': OfJob
  /** The sender was closed. Its jobs go on when a sender opens the store again. */
  'sender.closed': Record<string, never>
  /** The signer returned another transaction than it was given, or signed with another key. */
  'sender.bad-signature': Record<string, never>
  /** The signer or an operation's `check` took longer than `callbackTimeout`. It is tried again. */
  'sender.callback-timeout': { readonly callback: 'signer' | 'check' }
  /** For `onError`: jobs wait for blocks, and the node has shown none above `head` for a long time. */
  'sender.stalled': { readonly head: bigint }
  /** The store could not be read or written, or took longer than `storeTimeout`; see the `cause`. Repeating the call is safe. */
  'sender.store-failed': Record<string, never>
  /** A newer release wrote the database, so it was left untouched. */
  'sender.store-version': { readonly found: number; readonly supported: number }
  /** A job's record in the store is damaged. */
  'sender.store-corrupt': OfJob
}

declare global {
  interface EthwrightErrors extends SenderErrors {}
}

export function invalidArgument(path: string, expected: string, value: unknown) {
  const message = `${path}: expected ${expected}, got ${describeValue(value)}`
  return new EthwrightError('sender.invalid-argument', message, { path })
}

export function closedError() {
  const message = 'The sender is closed. Its jobs go on when a sender opens the store again'
  return new EthwrightError('sender.closed', message, {})
}

export function unknownJob(id: string) {
  const message = `No job has the id ${describeValue(id)}; it was never submitted, or was pruned`
  return new EthwrightError('sender.unknown-job', message, { id })
}
