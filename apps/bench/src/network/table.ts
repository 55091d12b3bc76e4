import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { printRow } from '../report.js'
import type { Section } from '../section.js'
import type { jobs } from './jobs.js'
import type { Outcome } from './run.js'

type JobName = keyof typeof jobs
type Figures = Outcome['figures']

interface Row {
  readonly title: string
  readonly job: JobName
  cell(figures: Figures): string
}

const SCRIPT = fileURLToPath(new URL('run.js', import.meta.url))
/** Jobs whose time is reported, and which keep a core busy. The others mostly wait. */
const TIMED: ReadonlySet<JobName> = new Set(['payouts', 'parallel'])
const results = new Map<JobName, (Outcome | null)[]>()

async function run(job: JobName, library: string): Promise<Outcome | null> {
  const { stdout } = await promisify(execFile)(process.execPath, [SCRIPT, job, library])
  return JSON.parse(stdout)
}

async function measure(job: JobName): Promise<void> {
  const outcomes = TIMED.has(job)
    ? [await run(job, 'ethwright'), await run(job, 'viem')]
    : await Promise.all([run(job, 'ethwright'), run(job, 'viem')])
  results.set(job, outcomes)
}

const fixed = (value = NaN, digits = 1) => value.toFixed(digits)
const callsAndTime = ({ calls, seconds }: Figures) => `${fixed(calls)}, in ${fixed(seconds, 2)} s`

/**
 * Time and billed calls through a provider that is 100 ms away. `node dist/network/run.js JOB
 * ethwright` shows which methods a job's calls are.
 */
export const network: Section<Row> = {
  columns: ['At a round trip of 100 ms', 'Ethwright', 'viem'],
  rows: {
    'payouts-time': {
      title: '1,000 payouts through the sender, 2 s blocks',
      job: 'payouts',
      cell: ({ seconds }) => `${fixed(seconds)} s`,
    },
    'payouts-calls': {
      title: 'Calls for each of them',
      job: 'payouts',
      cell: ({ calls }) => fixed(calls, 2),
    },
    'send-round-trips': {
      title: 'Round trips before a single send is broadcast',
      job: 'send',
      cell: ({ roundTrips }) => `${roundTrips}`,
    },
    'send-calls': {
      title: 'Calls for one send and its wait, 1 s blocks',
      job: 'send',
      cell: callsAndTime,
    },
    'send-calls-2s': { title: 'The same, 2 s blocks', job: 'send-slow', cell: callsAndTime },
    'send-calls-no-chain': {
      title: 'The same, 1 s blocks and no `chain`',
      job: 'send-no-chain',
      cell: callsAndTime,
    },
    'send-parallel': {
      title: '200 parallel calls of `sendTransaction`: calls for each',
      job: 'parallel',
      cell: callsAndTime,
    },
    'final-calls': {
      title: 'Calls to take one job to `final`, 64 blocks of 1 s',
      job: 'final',
      cell: ({ calls }) => `${calls}`,
    },
    'unfunded-calls': {
      title: 'Calls a minute while one job waits for funds, 1 s blocks',
      job: 'unfunded',
      cell: ({ calls }) => `${calls}`,
    },
    'stream-calls': {
      title: 'Calls for each block of a quiet stream, 1 s blocks',
      job: 'stream',
      cell: ({ calls }) => fixed(calls, 2),
    },
    'stream-calls-2s': {
      title: 'The same, 2 s blocks',
      job: 'stream-slow',
      cell: ({ calls }) => fixed(calls, 2),
    },
    'stream-calls-no-chain': {
      title: 'The same, 1 s blocks and no `chain`',
      job: 'stream-no-chain',
      cell: ({ calls }) => fixed(calls, 2),
    },
    'rate-limit': {
      title: 'Calls answered 429, when 750 reads meet a limit of 25 a second',
      job: 'limited',
      cell: ({ percent, failed, seconds }) =>
        `${fixed(percent)}%; ${failed} reads fail; ${fixed(seconds, 0)} s`,
    },
  },
  async prepare(rows) {
    const wanted = [...new Set(rows.map((row) => row.job))]
    for (const job of wanted) if (TIMED.has(job)) await measure(job)
    await Promise.all(wanted.filter((job) => !TIMED.has(job)).map(measure))
  },
  print({ title, job, cell }) {
    const outcomes = results.get(job) ?? []
    printRow(title, ...outcomes.map((outcome) => (outcome ? cell(outcome.figures) : '–')))
  },
}
