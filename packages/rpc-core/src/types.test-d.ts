import type { Hex } from '@ethwright/primitives'
import type { EIP1193Provider } from 'viem'
import { expectTypeOf } from 'vitest'
import * as rpc from './index.js'

declare const client: rpc.Client
declare const hash: Hex
declare const wallet: EIP1193Provider
declare const mined: rpc.MinedTransaction

expectTypeOf(
  await client.batch([rpc.getChainId(), rpc.getBalance(hash), rpc.getReceipt(hash)]),
).toEqualTypeOf<[number, bigint, rpc.Receipt | null]>()
expectTypeOf(await client.batch([1, 2].map(() => rpc.getGasPrice()))).toEqualTypeOf<bigint[]>()

expectTypeOf(await client.send(rpc.getBlock())).toEqualTypeOf<rpc.Block | null>()
expectTypeOf(
  await client.send(rpc.getBlock(1n, { full: true })),
).toEqualTypeOf<rpc.Block<rpc.MinedTransaction> | null>()
expectTypeOf(await client.send(rpc.getBlock('pending'))).toEqualTypeOf<rpc.PendingBlock | null>()
expectTypeOf(await client.send(rpc.getLogs({ fromBlock: 1 }))).toEqualTypeOf<rpc.Log[]>()
expectTypeOf(await client.send(rpc.getLogs({ toBlock: 'pending' }))).toEqualTypeOf<
  rpc.PendingLog[]
>()

const logFilter = await client.send(rpc.newLogFilter())
const blockFilter = await client.send(rpc.newBlockFilter())
expectTypeOf(await client.send(rpc.getFilterChanges(logFilter))).toEqualTypeOf<rpc.Log[]>()
expectTypeOf(await client.send(rpc.getFilterChanges(blockFilter))).toEqualTypeOf<Hex[]>()

expectTypeOf(await client.send(rpc.defineRequest({ method: 'a' }))).toBeUnknown()
expectTypeOf(
  await client.send(rpc.defineRequest({ method: 'a', decode: rpc.decodeQuantity })),
).toBeBigInt()

await rpc.subscribe(client, rpc.newHeads(), {
  onData: (head) => expectTypeOf(head.number).toBeBigInt(),
})

rpc.eip1193(wallet)
rpc.eip1193(client)
rpc.http('', { fetch })
rpc.call(mined)
// @ts-expect-error: the field is gasLimit
rpc.call({ gas: 1n })
// @ts-expect-error: a block filter has no logs
rpc.getFilterLogs(blockFilter)
// @ts-expect-error: no such tag
rpc.getBlock('newest')
