import { createClient, http, webSocket } from '@ethwright/rpc-core'
import { anvil, findChain } from '@ethwright/rpc-core/chains'
import { type Controls, ganacheControls, hardhatControls, type Rpc } from '@ethwright/testkit/nodes'
import { LIMITS, type Limits } from './limits.js'
import type { Route, Subject } from './targets.js'

type Family = 'anvil' | 'ganache' | 'geth' | 'hardhat'

/** These simulate a chain, even when they give a public one's id because they fork it. */
const SIMULATORS: readonly (Family | undefined)[] = ['anvil', 'ganache', 'hardhat']

/** How a URL is reached. */
export function routeOf(url: string): Route {
  if (/^https?:\/\//i.test(url)) return 'http'
  if (/^wss?:\/\//i.test(url)) return 'ws'
  throw new Error('--url must start with http://, https://, ws:// or wss://')
}

/** Somebody's development node, with the limits and controls that it turns out to have. */
export async function openOwnNode(url: string, funderKey: string | undefined): Promise<Subject> {
  const isSocket = routeOf(url) === 'ws'
  const client = createClient({ transport: isSocket ? webSocket(url) : http(url), retry: false })
  const rpc: Rpc = (method, ...params) => client.request({ method, params })
  try {
    const version = await rpc('web3_clientVersion').catch(() => '')
    const family = /^(anvil|ganache|geth|hardhat)/.exec(`${version}`.toLowerCase())?.[1] as
      | Family
      | undefined
    await refusePublicChain(rpc, family)
    const controls = await controlsOf(rpc, family)
    const limits = { ...(family && LIMITS[family]), ...(await limitsOf(rpc, family, controls)) }
    if (limits['node accounts'] && !funderKey) {
      throw new Error('The node holds no account. Put a funded key in ETHWRIGHT_NODE_KEY')
    }
    const stop = async () => client.close()
    return { [isSocket ? 'wsUrl' : 'url']: url, rpc, funderKey, controls, limits, stop }
  } catch (error) {
    client.close()
    throw error
  }
}

async function refusePublicChain(rpc: Rpc, family: Family | undefined): Promise<void> {
  const chain = findChain(`${await rpc('eth_chainId')}`)
  if (!chain || chain === anvil || SIMULATORS.includes(family)) return
  throw new Error(
    `The node is on ${chain.name}. The suite throws ether away: use a development node`,
  )
}

async function controlsOf(rpc: Rpc, family: Family | undefined): Promise<Controls | undefined> {
  if (family === 'ganache') return ganacheControls(rpc)
  if (family !== 'anvil' && family !== 'hardhat') return undefined
  // A node that mines on a timer would go on doing so while a test holds its blocks back.
  return (await rpc('hardhat_getAutomine')) ? hardhatControls(rpc) : undefined
}

async function limitsOf(
  rpc: Rpc,
  family: Family | undefined,
  controls: Controls | undefined,
): Promise<Limits> {
  const head = (await rpc('eth_getBlockByNumber', 'latest', false)) as Record<string, unknown>
  const accounts = (await rpc('eth_accounts').catch(() => [])) as unknown[]
  return {
    ...(!head.baseFeePerGas && { 'base fee': LIMITS.berlin['base fee'] }),
    ...(!head.baseFeePerGas && family === 'anvil' && LIMITS.berlin),
    // Prague brought this field along with EIP-7702.
    ...(!head.requestsHash && { delegation: LIMITS.berlin.delegation }),
    ...(!controls && { controls: 'The suite cannot hold back or rewind its blocks' }),
    ...(!accounts.length && { 'node accounts': 'It holds no account' }),
  }
}
