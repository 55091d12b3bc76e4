import { spawnSync } from 'node:child_process'
import { isAvailable } from '@ethwright/testkit'
import { findGeth, findNode22 } from '@ethwright/testkit/nodes'
import type { Requirement, Target } from './targets.js'

/** Whether a target can start. What it lacks is a notice or, in CI, an error. */
export function canStart({ requires }: Target): boolean {
  const lacks = (requirement: Requirement, what: string, find: () => string | undefined) =>
    requires.includes(requirement) && !isAvailable(`${what} on the PATH`, find() !== undefined)
  return !lacks('geth', 'geth', findGeth) && !lacks('node22', 'Node.js 22 or later', findNode22)
}

/** Installs the workspace in `folder`, with the pnpm that runs this script. */
export function installPackages(folder: string): void {
  const pnpm = process.env.npm_execpath
  if (!pnpm?.includes('pnpm')) throw new Error('Start the node suite with "npm run test:nodes"')
  // Under an older Node.js, pnpm leaves out the engine of Hardhat 3 without a word.
  const node = findNode22() ?? process.execPath
  const install = ['install', '--frozen-lockfile', '--config.confirm-modules-purge=false']
  const { status } = spawnSync(node, [pnpm, ...install], { cwd: folder, stdio: 'inherit' })
  if (status !== 0) throw new Error(`The packages of ${folder} could not be installed`)
}
