import { PEERS } from '../peers.js'
import { printRow, verdict } from '../report.js'
import type { Section } from '../section.js'
import { type PageSize, pageSize } from './page.js'
import { asPage, PROGRAMS, type Program } from './programs.js'

const kilobytes = (bytes: number) => (bytes / 1000).toFixed(1)

function cell({ atFirst, inAll }: PageSize): string {
  const first = `${kilobytes(atFirst)} kB`
  return inAll === atFirst ? first : `${first} (${kilobytes(inAll)})`
}

export const size: Section<Program> = {
  columns: ['Loaded at first (and with every late file)', 'Ethwright', ...PEERS, 'Goal'],
  rows: PROGRAMS,
  async print({ title, goal, sources }) {
    const ours = await pageSize(asPage(sources.ethwright))
    const cells = [cell(ours)]
    for (const peer of PEERS) {
      const source = sources[peer]
      cells.push(source ? cell(await pageSize(asPage(source))) : '–')
    }
    printRow(title, ...cells, verdict(`${goal / 1000} kB`, ours.atFirst <= goal))
  },
}
