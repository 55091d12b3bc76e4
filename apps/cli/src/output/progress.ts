/** Milliseconds before the first report, so that quick work makes none, and between the others. */
const PACE = { terminal: { first: 300, next: 100 }, log: { first: 3000, next: 5000 } }

const BAR_WIDTH = 20

let isDrawn = false

/** A function that says, each time it is asked, whether a report is due. */
export function createPacer(isTerminal: boolean, now: () => number = Date.now): () => boolean {
  const { first, next } = isTerminal ? PACE.terminal : PACE.log
  let due = now() + first
  return () => {
    if (now() < due) return false
    due = now() + next
    return true
  }
}

/**
 * A function that reports long work on standard error: on one line of a terminal, and else a line
 * now and then. The text must be the command's own.
 */
export function startProgress(): (text: string) => void {
  const { stderr } = process
  const isTerminal = stderr.isTTY && process.env.TERM !== 'dumb'
  const isDue = createPacer(isTerminal)
  return (text) => {
    if (!isDue()) return
    isDrawn = isTerminal
    // A line that wrapped could not be erased.
    const fitted = text.slice(0, (stderr.columns || 80) - 1)
    stderr.write(isTerminal ? `\r${fitted}\x1b[K` : `${text}\n`)
  }
}

/** The `onProgress` of work that reports the fraction which is done. */
export function percentProgress(label: string): (done: number) => void {
  const report = startProgress()
  return (done) => report(`${label}: ${Math.floor(done * 100)}%`)
}

/** A bar that is filled to `share`, from 0 to 1. */
export function progressBar(share: number): string {
  return `[${'#'.repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '-')}]`
}

/** Erases the progress line, if there is one. */
export function clearProgress(): void {
  if (isDrawn) process.stderr.write('\r\x1b[K')
  isDrawn = false
}
