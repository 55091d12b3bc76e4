import { writeFileSync } from 'node:fs'
import type { Reporter, TestModule } from 'vitest/node'

/** What came of one node's tests. */
export interface Tally {
  passed: number
  failed: number
  /** How many tests were skipped, by reason. */
  readonly skipped: Record<string, number>
}

/** A reporter that writes the {@link Tally} of a run to a file, as JSON. */
export function tallyReporter(file: string): Reporter {
  return {
    onTestRunEnd(modules: readonly TestModule[]) {
      const tally: Tally = { passed: 0, failed: 0, skipped: {} }
      for (const test of modules.flatMap((module) => [...module.children.allTests()])) {
        const result = test.result()
        if (result.state === 'passed') tally.passed++
        else if (result.state === 'failed') tally.failed++
        else if (result.state === 'skipped' && result.note) {
          tally.skipped[result.note] = (tally.skipped[result.note] ?? 0) + 1
        }
      }
      writeFileSync(file, JSON.stringify(tally))
    },
  }
}
