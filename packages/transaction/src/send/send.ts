import { EthwrightError, type Hex, toAddress, toHex } from '@ethwright/primitives'
import { type Client, getTransactionCount } from '@ethwright/rpc-core'
import { loadPricing, loadWithKey } from '#load-sending'
import { FEE_FIELDS } from '../fees/replacement.js'
import { adapterAdvice } from '../foreign-signer.js'
import {
  copyOptions,
  type Intent,
  prepareUnpriced,
  type ResolveOptions,
  toIntent,
} from '../intent.js'
import { normalizeTransaction } from '../normalize.js'
import { invalidField } from '../shape.js'
import type { BroadcastingSigner, TransactionSigner } from '../signer.js'
import type { NormalizedTransaction, SignedTransaction, TransactionSource } from '../transaction.js'
import { type PendingTransaction, type Sent, toPending } from './pending.js'
import { inTurn, isIdle } from './queue.js'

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
  const copy = copyOptions(options)
  const sent = await send(intent, copy)
  const { explainRevert } = intent
  const wallet = 'signTransaction' in signer ? undefined : (signer as BroadcastingSigner)
  return toPending(
    { client, send, options: copy, explainRevert, wallet, copies: [sent] },
    sent,
  ) as never
}

function signAndBroadcast(
  client: Client,
  signer: TransactionSigner,
  intent: Intent,
  options: ResolveOptions,
): Promise<Sent> {
  const { signal } = options
  const asked = intent.transaction
  if (asked.type === 'eip4844' && !asked.sidecar) {
    throw invalidField(
      'sidecar',
      'is missing, and nodes take no blob transaction without its blobs',
    )
  }
  const address = toAddress(signer.address)
  const isFirst = isIdle(client, address)
  const ready = loadWithKey(signal).then(({ prepareSend }) =>
    prepareSend(client, signer, address, intent, options, isFirst),
  )
  return inTurn(client, address, ready, signal)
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
    ? await preparePriced(client, intent, options)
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
  return { hash: readHash(hash), transaction }
}

/** The wallet has answered without a refusal, so whatever it said, it may have broadcast. */
function readHash(answer: Hex): Hex {
  try {
    return toHex(answer, "the wallet's transaction hash", 32)
  } catch (error) {
    const message =
      "The signer answered with no transaction hash, but may have sent the transaction. Look at the account's transactions before sending again"
    throw new EthwrightError('transaction.outcome-unknown', message, { hash: '0x' }, error)
  }
}

async function preparePriced(client: Client, intent: Intent, options: ResolveOptions) {
  const { prepare } = await loadPricing(options.signal)
  return (await prepare(client, intent, options)).transaction
}
