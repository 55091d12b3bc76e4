import { EthwrightError, escapeText, type Hex, isError } from '@ethwright/primitives'
import { max } from '@ethwright/primitives/internal'
import { type Client, classifyRpcError, getBlockNumber, getCode, isHalt } from '@ethwright/rpc-core'
import {
  type NormalizedTransaction,
  type Operation,
  resolveTransaction,
} from '@ethwright/transaction'
import { isAboutContent, readRollupFees, timeOf } from '@ethwright/transaction/internal'
import type { Candidate, Estimate } from '../decide/admission.js'
import { gistOf } from '../decide/dispatch.js'
import { openingPrice } from '../decide/pricing.js'
import type { ChainView, Funding } from '../decide/view.js'
import { firstDifference } from '../job/content.js'
import { type Failure, type Job, transactionOf } from '../job/job.js'
import { simulateTransfer } from '../token/reads.js'
import { transferIn } from '../token/transfer.js'
import type { Context } from './context.js'
import { inTime } from './deadline.js'
import { mapInParallel } from './parallel.js'

/** @limit Jobs that one sender estimates at once. */
const MAX_ESTIMATES = 256

/** An error that a job's estimates keep meeting. */
interface Strike {
  readonly gist: string
  readonly since: number
  /** Since when the node has estimated another transaction each time. */
  readonly singledOutSince: number | undefined
}

/** Finds gas limits, and tells a verdict on a job from a fault of the node. */
export class Estimator {
  /** The error that the last estimate got, by job. */
  #strikes = new Map<string, Strike>()

  readonly #client: Client

  constructor(private readonly context: Context) {
    this.#client = withCodedFailures(context.client)
  }

  /** `newest` is a block that a node must have before it can fail a job. */
  async estimateAll(
    jobs: readonly Job[],
    view: ChainView & { readonly funding: Funding },
    newest: bigint,
  ): Promise<Candidate[]> {
    const earlier = this.#strikes
    this.#strikes = new Map()
    let control: Promise<boolean> | undefined
    const estimatesOthers = () => {
      control ??= this.cancellationGas().then(() => true, isVerdict)
      return control
    }
    const toCandidate = async (job: Job): Promise<Candidate> => {
      try {
        const estimate = await this.#estimate(job, view.funding, newest)
        if (typeof estimate !== 'bigint') return { job, estimate }
        return { job, estimate, rollupFee: await this.#rollupFee(job, estimate, view.funding) }
      } catch (error) {
        const strike = earlier.get(job.id)
        return { job, estimate: await this.#judge(job, error, strike, view, estimatesOthers) }
      }
    }
    return mapInParallel(jobs, toCandidate, MAX_ESTIMATES)
  }

  /** The gas that a signed job needs now. It is zero if the job would fail, which no gas mends. */
  gasAgain({ transaction }: Job): Promise<bigint> {
    return this.#gasLimit(transaction).catch((error) => {
      if (isVerdict(error)) return 0n
      throw error
    })
  }

  /** The gas for an empty transfer to the account, which is not 21,000 on every chain. */
  cancellationGas(): Promise<bigint> {
    return this.#gasLimit({ to: this.context.account, value: 0n, data: '0x' })
  }

