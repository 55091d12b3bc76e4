import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { freePort } from '@ethwright/testkit'
import { transformSync } from 'esbuild'
import { expect, it, onTestFinished } from 'vitest'
import { pages, run, startQuickStartNode } from './manual.fixture.js'
import { consumer, root } from './workspace.fixture.js'

// The dapp's guide needs forge and a browser, so the node suite follows that one.
const guides = pages.filter(({ path }) =>
  /^docs\/(quick-start|guides\/(?!build-a-dapp))/.test(path),
)

/** A reader's project with the guide's files, and with stand-ins for what `npx` would run. */
function createProject(blocks) {
  const folder = mkdtempSync(join(tmpdir(), 'ethwright-guide-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  symlinkSync(join(consumer, 'node_modules'), join(folder, 'node_modules'))
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  for (const { file, language, source } of blocks.filter(({ file }) => file)) {
    const contents = language === 'ts' ? transformSync(source, { loader: 'ts' }).code : source
    writeFileSync(join(folder, file.replace(/\.ts$/, '.js')), contents)
  }
  const commands = {
    npx: '"$@"',
    tsx: `'${process.execPath}' "$(basename "$1" .ts).js"`,
    ethwright: `'${process.execPath}' '${join(root, 'apps/cli/dist/main.js')}' "$@"`,
  }
  mkdirSync(join(folder, 'bin'))
  for (const [name, command] of Object.entries(commands)) {
    writeFileSync(join(folder, 'bin', name), `#!/bin/sh\nexec ${command}\n`, { mode: 0o755 })
  }
  return folder
}

const freeOrigin = async () => `http://127.0.0.1:${await freePort()}`

/** Starts a command that the guide puts in the background, and waits for its first output. */
async function serve(command, options) {
  const stdio = ['ignore', 'pipe', 'inherit']
  const server = spawn('sh', ['-c', `exec ${command.replace(/&\s*$/, '')}`], { ...options, stdio })
  onTestFinished(() => void server.kill())
  await Promise.race([once(server.stdout, 'data'), once(server, 'exit')])
}

/** Printed output as a pattern, in which `…` stands for the rest of a line. */
const patternOf = (printed) =>
  new RegExp(`^${printed.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('…', '.+')}$`)

it.for(guides)('gives the output that $path prints', async ({ blocks }) => {
  const { anvil, env } = await startQuickStartNode()
  onTestFinished(() => anvil.stop())
  const cwd = createProject(blocks)
  const PATH = `${join(cwd, 'bin')}${delimiter}${env.PATH}`
  const options = { cwd, env: { ...env, PATH, SITE: await freeOrigin() } }
  for (const { mode, source } of blocks) if (mode === 'serve') await serve(source, options)

  // One shell runs every step, so that its variables last. A form feed parts their outputs.
  const steps = blocks.filter(({ mode }) => mode === 'run')
  const script = steps.map(({ source }) => source).join("printf '\\f'\n")
  const outputs = (await run('sh', ['-ec', script], options)).split('\f')
  for (const [index, step] of steps.entries()) {
    const next = blocks[blocks.indexOf(step) + 1]
    if (next?.language === 'text') expect(outputs[index]).toMatch(patternOf(next.source))
  }
})
