import type { Client, Eip1193Provider } from '@ethwright/rpc-core'
import type { Signer } from '@ethwright/transaction'
import { createWalletClient, custom } from 'viem'
import { expectTypeOf } from 'vitest'
import {
  createWalletProvider,
  eip7702Signer,
  nodeSigner,
  safeSigner,
  walletSigner,
} from './index.js'

declare const client: Client
declare const injected: Eip1193Provider

const signer = await walletSigner(injected)
expectTypeOf(signer).toExtend<Signer>()
expectTypeOf(nodeSigner(client, signer.address)).toExtend<Signer>()
expectTypeOf(eip7702Signer({ client, owner: signer })).toExtend<Signer>()

const types = { Note: [{ name: 'text', type: 'string' }] } as const
const safe = safeSigner({ client, address: signer.address, owners: [signer] })
await safe.signTypedData({ domain: {}, types, message: { text: 'Hello' } })
// @ts-expect-error The message must fit its types.
await safe.signTypedData({ domain: {}, types, message: { text: 1 } })

const provider = createWalletProvider({
  client,
  signers: [safe],
  approve(request) {
    if (request.type === 'transaction') expectTypeOf(request.maxCost).toEqualTypeOf<bigint>()
    return false
  },
})
provider.on('chainChanged', (chainId) => expectTypeOf(chainId).toEqualTypeOf<`0x${string}`>())
createWalletClient({ transport: custom(provider) })
