import assert from 'node:assert/strict'
import { Bench, type BenchOptions } from 'tinybench'
import { type Library, mapLibraries, type PerLibrary } from '../peers.js'
import { times } from '../random.js'

/** For each library, the milliseconds that one run of a job took in each round. */
export type Timings = PerLibrary<number[]>

/** One library's way to do a job. */
export interface Contender<Input> {
  run(input: Input): unknown
  /** Runs the job and gives its result in a form that all libraries share. It is never timed. */
  answer(input: Input): Promise<unknown>
}

export interface Race<Input> {
  /** Makes an input that no library has seen, so that no cache can know the result. */
  readonly input: () => Input
  /** Runs in each timed sample: enough to dwarf the timer, and to include garbage collection. */
  readonly batch: number
  /** Where counts matter more than time: for a job that takes seconds, or changes as it goes on. */
  readonly pace?: Pace
  readonly contenders: PerLibrary<Contender<Input>>
}

/** How long a library runs for: at least `time` milliseconds, and `iterations` batches. */
type Turn = Pick<BenchOptions, 'time' | 'iterations'>

export interface Pace {
  readonly warmUp: Turn
  readonly turn: Turn
  readonly rounds: number
}

const USUAL_PACE: Pace = { warmUp: { time: 300 }, turn: { time: 10 }, rounds: 41 }

export function contender<Input, Output>(
  run: (input: Input) => Output,
  compared: (output: Awaited<Output>) => unknown = (output) => output,
): Contender<Input> {
  return { run, answer: async (input) => compared(await run(input)) }
}

/** Checks that the libraries agree, then times them in turns, so that a busy spell hits them all. */
export async function race<Input>(job: Race<Input>): Promise<Timings> {
  await checkAgreement(job)
  const { warmUp, turn, rounds } = job.pace ?? USUAL_PACE
  const timings = mapLibraries(job.contenders, (): number[] => [])
  const entries = Object.entries(job.contenders) as [Library, Contender<Input>][]
  for (const [, each] of entries) await time(job, each, warmUp)
  for (let round = 0; round < rounds; round++) {
    for (const [library, each] of round % 2 ? entries.toReversed() : entries) {
      timings[library]?.push(await time(job, each, turn))
    }
  }
  return timings
}

async function checkAgreement<Input>({ input, batch, contenders }: Race<Input>): Promise<void> {
  const { ethwright, ...peers } = contenders
  for (const given of times(Math.min(batch, 20), input)) {
    const ours = await ethwright.answer(structuredClone(given))
    for (const [library, peer] of Object.entries(peers)) {
      assert.deepEqual(await peer.answer(structuredClone(given)), ours, `${library} disagrees`)
    }
  }
}

/** Holds the last result, so that the compiler cannot drop the work. */
export let sink: unknown

async function time<Input>({ input, batch }: Race<Input>, { run }: Contender<Input>, turn: Turn) {
  let inputs: Input[] = []
  const bench = new Bench({ time: 0, iterations: 1, ...turn, warmup: false, throws: true })
  const runBatch = async () => {
    for (const given of inputs) {
      sink = run(given)
      if (sink instanceof Promise) sink = await sink
      // V8 puts off joining strings until one is read, and that is part of the job.
      if (typeof sink === 'string') sink = sink.charCodeAt(0)
    }
  }
  bench.add('', runBatch, {
    async: true,
    beforeEach() {
      inputs = times(batch, input)
    },
  })
  const [task] = await bench.run()
  assert(task?.result.state === 'completed')
  return task.result.latency.p50 / batch
}
