import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import {
  DEV_ACCOUNTS,
  type DevNode,
  type InProcessNode,
  type Provider,
  rpcOverHttp,
  rpcThrough,
} from './dev-node.js'
import { launchIsolated } from './launch.js'
import { findNode22, installedFile, nodesFolder } from './programs.js'

/** Hardhat's major version. */
export type HardhatVersion = 2 | 3

/** Settings of Hardhat's network, as its configuration file has them. */
export type HardhatSettings = Readonly<Record<string, unknown>>

const CLI = { 2: 'internal/cli/bootstrap.js', 3: 'dist/src/cli.js' }

// Either variable keeps Hardhat from reporting its use, and the first from fetching news.
export const OFFLINE = { CI: 'true', HARDHAT_DISABLE_TELEMETRY: 'true' }

/** What runs `hardhat`. */
export function hardhatCommand(version: HardhatVersion): [node: string, cli: string] {
  const node = version === 2 ? process.execPath : findNode22()
  if (!node) throw new Error('Hardhat 3 needs Node.js 22 or later, and the PATH has none')
  return [node, installedFile(`hardhat${version}/node_modules/hardhat/${CLI[version]}`)]
}

/** Starts `hardhat node` on a free loopback port. */
export async function startHardhat(
  version: HardhatVersion,
  settings: HardhatSettings = {},
): Promise<DevNode> {
  const { host, stop } = await launchIsolated({
    name: `Hardhat ${version}`,
    command: [...hardhatCommand(version), 'node', '--hostname', '127.0.0.1', '--port', '0'],
    listening: /JSON-RPC server at http:\/\/([^/]+)\//,
    cwd: join(nodesFolder, `hardhat${version}`),
    env: { ...OFFLINE, NETWORK_SETTINGS: JSON.stringify(settings) },
  })
  const url = `http://${host}`
  const rpc = rpcOverHttp(url)
  await rpc('hardhat_setLoggingEnabled', false)
  return { url, wsUrl: `ws://${host}`, accounts: DEV_ACCOUNTS, rpc, stop }
}

/**
 * Starts Hardhat's network inside this process, as a Hardhat project's own tests have it. Version 2
 * has one network for each process. Version 3 needs this process to be Node.js 22 or later.
 */
export async function startHardhatInProcess(version: HardhatVersion): Promise<InProcessNode> {
  installedFile(`hardhat${version}/node_modules/hardhat`)
  const entry = pathToFileURL(join(nodesFolder, `hardhat${version}/in-process.js`))
  const { connect } = (await import(entry.href)) as {
    connect(): Promise<{ provider: Provider; close(): Promise<void> }>
  }
  const { provider, close } = await connect()
  return { provider, accounts: DEV_ACCOUNTS, rpc: rpcThrough(provider), stop: close }
}
