import { execFile } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { runtimeBinary } from '@ethwright/testkit/nodes'
import { buildSync } from 'esbuild'

const program = new URL('program.js', import.meta.url)

// No reports of crashes or use, and no look for updates.
const OFFLINE = { DO_NOT_TRACK: '1', BUN_ENABLE_CRASH_REPORTING: '0', DENO_NO_UPDATE_CHECK: '1' }

const COMMANDS = {
  bun: (main) => ['run', '--no-install', main],
  // It may reach the node and nothing else, and takes its packages from `node_modules` as they are.
  deno: (main, host) => [
    'run',
    '--no-config',
    '--no-lock',
    '--no-remote',
    '--cached-only',
    '--node-modules-dir=manual',
    `--allow-net=${host}`,
    main,
  ],
}

/**
 * What `program.js` gives in a runtime, with `folder` as its home. Bun and Deno load the packages
 * themselves. workerd gets a bundle, made with the conditions that Wrangler uses.
 */
export async function runIn(runtime, folder, settings) {
  const { host } = new URL(settings.url)
  const call = `console.log(await run(${JSON.stringify(settings)}))`
  const args =
    runtime === 'workerd' ? prepareWorker(folder, call, host) : prepare(runtime, folder, call, host)
  const env = { HOME: folder, TMPDIR: folder, NO_COLOR: '1', ...OFFLINE }
  const options = { cwd: fileURLToPath(new URL('.', program)), env, timeout: 100_000 }
  const { stdout } = await promisify(execFile)(runtimeBinary(runtime), args, options)
  return JSON.parse(stdout)
}

function prepare(runtime, folder, call, host) {
  const main = join(folder, 'main.mjs')
  writeFileSync(main, `import { run } from ${JSON.stringify(program.href)}\n${call}`)
  return COMMANDS[runtime](main, host)
}

/** `workerd test` listens on nothing, and this configuration sends every request to the node. */
function prepareWorker(folder, call, host) {
  buildSync({
    stdin: {
      contents: `import { run } from './program.js'\nexport default { async test() { ${call} } }`,
      resolveDir: fileURLToPath(new URL('.', program)),
    },
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
    outfile: join(folder, 'worker.js'),
  })
  const config = join(folder, 'config.capnp')
  writeFileSync(
    config,
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [
      (name = "node", external = (address = "${host}", http = ())),
      (name = "main", worker = (
        modules = [(name = "worker.js", esModule = embed "worker.js")],
        compatibilityDate = "2025-01-01",
        globalOutbound = "node",
      )),
    ]);`,
  )
  return ['test', config, 'main']
}
