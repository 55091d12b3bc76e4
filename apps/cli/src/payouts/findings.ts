import { note } from '../output/print.js'

/** Lines of one kind that are printed before the rest are only counted. */
const MAX_SHOWN = 100

/** Prints what is found about rows as it is found, and counts it. */
export class Findings {
  count = 0

  add(line: string): void {
    if (++this.count <= MAX_SHOWN) note(line)
  }

  /** Such as `3 rows`, for the sentence that sums them up. */
  describe(): string {
    const rest = this.count > MAX_SHOWN ? ` (the first ${MAX_SHOWN} are above)` : ''
    return `${countRows(this.count)}${rest}`
  }
}

export const countRows = (count: number) => `${count} ${count === 1 ? 'row' : 'rows'}`
