import type { Address } from '@ethwright/primitives'
import type { Operation, Transaction, TransactionSource } from '@ethwright/transaction'
import { invalidArgument } from './errors.js'
import { MAX_BATCH } from './intake.js'
import { checkChain, toContent } from './job/content.js'
import { type Job, RESERVED_PREFIX } from './job/job.js'
import { checkOptions, toId } from './options.js'
import type { Session } from './session.js'

/** One job for `submitAll`. */
export interface Submission {
  readonly id: string
  /** A transaction, or an operation such as `erc20Transfer(…)`. */
  readonly transaction: TransactionSource
}

/** A checked job, and its operation's functions if it has any. */
interface Prepared {
  readonly job: Job
  readonly behaviour: Partial<Operation> | undefined
}

/** Absent where no worker would run an operation's functions, so that they need not be kept. */
type OnWork = (() => void) | undefined

/** Stores a job, and gives its operation's functions. */
export async function submitOne(session: Session, submission: Submission, onWork: OnWork) {
  const prepared = prepare(submission, session.settings.account)
  await store(session, [prepared], onWork)
  return prepared.behaviour
}

export async function submitAll(
  session: Session,
  submissions: Iterable<Submission> | AsyncIterable<Submission>,
  onWork: OnWork,
): Promise<number> {
  if (!(Symbol.iterator in Object(submissions) || Symbol.asyncIterator in Object(submissions))) {
    throw invalidArgument('jobs', 'an array or other iterable', submissions)
  }
  let count = 0
  const batch: Prepared[] = []
  for await (const submission of submissions) {
    checkOptions(submission, ['id', 'transaction'])
    batch.push(prepare(submission, session.settings.account))
    count++
    if (batch.length === MAX_BATCH) await store(session, batch.splice(0), onWork)
  }
  await store(session, batch, onWork)
  return count
}

function prepare({ id, transaction: source }: Submission, account: Address): Prepared {
  if (toId(id).startsWith(RESERVED_PREFIX)) {
    throw invalidArgument('id', `one that does not start with ${RESERVED_PREFIX}`, id)
  }
  const operation = 'transaction' in Object(source) ? (source as Operation) : undefined
  if (operation && 'method' in operation) {
    throw invalidArgument('transaction', 'a write, as a read is for client.send', source)
  }
  const transaction = toContent(operation?.transaction ?? (source as Transaction), account)
  const behaviour = operation && {
    explainRevert: operation.explainRevert?.bind(operation),
    check: operation.check?.bind(operation),
  }
  const hadCheck = behaviour?.check && true
  return { job: { id, transaction, hadCheck, submittedAt: Date.now(), state: 'queued' }, behaviour }
}

function store(session: Session, batch: readonly Prepared[], onWork: OnWork): Promise<void> {
  return session.use(async ({ ledger, intake }) => {
    for (const { job } of batch) checkChain(job.transaction, ledger.owner.chainId)
    const add = async ({ job, behaviour }: Prepared) => {
      const { id, transaction } = job
      // Before the write, since a poll may pick the job up before this call hears back.
      if (behaviour && onWork) session.remember(id, { ...behaviour, transaction })
      const { state, final } = await intake.add(job)
      if (state === 'queued') onWork?.()
      if (final) session.operations.delete(id)
    }
    await Promise.all(batch.map(add))
  })
}
