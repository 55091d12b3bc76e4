import { cpus } from 'node:os'
import { peerVersions } from './peers.js'

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2
}

const figure = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 })

export function formatTime(milliseconds: number | undefined): string {
  if (milliseconds === undefined) return '–'
  return milliseconds < 1
    ? `${figure.format(milliseconds * 1000)} µs`
    : `${figure.format(milliseconds)} ms`
}

export const formatRatio = (ratio: number) => `${ratio.toFixed(2)}×`

export const verdict = (goal: string, isMet: boolean) => (isMet ? goal : `${goal}, **missed**`)

/** Tables are Markdown, so that the manual takes them as they are printed. */
export function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`)
}

export function printHeader(...titles: string[]): void {
  console.log()
  printRow(...titles)
  console.log(`|${'---|'.repeat(titles.length)}`)
}

export function printMachine(): void {
  const cores = cpus()
  const machine = `${cores.length} cores of ${cores[0]?.model.trim()}, ${process.platform}`
  console.log(`Node ${process.versions.node} on ${machine}; ${peerVersions()}`)
}
