// Packs every scoped package, and prints the line that installs the ones that are named.
import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { installLine, withDependencies } from './selection.js'
import { readPackages, root } from './workspace.js'

const packages = readPackages()
const folder = join(root, 'tarballs')
try {
  const names = process.argv.slice(2).filter((name) => name !== '--')
  const wanted = names.length ? withDependencies(names, packages) : packages
  rmSync(folder, { recursive: true, force: true })
  const filters = packages.map(({ manifest }) => `--filter=${manifest.name}`)
  // The version is in the name, or npm would keep the copy that a project's lockfile has.
  const pack = [...filters, 'pack', '--out', join(folder, '%s-%v.tgz')]
  execFileSync(process.execPath, [process.env.npm_execpath ?? '', ...pack], { cwd: root })
  console.error('In your project, run:\n')
  console.log(installLine(wanted, folder))
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
}
