import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { createProgram } from '../../../apps/cli/src/program/program.js'
import { checker, exportsOf } from './declarations.fixture.js'
import { entries, packages, root } from './workspace.fixture.js'

// Each line is something that a release has offered. `pnpm run version-packages` adds to the file,
// and nothing takes from it.
const RELEASED = join(root, 'tooling/checks/released.txt')

function exportLines() {
  return entries.flatMap((entry) =>
    exportsOf(entry).map(
      ({ name, isValue }) => `${isValue ? 'export' : 'type'} ${entry.specifier} ${name}`,
    ),
  )
}

function codeLines() {
  return packages
    .flatMap((library) => library.entries.flatMap(exportsOf))
    .filter((item) => !item.isValue && item.name.endsWith('Errors'))
    .flatMap(({ symbol }) => checker.getDeclaredTypeOfSymbol(symbol).getProperties())
    .flatMap((code) => [
      `code ${code.name}`,
      ...checker
        .getTypeOfSymbol(code)
        .getProperties()
        .map((detail) => `code ${code.name} ${detail.name}`),
    ])
}

function commandLines(command, path = `command ${command.name()}`) {
  const flags = command.options.flatMap(({ short, long }) => [short, long].filter(Boolean))
  return [
    path,
    ...flags.map((flag) => `${path} ${flag}`),
    ...command.commands.flatMap((each) => commandLines(each, `${path} ${each.name()}`)),
  ]
}

it('still has every export, error code, command and flag that was released', () => {
  const released = readFileSync(RELEASED, 'utf8').trim().split('\n')
  const today = new Set([...exportLines(), ...codeLines(), ...commandLines(createProgram())])
  expect(released.filter((line) => !today.has(line))).toEqual([])
  if (process.env.ETHWRIGHT_RELEASE) writeFileSync(RELEASED, `${[...today].sort().join('\n')}\n`)
})
