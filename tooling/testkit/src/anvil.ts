import { type DevNode, rpcOverHttp } from './nodes/dev-node.js'
import { launch } from './nodes/launch.js'
import { foundryBinary } from './nodes/programs.js'

export type { Account } from './nodes/dev-node.js'

/** A running anvil, which has ten accounts. */
export interface Anvil extends DevNode {}

/** Starts anvil on a free loopback port, with `flags` added to its command line. */
export async function startAnvil(...flags: string[]): Promise<Anvil> {
  const { banner, host, stop } = await launch({
    name: 'anvil',
    command: [foundryBinary('anvil', import.meta.url), '--port', '0', '--color', 'never', ...flags],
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
