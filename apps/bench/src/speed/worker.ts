// Runs the one job that its argument names, and prints the timings as JSON.
import { SPEED_JOBS } from './jobs.js'

const job = SPEED_JOBS[process.argv[2] ?? '']
if (job?.native) await (await import('./native.js')).installEngines()
// The peers' idle connections would keep the process alive.
process.stdout.write(JSON.stringify(await job?.run()), () => process.exit())
