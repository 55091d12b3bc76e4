import { setTimeout as sleep } from 'node:timers/promises'
import type { DevNode } from '../nodes/dev-node.js'

export type Hex = `0x${string}`

/** A compiled contract. */
export interface Artifact {
  readonly abi: readonly object[]
  readonly bytecode: Hex
}

/** The CREATE2 factory that anvil has from the start, as most chains do. */
const FACTORY = '0x4e59b44847b379578588920ca78fbf26c0b4956c'

/** Deploys a contract whose constructor takes only addresses, by CREATE2. */
export async function deploy(
  anvil: DevNode,
  { bytecode }: Pick<Artifact, 'bytecode'>,
  addresses: readonly Hex[] = [],
  salt = `0x${'00'.repeat(32)}`,
): Promise<Hex> {
  const args = addresses.map((address) => address.slice(2).padStart(64, '0')).join('')
  const creation = { to: FACTORY, data: `${salt}${bytecode.slice(2)}${args}` }
  const address = await anvil.rpc('eth_call', creation, 'latest')
  await transact(anvil, creation)
  return address as Hex
}

/** Runs a constructor at a chosen address, so that its immutables and children are right for it. */
export async function deployAt(anvil: DevNode, { bytecode }: Artifact, address: Hex): Promise<Hex> {
  await anvil.rpc('anvil_setCode', address, bytecode)
  await anvil.rpc('anvil_setNonce', address, 1n)
  const runtime = await anvil.rpc('eth_call', { to: address }, 'latest')
  await transact(anvil, { to: address })
  await anvil.rpc('anvil_setCode', address, runtime)
  return address
}

/** Sends from anvil's first account, and gives the hash once it has succeeded. */
export async function transact(anvil: DevNode, transaction: object): Promise<Hex> {
  const fields = { from: anvil.accounts[0].address, gas: 15_000_000n, ...transaction }
  const hash = (await anvil.rpc('eth_sendTransaction', fields)) as Hex
  for (;;) {
    const receipt = (await anvil.rpc('eth_getTransactionReceipt', hash)) as { status: Hex } | null
    if (receipt?.status === '0x1') return hash
    if (receipt) throw new Error(`The transaction ${hash} reverted`)
    await sleep(5)
  }
}
