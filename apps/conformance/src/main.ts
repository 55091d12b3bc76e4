import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { bundlerFolder } from '@ethwright/testkit/erc4337'
import { findNode22, nodesFolder, RUNTIMES, runtimesFolder } from '@ethwright/testkit/nodes'
import { openOwnNode } from './own-node.js'
import { canStart, installPackages } from './requirements.js'
import type { Tally } from './tally.js'
import { TARGETS, type Target } from './targets.js'

/** One run of the suite: on which node or in which runtime, and under which Node.js. */
interface Run {
  readonly name: string
  readonly executable: string
  readonly env: NodeJS.ProcessEnv
}

try {
  const { values, positionals } = parseArgs({
    options: { url: { type: 'string' }, grep: { type: 'string' } },
    allowPositionals: true,
  })
  if (values.url !== undefined && positionals.length) {
    throw new Error('Give either --url or the names of nodes, not both')
  }
  const runs = values.url === undefined ? planTargets(positionals) : [await planOwn(values.url)]
  const results = runs.map((run) => execute(run, values.grep))
  console.log(`\n${results.map(({ summary }) => summary).join('\n')}`)
  if (!results.length || results.some(({ ok }) => !ok)) process.exitCode = 1
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
}

function planTargets(chosen: readonly string[]): Run[] {
  const known = [...Object.keys(TARGETS), ...RUNTIMES]
  const unknown = chosen.find((name) => !known.includes(name))
  if (unknown !== undefined) {
    throw new Error(
      `There is no node or runtime ${JSON.stringify(unknown)}. They are ${known.join(', ')}`,
    )
  }
  const names = chosen.length ? chosen : known
  const runtimes = RUNTIMES.filter((name) => names.includes(name))
  const targets = names
    .filter((name) => name in TARGETS)
    .map((name) => ({ name, ...(TARGETS[name] as Target) }))
    .filter(canStart)
  if (targets.some(({ requires }) => requires.includes('packages'))) installPackages(nodesFolder)
  if (targets.some(({ requires }) => requires.includes('bundler'))) installPackages(bundlerFolder)
  if (runtimes.length) installPackages(runtimesFolder)
  const inRuntimes = runtimes.map((name) => ({ name, requires: [] as Target['requires'] }))
  return [...targets, ...inRuntimes].map(({ name, requires }) => ({
    name,
    executable: (requires.includes('node22') && findNode22()) || process.execPath,
    env: { ETHWRIGHT_NODE: name },
  }))
}

async function planOwn(url: string): Promise<Run> {
  // A node that cannot be used says so once here, and not in every test.
  await (await openOwnNode(url, process.env.ETHWRIGHT_NODE_KEY)).stop()
  return { name: new URL(url).host, executable: process.execPath, env: { ETHWRIGHT_NODE: url } }
}

function execute({ name, executable, env }: Run, grep: string | undefined) {
  console.log(`\n${name}`)
  const vitest = dirname(createRequire(import.meta.url).resolve('vitest/package.json'))
  const filter = grep === undefined ? [] : ['--testNamePattern', grep]
  const folder = mkdtempSync(join(tmpdir(), 'ethwright-tally-'))
  const file = join(folder, 'tally.json')
  const start = performance.now()
  const { status } = spawnSync(executable, [join(vitest, 'vitest.mjs'), 'run', ...filter], {
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    env: { ...process.env, ...env, ETHWRIGHT_TALLY: file },
    stdio: 'inherit',
  })
  const seconds = Math.round((performance.now() - start) / 1000)
  const tally = existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Tally) : undefined
  rmSync(folder, { recursive: true })

  const ok = status === 0 && !!tally?.passed
  const heading = `${ok ? 'ok    ' : 'FAILED'} ${name}, in ${seconds} s`
  return { ok, summary: tally ? `${heading}: ${describe(tally)}` : heading }
}

function describe({ passed, failed, skipped }: Tally): string {
  const skips = Object.entries(skipped).map(([why, count]) => `         ${count} skipped: ${why}`)
  return [`${passed} passed, ${failed} failed`, ...skips].join('\n')
}
