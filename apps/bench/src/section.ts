import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

/** One table of the report. */
export interface Section<Row> {
  /** Absent if each row prints a table of its own. */
  readonly columns?: readonly string[]
  /** By the names that select them on the command line. */
  readonly rows: Readonly<Record<string, Row>>
  /** Measures the chosen rows ahead of `print`, where they share work or run side by side. */
  prepare?(rows: readonly Row[]): Promise<void>
  /** Measures one row and prints it. */
  print(row: Row, name: string): void | Promise<void>
}

/**
 * The JSON that a script prints. In a process of its own, what one job taught the compiler or left
 * on the heap cannot help or hurt the next.
 */
export function runApart<Result>(script: URL, argument: string, nodeFlags: string[] = []): Result {
  const flags = [...process.execArgv, ...nodeFlags, '--expose-gc', fileURLToPath(script), argument]
  return JSON.parse(
    execFileSync(process.execPath, flags, {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit'],
    }),
  )
}
