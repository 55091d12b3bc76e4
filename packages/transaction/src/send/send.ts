import { toAddress, toHex } from '@ethwright/primitives'
import { type BlockHeader, type Client, getBlock, getTransactionCount } from '@ethwright/rpc-core'
import { FEE_FIELDS } from '../fees/replacement.js'
import { adapterAdvice } from '../foreign-signer.js'
import { normalizeTransaction } from '../normalize.js'
import { type Intent, prepare, prepareUnpriced, type ResolveOptions, toIntent } from '../resolve.js'
import { invalidField } from '../shape.js'
import { sendShared } from '../sharing.js'
import type { BroadcastingSigner, TransactionSigner } from '../signer.js'
import type { NormalizedTransaction, SignedTransaction, TransactionSource } from '../transaction.js'
import { type PendingTransaction, type Sent, toPending } from './pending.js'
import { inTurn } from './queue.js'
import { submit } from './submit.js'

/**
 * Resolves, signs and broadcasts a transaction, and resolves once a node has it. Any number of sends
 * from one account may run at once: they take nonces in the order of the calls, and one that fails
 * leaves no gap. Only after `transaction.outcome-unknown` may a failed one still be mined.
 *
 * @example
 * const pending = await sendTransaction(client, signer, { to, value: parseEther('1') })
 * const receipt = await pending.wait()
 */
export async function sendTransaction<Signer extends TransactionSigner | BroadcastingSigner>(
  client: Client,
  signer: Signer,
  source: TransactionSource,
  options: ResolveOptions = {},
): Promise<
  PendingTransaction<Signer extends TransactionSigner ? SignedTransaction : NormalizedTransaction>
> {
  const advice = adapterAdvice(signer)
  if (advice) throw invalidField('signer', advice)
  if (!('signTransaction' in Object(signer) || 'sendTransaction' in Object(signer))) {
    throw invalidField(
      'signer',
      'expected one with signTransaction or sendTransaction; is it awaited?',
    )
  }
  const intent = toIntent(source, options, toAddress(signer.address, 'signer.address'))
  const send = (next: Intent, settings: ResolveOptions) =>
    'signTransaction' in signer
      ? signAndBroadcast(client, signer, next, settings)
      : handToWallet(client, signer, next, settings)
  const sent = await send(intent, options)
  const { explainRevert } = intent
  const wallet = 'signTransaction' in signer ? undefined : (signer as BroadcastingSigner)
  return toPending({ client, send, options, explainRevert, wallet, copies: [sent] }, sent) as never
}

function signAndBroadcast(
  client: Client,
  signer: TransactionSigner,
  intent: Intent,
  options: ResolveOptions,
): Promise<Sent> {
  const { signal, maxTotalFee } = options
  const { transaction: asked, replaces } = intent
  if (asked.type === 'eip4844' && !asked.sidecar) {
    throw invalidField(
      'sidecar',
      'is missing, and nodes take no blob transaction without its blobs',
    )
  }
  const startedAt = Date.now()
  const readHead = sendShared(client, getBlock('latest'), signal).catch(() => undefined)
  return inTurn(
    client,
    toAddress(signer.address),
    Promise.all([prepare(client, intent, options), readHead]),
    (account, [prepared, head]) => {
      const start = { startedAt, head: head ? toLandmark(head) : undefined }
      const turn = { client, account, signal }
      return submit({ ...turn, signer, asked, replaces, maxTotalFee, start }, prepared)
    },
    signal,
  )
}

/** Only this much of a header is kept, as it is remembered with each transaction. */
function toLandmark({ number, hash, timestamp }: BlockHeader) {
  return { number, hash, timestamp }
}

/** A wallet keeps its own nonces and shows its own fees, so it gets only those that were asked for. */
async function handToWallet(
  client: Client,
  wallet: BroadcastingSigner,
  intent: Intent,
  options: ResolveOptions,
): Promise<Sent> {
  const { signal, maxTotalFee, unprotected } = options
  if (unprotected) throw invalidField('options.unprotected', 'needs a signer with signTransaction')
  const isPriced =
    maxTotalFee !== undefined || FEE_FIELDS.some((fee) => intent.transaction[fee] !== undefined)
  const { nonce, ...prepared } = isPriced
    ? (await prepare(client, intent, options)).transaction
    : await prepareUnpriced(client, intent, options)
  let transaction: NormalizedTransaction =
    typeof nonce === 'bigint' ? { ...prepared, nonce } : prepared
  if (nonce === 'latest') {
    transaction = {
      ...prepared,
      nonce: await client.send(getTransactionCount(wallet.address, nonce), { signal }),
    }
  }
  // An abort is left to the wallet, since only it knows whether the request has gone out.
  const hash = await wallet.sendTransaction(normalizeTransaction(transaction), { signal })
  return { hash: toHex(hash, "the wallet's transaction hash", 32), transaction }
}
