import { fromEthersProvider, fromEthersSigner } from '@ethwright/interop/ethers'
import { fromViemAccount, fromViemClient, toViemAccount } from '@ethwright/interop/viem'
import type { LocalSigner } from '@ethwright/keystore'
import { type Client, createClient, defineChain, toProvider } from '@ethwright/rpc-core'
import { createSender, memoryStore } from '@ethwright/sender'
import { type Signer, sendTransaction } from '@ethwright/transaction'
import { delegateAccount, switchChain, type WalletSigner } from '@ethwright/wallet'
import { BrowserProvider, type JsonRpcProvider, type JsonRpcSigner, type Wallet } from 'ethers'
import { type Chain, createPublicClient, createWalletClient, custom, fallback, http } from 'viem'
import type { HDAccount, JsonRpcAccount, LocalAccount } from 'viem/accounts'
import { base, polygon } from 'viem/chains'

declare const client: Client, key: LocalSigner, anyChain: Chain
declare const account: HDAccount, anyAccount: LocalAccount, held: JsonRpcAccount
declare const wallet: Wallet, rpcSigner: JsonRpcSigner, provider: JsonRpcProvider
const queue = { client, store: memoryStore(), maxFeePerGas: 1n }

fromViemAccount(anyAccount) satisfies Signer
createSender({ ...queue, signer: fromViemAccount(account) })
delegateAccount(client, fromViemAccount(account), null)
// @ts-expect-error It has no key.
fromViemAccount(held)

createSender({ ...queue, signer: await fromEthersSigner(wallet) })
const remote: WalletSigner = await fromEthersSigner(rpcSigner)
sendTransaction(client, remote, {})

toViemAccount(key) satisfies LocalAccount
const peer = createWalletClient({ account: toViemAccount(key), chain: base, transport: http() })
peer.sendTransaction({ to: key.address })

fromViemClient(peer) satisfies Client
fromViemClient(createPublicClient({ transport: fallback([http()]) }), { chain: polygon })
fromEthersProvider(provider, { chain: base }) satisfies Client

custom(toProvider(client))
new BrowserProvider(toProvider(client))

defineChain(anyChain)
defineChain({ ...base, finalityDepth: 2000 })
createClient({ transport: client.transport, chain: polygon }).chain?.currency.symbol
switchChain(remote.provider, polygon)
