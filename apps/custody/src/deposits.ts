import type { Address } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import { streamTransfers } from '@ethwright/transfers'
import type { Ledger } from './ledger.js'
import type { Settings } from './settings.js'

/** Books all that enters or leaves the users' addresses and the wallet that pays, for ever. */
export async function followTransfers(
  client: Client,
  ledger: Ledger,
  wallet: Address,
  { tokens, fromBlock, confirmations }: Settings,
): Promise<void> {
  // The database is asked each time, so a user whom another process has added counts at once.
  const has = (address: Address) => address === wallet || ledger.isDepositAddress(address)
  const updates = streamTransfers(client, {
    accounts: { has },
    tokens,
    ether: 'traced',
    direction: 'both',
    fromBlock,
    cursor: ledger.cursor(),
    confirmations,
  })
  for await (const update of updates) ledger.apply(update, has)
}
