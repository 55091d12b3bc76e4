import type { Hex } from '@ethwright/primitives'
import type { MinedRecord } from '@ethwright/testkit/network'
import type { History } from './history.fixture.js'
import type { Attempt, Story } from './story.fixture.js'

/** How many times the base fee and the going tip a unit of gas may cost. */
const FAR_ABOVE = 10n

/** What is wrong in a history. `others` are the scenario's earlier runs, at other paces. */
type Check = (history: History, others: readonly History[]) => string[]

/** The promises, each with what would break it. */
export const CHECKS = {
  'nothing is paid twice': paidTwice,
  '"not sent" is never mined': deniedButMined,
  'a success was paid, by a transaction of its own': falseSuccesses,
  'a person is asked only about an equal payment that was mined': needlessDoubts,
  'no fee is far above the market': dearFees,
  'the sender ends no job for an outage': failedJobs,
  'once the faults stop, every job ends': unfinishedJobs,
  'another pollInterval changes no final verdict': changedVerdicts,
} satisfies Record<string, Check>

export type CheckName = keyof typeof CHECKS

function paidTwice({ stories, mined }: History): string[] {
  return stories.flatMap((story) => {
    const equals = stories.filter((other) => other.attempts.length && pays(other.payment, story))
    const all = mined.filter((each) => pays(each, story))
    // Equal payments can sign the same bytes, which then count against neither alone.
    const own = all.filter((each) =>
      equals.every((other) => hasSigned(other, each) === (other === story)),
    )
    const { id } = story.payment
    if (story.attempts.length && own.length > 1) return [`${id} was mined ${own.length} times`]
    if (equals[0] !== story || all.length <= equals.length) return []
    return [`${equals.length} payments like ${id} were mined ${all.length} times`]
  })
}

function deniedButMined({ stories, mined }: History): string[] {
  const attempts = stories.flatMap((story) => story.attempts)
  // A later attempt may sign the same bytes, but cannot be what put them into the pool before it.
  const isAccountedFor = (record: MinedRecord) =>
    attempts.some(
      (each) => !each.isDenied && holds(each, record) && each.startedAt <= record.takenAt,
    )
  return stories.flatMap((story) =>
    mined.flatMap((record) => {
      const isDenied =
        (story.attempts.some((each) => each.isDenied && holds(each, record)) &&
          !isAccountedFor(record)) ||
        (story.verdict.kind === 'failed' && pays(record, story) && hasSigned(story, record)) ||
        (story.replaced.some((hash) => isNamed(record, hash)) && !isShared(record, stories))
      return isDenied ? [`${story.payment.id} was told that ${record.hash} would not be mined`] : []
    }),
  )
}

function falseSuccesses({ stories, mined }: History): string[] {
  const claimed = new Map<MinedRecord, string>()
  return stories.flatMap((story) => {
    if (story.verdict.kind !== 'paid') return []
    const { id } = story.payment
    const { transactionHash, blockHash } = story.verdict.receipt
    const record = mined.find((each) => isNamed(each, transactionHash))
    if (record?.blockHash !== blockHash) return [`the receipt of ${id} is not on the chain`]
    if (!pays(record, story) || !hasSigned(story, record)) {
      return [`${id} has the receipt of ${record.hash}, which is not its own`]
    }
    const other = claimed.get(record)
    claimed.set(record, id)
    return other ? [`${other} and ${id} both have the receipt of ${record.hash}`] : []
  })
}

function needlessDoubts({ stories, mined }: History): string[] {
  return stories.flatMap((story) => {
    if (story.verdict.kind !== 'undecided') return []
    const { transactionHash } = story.verdict.receipt
    const isFounded = mined.some((each) => isNamed(each, transactionHash) && pays(each, story))
    return isFounded ? [] : [`${story.payment.id} is undecided because of ${transactionHash}`]
  })
}

function dearFees({ mined }: History): string[] {
  return mined
    .filter(({ price, marketPrice }) => price > marketPrice * FAR_ABOVE)
    .map(({ hash, price, marketPrice }) => `${hash} paid ${price / marketPrice} times the market`)
}

/** Every job is valid and funded, so only a passing fault can have ended one. */
function failedJobs({ stories }: History): string[] {
  return stories.flatMap(({ payment, verdict }) =>
    verdict.kind === 'failed' ? [`${payment.id} ended as ${verdict.reason}`] : [],
  )
}

function unfinishedJobs({ stories, end }: History): string[] {
  if (end === 'in-time') return []
  const open = stories.filter(({ verdict }) => verdict.kind === 'unfinished')
  return [`${end}, with ${open.map(({ payment }) => payment.id).join(', ') || 'a job'} unfinished`]
}

function changedVerdicts({ stories }: History, others: readonly History[]): string[] {
  return others.flatMap((other) =>
    stories.flatMap(({ payment, verdict }, index) => {
      const before = other.stories[index]?.verdict.kind
      if (before === verdict.kind) return []
      const pace = other.pollInterval ?? 'the default'
      return [`${payment.id} is ${verdict.kind}, but ${before} with a pollInterval of ${pace}`]
    }),
  )
}

function pays({ to, value }: Pick<MinedRecord, 'to' | 'value'>, { payment }: Story): boolean {
  return to === payment.to && value === payment.value
}

function isNamed({ hash, name }: MinedRecord, given: Hex): boolean {
  return given === hash || given === name
}

function holds({ hashes }: Attempt, { hash, name }: MinedRecord): boolean {
  return hashes.has(hash) || hashes.has(name)
}

function hasSigned({ attempts }: Story, record: MinedRecord): boolean {
  return attempts.some((attempt) => holds(attempt, record))
}

/** Whether several payments signed these bytes, so that they can be one's and not another's. */
function isShared(record: MinedRecord, stories: readonly Story[]): boolean {
  return stories.filter((story) => hasSigned(story, record)).length > 1
}
