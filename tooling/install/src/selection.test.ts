import { execFileSync } from 'node:child_process'
import { expect, it } from 'vitest'
import { installLine, withDependencies } from './selection.js'
import { readPackages } from './workspace.js'

const packages = readPackages()
const namesFor = (...names) => withDependencies(names, packages).map(({ name }) => name)

it('adds what a package depends on, once, however it is spelt', () => {
  expect(namesFor('@ethwright/sender/sqlite', 'rpc-core').sort()).toEqual([
    'primitives',
    'rpc-core',
    'sender',
    'transaction',
  ])
})

it('lists the packages for a name that is none', () => {
  expect(() => namesFor('contracts')).toThrow(/no package called "contracts".* contract, /)
})

it("gives a line that a shell reads whole, whatever is in the folder's name", () => {
  const [primitives] = withDependencies(['primitives'], packages)
  const line = installLine([primitives], "/Jo's files/$HOME")
  const printed = execFileSync('sh', ['-c', `npm() { printf '%s|' "$@"; }; ${line}`])
  const file = `ethwright-primitives-${primitives.manifest.version}.tgz`
  expect(`${printed}`).toBe(`install|/Jo's files/$HOME/${file}|`)
})
