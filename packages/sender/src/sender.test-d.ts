import type { Client, Receipt } from '@ethwright/rpc-core'
import type { BroadcastingSigner, TransactionSigner } from '@ethwright/transaction'
import type { Pool } from 'pg'
import { expectTypeOf } from 'vitest'
import { createSender, openQueue, type QueuePosition, type StoredJob } from './index.js'
import { postgresStore } from './postgres.js'

declare const client: Client
declare const signer: TransactionSigner
declare const wallet: BroadcastingSigner
declare const pool: Pool

const store = postgresStore(pool)
const sender = createSender({ client, signer, store, maxFeePerGas: 1n })

// @ts-expect-error A wallet that broadcasts leaves no bytes to store.
createSender({ client, signer: wallet, store, maxFeePerGas: 1n })
// @ts-expect-error There is no default cap.
createSender({ client, signer, store })
// @ts-expect-error Every job needs an id.
sender.submit({ to: '0x' })

const error = (await sender.status('a'))?.error
if (error?.code === 'sender.reverted') expectTypeOf(error.details.receipt).toEqualTypeOf<Receipt>()

// A store that has only what the first release asked for.
declare const minimal: {
  open(owner: { chainId: number; account: string }): Promise<{
    position(): Promise<QueuePosition>
    get(ids: readonly string[]): Promise<StoredJob[]>
    list(query: {
      state?: 'queued' | 'pending' | 'mined' | 'confirmed' | 'failed' | 'cancelled' | undefined
      stage?: 'queued' | 'active' | 'final' | undefined
      after?: string | undefined
      limit?: number | undefined
    }): Promise<StoredJob[]>
    add(jobs: readonly StoredJob[]): Promise<void>
    commit(position: QueuePosition, jobs: readonly StoredJob[]): Promise<boolean>
    prune(before: number): Promise<number>
    close(): Promise<void>
  }>
}
createSender({ client, signer, store: minimal, maxFeePerGas: 1n })
openQueue({ store: minimal, account: sender.address, chainId: 1 })
