import { setTimeout as sleep } from 'node:timers/promises'
import type { Controls } from './controls.js'
import { DEV_ACCOUNTS, type DevNode, type Rpc, rpcOverHttp } from './dev-node.js'
import { gethControls } from './geth-controls.js'
import { launchIsolated } from './launch.js'
import { findGeth } from './programs.js'

const APIS = 'eth,net,web3,txpool,debug,miner,testing'

// `--dev` keeps the chain in memory, and opens no port for peers or for a consensus client. The
// flags that follow it say so again, for a version in which that changes.
const FLAGS = [
  '--dev --dev.gaslimit=60000000 --cache=64 --ipcdisable --pcscdpath=',
  '--nodiscover --maxpeers=0 --nat=none --port=0 --authrpc.addr=127.0.0.1 --authrpc.port=0',
  `--http --http.addr=127.0.0.1 --http.port=0 --http.api=${APIS}`,
  `--ws --ws.addr=127.0.0.1 --ws.port=0 --ws.api=${APIS}`,
].flatMap((line) => line.split(' '))

const A_YEAR = 365 * 24 * 60 * 60
const BALANCE = 10_000n * 10n ** 18n

/**
 * Starts the `geth` on the path as a development chain, on a free loopback port, with `flags` added
 * to its command line. It mines whenever its pool holds something, or with `--dev.period=1` every
 * second. It holds the key of an account of its own, and not those of `accounts`.
 */
export async function startGeth(...flags: string[]): Promise<DevNode> {
  const geth = await launchGeth(flags)
  await stopOnFailure(geth, fundAccounts(geth.rpc))
  return geth
}

/** As {@link startGeth}, but its blocks are made by its `controls`, which can also hold them back. */
export async function startControlledGeth(
  ...flags: string[]
): Promise<DevNode & { readonly controls: Controls }> {
  const launched = await launchGeth([`--dev.period=${A_YEAR}`, ...flags])
  const controls = gethControls(launched.rpc)
  const geth = { ...launched, controls, stop: () => controls.hold().finally(launched.stop) }
  async function prepare() {
    // Whatever its period, geth makes one block as it starts.
    await until('made no block', async () => (await geth.rpc('eth_blockNumber')) !== '0x0')
    await controls.release()
    await fundAccounts(geth.rpc)
  }
  await stopOnFailure(geth, prepare())
  return geth
}

async function launchGeth(flags: readonly string[]): Promise<DevNode> {
  const geth = findGeth()
  if (!geth) throw new Error('There is no geth on the PATH. CONTRIBUTING.md says how to get one')
  const { host, stop } = await launchIsolated({
    name: 'geth',
    command: [geth, ...FLAGS, ...flags],
    listening: /WebSocket enabled +url=ws:\/\/(\S+)\s/,
  })
  const url = `http://${host}`
  return { url, wsUrl: `ws://${host}`, accounts: DEV_ACCOUNTS, rpc: rpcOverHttp(url), stop }
}

async function fundAccounts(rpc: Rpc): Promise<void> {
  const [from] = (await rpc('eth_accounts')) as string[]
  let hash: unknown
  for (const [nonce, { address: to }] of DEV_ACCOUNTS.entries()) {
    hash = await rpc('eth_sendTransaction', { from, to, value: BALANCE, nonce: BigInt(nonce) })
  }
  // Until its index is built, geth answers with an error.
  await until('did not fund the accounts', () =>
    rpc('eth_getTransactionReceipt', hash).catch(() => null),
  )
}

async function until(failure: string, check: () => Promise<unknown>): Promise<void> {
  const deadline = Date.now() + 60_000
  while (!(await check())) {
    if (Date.now() > deadline) throw new Error(`geth ${failure} within a minute`)
    await sleep(20)
  }
}

async function stopOnFailure(geth: DevNode, work: Promise<void>): Promise<void> {
  try {
    await work
  } catch (error) {
    await geth.stop()
    throw error
  }
}
