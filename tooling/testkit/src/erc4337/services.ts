import { devNull } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { type DevNode, type Rpc, rpcOverHttp } from '../nodes/dev-node.js'
import { launchIsolated } from '../nodes/launch.js'
import { bundlerFile, bundlerFolder } from './installed.js'

/** A running bundler or paymaster, which listens on loopback only. */
export interface Service {
  readonly url: string
  readonly rpc: Rpc
  stop(): Promise<void>
}

const ANVIL_CHAIN = 31337

/** Starts the alto bundler on anvil, whose second and third accounts it uses. */
export async function startAlto(anvil: DevNode, entryPoints: readonly string[]): Promise<Service> {
  // On some public chains' ids, alto asks an outside service for fees.
  if (Number(await anvil.rpc('eth_chainId')) !== ANVIL_CHAIN) {
    throw new Error(`alto is run only on chain ${ANVIL_CHAIN}`)
  }
  const settings = {
    'rpc-url': anvil.url,
    port: 0,
    entrypoints: entryPoints.join(),
    'utility-private-key': anvil.accounts[1].privateKey,
    'executor-private-keys': anvil.accounts[2].privateKey,
    // The rules of ERC-7562 need a JavaScript tracer, which anvil lacks.
    'safe-mode': false,
    'enable-debug-endpoints': true,
    'block-time': 100,
    'max-bundle-interval': 100,
    'log-level': 'warn',
    json: true,
  }
  const flags = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, `${value}`])
  return serve('alto', [bundlerFile('@pimlico/alto/esm/cli/alto.js'), 'run', ...flags])
}

/** Starts Pimlico's ERC-7677 paymaster for tests, which sponsors EntryPoints 0.6 to 0.8. */
export function startPaymaster(anvil: DevNode, bundler: Service): Promise<Service> {
  bundlerFile('@pimlico/mock-paymaster')
  return serve('The paymaster', [join(bundlerFolder, 'paymaster.js'), anvil.url, bundler.url])
}

async function serve(name: string, args: readonly string[]): Promise<Service> {
  const loopback = pathToFileURL(join(bundlerFolder, 'loopback.js')).href
  const { host, stop } = await launchIsolated({
    name,
    command: [process.execPath, '--import', loopback, ...args],
    listening: /Listening on (127\.0\.0\.1:\d+)\s/,
    cwd: bundlerFolder,
    // A `.env` file could turn on alto's error reports.
    env: { DOTENV_CONFIG_PATH: devNull },
  })
  const url = `http://${host}`
  return { url, rpc: rpcOverHttp(url), stop }
}
