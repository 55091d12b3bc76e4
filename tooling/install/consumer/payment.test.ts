// A user's Jest test. `ENTRIES` lists what else must load.
import { randomSigner } from '@ethwright/keystore'
import { isError } from '@ethwright/primitives'
import { createClient, getBalance, http } from '@ethwright/rpc-core'
import { setBalance } from '@ethwright/rpc-core/dev'
import { sendTransaction } from '@ethwright/transaction'

const client = createClient({ transport: http(process.env.ETH_RPC_URL as string) })

it('pays, once the account has funds', async () => {
  const [signer, { address: to }] = [randomSigner(), randomSigner()]
  const pay = () => sendTransaction(client, signer, { to, value: 5n, gasLimit: 21_000n })
  expect(isError(await pay().catch((error) => error), 'transaction.rejected')).toBe(true)
  await client.send(setBalance(signer.address, 10n ** 18n))
  await (await pay()).wait()
  expect(await client.send(getBalance(to))).toBe(5n)
})

it('loads every entry point', () => {
  for (const entry of JSON.parse(process.env.ENTRIES as string)) {
    expect(Object.keys(require(entry))).not.toEqual([])
  }
})
