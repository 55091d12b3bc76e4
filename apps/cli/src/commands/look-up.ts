import type { Abi } from '@ethwright/abi'
import { checksumAddress, type Hex, isError } from '@ethwright/primitives'
import { max } from '@ethwright/primitives/internal'
import {
  type Client,
  getBlockNumber,
  getReceipt,
  getTransaction,
  getTransactionCount,
  type Log,
  type MinedTransaction,
  type Receipt,
} from '@ethwright/rpc-core'
import { waitForTransaction } from '@ethwright/transaction'
import { type NodeOptions, withNode } from '../connect.js'
import { EXIT, Failure } from '../failure.js'
import { type AbiOptions, readAbi } from '../input/abi.js'
import { parseHash } from '../input/file.js'
import { withKnownItems } from '../input/known-abi.js'
import { readWaiting, type WaitingOptions } from '../input/waiting.js'
import {
  createTolerantLogDecoder,
  decodedJson,
  decodedLines,
  revertReason,
} from '../output/decoded.js'
import { printResult, type Row, table } from '../output/print.js'
import { callRows, tryCall } from '../output/transaction.js'
import { chainName, inCurrency, inGwei } from '../output/units.js'
import { type DescriptorOptions, readRegistry, transactionInWords } from './description.js'
import { feePaid, findVerdict, printOutcome, whyUnknown, withClock } from './outcome.js'

/** Milliseconds that the replay which finds a revert's reason may take. */
const REPLAY_TIMEOUT = 15_000

/** `ethwright tx HASH` */
export async function show(
  text: string,
  options: NodeOptions & AbiOptions & DescriptorOptions,
): Promise<void> {
  const hash = parseHash(text)
  const abi = withKnownItems(await readAbi(options))
  const registry = await readRegistry(options)
  await withNode(options, async (client, chainId) => {
    const { transaction, receipt } = await findTransaction(client, hash, chainId)
    const status = await statusOf(client, transaction, receipt)
    const head = receipt && (await client.send(getBlockNumber()))
    // The node that gave the head may lag behind the one that gave the receipt.
    const confirmations = receipt && head !== null && max(head - receipt.blockNumber + 1n, 1n)
    const revert = status === 'reverted' ? await findRevert(client, hash, abi) : undefined
    const call = transaction.to ? tryCall(abi, transaction.data) : undefined
    const events = readEvents(abi, receipt?.logs ?? [])
    const fee = receipt && feePaid(receipt)
    const created = status === 'success' && receipt?.contractAddress
    const words = await transactionInWords(registry, { ...transaction, chainId }, client)
    const json = {
      hash,
      status,
      chainId,
      confirmations: confirmations || undefined,
      transaction,
      receipt,
      call: call && decodedJson(call),
      description: words.description,
      events: events.map(({ json }) => json),
      revert,
    }
    const lines = table([
      ['Hash', hash],
      ['Status', status],
      ['Reason', revert?.reason],
      ['Chain', chainName(chainId)],
      ['Block', receipt?.blockNumber.toString()],
      ['Confirmations', confirmations ? `${confirmations}` : undefined],
      ['In words', words.lines],
      ...fieldRows(transaction, abi, chainId),
      ['Contract', created ? checksumAddress(created) : undefined],
      ['Gas used', receipt?.gasUsed.toString()],
      ['Gas fee', typeof fee === 'bigint' && inCurrency(fee, chainId)],
      ['Events', events.length > 0 && events.flatMap(({ lines }) => lines)],
    ])
    await printResult(options, json, [...lines, ...words.warnings])
  })
}

/** `ethwright wait HASH` */
export async function wait(
  text: string,
  options: NodeOptions & AbiOptions & WaitingOptions,
): Promise<void> {
  const hash = parseHash(text)
  const abi = withKnownItems(await readAbi(options))
  const waiting = readWaiting(options)
  await withNode(options, async (client, chainId) => {
    let receipt: Receipt
    try {
      receipt = await withClock(waitForTransaction(client, hash, waiting))
    } catch (error) {
      const verdict = findVerdict(error, hash, abi)
      await printOutcome({ hash, chainId, status: 'unknown', ...verdict }, options)
      if (verdict) throw verdict.failure
      const message = `The outcome of ${hash} is unknown: it may still be mined. ${whyUnknown(error)}`
      throw new Failure(message, EXIT.unknownOutcome)
    }
    await printOutcome({ hash, chainId, status: 'success', receipt }, options)
  })
}

/** A transaction that the node has, and its receipt if it is mined. */
export async function findTransaction(client: Client, hash: Hex, chainId: number) {
  const [transaction, receipt] = await Promise.all([
    client.send(getTransaction(hash)),
    client.send(getReceipt(hash)),
  ])
  if (transaction) return { transaction, receipt }
  const message = `The node, on chain ${chainName(chainId)}, does not know ${hash}. It may be in another node's pool, replaced, too old for this node's index, or on another chain`
  throw new Failure(message, EXIT.unknownOutcome)
}

async function statusOf(client: Client, transaction: MinedTransaction, receipt: Receipt | null) {
  if (receipt) return receipt.status === 'unknown' ? 'mined' : receipt.status
  if (transaction.blockNumber !== null) return 'mined'
  // With its nonce used, it was either mined a moment ago or replaced.
  const count = await client.send(getTransactionCount(transaction.from, 'latest'))
  return count > transaction.nonce ? 'unknown' : 'pending'
}

async function findRevert(client: Client, hash: Hex, abi: Abi) {
  const waited = waitForTransaction(client, hash, { timeout: REPLAY_TIMEOUT })
  const error = await waited.catch((error: unknown) => error)
  const data = isError(error, 'transaction.reverted') ? error.details.revertData : undefined
  return { data, reason: data ? revertReason(abi, data) : 'the node gave none' }
}

function fieldRows(transaction: MinedTransaction, abi: Abi, chainId: number): Row[] {
  const { from, to, value, data } = transaction
  return [
    ['From', checksumAddress(from)],
    ['To', to ? checksumAddress(to) : 'a new contract'],
    ['Amount', inCurrency(value, chainId)],
    ...(to ? callRows(abi, data) : [['Code', `${data.length / 2 - 1} bytes`] as const]),
    ['Type', transaction.type],
    ['Nonce', `${transaction.nonce}`],
    ['Gas limit', `${transaction.gasLimit}`],
    ['Gas price', inGwei(transaction.gasPrice)],
    ['Max fee per gas', inGwei(transaction.maxFeePerGas)],
    ['Priority fee', inGwei(transaction.maxPriorityFeePerGas)],
  ]
}

/** Each log with its contract, since any contract can emit any event. One that is unknown is raw. */
function readEvents(abi: Abi, logs: readonly Log[]) {
  const tryDecode = createTolerantLogDecoder(abi)
  return logs.map((log) => {
    const { address, topics, data, logIndex } = log
    const event = tryDecode(log)
    const raw = [...topics.map((topic) => `  topic: ${topic}`), `  data: ${data}`]
    const [heading, ...values] = event ? decodedLines(event) : ['an unknown event', ...raw]
    return {
      json: { address, logIndex, topics, data, ...(event && decodedJson(event)) },
      lines: [`${heading} from ${checksumAddress(address)}`, ...values],
    }
  })
}