  async #estimate(
    { id, transaction, hadCheck }: Job,
    funding: Funding,
    newest: bigint,
  ): Promise<Estimate> {
    const { type = 'legacy' } = transaction
    if (funding.market.baseFeePerGas === undefined && type !== 'legacy' && type !== 'eip2930') {
      return unsendable(`the chain has no base fee, so it takes no ${type} transaction`)
    }
    if (transaction.value > funding.balance) return 'insufficient-funds'
    // A submission that was refused for its content may have left an operation under this id.
    const kept = this.context.operations.get(id)
    const isOwn = kept && !firstDifference(kept.transaction, transaction)
    const own = isOwn ? kept : hadCheck && { check: requireCode }
    const isTransfer = transferIn(transaction, this.context.account) !== undefined
    const behaviour = isTransfer ? this.#withTransferCheck(transaction, isOwn ? kept : {}) : own
    try {
      return await this.#gasLimit(transaction, behaviour)
    } catch (error) {
      if (!isVerdict(error)) throw error
      // A node that lags may lack what the job depends on. Asked for a block, it has to say so.
      const head = await this.#client.send(getBlockNumber(), { signal: this.context.signal })
      return this.#gasLimit({ ...transaction, block: max(head, newest) }, behaviour).catch(
        (second) => {
          throw takesNoBlock(second) ? error : second
        },
      )
    }
  }

  /** An estimate takes `false` for a success. The operation's own check goes first, as it knows more. */
  #withTransferCheck(content: NormalizedTransaction, own: Partial<Operation>): Partial<Operation> {
    const check: Operation['check'] = async (client, transaction, options) => {
      await (own.check ?? requireCode)(client, transaction, options)
      const { block } = transaction
      const outcome = await simulateTransfer({ ...this.context, client }, content, block)
      if (outcome !== 'returns-false') return
      throw new Error(`The token at ${content.to} answers this transfer with false`)
    }
    return { ...own, check }
  }

  async #gasLimit(content: NormalizedTransaction, behaviour?: Partial<Operation>): Promise<bigint> {
    const { signal, account } = this.context
    const { type, gasPrice, maxFeePerGas, maxPriorityFeePerGas, ...unpriced } = content
    // With a nonce and fees in place, the node is not asked for them. An estimate uses neither.
    const fees = { maxFeePerGas: 0n, maxPriorityFeePerGas: 0n }
    const transaction = { ...unpriced, from: account, nonce: 0n, ...fees }
    const check: Operation['check'] = async (client, _, options) =>
      behaviour?.check &&
      inTime(
        this.context,
        'check',
        behaviour.check(client, { ...structuredClone(content), from: account }, options),
      )
    const operation = { transaction, explainRevert: behaviour?.explainRevert, check }
    return (await resolveTransaction(this.#client, operation, { signal })).gasLimit
  }

  async #rollupFee(job: Job, gasLimit: bigint, { market }: Funding): Promise<bigint | undefined> {
    const { client, signal, account, chainId, maxFeePerGas } = this.context
    const price = openingPrice(job.transaction, market, maxFeePerGas)
    const offer = { price, gasLimit, cancels: false }
    const { nonce, ...unnumbered } = transactionOf(job, { nonce: 0n, offer, account })
    const { l1Fee, operatorFee } = await readRollupFees(client, { ...unnumbered, chainId }, signal)
    return l1Fee + operatorFee || undefined
  }

  async #judge(
    { id }: Job,
    error: unknown,
    before: Strike | undefined,
    { now, rhythm }: ChainView,
    estimatesOthers: () => Promise<boolean>,
  ): Promise<Estimate> {
    const { context } = this
    const message = escapeText(`${Object(error).message ?? error}`)
    if (context.signal.aborted) return undefined
    if (isVerdict(error)) return unsendable(message, error)
    if (classifyRpcError(error).kind === 'insufficient-funds') return 'insufficient-funds'

    const gist = gistOf(message)
    const strike = before?.gist === gist ? before : undefined
    const since = strike?.since ?? now
    // Unknown words may tell of an outage, unless the node estimates other transactions meanwhile.
    const isSingledOut = isUnexplained(error) && (await estimatesOthers())
    const singledOutSince = isSingledOut ? (strike?.singledOutSince ?? now) : undefined
    if (now - (singledOutSince ?? now) >= timeOf('complaint', rhythm)) return unsendable(message)

    this.#strikes.set(id, { gist, since, singledOutSince })
    context.report(error)
    const isLasting = now - since >= timeOf('lag', rhythm)
    return isLasting || isError(error, 'sender.callback-timeout') ? 'refused' : undefined
  }
}

/** Whether the error says at once that the job is at fault, and not the node. */
function isVerdict(error: unknown): boolean {
  // Only a job's own check throws what has no code.
  if (!isError(error)) return true
  if (error.code.startsWith('rpc.'))
    return isHalt(error) || isAboutContent(classifyRpcError(error).kind)
  return error.code !== 'sender.callback-timeout' && error.code !== 'transaction.fees-unavailable'
}

/** Whether the node answered an estimate in words that could be a verdict on the job. */
function isUnexplained(error: unknown): boolean {
  if (!isError(error, 'rpc.node-error') || error.details.inDoubt) return false
  return error.details.method === 'eth_estimateGas' && classifyRpcError(error).kind === 'unknown'
}

/** Some nodes estimate only on a block of their own choice, and refuse any other. */
function takesNoBlock(error: unknown): boolean {
  if (!isError(error, 'rpc.node-error')) return false
  const { kind } = classifyRpcError(error)
  return kind === 'unknown'
    ? error.details.code === -32602
    : kind === 'state-pruned' || kind === 'method-unsupported'
}

/** A check may throw anything to stop its job, so what a custom transport throws must be told apart. */
function withCodedFailures(client: Client): Client {
  const recode = (method: string) => (cause: unknown) => {
    if (isError(cause)) throw cause
    const details = { method, inDoubt: false }
    throw new EthwrightError('rpc.connection-failed', `${method} failed`, details, cause)
  }
  return {
    ...client,
    send: (request, options) => client.send(request, options).catch(recode(request.method)),
    request: (call, options) => client.request(call, options).catch(recode(call.method)),
    batch: (requests, options) => client.batch(requests, options).catch(recode('batch')),
  }
}

/** Stands in for a check that is lost: a call to an address without code succeeds and does nothing. */
const requireCode: NonNullable<Operation['check']> = async (
  client,
  { to, data, authorizationList, block },
  options,
) => {
  if (!to || data === '0x' || authorizationList) return
  if ((await client.send(getCode(to, block), options)) !== '0x') return
  throw new Error(`There is no contract at ${to}, so the transaction would do nothing`)
}

function unsendable(message: string, error?: unknown): Failure {
  const revertData: Hex | undefined =
    Object(Object(error).details).revertData ??
    classifyRpcError(Object(error).cause ?? error).revertData
  return { reason: 'unsendable', message, revertData }
}
