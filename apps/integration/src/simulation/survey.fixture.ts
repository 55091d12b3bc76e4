import type { Habit } from '@ethwright/testkit/network'
import { CHECKS, type CheckName } from './checks.fixture.js'
import type { History } from './history.fixture.js'
import { runAtEachPace } from './paces.fixture.js'
import { drawScenario } from './scenario.fixture.js'

/** The lines of a trace that a failure shows, unless its seed is run alone. */
const TRACE_LINES = 40
const LISTED_FAILURES = 20

/** What a run of many seeds has found. */
export class Survey {
  histories = 0
  payments = 0
  undecided = 0
  readonly habits = new Set<Habit>()
  readonly #failures = new Map<string, { readonly seeds: string[]; readonly first: string }>()

  constructor(private readonly isVerbose: boolean) {}

  /** Runs a seed's scenario once for each of its poll intervals, and checks each history. */
  async add(seed: number): Promise<void> {
    const { all, compared } = await runAtEachPace(drawScenario(seed))
    for (const history of all) {
      const earlier = compared.slice(0, Math.max(compared.indexOf(history), 0))
      this.histories++
      this.payments += history.stories.length
      this.undecided += history.stories.filter(({ verdict }) => verdict.kind === 'undecided').length
      for (const habit of history.journal.habits) this.habits.add(habit)
      for (const [name, check] of Object.entries(CHECKS)) {
        const [problem] = check(history, earlier)
        if (problem) this.#fail(name, history, problem)
      }
    }
  }

  /** The histories that failed a check, with the trace of the first. */
  failuresOf(name: CheckName): { readonly count: number; readonly report: string } {
    const { seeds, first } = this.#failures.get(name) ?? { seeds: [], first: '' }
    const heading = `${seeds.length} of ${this.histories} histories fail`
    const report = [heading, ...seeds.slice(0, LISTED_FAILURES), '', first, ''].join('\n')
    return { count: seeds.length, report }
  }

  #fail(name: string, history: History, problem: string): void {
    const failures = this.#failures.get(name) ?? { seeds: [], first: this.#describe(history) }
    const { seed, driver } = history.scenario
    failures.seeds.push(`seed ${seed} (${driver}): ${problem}`)
    this.#failures.set(name, failures)
  }

  #describe({ scenario, pollInterval, journal }: History): string {
    const { seed, network, chain, confirmations } = scenario
    const setting = { pollInterval, hasChain: chain !== undefined, confirmations, ...network }
    const lines = journal.lines()
    return [
      `For the whole trace: ETHWRIGHT_SEED=${seed} ETHWRIGHT_SIMULATIONS=1`,
      JSON.stringify(setting, toPlainValue),
      ...(this.isVerbose ? lines : lines.slice(0, TRACE_LINES)),
    ].join('\n')
  }
}

function toPlainValue(_: string, value: unknown): unknown {
  if (typeof value === 'bigint' || value === Number.POSITIVE_INFINITY) return String(value)
  return value === false ? undefined : value
}
