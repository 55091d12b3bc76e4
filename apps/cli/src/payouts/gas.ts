import { erc20Transfer } from '@ethwright/contract'
import { type Address, isError } from '@ethwright/primitives'
import { max } from '@ethwright/primitives/internal'
import type { Client } from '@ethwright/rpc-core'
import { resolveTransaction } from '@ethwright/transaction'
import { readRollupFees } from '@ethwright/transaction/internal'
import { explain } from '../output/explain.js'
import { startProgress } from '../output/progress.js'
import type { Payout } from './file/rows.js'
import { Findings } from './findings.js'
import type { Payment } from './payment.js'

/** What the unpaid rows may use in all. */
export interface Gas {
  readonly gas: bigint
  /** A rollup's fees on top of gas, at today's prices. */
  readonly rollupFee: bigint
  /** Rows that would fail today. The sender fails each without using gas. */
  readonly failing: Findings
}

/** An address that nobody uses. To pay one who has nothing yet takes the most gas. */
const NEWCOMER = '0x9e3779b97f4a7c15f39cc0605cedc8341082276b'
const PLAIN_TRANSFER = 21_000n
/** Two estimates of one transfer differ with its calldata, the node and the block. */
const HEADROOM_PERCENT = 110n
const ESTIMATES_AT_ONCE = 20

/** Each row counts as a payment to a newcomer, or by its own estimate if it is sampled and dearer. */
export async function estimateRows(
  client: Client,
  { from, token }: { readonly from: Address; readonly token: Address | undefined },
  { sample, count }: { readonly sample: readonly Payout[]; readonly count: number },
): Promise<Gas> {
  const failing = new Findings()
  const report = startProgress()
  const limits: bigint[] = []
  for (let at = 0; at < sample.length; at += ESTIMATES_AT_ONCE) {
    const rows = sample.slice(at, at + ESTIMATES_AT_ONCE)
    const results = await Promise.all(rows.map((row) => estimate(client, from, { ...row, token })))
    for (const [i, result] of results.entries()) {
      if (typeof result === 'string')
        failing.add(`warning: Row ${rows[i]?.row} would fail: ${result}`)
      else limits.push(result.gasLimit)
    }
    report(`Estimating gas: ${at + rows.length} of ${sample.length} rows`)
  }
  if (!count) return { gas: 0n, rollupFee: 0n, failing }

  const amount = sample[0]?.amount ?? 0n
  const newcomer = await estimate(client, from, {
    token: sample.length ? token : undefined,
    to: NEWCOMER,
    amount,
  })
  // A token with a list of holders pays no newcomer.
  const isRefused = typeof newcomer === 'string'
  const usual = isRefused ? limits.reduce(max, PLAIN_TRANSFER) : newcomer.gasLimit
  const gas = limits.reduce(
    (sum, limit) => sum + withHeadroom(max(limit, usual)),
    BigInt(count - limits.length) * withHeadroom(usual),
  )
  const rollup = isRefused ? undefined : await readRollupFees(client, newcomer, undefined)
  const rollupFee = rollup ? BigInt(count) * (rollup.l1Fee + rollup.operatorFee) : 0n
  return { gas, rollupFee, failing }
}

/** The transaction with the gas limit that the sender would give it, or why it would fail. */
async function estimate(client: Client, from: Address, { token, to, amount }: Payment) {
  // With a nonce and fees in place, the node is not asked for them.
  const fields = { from, nonce: 0n, maxFeePerGas: 0n, maxPriorityFeePerGas: 0n }
  const source = token
    ? erc20Transfer({ token, to, amount }, fields)
    : { ...fields, to, value: amount }
  return resolveTransaction(client, source).catch((error) => {
    if (!isError(error) || error.code.startsWith('rpc.')) throw error
    return explain(error)
  })
}

const withHeadroom = (limit: bigint) =>
  limit === PLAIN_TRANSFER ? limit : (limit * HEADROOM_PERCENT) / 100n
