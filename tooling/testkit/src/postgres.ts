import { execFile, execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, existsSync, mkdtempSync, readdirSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import { isAvailable } from './optional.js'

/** A running, throw-away PostgreSQL. It listens only on a socket in a private folder. */
export interface Postgres {
  /** What `new pg.Pool()` needs to reach its one, empty database. */
  readonly connection: { host: string; port: number; user: string; database: string }
  /** Stops the server and deletes its files. */
  stop(): Promise<void>
}

const DEBIAN_FOLDER = '/usr/lib/postgresql'
const USER = 'ethwright'
const PORT = 5432

/** Whether the tests that need PostgreSQL can run. See `isAvailable`. */
export function hasPostgres(): boolean {
  return isAvailable('PostgreSQL (initdb and pg_ctl)', findPrograms() !== undefined)
}

/** Starts a server of its own, with no use of any that the machine runs. */
export async function startPostgres(): Promise<Postgres> {
  const programs = findPrograms()
  if (!programs) throw new Error('PostgreSQL is not installed')
  const folder = mkdtempSync(join(tmpdir(), 'ethwright-pg-'))
  const data = join(folder, 'data')
  // PostgreSQL refuses to run as root.
  const owner = process.getuid?.() === 0 ? { uid: nobody('-u'), gid: nobody('-g') } : undefined
  if (owner) chownSync(folder, owner.uid, owner.gid)
  // No PG* variable of the developer's may steer these programs elsewhere.
  const options = { ...owner, cwd: folder, env: { PATH: process.env.PATH, LC_ALL: 'C' } }
  const run = (program: string, ...args: string[]) =>
    promisify(execFile)(join(programs, program), args, options)

  // However this process ends, even by SIGKILL or Ctrl-C, the pipe closes and the watcher cleans up.
  const script = 'read _; "$0" stop -D "$1" -m immediate; rm -rf "$2"'
  const watcher = spawn('sh', ['-c', script, join(programs, 'pg_ctl'), data, folder], {
    ...options,
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  })
  const cleaned = once(watcher, 'close')
  async function stop() {
    watcher.stdin.end()
    await cleaned
  }

  try {
    await run('initdb', '-D', data, '-U', USER, '-A', 'trust', '-E', 'UTF8', '--no-sync')
    const settings = `-c listen_addresses='' -k '${folder}' -p ${PORT} -c fsync=off`
    await run('pg_ctl', 'start', '-w', '-D', data, '-l', join(folder, 'log'), '-o', settings)
  } catch (error) {
    await stop()
    throw error
  }
  return { connection: { host: folder, port: PORT, user: USER, database: 'postgres' }, stop }
}

/** Debian keeps the server's programs off the `PATH`, in a folder for each version. */
function findPrograms(): string | undefined {
  if (process.platform === 'win32') return undefined
  const versions = existsSync(DEBIAN_FOLDER) ? readdirSync(DEBIAN_FOLDER) : []
  const folders = [
    ...versions.sort((a, b) => Number(b) - Number(a)).map((v) => join(DEBIAN_FOLDER, v, 'bin')),
    ...(process.env.PATH?.split(delimiter) ?? []),
  ]
  const programs = ['initdb', 'pg_ctl']
  return folders.find((folder) => programs.every((name) => existsSync(join(folder, name))))
}

function nobody(flag: '-u' | '-g'): number {
  return Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }))
}
