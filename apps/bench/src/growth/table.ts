import { formatRatio, formatTime, printRow, verdict } from '../report.js'
import { runApart, type Section } from '../section.js'
import { GROWTH_JOBS, type GrowthJob } from './jobs.js'
import type { Cost } from './worker.js'

/** "About tenfold", with room for noise. Quadratic work would show as a hundredfold. */
const MAX_GROWTH = 12

const count = (value: number) => Math.round(value).toLocaleString('en-US')

export const growth: Section<GrowthJob> = {
  columns: ['Job', 'Size', 'Time', 'Growth', 'Allocated', 'Growth', 'Goal'],
  rows: GROWTH_JOBS,
  print({ title, usualSize }, name) {
    const [usual, tenfold] = runApart<[Cost, Cost]>(new URL('worker.js', import.meta.url), name)
    const time = tenfold.milliseconds / usual.milliseconds
    const memory = tenfold.bytes / usual.bytes
    printRow(
      title,
      `${count(usualSize)} → ${count(usualSize * 10)}`,
      `${formatTime(usual.milliseconds)} → ${formatTime(tenfold.milliseconds)}`,
      formatRatio(time),
      `${count(usual.bytes / 1000)} → ${count(tenfold.bytes / 1000)} kB`,
      formatRatio(memory),
      verdict(`${MAX_GROWTH}×`, Math.max(time, memory) <= MAX_GROWTH),
    )
  },
}
