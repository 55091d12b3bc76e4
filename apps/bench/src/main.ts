import { describeValue } from '@ethwright/primitives'
import { growth } from './growth/table.js'
import { network } from './network/table.js'
import { printHeader, printMachine } from './report.js'
import { scenarios } from './scenarios.js'
import type { Section } from './section.js'
import { size } from './size/table.js'
import { speed } from './speed/table.js'
import { types } from './types/table.js'

const sections = Object.entries<Section<unknown>>({
  speed,
  size,
  types,
  growth,
  network,
  scenarios,
})
const wanted = process.argv.slice(2).filter((name) => name !== '--')
const known = sections.flatMap(([group, { rows }]) => [group, ...Object.keys(rows)])
const unknown = wanted.find((name) => !known.includes(name))

if (unknown !== undefined) {
  if (!['--help', '-h'].includes(unknown)) {
    console.error(`No benchmark is called ${describeValue(unknown)}.`)
    process.exitCode = 2
  }
  console.error('Name any tables or rows to run, or none to run them all:')
  for (const [group, { rows }] of sections) {
    console.error(`  ${group}: ${Object.keys(rows).join(' ')}`)
  }
} else {
  printMachine()
  for (const [group, section] of sections) {
    const rows = Object.entries(section.rows).filter(
      ([name]) => !wanted.length || wanted.includes(group) || wanted.includes(name),
    )
    if (rows.length && section.columns) printHeader(...section.columns)
    await section.prepare?.(rows.map(([, row]) => row))
    for (const [name, row] of rows) await section.print(row, name)
  }
}
