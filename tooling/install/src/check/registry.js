import { spawn } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { freePort } from '@ethwright/testkit'
import { root } from '../workspace.js'
import { run } from './shell.js'

const tools = join(root, 'tooling/install/registry')

/** Starts a verdaccio on loopback that holds only our scope, and asks no other registry. */
export async function startRegistry(/** @type {string} */ folder) {
  await run(tools, ['pnpm', 'install', '--frozen-lockfile'])
  mkdirSync(folder, { recursive: true })
  const config = {
    storage: './storage',
    web: { enable: false },
    auth: { htpasswd: { file: './htpasswd' } },
    uplinks: {},
    packages: { '@ethwright/*': { access: '$all', publish: '$all' } },
    log: { type: 'stdout', level: 'error' },
  }
  writeFileSync(join(folder, 'config.yaml'), JSON.stringify(config))
  const host = `127.0.0.1:${await freePort()}`
  const program = join(tools, 'node_modules/verdaccio/bin/verdaccio')
  const args = [program, '--config', join(folder, 'config.yaml'), '--listen', host]
  const server = spawn(process.execPath, args, { env: {}, stdio: ['ignore', 'inherit', 'ignore'] })
  const url = `http://${host}/`
  while (!(await fetch(`${url}-/ping`).catch(() => undefined))) {
    if (server.exitCode !== null) throw new Error(`verdaccio ended with status ${server.exitCode}`)
    await setTimeout(100)
  }
  return {
    url,
    /** An `.npmrc` that sends our scope here. npm publishes only with a token, which may be any. */
    npmrc: `@ethwright:registry=${url}\n//${host}/:_authToken=none\n`,
    /** The versions of a package that it has. */
    async versionsOf(/** @type {string} */ name) {
      const reply = /** @type {{ versions?: object }} */ (await (await fetch(url + name)).json())
      return Object.keys(reply.versions ?? {})
    },
    stop: () => server.kill(),
  }
}
