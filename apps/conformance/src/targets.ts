import { startAnvil } from '@ethwright/testkit'
import {
  type Account,
  type Controls,
  type DevNode,
  ganacheControls,
  type HardhatVersion,
  hardhatControls,
  type InProcessNode,
  type Provider,
  type Rpc,
  startControlledGeth,
  startGanache,
  startHardhat,
  startHardhatInProcess,
} from '@ethwright/testkit/nodes'
import { LIMITS, type Limits } from './limits.js'

/** A way to reach a node. */
export type Route = 'http' | 'ws' | 'in-process'

/** A running node, as the suite takes it. */
export interface Subject {
  readonly url?: string
  readonly wsUrl?: string
  readonly provider?: Provider
  readonly rpc: Rpc
  /** The key that funds the tests' accounts. Without one, the node's first account does. */
  readonly funderKey?: string | undefined
  readonly controls?: Controls | undefined
  readonly limits: Limits
  stop(): Promise<void>
}

/** What must be on the machine for a target to start. */
export type Requirement = 'geth' | 'node22' | 'packages' | 'bundler'

/** A node that the suite starts by itself. */
export interface Target {
  readonly routes: readonly Route[]
  readonly requires: readonly Requirement[]
  /** A folder of `suite` that is run in place of the usual tests. */
  readonly folder?: string
  /** The file of `suite/particular` that holds this node's own tests. */
  readonly particular?: string
  /** Whether the requests of `rpc-core/dev` are tested on it. */
  readonly hasDevMethods?: boolean
  start(route: Route): Promise<Subject>
}

const NETWORK: readonly Route[] = ['http', 'ws']

/** A node that the testkit has started, as a subject. */
export function asSubject(
  node: DevNode | InProcessNode,
  limits: Limits,
  controls?: Controls,
): Subject {
  // The tests of `nodeSigner` use the first account.
  const funder: Account = node.accounts[1]
  return { ...node, funderKey: funder.privateKey, limits, controls }
}

const geth: Target = {
  routes: NETWORK,
  requires: ['geth'],
  particular: 'geth',
  async start() {
    // By default geth puts back, on a timer of its own, what a test has evicted or reorged away.
    // Its particular tests run with that default.
    const node = await startControlledGeth('--txpool.nolocals')
    return asSubject(node, LIMITS.geth, node.controls)
  },
}

const hardhat = (version: HardhatVersion): Target => ({
  routes: [...NETWORK, 'in-process'],
  requires: version === 3 ? ['packages', 'node22'] : ['packages'],
  particular: 'hardhat',
  hasDevMethods: true,
  async start(route) {
    const node = await (route === 'in-process' ? startHardhatInProcess : startHardhat)(version)
    const limits = { ...LIMITS.hardhat, ...(version === 2 && LIMITS.hardhat2) }
    return asSubject(node, limits, hardhatControls(node.rpc))
  },
})

const ganache: Target = {
  routes: NETWORK,
  requires: ['packages'],
  particular: 'ganache',
  async start() {
    const node = await startGanache()
    return asSubject(node, LIMITS.ganache, ganacheControls(node.rpc))
  },
}

const anvil = (limits: Limits, ...flags: string[]): Target => ({
  routes: NETWORK,
  requires: [],
  async start() {
    const node = await startAnvil(...flags)
    return asSubject(node, limits, hardhatControls(node.rpc))
  },
})

/** The nodes of `npm run test:nodes`, by the names that it takes. */
export const TARGETS: Readonly<Record<string, Target>> = {
  geth,
  hardhat2: hardhat(2),
  hardhat3: hardhat(3),
  ganache,
  'anvil-berlin': anvil(LIMITS.berlin, '--hardfork', 'berlin'),
  'anvil-osaka': { ...anvil(LIMITS.anvil, '--hardfork', 'osaka'), hasDevMethods: true },
  'anvil-op': anvil(LIMITS.anvil, '--network', 'optimism'),
  toolchains: {
    ...anvil(LIMITS.anvil),
    routes: ['http'],
    requires: ['packages'],
    folder: 'toolchains',
  },
  alto: { ...anvil(LIMITS.anvil), routes: ['http'], requires: ['bundler'], folder: 'bundler' },
}
