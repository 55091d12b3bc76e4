import { defineContract, erc20Abi, eventFilter } from '@ethwright/contract'
import type { Client } from '@ethwright/rpc-core'
import { scanLogs, streamLogs } from '@ethwright/watch'
import { expectTypeOf } from 'vitest'

declare const client: Client
const token = defineContract({ abi: erc20Abi, address: '0x' })

for await (const events of scanLogs(client, eventFilter(token))) {
  for (const event of events) expectTypeOf(event.name).toEqualTypeOf<'Transfer' | 'Approval'>()
}

const transfers = eventFilter(token, 'Transfer')
for await (const { removed, added } of streamLogs(client, { ...transfers, fromBlock: 0n })) {
  for (const event of [...removed, ...added]) expectTypeOf(event.args.value).toEqualTypeOf<bigint>()
}
