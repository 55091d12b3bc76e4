import type { Abi } from '@ethwright/abi'
import type { LocalSigner } from '@ethwright/keystore'
import { type Hex, isError, keccak256 } from '@ethwright/primitives'
import { type Client, getTransaction, type Receipt } from '@ethwright/rpc-core'
import {
  type PendingTransaction,
  type ResolvedTransaction,
  sendTransaction,
  type Transaction,
  type WaitOptions,
} from '@ethwright/transaction'
import { EXIT, Failure } from '../failure.js'
import { explain, reportFailure } from '../output/explain.js'
import { note } from '../output/print.js'
import type { OutputOptions } from '../program/options.js'
import { findVerdict, printOutcome, type Status, whyUnknown, withClock } from './outcome.js'

/** A transaction that has been agreed to. It holds values only, so sending changes none of it. */
interface Delivery {
  readonly client: Client
  readonly signer: LocalSigner
  readonly transaction: ResolvedTransaction
  readonly abi: Abi
  /** Whether the user named the nonce, as they do to repeat a payment of unknown outcome. */
  readonly isNonceGiven: boolean
  /** How to wait for the receipt, if at all. */
  readonly waiting: WaitOptions | undefined
}

const NONCE_IN_USE = ['nonce-too-low', 'replacement-underpriced']
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Signs and sends. From the signature on, however the command ends, it gives the hash. */
export async function deliver(delivery: Delivery, options: OutputOptions): Promise<void> {
  const { client, signer, transaction, abi, isNonceGiven, waiting } = delivery
  const { chainId, nonce } = transaction
  let hash: Hex | undefined

  const report = (status: Status, receipt?: Receipt) =>
    printOutcome({ hash: hash as Hex, status, chainId, nonce, receipt }, options)
  const unknownOutcome = (why: string) => {
    const advice = `Look it up before you send again, and then pass --nonce ${nonce} so that only one can be mined`
    const message = `The outcome of ${hash} is unknown: it may still be mined. ${advice}. ${why}`
    return new Failure(message, EXIT.unknownOutcome)
  }
  const interrupt = async (signal: NodeJS.Signals) => {
    release()
    const printed = report('unknown')
    reportFailure(unknownOutcome('The command was interrupted'))
    await printed
    // Only a death by the signal tells a shell to stop the loop or script that runs this.
    process.kill(process.pid, signal)
  }
  const release = () => {
    for (const signal of SIGNALS) process.off(signal, interrupt)
  }
  const signTransaction = async (fields: Transaction) => {
    const serialized = await signer.signTransaction(fields)
    signer.destroy()
    const signed = keccak256(serialized)
    if (!isNonceGiven) await checkNew(client, signed)
    hash = signed
    for (const signal of SIGNALS) process.on(signal, interrupt)
    note(`Sending ${hash}`)
    return serialized
  }

  let receipt: Receipt | undefined
  try {
    const { address } = signer
    const pending = await sendTransaction(client, { address, signTransaction }, transaction)
    if (waiting) receipt = await withClock(pending.wait(waiting))
    if (receipt && !isNonceGiven) await checkOwn(client, receipt, pending)
  } catch (error) {
    if (isError(error, 'transaction.rejected')) {
      if (!isNonceGiven || !NONCE_IN_USE.includes(error.details.kind)) throw error
      const message = `Another transaction has nonce ${nonce}, and it may be an earlier send of this payment. Look it up before you send with any other nonce. ${explain(error)}`
      throw new Failure(message, EXIT.unknownOutcome)
    }
    if (!hash) throw error
    const verdict = findVerdict(error, hash, abi)
    await report(verdict?.status ?? 'unknown', verdict?.receipt)
    throw verdict?.failure ?? unknownOutcome(whyUnknown(error))
  } finally {
    release()
  }
  await report(receipt ? 'success' : 'pending', receipt)
}

/** Given a stale nonce, an equal payment has an earlier one's hash, and would take its receipt. */
async function checkNew(client: Client, hash: Hex): Promise<void> {
  if (!(await client.send(getTransaction(hash), { retry: false }).catch(() => null))) return
  const message = `The node gave a nonce that an equal payment has used, ${hash}, so nothing was sent. Try again once the node has caught up`
  throw new Failure(message)
}

/** At a nonce that the node chose, an equal payment is as likely an earlier one as a faster copy. */
async function checkOwn(client: Client, { transactionHash }: Receipt, sent: PendingTransaction) {
  if (transactionHash === sent.hash) return
  const mined = await client.send(getTransaction(transactionHash))
  // Some chains name a transaction by another hash than that of its bytes.
  if (mined?.signature?.r === sent.transaction.signature.r) return
  throw new Failure(`An equal payment, ${transactionHash}, was mined at its nonce`)
}
