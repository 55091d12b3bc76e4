import { EthwrightError, escapeText, type Hex, isError } from '@ethwright/primitives'
import { type Client, classifyRpcError, getBlockNumber, getCode } from '@ethwright/rpc-core'
import {
  type NormalizedTransaction,
  type Operation,
  resolveTransaction,
} from '@ethwright/transaction'
import type { Estimate } from '../decide/admission.js'
import { max } from '../decide/pricing.js'
import { isSameComplaint } from '../decide/step.js'
import { type Funding, patienceOf } from '../decide/view.js'
import { firstDifference } from '../job/content.js'
import type { Failure, Job } from '../job/job.js'
import type { Context } from './context.js'
import { inTime } from './deadline.js'
import { mapInParallel } from './parallel.js'

interface Strike {
  readonly message: string
  readonly since: number
  readonly repeats: number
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
  async estimateAll(jobs: readonly Job[], funding: Funding, newest: bigint) {
    const earlier = this.#strikes
    this.#strikes = new Map()
    return mapInParallel(jobs, async (job) => ({
      job,
      estimate: await this.#estimate(job, funding, newest).catch((error) =>
        this.#judge(job, error, earlier.get(job.id)),
      ),
    }))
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
    const behaviour = isOwn ? kept : hadCheck && { check: requireCode }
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

  #judge({ id }: Job, error: unknown, strike: Strike | undefined): Estimate {
    const { context } = this
    const message = escapeText(`${Object(error).message ?? error}`)
    if (context.signal.aborted) return undefined
    if (isVerdict(error)) return unsendable(message, error)
    const { kind } = classifyRpcError(error)
    if (kind === 'insufficient-funds') return kind

    const now = performance.now()
    const isRepeat = strike && isSameComplaint(strike.message, message)
    const { since, repeats } = isRepeat ? strike : { since: now, repeats: 0 }
    const isLasting = repeats >= 5 && now - since >= patienceOf(context) * 4
    // Words such as "invalid opcode" are a verdict if they keep coming. A node's own trouble never is.
    const isAboutJob =
      isError(error, 'rpc.node-error') && kind === 'unknown' && !error.details.inDoubt
    if (isLasting && isAboutJob) return unsendable(message)
    this.#strikes.set(id, { message, since, repeats: repeats + 1 })
    context.report(error)
    return isLasting || isError(error, 'sender.callback-timeout') ? 'refused' : undefined
  }
}

/** Whether the error says at once that the job is at fault, and not the node. */
function isVerdict(error: unknown): boolean {
  if (!isError(error)) return true
  if (!error.code.startsWith('rpc.')) return error.code !== 'sender.callback-timeout'
  return /^(reverted|gas-too-)/.test(classifyRpcError(error).kind)
}

/** Some nodes estimate only on a block of their own choice, and refuse any other. */
function takesNoBlock(error: unknown): boolean {
  if (!isError(error, 'rpc.node-error')) return false
  const { kind } = classifyRpcError(error)
  return kind === 'unknown'
    ? error.details.code === -32602
    : /^(state-pruned|method-unsupported)$/.test(kind)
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
const requireCode: Operation['check'] = async (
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
