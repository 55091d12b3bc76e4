import { mapLibraries, PEERS } from '../peers.js'
import { printRow, verdict } from '../report.js'
import type { Section } from '../section.js'
import { bundleSize, PROGRAMS, type Program } from './programs.js'

const kilobytes = (bytes: number | undefined) => (bytes ? `${(bytes / 1000).toFixed(2)} kB` : '–')

export const size: Section<Program> = {
  columns: ['Program', 'Ethwright', ...PEERS, 'Goal'],
  rows: PROGRAMS,
  print({ title, goal, sources }) {
    const sizes = mapLibraries(sources, bundleSize)
    const cells = [sizes.ethwright, ...PEERS.map((peer) => sizes[peer])].map(kilobytes)
    printRow(title, ...cells, verdict(`${goal / 1000} kB`, sizes.ethwright <= goal))
  },
}
