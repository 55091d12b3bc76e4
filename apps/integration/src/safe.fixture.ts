import { createRequire } from 'node:module'
import { setTimeout } from 'node:timers/promises'
import type { Account, Anvil } from '@ethwright/testkit'
import {
  type Abi,
  type Address,
  concat,
  decodeFunctionResult,
  encodeFunctionData,
  type Hex,
  hashTypedData,
  zeroAddress,
} from 'viem'
import { sign } from 'viem/accounts'

const require = createRequire(import.meta.url)
const artifact = (path: string): { abi: Abi; bytecode: Hex } =>
  require(`@safe-global/safe-smart-account/build/artifacts/contracts/${path}.json`)

const Singleton = artifact('Safe.sol/Safe')
const Factory = artifact('proxies/SafeProxyFactory.sol/SafeProxyFactory')
const Handler = artifact('handler/CompatibilityFallbackHandler.sol/CompatibilityFallbackHandler')

/** The ABI of a Safe. */
export const safeAbi = Singleton.abi

/** A Safe 1.5.0 on anvil. It is made with no Ethwright code, so that it can judge Ethwright. */
export interface Safe {
  /** Lowercase, and known before the Safe is deployed. */
  readonly address: Address
  /** Calling `factory` with `factoryData` deploys it, as in ERC-6492. */
  readonly factory: Address
  readonly factoryData: Hex
  deploy(): Promise<void>
  /** The ERC-1271 signature over `hash` of `signers`, who by default are all the owners. */
  sign(hash: Hex, signers?: readonly Account[]): Promise<Hex>
}

interface SafeOptions {
  readonly owners: readonly Account[]
  /** By default, every owner must sign. */
  readonly threshold?: number
  /** `false` leaves it counterfactual until `deploy()`. */
  readonly deployed?: boolean
}

/** Sends a transaction, by default from anvil's last account, and gives its successful receipt. */
export async function sendRaw(anvil: Anvil, transaction: object) {
  const from = anvil.accounts.at(-1)?.address
  const hash = await anvil.rpc('eth_sendTransaction', { from, ...transaction })
  for (; ; await setTimeout(10)) {
    const receipt = await anvil.rpc('eth_getTransactionReceipt', hash)
    if (!receipt) continue
    const { status, contractAddress, blockNumber } = receipt as Record<string, Hex>
    if (status !== '0x1') throw new Error(`The transaction ${hash} reverted`)
    return { contractAddress: contractAddress as Address, blockNumber: BigInt(blockNumber as Hex) }
  }
}

/** Deploys `data` and gives the lowercase address. anvil must be mining. */
export async function deployRaw(anvil: Anvil, data: Hex): Promise<Address> {
  return (await sendRaw(anvil, { data })).contractAddress
}

const installations = new WeakMap<Anvil, Promise<[Address, Address, Address]>>()
let saltNonce = 0n

async function install(anvil: Anvil): Promise<[Address, Address, Address]> {
  return [
    await deployRaw(anvil, Singleton.bytecode),
    await deployRaw(anvil, Factory.bytecode),
    await deployRaw(anvil, Handler.bytecode),
  ]
}

/** A new Safe. The first on each anvil also deploys the singleton, factory and fallback handler. */
export async function createSafe(anvil: Anvil, options: SafeOptions): Promise<Safe> {
  const { owners, threshold = owners.length, deployed = true } = options
  const installation = installations.get(anvil) ?? install(anvil)
  installations.set(anvil, installation)
  const [singleton, factory, handler] = await installation

  const addresses = owners.map((owner) => owner.address)
  const setup = encodeFunctionData({
    abi: Singleton.abi,
    functionName: 'setup',
    args: [addresses, threshold, zeroAddress, '0x', handler, zeroAddress, 0, zeroAddress],
  })
  const creation = { abi: Factory.abi, functionName: 'createProxyWithNonce' }
  const factoryData = encodeFunctionData({ ...creation, args: [singleton, setup, saltNonce++] })
  const data = (await anvil.rpc('eth_call', { to: factory, data: factoryData })) as Hex
  const address = `${decodeFunctionResult({ ...creation, data })}`.toLowerCase() as Address
  const chainId = Number(await anvil.rpc('eth_chainId'))

  const safe: Safe = {
    address,
    factory,
    factoryData,
    async deploy() {
      await sendRaw(anvil, { to: factory, data: factoryData })
    },
    async sign(message, signers = owners) {
      const hash = hashTypedData({
        domain: { chainId, verifyingContract: address },
        types: { SafeMessage: [{ name: 'message', type: 'bytes' }] },
        primaryType: 'SafeMessage',
        message: { message },
      })
      // A Safe wants its owners' signatures in order of address.
      const sorted = signers.toSorted((a, b) => (a.address < b.address ? -1 : 1))
      const parts = sorted.map(({ privateKey }) => sign({ hash, privateKey, to: 'hex' }))
      return concat(await Promise.all(parts))
    },
  }
  if (deployed) await safe.deploy()
  return safe
}
