// Measures the one job that its argument names, at two sizes, and prints the costs as JSON.
import assert from 'node:assert/strict'
import { GCProfiler, getHeapStatistics } from 'node:v8'
import { times } from '../random.js'
import { median } from '../report.js'
import { GROWTH_JOBS } from './jobs.js'

export interface Cost {
  readonly milliseconds: number
  /** All that the job allocated, whether or not it was collected since. It bounds the peak. */
  readonly bytes: number
}

const ROUNDS = 21
const WARMUP_ROUNDS = 10

function heapInUse(): number {
  const { used_heap_size, external_memory } = getHeapStatistics()
  return used_heap_size + external_memory
}

/** The mean cost of `works`, run one after another. */
function measure(works: readonly (() => unknown)[]): Cost {
  globalThis.gc?.()
  const collections = new GCProfiler()
  collections.start()
  const [before, start] = [heapInUse(), performance.now()]
  for (const work of works) work()
  const milliseconds = performance.now() - start
  let bytes = heapInUse() - before
  for (const { beforeGC, afterGC } of collections.stop().statistics) {
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize
  }
  return { milliseconds: milliseconds / works.length, bytes: bytes / works.length }
}

const job = GROWTH_JOBS[process.argv[2] ?? '']
assert(job)
const { prepare, usualSize } = job
// Both sizes go through the same amount of input, so that the processor's caches favour neither.
const rounds = times(WARMUP_ROUNDS + ROUNDS, () => ({
  usual: measure(times(20, () => prepare(usualSize))),
  tenfold: measure(times(2, () => prepare(usualSize * 10))),
})).slice(WARMUP_ROUNDS)
const costs = (['usual', 'tenfold'] as const).map((size) => ({
  milliseconds: median(rounds.map((round) => round[size].milliseconds)),
  bytes: median(rounds.map((round) => round[size].bytes)),
}))
console.log(JSON.stringify(costs))
