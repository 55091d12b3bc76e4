import {
  getBalance,
  getBlock,
  getChainId,
  getCode,
  getReceipt,
  getStorageAt,
  getTransaction,
  getTransactionCount,
  newHeads,
  subscribe,
} from '@ethwright/rpc-core'
import { Lab } from '@ethwright/testkit/contracts/berlin/ContractLab'
import { expect } from 'vitest'
import { it, newAddress, route } from './rig/index.js'

it('reads a payment back as its transaction, its receipt and its block', async ({ chain }) => {
  const signer = await chain.account()
  const to = newAddress()
  const { transactionHash: hash, blockHash } = await chain.send(signer, { to, value: 7n })
  const raw = await chain.rpc('eth_getBlockByHash', blockHash, false)

  const [chainId, transaction, receipt, block] = await chain.client.batch([
    getChainId(),
    getTransaction(hash),
    getReceipt(hash),
    getBlock(blockHash, { full: true }),
  ])
  expect(chainId).toBe(Number(await chain.rpc('eth_chainId')))
  expect(transaction).toMatchObject({ hash, from: signer.address, to, value: 7n, nonce: 1n })
  expect(receipt).toMatchObject({ status: 'success', gasUsed: 21_000n, logs: [], to })
  expect(block).toMatchObject({ number: BigInt(raw.number), timestamp: BigInt(raw.timestamp) })
  expect(block.transactions.map((each) => each.hash)).toContain(hash)
})

it('gives null for what the node does not have', async ({ chain }) => {
  const hash = `0x${'ab'.repeat(32)}`
  const later = (await chain.height()) + 1_000_000n
  const requests = [getTransaction(hash), getReceipt(hash), getBlock(hash), getBlock(later)]
  expect(await chain.client.batch(requests)).toEqual([null, null, null, null])
})

it.for(['blockNumber', 'blockHash'])('reads past state by its %s', async (key, { chain }) => {
  if (key === 'blockHash') chain.needs('block hashes')
  const signer = await chain.account()
  const lab = await chain.deploy(signer, Lab, 1n)
  const { [key]: block } = await chain.send(signer, lab.write('pay', [], { value: 5n }))
  await chain.send(signer, lab.write('pay', [], { value: 5n }))
  await chain.send(signer, lab.write('store', [2n]))

  const then = await chain.client.batch([
    getBalance(lab.address, block),
    getTransactionCount(signer.address, block),
    getCode(lab.address, block),
    getStorageAt(lab.address, 1, block),
    lab.read('stored', [], { block }),
  ])
  expect(then).toEqual([5n, 3n, Lab.deployedBytecode, `0x${'1'.padStart(64, '0')}`, 1n])
})

if (route === 'ws') {
  it('is told of new heads', async ({ chain }) => {
    const heads = []
    const subscription = await subscribe(chain.client, newHeads(), {
      onData: (head) => heads.push(head),
    })
    await chain.mine()
    await expect.poll(() => heads.length).toBeGreaterThan(0)
    await subscription.unsubscribe()
    const [head] = heads
    const raw = await chain.rpc('eth_getBlockByHash', head.hash, false)
    expect(head.number).toBe(BigInt(raw.number))
  })
}
