import { parseGwei } from '@ethwright/primitives'
import { rejectionOf } from '@ethwright/testkit'
import { Gate } from '@ethwright/testkit/contracts/berlin/Gate'
import { findTransactionByNonce, sendTransaction, waitForTransaction } from '@ethwright/transaction'
import { expect } from 'vitest'
import { it, newAddress } from './rig/index.js'

const HIGH_PRICE = { gasPrice: parseGwei('200') }

/** A payment that stays in the pool until the test mines. */
async function stuckPayment(chain, client = chain.client) {
  const signer = await chain.account()
  const to = newAddress()
  await chain.hold()
  const pending = await sendTransaction(client, signer, { to, value: 1n })
  await chain.pooled(pending.hash)
  return { signer, to, pending }
}

it('waits for confirmations, also by hash alone', async ({ chain }) => {
  const { hash } = await sendTransaction(chain.client, await chain.account(), { to: newAddress() })
  const wait = waitForTransaction(chain.connect(), hash, { confirmations: 4 })
  const { blockNumber, transactionHash } = await chain.whileMining(wait, 200)
  expect(transactionHash).toBe(hash)
  expect(await chain.height()).toBeGreaterThanOrEqual(blockNumber + 3n)
})

it('times out, and can wait again', async ({ chain }) => {
  const { pending } = await stuckPayment(chain)
  await expect(pending.wait({ timeout: 200 })).rejects.toMatchObject({
    code: 'transaction.timeout',
  })
  expect((await chain.whileMining(pending.wait())).transactionHash).toBe(pending.hash)
})

it('speeds a payment up twice, and pays it once', async ({ chain }) => {
  const { to, pending } = await stuckPayment(chain)
  const fastest = await (await pending.speedUp()).speedUp()
  const receipts = await chain.whileMining(Promise.all([pending.wait(), fastest.wait()]))
  expect(receipts.map((each) => each.transactionHash)).toEqual([fastest.hash, fastest.hash])
  expect(await chain.balanceOf(to)).toBe(1n)
})

it("speeds an account's first payment up", async ({ chain }) => {
  chain.needs('first replacement')
  const signer = await chain.newAccount()
  const to = newAddress()
  await chain.hold()
  const faster = await (await sendTransaction(chain.client, signer, { to, value: 1n })).speedUp()
  await chain.whileMining(faster.wait({ confirmations: 2 }))
  expect([await chain.balanceOf(to), await chain.nonceOf(signer)]).toEqual([1n, 1n])
})

it('cancels a payment', async ({ chain }) => {
  const { to, pending } = await stuckPayment(chain)
  const cancellation = await pending.cancel()
  expect(await chain.whileMining(rejectionOf(pending.wait()))).toMatchObject({
    code: 'transaction.cancelled',
    details: { receipt: { transactionHash: cancellation.hash } },
  })
  expect(await chain.balanceOf(to)).toBe(0n)
})

it('cannot cancel a payment that is mined', async ({ chain }) => {
  const to = newAddress()
  const pending = await sendTransaction(chain.client, await chain.account(), { to, value: 1n })
  await pending.wait()
  await expect(pending.cancel()).rejects.toMatchObject({ code: 'transaction.rejected' })
  expect((await pending.wait()).transactionHash).toBe(pending.hash)
})

it("finds another program's transaction that took the nonce", async ({ chain }) => {
  const { signer, to, pending } = await stuckPayment(chain)
  const rival = { to: newAddress(), value: 2n, nonce: 1n, ...HIGH_PRICE }
  const { hash } = await sendTransaction(chain.connect(), signer, rival)
  expect(await chain.whileMining(rejectionOf(pending.wait()))).toMatchObject({
    code: 'transaction.replaced',
    details: { receipt: { transactionHash: hash } },
  })
  const found = await findTransactionByNonce(chain.client, { from: signer.address, nonce: 1n })
  expect([found.hash, await chain.balanceOf(to)]).toEqual([hash, 0n])
})

it('explains a call that was estimated well, and reverted in its block', async ({ chain }) => {
  const [caller, keeper] = [await chain.account(), await chain.account()]
  const gate = await chain.deploy(keeper, Gate)
  await chain.hold()
  const pending = await sendTransaction(chain.client, caller, gate.write('pass'))
  await sendTransaction(chain.client, keeper, gate.write('close', [], HIGH_PRICE))
  expect(await chain.whileMining(rejectionOf(pending.wait()))).toMatchObject({
    code: 'transaction.reverted',
    details: { name: 'Closed', args: [caller.address] },
  })
})

it('reports a dropped payment, which is paid once when it is sent again', async ({ chain }) => {
  const { signer, to, pending } = await stuckPayment(chain)
  await chain.evict(pending.hash)
  const error = await chain.whileMining(rejectionOf(pending.wait()), 100)
  expect(error.code).toBe('transaction.dropped')

  await chain.whileMining(chain.send(signer, pending.transaction))
  expect([await chain.balanceOf(to), await chain.nonceOf(signer)]).toEqual([1n, 2n])
})

it('says that the outcome is unknown when the node cannot show what took the nonce', async ({
  chain,
}) => {
  const { client, intercept } = await chain.link()
  const { signer, pending } = await stuckPayment(chain, client)
  const rival = { to: newAddress(), nonce: 1n, ...HIGH_PRICE }
  const replacement = await sendTransaction(chain.connect(), signer, rival)
  await chain.whileMining(replacement.wait({ confirmations: 3 }))

  // From here on the node has pruned all but its newest state.
  const oldest = await chain.height()
  intercept(({ method, params: [, block] }) =>
    method === 'eth_getTransactionCount' && Number(block) < oldest
      ? { error: { code: -32000, message: 'missing trie node' } }
      : undefined,
  )
  const error = await chain.whileMining(rejectionOf(pending.wait()), 100)
  expect(error.code).toBe('transaction.outcome-unknown')
})

it('gives the receipt of the new block when a reorg has moved a payment', async ({ chain }) => {
  const signer = await chain.account()
  const rewind = await chain.checkpoint()
  const pending = await sendTransaction(chain.client, signer, { to: newAddress(), value: 1n })
  const first = await pending.wait()
  const deep = pending.wait({ confirmations: 5 })

  await rewind()
  await chain.mine()
  await sendTransaction(chain.connect(), signer, pending.transaction)
  const receipt = await chain.whileMining(deep)
  const raw = await chain.rpc('eth_getTransactionReceipt', pending.hash)
  expect(receipt.blockHash).toBe(raw.blockHash)
  expect(receipt.blockHash).not.toBe(first.blockHash)
})
