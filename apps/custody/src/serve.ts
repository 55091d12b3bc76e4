import { privateKeySigner } from '@ethwright/keystore'
import { createClient, http } from '@ethwright/rpc-core'
import { createSender } from '@ethwright/sender'
import { sqliteStore } from '@ethwright/sender/sqlite'
import { followTransfers } from './deposits.js'
import type { Ledger } from './ledger.js'
import type { Settings } from './settings.js'
import { payWithdrawals } from './withdrawals.js'

/** Runs until something fails for good. The sender keeps its tables in the ledger's database. */
export async function serve(ledger: Ledger, database: string, settings: Settings): Promise<void> {
  const { url, privateKey, maxFeePerGas, reorgDepth, pollInterval } = settings
  const client = createClient({ transport: http(url), pollInterval })
  const signer = privateKeySigner(privateKey)
  const store = sqliteStore(database)
  const onError = (error: unknown) => console.error(`${error}`)
  const sender = createSender({ client, signer, store, maxFeePerGas, reorgDepth, onError })
  await Promise.all([
    followTransfers(client, ledger, signer.address, settings),
    payWithdrawals(sender, ledger, signer.address, pollInterval),
  ])
}
