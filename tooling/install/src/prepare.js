// npm runs this to make a package of a git clone. It imports nothing that has to be installed.
import { spawnSync } from 'node:child_process'
import { basename, dirname, join } from 'node:path'
import { assemble } from './assemble.js'
import { readManifest, readPackages, root } from './workspace.js'

const npm = process.env.npm_execpath ?? ''

// Not by the user agent, which pnpm inherits when npm starts it. Under pnpm this is a workspace.
if (basename(npm) === 'npm-cli.js') {
  const packages = readPackages()
  const filters = packages.map(({ manifest }) => `--filter=${manifest.name}`)
  // Without scripts, this one cannot come round again.
  const install = ['install', '--frozen-lockfile', '--ignore-scripts', '--prod=false']
  pnpm([...install, '--config.confirm-modules-purge=false', '--filter=.', ...filters])
  // `--only` leaves out the test contracts. npm prepares a clone twice, so the cache halves the work.
  const build = ['run', 'build', '--only', '--cache=local:rw', '--output-logs=errors-only']
  pnpm(['--config.verify-deps-before-run=false', 'exec', 'turbo', ...build, ...filters])
  assemble(packages, join(root, 'dist'))
}

/** Runs the pinned pnpm, through the npm that is running. */
function pnpm(/** @type {string[]} */ args) {
  const { packageManager = 'pnpm' } = readManifest(root)
  // These describe the user's own install, and would send ours to the same place.
  const inherited = /^npm_config_(global|location|prefix|dry_run|omit|production)$/i
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([key]) => !inherited.test(key)),
  )
  const npx = [join(dirname(npm), 'npx-cli.js'), '--yes', packageManager]
  // Standard output belongs to npm, whose callers parse it.
  const { status } = spawnSync(process.execPath, [...npx, ...args], {
    cwd: root,
    env: { ...env, TURBO_TELEMETRY_DISABLED: '1' },
    stdio: [0, 2, 2],
  })
  if (status !== 0) process.exit(status ?? 1)
}
