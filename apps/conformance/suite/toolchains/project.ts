import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { createProject } from '@ethwright/testkit/nodes'
import { onTestFinished } from 'vitest'

const require = createRequire(import.meta.url)

/** The folder of an installed package. */
export const folderOf = (name) => dirname(require.resolve(`${name}/package.json`))

/** A project with `files`, in which `ethwright` and `tsc` are commands. It goes with the test. */
export function projectWith(files) {
  const project = createProject()
  onTestFinished(project.remove)
  for (const [path, contents] of Object.entries(files)) project.write(path, contents)
  project.install('ethwright', process.execPath, join(folderOf('@ethwright/cli'), 'dist/main.js'))
  project.install('tsc', process.execPath, join(folderOf('typescript'), 'bin/tsc'))
  return project
}
