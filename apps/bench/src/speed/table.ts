import { PEERS } from '../peers.js'
import { formatRatio, formatTime, median, printRow, verdict } from '../report.js'
import { runApart, type Section } from '../section.js'
import { SPEED_JOBS, type SpeedJob } from './jobs.js'
import type { Timings } from './race.js'

export const speed: Section<SpeedJob> = {
  columns: ['Job', 'Ethwright', ...PEERS, 'Against the fastest', 'Goal'],
  rows: SPEED_JOBS,
  print({ title, goal, condition }, name) {
    const flags = condition ? [`--conditions=${condition}`] : []
    const timings = runApart<Timings>(new URL('worker.js', import.meta.url), name, flags)
    const ours = median(timings.ethwright)
    const peers = PEERS.map((peer) => timings[peer] && median(timings[peer]))
    const ratio = Math.min(...peers.map((time) => time ?? Infinity)) / ours
    const times = [ours, ...peers].map(formatTime)
    printRow(title, ...times, formatRatio(ratio), verdict(`${goal}×`, ratio >= goal))
  },
}
