import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { erc20Transfer } from '@ethwright/contract'
import { parseEther, parseGwei } from '@ethwright/primitives'
import { openQueue } from '@ethwright/sender'
import { sqliteStore } from '@ethwright/sender/sqlite'
import { rejectionOf } from '@ethwright/testkit'
import { PayoutToken } from '@ethwright/testkit/contracts/berlin/SenderTokens'
import { sendTransaction } from '@ethwright/transaction'
import { expect, onTestFinished } from 'vitest'
import { it, newAddress, unreliably, WritableLab } from './rig/index.js'
import { expectPaidOnce, pooledJob, submitPayouts } from './rig/payouts.js'

function scratchDatabase() {
  const folder = mkdtempSync(join(tmpdir(), 'ethwright-suite-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return join(folder, 'jobs.db')
}

it("pays each job once, from an account's first nonce on", async ({ chain }) => {
  const signer = await chain.newAccount()
  const sender = chain.openSender({ signer, reorgDepth: 3 })
  const payees = await submitPayouts(sender, 10)
  await chain.whileMining(Promise.all(payees.map((id) => sender.wait(id, { final: true }))))
  await expectPaidOnce(chain, signer, payees)
})

it('pays each job once where there are more than a first window holds', async ({ chain }) => {
  const signer = await chain.account()
  await chain.hold()
  const sender = chain.openSender({ signer })
  const payees = await submitPayouts(sender, 200)
  await pooledJob(chain, sender, payees[63])
  await chain.whileMining(Promise.all(payees.map((id) => sender.wait(id))), 300)
  await expectPaidOnce(chain, signer, payees, 1n)
})

it('pays each job once through a restart and failing requests', async ({ chain }) => {
  const signer = await chain.account()
  const { client, intercept } = await chain.link()
  const faults = unreliably()
  intercept(faults)
  const path = scratchDatabase()
  const open = () => chain.openSender({ client, signer, store: sqliteStore(path), maxInFlight: 3 })

  const first = open()
  const payees = await submitPayouts(first, 15)
  await chain.whileMining(first.wait(payees[2]), 200)
  await first.close()
  const second = open()
  await chain.whileMining(Promise.all(payees.map((id) => second.wait(id))), 200)

  await expectPaidOnce(chain, signer, payees, 1n)
  expect(faults.failures).toBeGreaterThan(0)
})

it.for([
  ['first', 'newAccount'],
  ['second', 'account'],
])("neither repeats nor outbids an account's pooled %s job", async ([, open], { chain }) => {
  const signer = await chain[open]()
  const earlier = await chain.nonceOf(signer)
  const path = scratchDatabase()
  const link = await chain.link()
  await chain.hold()
  const first = chain.openSender({ signer, store: sqliteStore(path) })
  const [id] = await submitPayouts(first, 1)
  await pooledJob(chain, first, id)
  await first.close()

  // A new process knows only what is stored, and polls many times with no block.
  const second = chain.openSender({ client: link.client, signer, store: sqliteStore(path) })
  const calls = () => Object.values(link.counts).reduce((sum, count) => sum + count, 0)
  await expect.poll(calls).toBeGreaterThan(60)
  await chain.whileMining(second.wait(id), 300)
  await chain.mine(2)

  expect((await second.status(id)).hashes).toHaveLength(1)
  await expectPaidOnce(chain, signer, [id], earlier)
})

it('sends a job again that the pool has lost', async ({ chain }) => {
  const signer = await chain.account()
  await chain.hold()
  const sender = chain.openSender({ signer })
  const [id] = await submitPayouts(sender, 1)
  await chain.evict(await pooledJob(chain, sender, id))
  await chain.whileMining(sender.wait(id), 100)
  await expectPaidOnce(chain, signer, [id], 1n)
})

it('pays a job again that a reorg has undone', async ({ chain }) => {
  const signer = await chain.account()
  const rewind = await chain.checkpoint()
  const sender = chain.openSender({ signer, reorgDepth: 5 })
  const [id] = await submitPayouts(sender, 1)
  const first = await sender.wait(id)

  await rewind()
  await chain.newAccount()
  const last = await chain.whileMining(sender.wait(id, { final: true }), 100)
  const raw = await chain.rpc('eth_getTransactionReceipt', last.transactionHash)
  expect(last.blockHash).toBe(raw.blockHash)
  await expectPaidOnce(chain, signer, [id], 1n)
  expect(last.blockHash).not.toBe(first.blockHash)
})

it('moves a job whose nonce another program took', async ({ chain }) => {
  const signer = await chain.account()
  await chain.hold()
  const sender = chain.openSender({ signer, reorgDepth: 3, maxFeePerGas: parseGwei('100') })
  const [id] = await submitPayouts(sender, 1)
  await pooledJob(chain, sender, id)
  const rival = { to: newAddress(), value: 2n, nonce: 1n, gasPrice: parseGwei('200') }
  await sendTransaction(chain.connect(), signer, rival)
  await chain.whileMining(sender.wait(id), 100)
  await expectPaidOnce(chain, signer, [id], 2n)
})

it('cancels a job that is in the pool', async ({ chain }) => {
  const signer = await chain.account()
  await chain.hold()
  const sender = chain.openSender({ signer })
  const [id] = await submitPayouts(sender, 1)
  await pooledJob(chain, sender, id)
  await sender.cancel(id)
  await pooledJob(chain, sender, id, 2)
  expect((await chain.whileMining(rejectionOf(sender.wait(id)))).code).toBe('sender.cancelled')
  expect(await chain.balanceOf(id)).toBe(0n)
})

it('waits for funds', async ({ chain }) => {
  const signer = await chain.account()
  const sender = chain.openSender({ signer })
  const payment = { to: newAddress(), value: parseEther('1.2') }
  const job = await sender.submit(payment, { id: 'large' })
  await expect.poll(() => sender.status('large')).toMatchObject({ blockedBy: 'insufficient-funds' })
  await chain.send(await chain.newAccount(), { to: signer.address, value: parseEther('0.5') })
  await chain.whileMining(job.wait(), 100)
  expect(await chain.balanceOf(payment.to)).toBe(payment.value)
})

it.for([
  ['whose estimate reverts', 'sender.unsendable', (lab) => lab.write('store', [1001n])],
  ['whose estimate meets an invalid opcode', 'sender.unsendable', (lab) => lab.write('halt')],
  ['that reverts', 'sender.reverted', (lab) => lab.write('store', [1001n], { gasLimit: 99_000n })],
  ['that halts', 'sender.reverted', (lab) => lab.write('halt', [], { gasLimit: 99_000n })],
])('ends a job %s as %s, and goes on', async ([, code, write], { chain }) => {
  const signer = await chain.account()
  const lab = await chain.deploy(signer, WritableLab, 0n)
  const sender = chain.openSender({ signer })
  const job = await sender.submit(write(lab), { id: 'doomed' })
  const [id] = await submitPayouts(sender, 1)
  const outcomes = Promise.all([rejectionOf(job.wait()), sender.wait(id)])
  const [error] = await chain.whileMining(outcomes, 100)
  expect(error.code).toBe(code)
  await expectPaidOnce(chain, signer, [id], code === 'sender.reverted' ? 3n : 2n)
})

/** A token of which `signer` has 25, and a function that gives a transfer of 10 of them. */
async function fundedToken(chain, signer, habit) {
  const habits = ['reverts', 'returns false', 'returns nothing', 'takes a fee', 'logs nothing']
  const token = await chain.deploy(signer, PayoutToken, habits.indexOf(habit))
  await chain.send(signer, token.write('mint', [signer.address, 25n]))
  return {
    token,
    pay: () => erc20Transfer({ token: token.address, to: newAddress(), amount: 10n }),
  }
}

it.for(['reverts', 'returns false'])(
  'uses no gas on a transfer beyond the balance of a token that %s',
  async (habit, { chain }) => {
    const signer = await chain.account()
    const { pay } = await fundedToken(chain, signer, habit)
    const sender = chain.openSender({ signer })
    await sender.submitAll([...'abc'].map((id) => ({ id, transaction: pay() })))
    const outcomes = Promise.all([
      sender.wait('a'),
      sender.wait('b'),
      rejectionOf(sender.wait('c')),
    ])
    const [, , error] = await chain.whileMining(outcomes, 100)
    expect([error.code, await chain.nonceOf(signer)]).toEqual(['sender.unsendable', 5n])
  },
)

it('shows from balances that a transfer without a log paid nothing', async ({ chain }) => {
  chain.needs('block hashes')
  const signer = await chain.account()
  const { token, pay } = await fundedToken(chain, signer, 'returns false')
  await chain.hold()
  const sender = chain.openSender({ signer, reorgDepth: 2 })
  await sender.submit(token.write('freeze', [true]), { id: 'freeze' })
  await sender.submit(pay(), { id: 'a' })
  await pooledJob(chain, sender, 'a')
  const error = await chain.whileMining(rejectionOf(sender.wait('a', { final: true })), 100)
  expect([error.code, (await sender.status('a')).retryable]).toEqual(['sender.no-transfer', true])
})

it('holds the jobs of a backup that were paid after it was made', async ({ chain }) => {
  const signer = await chain.account()
  const chainId = Number(await chain.rpc('eth_chainId'))
  const payees = [newAddress(), newAddress(), newAddress()]
  const jobs = payees.map((to) => ({ id: to, transaction: { to, value: 1n } }))
  const backup = sqliteStore(scratchDatabase())
  const queue = openQueue({ store: backup, account: signer.address, chainId })
  await queue.submitAll(jobs)
  await queue.close()
  const lost = chain.openSender({ signer })
  await lost.submitAll(jobs.slice(0, 2))
  await chain.whileMining(lost.wait(payees[1]), 100)
  await lost.close()

  const sender = chain.openSender({ signer, store: backup })
  await chain.whileMining(sender.wait(payees[2]), 100)
  for (const { id } of await sender.list({ blockedBy: 'held' })) {
    await sender.settle(id, { paid: true })
  }
  expect((await sender.stats()).confirmed).toBe(3)
  await expectPaidOnce(chain, signer, payees, 1n)
})
