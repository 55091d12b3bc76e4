import type { Block, Client, Log } from '@ethwright/rpc-core'
import { expectTypeOf } from 'vitest'
import { type Cursor, type RemovedBlock, scanLogs, streamBlocks, streamLogs } from './index.js'

type Ping = Log & { name: 'Ping'; args: { value: bigint } }
declare const client: Client
declare const cursor: Cursor | null
declare const pings: { address: `0x${string}` | undefined; topics: []; decodeLog(log: Log): Ping }

for await (const logs of scanLogs(client, { fromBlock: 0 }))
  expectTypeOf(logs).toEqualTypeOf<Log[]>()
for await (const events of scanLogs(client, pings)) expectTypeOf(events).toEqualTypeOf<Ping[]>()

for await (const { removed, added } of streamLogs(client, { ...pings, cursor })) {
  expectTypeOf([removed, added]).toEqualTypeOf<Ping[][]>()
}

for await (const { removed, added } of streamBlocks(client)) {
  expectTypeOf(removed).toEqualTypeOf<RemovedBlock[]>()
  expectTypeOf(added).toEqualTypeOf<Block[]>()
}

// @ts-expect-error A stream has no end.
streamLogs(client, { toBlock: 1n })
// @ts-expect-error Pending logs have no place in the chain.
scanLogs(client, { toBlock: 'pending' })
