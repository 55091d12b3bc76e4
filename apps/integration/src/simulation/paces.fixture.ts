import { type History, runHistory } from './history.fixture.js'
import type { Scenario } from './scenario.fixture.js'

/** A scenario's histories. The verdicts within `compared` must agree. */
export interface Runs {
  readonly all: readonly History[]
  readonly compared: readonly History[]
}

/**
 * Runs a scenario at each of its poll intervals. A round begins when the last has ended, which
 * faster polling sees sooner, so its sends may meet other nodes and faults. Where verdicts then
 * differ, the rounds are held back until they begin together and only the polling differs.
 */
export async function runAtEachPace(scenario: Scenario): Promise<Runs> {
  const all: History[] = []
  for (let held = scenario; ; ) {
    const compared: History[] = []
    for (const pace of held.pollIntervals) compared.push(await runHistory(held, pace))
    all.push(...compared)
    const isAligning = held !== scenario
    if (
      !isAligning &&
      agree(compared, ({ stories }) => stories.map(({ verdict }) => verdict.kind))
    ) {
      return { all, compared }
    }
    const round = held.rounds.findIndex((_, at) => !agree(compared, (each) => each.roundStarts[at]))
    const starts = compared.map(({ roundStarts }) => roundStarts[round])
    // Every round began together, or one history never came to this one.
    if (starts.includes(undefined)) return { all, compared }
    const notBefore = Math.max(...(starts as number[]))
    const rounds = held.rounds.map((each, at) => (at === round ? { ...each, notBefore } : each))
    held = { ...held, rounds }
  }
}

function agree(histories: readonly History[], fact: (history: History) => unknown): boolean {
  return new Set(histories.map((history) => String(fact(history)))).size === 1
}
