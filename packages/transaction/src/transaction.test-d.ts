import type { Client, MinedTransaction } from '@ethwright/rpc-core'
import { expectTypeOf } from 'vitest'
import {
  type BroadcastingSigner,
  recoverSender,
  type SignedTransaction,
  sendTransaction,
  suggestFees,
  type Transaction,
  type TransactionSigner,
} from './index.js'

declare const client: Client
declare const key: TransactionSigner
declare const wallet: BroadcastingSigner
declare const mined: MinedTransaction
const to = '0x00000000000000000000000000000000000a11ce'

expectTypeOf<SignedTransaction>().toExtend<Transaction>()
recoverSender(mined)

const { fast } = await suggestFees(client)
const signed = await sendTransaction(client, key, { to, ...fast, gasLimit: { marginPercent: 5 } })
expectTypeOf(signed.transaction.nonce).toEqualTypeOf<bigint>()
expectTypeOf((await sendTransaction(client, wallet, { to })).transaction.nonce).toBeNullable()

// @ts-expect-error: the field is gasLimit
sendTransaction(client, key, { to, gas: 21_000n })
// @ts-expect-error: no such speed
sendTransaction(client, key, { to, maxFeePerGas: 'instant' })
// @ts-expect-error: amounts are not text
sendTransaction(client, key, { to, value: '1' })
