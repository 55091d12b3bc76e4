import { getConfirmations } from '@ethwright/transaction'
import { expect, it } from 'vitest'
import { startChain, to } from './chain.fixture.js'

it('counts the blocks over a transaction, but never over an orphaned receipt', async () => {
  const { anvil, proxy, client, send, mine } = await startChain('--no-mining')
  const start = await anvil.rpc('evm_snapshot')
  const { hash } = await send({ to, value: 1n })
  expect(await getConfirmations(client, hash)).toBe(0n)
  await mine()
  expect(await getConfirmations(client, hash)).toBe(1n)
  await mine(3)
  expect(await getConfirmations(client, hash)).toBe(4n)

  const stale = await anvil.rpc('eth_getTransactionReceipt', hash)
  await anvil.rpc('evm_revert', start)
  await anvil.rpc('anvil_dropAllTransactions')
  await mine(5)
  proxy.intercept(({ method }) =>
    method === 'eth_getTransactionReceipt' ? { result: stale } : undefined,
  )
  expect(await getConfirmations(client, hash)).toBe(0n)
})
