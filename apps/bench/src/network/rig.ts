import { setTimeout as sleep } from 'node:timers/promises'
import { privateKeySigner } from '@ethwright/keystore'
import { type Address, parseGwei } from '@ethwright/primitives'
import { createClient, defineChain, http } from '@ethwright/rpc-core'
import { createSender, memoryStore } from '@ethwright/sender'
import { type Anvil, startAnvil } from '@ethwright/testkit'
import {
  type Account,
  type Chain,
  createNonceManager,
  createWalletClient,
  type PublicActions,
  publicActions,
  http as viemHttp,
  type WalletActions,
} from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { jsonRpc } from 'viem/nonce'
import { type Provider, startProvider } from './proxy.js'

// Not a development chain's id, so that neither library takes a short cut.
const CHAIN = {
  id: 424_242,
  name: 'Benchmark',
  nativeCurrency: { name: 'Ether', symbol: 'ETH', decimals: 18 },
}

export const PAYEE: Address = '0x00000000000000000000000000000000fee00000'
export const PAYMENT = { to: PAYEE, value: 1n }
export const FINALITY_DEPTH = 64

/** The chain and the provider that a job runs against. */
export interface Conditions {
  /** In milliseconds. */
  readonly blockTime: number
  readonly perSecond?: number
  /** Whether the libraries are left to find out which chain it is. */
  readonly lacksChain?: boolean
}

/** A fresh anvil, and the provider in front of it. */
export interface Rig extends Conditions {
  readonly anvil: Anvil
  readonly provider: Provider
}

export async function withRig<Result>(conditions: Conditions, use: (rig: Rig) => Promise<Result>) {
  const seconds = conditions.blockTime / 1000
  const anvil = await startAnvil('--chain-id', `${CHAIN.id}`, '--block-time', `${seconds}`)
  const provider = await startProvider(anvil.url, conditions.perSecond)
  try {
    return await use({ ...conditions, anvil, provider })
  } finally {
    provider.stop()
    await anvil.stop()
  }
}

/** The node's height, read past the provider. */
export async function heightOf({ anvil }: Rig): Promise<number> {
  return Number(await anvil.rpc('eth_blockNumber'))
}

export async function untilNextBlock(rig: Rig): Promise<void> {
  const height = await heightOf(rig)
  while ((await heightOf(rig)) === height) await sleep(10)
}

/** Both libraries are told the same of the chain, and keep their other defaults. */
export function ethwrightOn({ anvil, provider, blockTime, lacksChain }: Rig) {
  // The proxy is on loopback, but stands for a provider that is not.
  const transport = { ...http(provider.url), local: false }
  const chain = defineChain({ ...CHAIN, blockTime, finalityDepth: FINALITY_DEPTH })
  return {
    client: createClient({ transport, chain: lacksChain ? undefined : chain }),
    signer: privateKeySigner(anvil.accounts[0].privateKey),
  }
}

export function senderOn(rig: Rig) {
  return createSender({ ...ethwrightOn(rig), store: memoryStore(), maxFeePerGas: parseGwei('500') })
}

type ViemClient = Pick<WalletActions<Chain, Account>, 'sendTransaction'> &
  Pick<PublicActions, 'getBalance' | 'waitForTransactionReceipt' | 'watchEvent'>

/** `inBulk` adds what viem needs to send in parallel: batches, and its nonce manager. */
export function viemOn(rig: Rig, { inBulk = false } = {}): ViemClient {
  const { anvil, provider, blockTime, lacksChain } = rig
  const chain = { ...CHAIN, blockTime, rpcUrls: { default: { http: [provider.url] } } }
  const options = inBulk ? { nonceManager: createNonceManager({ source: jsonRpc() }) } : {}
  return createWalletClient({
    account: privateKeyToAccount(anvil.accounts[0].privateKey, options),
    // viem sends without a chain, though its types ask for one.
    chain: (lacksChain ? undefined : chain) as Chain,
    transport: viemHttp(provider.url, { batch: inBulk }),
  }).extend(publicActions)
}
