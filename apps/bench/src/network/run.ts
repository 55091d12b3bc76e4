import { type Job, jobs } from './jobs.js'
import { withRig } from './rig.js'

/** What this script prints: the figures of one library's run of one job, and its calls by method. */
export interface Outcome {
  readonly figures: Readonly<Record<string, number>>
  readonly methods: Readonly<Record<string, number>>
}

const [name, library] = process.argv.slice(2) as [keyof typeof jobs, 'ethwright' | 'viem']
const job: Job = jobs[name]
const run = job[library]
let outcome: Outcome | null = null
if (run) {
  const { figures, bill } = await withRig(job, run)
  const methods: Record<string, number> = {}
  for (const { method } of bill) methods[method] = (methods[method] ?? 0) + 1
  outcome = { figures, methods }
}
// A peer's polling may outlive its job.
process.stdout.write(`${JSON.stringify(outcome)}\n`, () => process.exit())
