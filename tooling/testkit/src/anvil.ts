import { createRequire } from 'node:module'
import { type DevNode, rpcOverHttp } from './nodes/dev-node.js'
import { launch } from './nodes/launch.js'

export type { Account } from './nodes/dev-node.js'

/** A running anvil, which has ten accounts. */
export interface Anvil extends DevNode {}

/** Starts anvil on a free loopback port, with `flags` added to its command line. */
export async function startAnvil(...flags: string[]): Promise<Anvil> {
  const { banner, host, stop } = await launch({
    name: 'anvil',
    command: [anvilBinary(), '--port', '0', '--color', 'never', ...flags],
    listening: /Listening on (\S+)\s/,
  })
  const keys = banner.match(/(?<=^\(\d+\) )0x[0-9a-f]{64}\b/gm) ?? []
  const addresses = banner.match(/(?<=^\(\d+\) )0x[0-9a-f]{40}\b/gim) ?? []
  const accounts = addresses.map((text, i) => ({
    address: text.toLowerCase(),
    privateKey: keys[i],
  }))

  const url = `http://${host}`
  const rpc = rpcOverHttp(url)
  await rpc('anvil_setLoggingEnabled', false)
  return {
    url,
    wsUrl: `ws://${host}`,
    accounts: accounts as unknown as Anvil['accounts'],
    rpc,
    stop,
  }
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
