import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** The workspace of Hardhat and Ganache, which only the node suite installs. */
export const nodesFolder = fileURLToPath(new URL('../../nodes', import.meta.url))

/** Every file of that name on the `PATH`, in its order. */
function onPath(name: string): string[] {
  const file = process.platform === 'win32' ? `${name}.exe` : name
  const folders = process.env.PATH?.split(delimiter) ?? []
  return folders.map((folder) => join(folder, file)).filter((path) => existsSync(path))
}

/** The `geth` on the `PATH`. */
export function findGeth(): string | undefined {
  return onPath('geth')[0]
}

/** A Node.js that can run Hardhat 3: this one, or else the first on the `PATH` that is 22 or later. */
export function findNode22(): string | undefined {
  return [process.execPath, ...onPath('node')].find((node) => {
    const version = execFileSync(node, ['--version'], { encoding: 'utf8' })
    return Number.parseInt(version.slice(1), 10) >= 22
  })
}

/** A file of an installed package, as a path from {@link nodesFolder}. */
export function installedFile(path: string): string {
  const file = join(nodesFolder, path)
  if (existsSync(file)) return file
  throw new Error(`${file} is missing. "npm run test:nodes" installs it`)
}

/**
 * A program of Foundry's, as installed for the file `from`. The package's own launcher would put a
 * Node process between us and a program that we must stop.
 */
export function foundryBinary(name: 'anvil' | 'forge', from: string): string {
  const launcher = createRequire(from).resolve(`@foundry-rs/${name}/package.json`)
  const arch = process.arch === 'x64' ? 'amd64' : process.arch
  const file = process.platform === 'win32' ? `${name}.exe` : name
  return createRequire(launcher).resolve(
    `@foundry-rs/${name}-${process.platform}-${arch}/bin/${file}`,
  )
}
