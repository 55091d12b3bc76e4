import { existsSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** The workspace of Bun, Deno and workerd, which only the node suite installs. */
export const runtimesFolder = fileURLToPath(new URL('../../runtimes', import.meta.url))

const { platform, arch } = process
const system = platform === 'win32' ? 'windows' : platform
const exe = platform === 'win32' ? '.exe' : ''

// Their own launchers would download a binary that is missing.
const BINARIES = {
  bun: `@oven/bun-${system}-${arch === 'arm64' ? 'aarch64' : arch}/bin/bun${exe}`,
  deno: `@deno/${platform}-${arch}${platform === 'linux' ? '-glibc' : ''}/deno${exe}`,
  workerd: `@cloudflare/workerd-${system}-${arch === 'x64' ? '64' : arch}/bin/workerd${exe}`,
}

/** A JavaScript runtime other than Node.js. */
export type Runtime = keyof typeof BINARIES

/** Every {@link Runtime}. */
export const RUNTIMES = Object.keys(BINARIES) as readonly Runtime[]

/** The path of a runtime's program. */
export function runtimeBinary(runtime: Runtime): string {
  const launcher = join(runtimesFolder, 'node_modules', runtime)
  // pnpm puts a package's dependencies beside it.
  const file = existsSync(launcher) && join(dirname(realpathSync(launcher)), BINARIES[runtime])
  if (file && existsSync(file)) return file
  throw new Error(`${runtime} is missing. "npm run test:nodes" installs it`)
}
