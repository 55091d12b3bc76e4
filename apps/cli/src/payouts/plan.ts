import { checksumAddress } from '@ethwright/primitives'
import { getBalance, getBlockNumber, getTransactionCount } from '@ethwright/rpc-core'
import type { Queue, Store } from '@ethwright/sender'
import { suggestFees } from '@ethwright/transaction'
import { Failure } from '../failure.js'
import { note, table } from '../output/print.js'
import { chainName, inCurrency, inGwei } from '../output/units.js'
import { countRows } from './findings.js'
import { estimateRows } from './gas.js'
import { holdCheck } from './holds.js'
import type { Order } from './order.js'
import { orphanCheck } from './orphans.js'
import { checkOtherJobs, type Survey, surveyRows } from './survey.js'

/** What running a file would do. */
export interface Plan extends Survey {
  readonly balance: bigint
  readonly maxFeePerGas: bigint
  readonly gas: bigint
  readonly rollupFee: bigint
  /** The gas at its cap, and a rollup's fees. */
  readonly maxFees: bigint
}

/** The plan, if the account can cover it. `stored` is absent before a database's first run. */
export async function planPayouts(
  order: Order,
  stored?: { readonly store: Store; readonly queue: Queue },
): Promise<Plan> {
  const { client, chainId, from, asset, file } = order
  const block = await client.send(getBlockNumber())
  const [nonce, balance, ether, market] = await Promise.all([
    client.send(getTransactionCount(from, block)),
    asset.balanceOf(from, block),
    client.send(getBalance(from, block)),
    suggestFees(client),
  ])
  const survey = await surveyRows(file, stored?.queue, asset.token, {
    nonce,
    isOrphaned: orphanCheck(client),
    willBeHeld: stored
      ? holdCheck(order, stored.store, { head: block, count: nonce })
      : async () => false,
  })
  const leaving = stored ? await checkOtherJobs(file, stored.queue) : 0
  const { unpaid, unpaidTotal, sample } = survey
  const account = checksumAddress(from)
  if (unpaidTotal > balance) {
    throw new Failure(
      `Nothing was paid: the total of ${countRows(unpaid)} to pay is ${asset.format(unpaidTotal)}, and ${account} has ${asset.format(balance)}`,
    )
  }

  const { token } = asset
  const { gas, rollupFee, failing } = await estimateRows(
    client,
    { from, token },
    { sample, count: unpaid + leaving },
  )
  const maxFeePerGas = order.maxFeePerGas ?? market.fast.maxFeePerGas ?? market.fast.gasPrice ?? 0n
  const maxFees = gas * maxFeePerGas + rollupFee
  if (maxFees + (token ? 0n : unpaidTotal) > ether) {
    throw new Failure(
      `Nothing was paid: the total to pay is ${asset.format(unpaidTotal)}, fees can come to ${inCurrency(maxFees, chainId)}, and ${account} has ${inCurrency(ether, chainId)}. Add funds, or lower --max-fee-per-gas`,
    )
  }
  if (failing.count)
    note(`warning: ${failing.describe()} would fail today, at no cost; the others can be paid`)
  const going = market.baseFeePerGas ?? market.slow.gasPrice ?? 0n
  if (unpaid && maxFeePerGas < going) {
    note(`warning: gas costs ${inGwei(going)} now, so nothing is paid until it falls to your cap`)
  }
  return { ...survey, balance, maxFeePerGas, gas, rollupFee, maxFees }
}

export function planLines(order: Order, plan: Plan, database: string | undefined): string[] {
  const { chainId, from, asset, file } = order
  const some = (count: number) => count > 0 && countRows(count)
  return table([
    ['Chain', chainName(chainId)],
    ['From', checksumAddress(from)],
    ['Token', asset.token && checksumAddress(asset.token)],
    ['Database', database],
    ['In the file', `${countRows(file.count)}, ${asset.format(file.total)}`],
    ['Already paid', some(plan.paid)],
    ['Mined, to be checked', some(plan.settling)],
    ['Held', some(plan.held)],
    ['Failed before', some(plan.failed)],
    ['Cancelled', some(plan.cancelled)],
    ['To pay', countRows(plan.unpaid)],
    ['Total', asset.format(plan.unpaidTotal)],
    ['Balance', asset.format(plan.balance)],
    ['Max fee per gas', inGwei(plan.maxFeePerGas)],
    [
      'Rollup fees now',
      plan.rollupFee > 0n && `${inCurrency(plan.rollupFee, chainId)}, which no field caps`,
    ],
    ['Fees at most', inCurrency(plan.maxFees, chainId)],
  ])
}

export function planJson({ chainId, from, asset, file }: Order, plan: Plan) {
  const { paid, settling, failed, cancelled, unpaid, unpaidTotal, balance, maxFeePerGas, maxFees } =
    plan
  const rows = {
    rows: file.count,
    total: file.total,
    paid,
    settling,
    held: plan.held,
    failed,
    cancelled,
  }
  return {
    chainId,
    from,
    token: asset.token,
    ...rows,
    unpaid,
    unpaidTotal,
    balance,
    maxFeePerGas,
    maxFees,
  }
}
