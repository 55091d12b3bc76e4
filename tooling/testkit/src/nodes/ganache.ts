import { freePort } from '../free-port.js'
import { DEV_ACCOUNTS, DEV_PHRASE, type DevNode, rpcOverHttp } from './dev-node.js'
import { launchIsolated } from './launch.js'
import { installedFile } from './programs.js'

/** Starts Ganache on a free loopback port, with `flags` added to its command line. */
export async function startGanache(...flags: string[]): Promise<DevNode> {
  const cli = installedFile('node_modules/ganache/dist/node/cli.js')
  // Ganache refuses port 0.
  const server = ['--server.host=127.0.0.1', `--server.port=${await freePort()}`]
  const wallet = [`--wallet.mnemonic=${DEV_PHRASE}`, '--wallet.defaultBalance=10000']
  const { host, stop } = await launchIsolated({
    name: 'Ganache',
    command: [process.execPath, cli, ...server, ...wallet, ...flags],
    listening: /RPC Listening on (\S+)\s/,
  })
  const url = `http://${host}`
  return { url, wsUrl: `ws://${host}`, accounts: DEV_ACCOUNTS, rpc: rpcOverHttp(url), stop }
}
