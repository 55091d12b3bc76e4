import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'

/** One of anvil's funded development accounts. */
export interface Account {
  readonly address: `0x${string}`
  readonly privateKey: `0x${string}`
}

/** A running anvil. */
export interface Anvil {
  readonly url: string
  readonly wsUrl: string
  /** Ten accounts, with lowercase addresses. */
  readonly accounts: readonly [Account, Account, Account, ...Account[]]
  /** A raw call that goes through no Ethwright code: for cheat codes, and for checking results. */
  rpc(method: string, ...params: unknown[]): Promise<unknown>
  stop(): Promise<void>
}

/** Starts anvil on a free loopback port, with `flags` added to its command line. */
export async function startAnvil(...flags: string[]): Promise<Anvil> {
  const child = spawnTiedToThisProcess(anvilBinary(), ['--port', '0', '--color', 'never', ...flags])
  const closed = new Promise((resolve) => child.once('close', resolve))
  const banner = await readBanner(child)
  const host = /Listening on (\S+)/.exec(banner)?.[1]
  const keys = banner.match(/(?<=^\(\d+\) )0x[0-9a-f]{64}\b/gm) ?? []
  const addresses = banner.match(/(?<=^\(\d+\) )0x[0-9a-f]{40}\b/gim) ?? []
  const accounts = addresses.map((text, i) => ({
    address: text.toLowerCase(),
    privateKey: keys[i],
  }))

  const anvil: Anvil = {
    url: `http://${host}`,
    wsUrl: `ws://${host}`,
    accounts: accounts as unknown as Anvil['accounts'],
    async rpc(method, ...params) {
      const response = await fetch(anvil.url, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ jsonrpc: '2.0', id: 1, method, params }, (_, value) =>
          typeof value === 'bigint' ? `0x${value.toString(16)}` : value,
        ),
      })
      const { result, error } = await response.json()
      if (error) throw new Error(`${method}: ${error.message}`, { cause: error })
      return result
    },
    async stop() {
      child.kill('SIGKILL')
      await closed
    },
  }
  await anvil.rpc('anvil_setLoggingEnabled', false)
  return anvil
}

// The package's own launcher would put a Node process between us and the node that we must stop.
function anvilBinary(): string {
  const launcher = createRequire(import.meta.url).resolve('@foundry-rs/anvil/package.json')
  const arch = process.arch === 'x64' ? 'amd64' : process.arch
  const file = process.platform === 'win32' ? 'anvil.exe' : 'anvil'
  return createRequire(launcher).resolve(
    `@foundry-rs/anvil-${process.platform}-${arch}/bin/${file}`,
  )
}

function spawnTiedToThisProcess(binary: string, args: string[]): ChildProcessWithoutNullStreams {
  // On Windows, children that are not detached die with their parent.
  if (process.platform === 'win32') return spawn(binary, args)
  // However this process ends, even by SIGKILL, the pipe closes and the watcher stops the child.
  const watcher = 'exec 3<&0; (read _ <&3; kill -9 $$) >/dev/null 2>&1 & exec "$0" "$@"'
  return spawn('sh', ['-c', watcher, binary, ...args])
}

async function readBanner(child: ChildProcessWithoutNullStreams): Promise<string> {
  let output = ''
  const listening = new Promise<string>((resolve) => {
    const read = (chunk: Buffer) => {
      output += chunk
      if (!/Listening on \S+\s/.test(output)) return
      for (const stream of [child.stdout, child.stderr]) stream.off('data', read).resume()
      resolve(output)
    }
    child.stdout.on('data', read)
    child.stderr.on('data', read)
  })
  const banner = await Promise.race([listening, once(child, 'close').then(() => undefined)])
  if (banner === undefined) throw new Error(`anvil stopped before it was listening:\n${output}`)
  return banner
}
