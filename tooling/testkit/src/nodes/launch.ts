import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** A program that serves JSON-RPC. */
export interface Program {
  readonly name: string
  readonly command: readonly [string, ...string[]]
  /** Matches the output once the program is listening, and captures its `host:port`. */
  readonly listening: RegExp
  readonly cwd?: string
  readonly env?: NodeJS.ProcessEnv
}

/** A program that is listening, and what it wrote until then. */
export interface Launched {
  readonly host: string
  readonly banner: string
  stop(): Promise<void>
}

/** Starts a program, which stops with this process at the latest, and waits until it listens. */
export async function launch(program: Program): Promise<Launched> {
  const child = spawnTiedToThisProcess(program)
  const closed = new Promise((resolve) => child.once('close', resolve))
  const banner = await readBanner(child, program)
  return {
    host: program.listening.exec(banner)?.[1] as string,
    banner,
    async stop() {
      child.kill('SIGKILL')
      await closed
    },
  }
}

/**
 * As {@link launch}, but with an empty home folder that goes when the program is stopped, and with
 * none of the developer's variables. So no setting of theirs can turn on peers or telemetry.
 */
export async function launchIsolated(program: Program): Promise<Launched> {
  const home = mkdtempSync(join(tmpdir(), 'ethwright-node-'))
  const removeHome = () => rmSync(home, { recursive: true, force: true })
  const env = { PATH: process.env.PATH, HOME: home, TMPDIR: home, ...program.env }
  try {
    const launched = await launch({ ...program, env })
    return { ...launched, stop: () => launched.stop().then(removeHome) }
  } catch (error) {
    removeHome()
    throw error
  }
}

function spawnTiedToThisProcess({ command, cwd, env }: Program): ChildProcessWithoutNullStreams {
  const [binary, ...args] = command
  // On Windows, children that are not detached die with their parent.
  if (process.platform === 'win32') return spawn(binary, args, { cwd, env })
  // However this process ends, even by SIGKILL, the pipe closes and the watcher stops the child.
  const watcher = 'exec 3<&0; (read _ <&3; kill -9 $$) >/dev/null 2>&1 & exec "$0" "$@"'
  return spawn('sh', ['-c', watcher, binary, ...args], { cwd, env })
}

async function readBanner(
  child: ChildProcessWithoutNullStreams,
  program: Program,
): Promise<string> {
  let output = ''
  const listening = new Promise<string>((resolve) => {
    const read = (chunk: Buffer) => {
      output += chunk
      if (!program.listening.test(output)) return
      for (const stream of [child.stdout, child.stderr]) stream.off('data', read).resume()
      resolve(output)
    }
    child.stdout.on('data', read)
    child.stderr.on('data', read)
  })
  const banner = await Promise.race([listening, once(child, 'close').then(() => undefined)])
  if (banner !== undefined) return banner
  throw new Error(`${program.name} stopped before it was listening:\n${output}`)
}
