import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** The workspace of the bundler, the paymaster and Safe's module, which only the node suite installs. */
export const bundlerFolder = fileURLToPath(new URL('../../bundler', import.meta.url))

/** A file of a package that is installed there. */
export function bundlerFile(path: string): string {
  const file = join(bundlerFolder, 'node_modules', path)
  if (existsSync(file)) return file
  throw new Error(`${file} is missing. "npm run test:nodes" installs it`)
}
