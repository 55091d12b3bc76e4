import { expect, it } from 'vitest'
import { account, to } from '../job/sample.fixture.js'
import { hasMovedNothing } from './reads.js'
import { logOf, token, word } from './transfer.fixture.js'

it('finds no proof that nothing moved if the call paid the payee in another token', async () => {
  // The contract that was called logs nothing, and its balances stand still.
  const client = { send: async ({ method }) => (method === 'eth_getLogs' ? [] : `0x${word(0)}`) }
  const isProvenWith = (logs) =>
    hasMovedNothing(
      { client, account },
      { token, to },
      { logs, blockNumber: 1n, blockHash: `0x${word(1)}` },
    )
  const [other, collector] = ['71', '72'].map((byte) => `0x${byte.repeat(20)}`)
  expect(await isProvenWith([{ ...logOf(token, to, 5n), address: other }])).toBe(false)
  // Some chains log each fee as a transfer.
  expect(await isProvenWith([{ ...logOf(account, collector, 5n), address: other }])).toBe(true)
})
