import type { Hex } from '@ethwright/primitives'
import {
  type Client,
  classifyRpcError,
  getReceipt,
  getTransaction,
  type Receipt,
  type RpcRequest,
} from '@ethwright/rpc-core'
import { type Fields, fingerprint } from './likeness.js'

/** A transaction that may turn up at a nonce. */
export interface Candidate {
  readonly hash: Hex
  /** The node's name for it, where that is not its hash. */
  readonly alias?: Hex | undefined
  readonly transaction?: Fields | undefined
}

/** The candidate as the node shows it, in its pool or in a block, under either of its names. */
export async function lookUp(
  client: Client,
  candidate: Candidate,
  signal: AbortSignal | undefined,
) {
  const found = await ask(client, getTransaction(candidate.hash), signal)
  return found ?? lookUpAlias(client, candidate, signal)
}

/**
 * The first of the candidates that has a receipt in a block. A look-up that fails hides none of the
 * others, but is thrown if none is found.
 */
export async function findReceipt<Kind extends Candidate>(
  client: Client,
  candidates: readonly Kind[],
  signal: AbortSignal | undefined,
): Promise<{ readonly candidate: Kind; readonly receipt: Receipt } | undefined> {
  const failures: unknown[] = []
  for (const candidate of candidates) {
    try {
      const receipt = await receiptOf(client, candidate, signal)
      // A preconfirmation has a zero block hash, and no block yet.
      if (receipt && BigInt(receipt.blockHash)) return { candidate, receipt }
    } catch (error) {
      failures.push(error)
    }
  }
  if (failures.length > 0) throw failures[0]
  return undefined
}

async function receiptOf(client: Client, candidate: Candidate, signal: AbortSignal | undefined) {
  const receipt = await ask(client, getReceipt(candidate.hash), signal)
  if (!receipt) {
    const named = await lookUpAlias(client, candidate, signal)
    return named && ask(client, getReceipt(named.hash), signal)
  }
  const alias = receipt.transactionHash
  // With no nonce to compare, it is a wallet's send, and a Safe's receipt is of another transaction.
  if (alias === candidate.hash || candidate.transaction?.nonce === undefined) return receipt
  return (await lookUpAlias(client, { ...candidate, alias }, signal)) && receipt
}

/** An alias is only the node's word, so it counts once it leads to the same payment and nonce. */
async function lookUpAlias(
  client: Client,
  { alias, transaction }: Candidate,
  signal: AbortSignal | undefined,
) {
  if (!alias || !transaction) return null
  const found = await ask(client, getTransaction(alias), signal)
  if (!found || found.nonce !== transaction.nonce) return null
  return fingerprint(found) === fingerprint(transaction) ? found : null
}

/** Until geth has indexed its old blocks, it says so in place of `null`. */
function ask<Result>(
  client: Client,
  request: RpcRequest<Result | null>,
  signal: AbortSignal | undefined,
): Promise<Result | null> {
  const recover = (error: unknown) => {
    if (classifyRpcError(error).kind === 'indexing-in-progress') return null
    throw error
  }
  return client.send(request, { signal }).catch(recover)
}
