import { parseEther, parseGwei } from '@ethwright/primitives'
import { rejectionOf } from '@ethwright/testkit'
import { describe, expect, it } from 'vitest'
import { payee, reaches, startChain } from './chain.fixture.js'

const payment = { to: payee(0), value: 1n }

/** A chain that mines only when told to, with job `a` in its pool. */
async function withPendingJob(options, ...flags) {
  const chain = await startChain('--no-mining', ...flags)
  const sender = chain.open(options)
  const job = await sender.submit(payment, { id: 'a' })
  const status = await chain.pooled(sender, 'a')
  const paid = () => chain.balanceOf(payee(0))
  async function setBaseFee(gwei) {
    await chain.rpc('anvil_setNextBlockBaseFeePerGas', parseGwei(gwei))
    await chain.mine()
  }
  return { ...chain, sender, job, status, paid, setBaseFee }
}

describe('pools', () => {
  it('broadcasts the same bytes again when the node forgets them', async () => {
    const { rpc, pooled, mine, sender, job, status } = await withPendingJob()
    await rpc('anvil_dropAllTransactions')
    await pooled(sender, 'a')
    await mine()
    expect([(await job.wait()).transactionHash]).toEqual(status.hashes)
  })

  it('pays once when every reply to a broadcast is lost', async () => {
    const chain = await startChain()
    chain.proxy.setFaults({ dropReply: 1, methods: ['eth_sendRawTransaction'] })
    await (await chain.open().submit(payment, { id: 'a' })).wait()
    expect([await chain.balanceOf(payee(0)), await chain.nonceOf()]).toEqual([1n, 1])
  })

  it("queues behind another program's transaction, and fills the gap if that is dropped", async () => {
    const chain = await startChain('--no-mining')
    const foreign = await chain.sendAround(0)
    const sender = chain.open()
    const job = await sender.submit(payment, { id: 'a' })
    expect((await chain.pooled(sender, 'a')).nonce).toBe(1n)
    await chain.rpc('anvil_dropTransaction', foreign)
    await chain.rpc('evm_setIntervalMining', 1)
    await job.wait()
    expect(await sender.list()).toMatchObject([
      { id: 'a', nonce: 1n },
      { id: expect.stringMatching(/^ethwright:gap:0:/), nonce: 0n },
    ])
    expect(await chain.balanceOf(payee(0))).toBe(1n)
  })
})

describe('fees', () => {
  it('raises the fees of a stuck job by the rules of nodes', async () => {
    const { rpc, pooled, mine, sender, job, status } = await withPendingJob()
    await rpc('anvil_setNextBlockBaseFeePerGas', parseGwei('20'))
    const { fees, hashes } = await pooled(sender, 'a', 2)
    for (const fee of ['maxFeePerGas', 'maxPriorityFeePerGas']) {
      expect(fees[fee] * 10n).toBeGreaterThanOrEqual(status.fees[fee] * 11n)
    }
    await mine()
    expect((await job.wait()).transactionHash).toBe(hashes[1])
  })

  it('finds an older copy that is mined after a newer one was signed', async () => {
    const { rpc, proxy, setBaseFee, sender, job, status, paid } = await withPendingJob()
    const bytes = await rpc('eth_getRawTransactionByHash', status.hashes[0])
    proxy.setFaults({ refuse: 1, methods: ['eth_sendRawTransaction'] })
    await setBaseFee('20')
    await expect.poll(async () => (await sender.status('a')).hashes).toHaveLength(2)
    await rpc('anvil_dropAllTransactions')
    await setBaseFee('0.5')
    await rpc('eth_sendRawTransaction', bytes)
    await setBaseFee('0.5')
    expect((await job.wait()).transactionHash).toBe(status.hashes[0])
    expect(await paid()).toBe(1n)
  })

  it('waits at the cap, says so, and goes on when fees fall', async () => {
    const cap = parseGwei('10')
    const { setBaseFee, mine, sender, job } = await withPendingJob({ maxFeePerGas: cap })
    await setBaseFee('50')
    await reaches(sender, 'a', { blockedBy: 'fee-cap', fees: { maxFeePerGas: cap } })
    for (const id of 'bc') await sender.submit(payment, { id })
    await reaches(sender, 'c', { state: 'queued', blockedBy: 'fee-cap' })
    await setBaseFee('5')
    await expect
      .poll(() => mine().then(() => sender.status('c')))
      .toMatchObject({ state: 'confirmed' })
    expect((await job.wait()).effectiveGasPrice).toBeLessThanOrEqual(cap)
    expect(await sender.status('a')).not.toHaveProperty('blockedBy')
  })

  it('caps gasPrice on a chain without EIP-1559', async () => {
    const cap = parseGwei('3')
    const chain = await withPendingJob(
      { maxFeePerGas: cap },
      '--hardfork',
      'berlin',
      '--gas-price',
      `${parseGwei('2')}`,
    )
    const { rpc, sender, job, mine } = chain
    await rpc('anvil_setMinGasPrice', parseGwei('5'))
    await reaches(sender, 'a', { blockedBy: 'fee-cap', fees: { gasPrice: cap } })
    await rpc('anvil_setMinGasPrice', parseGwei('2'))
    await chain.pooled(sender, 'a', 2)
    await mine()
    expect(await job.wait()).toMatchObject({ type: 'legacy', effectiveGasPrice: cap })
    const modern = await sender.submit({ ...payment, type: 'eip1559' }, { id: 'b' })
    expect((await rejectionOf(modern.wait())).message).toContain('no base fee')
  })

  it('pauses when the funds run out, and resumes when they are back', async () => {
    const chain = await startChain()
    await chain.rpc('anvil_setBalance', chain.signer.address, parseEther('1.5'))
    const sender = chain.open()
    const value = parseEther('1')
    const jobs = await Promise.all(
      [...'abc'].map((id) => sender.submit({ ...payment, value }, { id })),
    )
    await jobs[0].wait()
    for (const id of 'bc')
      await reaches(sender, id, { state: 'queued', blockedBy: 'insufficient-funds' })
    await chain.rpc('anvil_setBalance', chain.signer.address, parseEther('5'))
    await jobs[2].wait()
    expect(await chain.balanceOf(payee(0))).toBe(3n * value)
  })

  it('keeps the nonce of a signed job whose funds are gone', async () => {
    const { rpc, signer, sender, pooled, mine, job, status } = await withPendingJob()
    await rpc('anvil_setBalance', signer.address, 0n)
    await rpc('anvil_dropAllTransactions')
    await reaches(sender, 'a', { state: 'pending', blockedBy: 'insufficient-funds' })
    await rpc('anvil_setBalance', signer.address, parseEther('1'))
    await pooled(sender, 'a')
    await mine()
    expect([(await job.wait()).transactionHash]).toEqual(status.hashes)
  })
})

describe('a nonce that another program takes', () => {
  it('is given up only when the other transaction is reorgDepth deep', async () => {
    const { sendAround, mine, polls, pooled, sender, job, paid } = await withPendingJob({
      reorgDepth: 4,
    })
    await sendAround(0)
    await mine(3)
    await reaches(sender, 'a', { state: 'pending', blockedBy: 'nonce-taken' })
    await sender.submit({ to: payee(1) }, { id: 'b' })
    await pooled(sender, 'b')
    await polls(5)
    expect((await sender.status('a')).nonce).toBe(0n)
    await mine()
    await reaches(sender, 'a', { nonce: 2n })
    await pooled(sender, 'a')
    await mine()
    await job.wait()
    expect(await paid()).toBe(1n)
  })

  it('is given up on a development chain that makes no more blocks', async () => {
    const { sendAround, mine, pooled, sender, job, paid } = await withPendingJob()
    await sendAround(0)
    await mine()

    await reaches(sender, 'a', { nonce: 1n })
    await pooled(sender, 'a')
    await mine()
    await job.wait()
    expect(await paid()).toBe(1n)
  })

  it('is used after all when a reorg removes the other transaction', async () => {
    const { rpc, sendAround, mine, pooled, sender, job, status, paid } = await withPendingJob()
    await sendAround(0)
    await mine()
    await reaches(sender, 'a', { blockedBy: 'nonce-taken' })
    await rpc('anvil_reorg', 1, [])
    await pooled(sender, 'a')
    await mine()
    expect([(await job.wait()).transactionHash]).toEqual(status.hashes)
    expect(await paid()).toBe(1n)
  })

  it('is not assumed from receipts that a node fails to show', async () => {
    const { proxy, mine, polls, sender, job, paid, nonceOf } = await withPendingJob({
      reorgDepth: 1,
    })
    const heal = proxy.intercept(({ method }) =>
      /^eth_getTransaction(Receipt|ByHash)$/.test(method) ? { result: null } : undefined,
    )
    await mine(10)
    await reaches(sender, 'a', { blockedBy: 'nonce-taken' })
    await polls(10)
    await mine()
    expect(await sender.status('a')).toMatchObject({ state: 'pending', nonce: 0n })
    heal()
    await job.wait()
    expect([await paid(), await nonceOf()]).toEqual([1n, 1])
  })

  it('ends the job if the other transaction makes the same payment', async () => {
    const { sendAround, mine, job, paid } = await withPendingJob({ reorgDepth: 1 })
    const hash = await sendAround(0, payment)
    await mine()
    expect(await rejectionOf(job.wait())).toMatchObject({
      code: 'sender.duplicated',
      details: { receipt: { transactionHash: hash } },
    })
    expect(await paid()).toBe(1n)
  })

  it('lets the job be cancelled meanwhile', async () => {
    const { sendAround, mine, sender, job, nonceOf } = await withPendingJob()
    await sendAround(0)
    await mine()
    await reaches(sender, 'a', { blockedBy: 'nonce-taken' })
    await sender.cancel('a')
    await mine(64)
    expect((await rejectionOf(job.wait({ final: true }))).code).toBe('sender.cancelled')
    expect(await nonceOf()).toBe(1)
  })
})

describe('reorgs', () => {
  it.for([
    ['an equal', (rpc) => rpc('anvil_reorg', 2, [])],
    ['a shorter', (rpc) => rpc('anvil_rollback', 2)],
  ])('reopens a confirmed job after a reorg to %s chain', async ([, reorg]) => {
    const { rpc, mine, pooled, sender, job, paid } = await withPendingJob()
    await mine(2)
    const first = await job.wait()
    await reorg(rpc)
    await reaches(sender, 'a', { state: 'pending' })
    expect(await paid()).toBe(0n)
    await pooled(sender, 'a')
    await rpc('evm_increaseTime', 5)
    await mine(64)
    const second = await job.wait({ final: true })
    expect(second.transactionHash).toBe(first.transactionHash)
    expect(second.blockHash).not.toBe(first.blockHash)
    expect(await paid()).toBe(1n)
  })

  it('waits for the finalized block when asked to', async () => {
    const depths = { confirmations: 'finalized', reorgDepth: 'finalized' }
    const { mine, proxy, sender } = await withPendingJob(depths, '--slots-in-an-epoch', '2')
    await mine(4)
    await reaches(sender, 'a', { state: 'mined' })
    // Each poll reads the head and the finalized block.
    const looks = proxy.counts.eth_getBlockByNumber
    await expect.poll(() => proxy.counts.eth_getBlockByNumber).toBeGreaterThan(looks + 10)
    expect((await sender.status('a')).state).toBe('mined')
    await mine()
    await reaches(sender, 'a', { state: 'confirmed', final: true })
  })

  it('pays each job once behind a load balancer whose nodes lag', async () => {
    const chain = await startChain('--block-time', '0.05')
    await chain.mine(5)
    chain.proxy.setFaults({ lag: 3, lagRate: 0.3 })
    const sender = chain.open({ reorgDepth: 1, maxInFlight: 4 })
    const ids = Array.from({ length: 12 }, (_, index) => `${index}`)
    await Promise.all(ids.map(async (id) => (await sender.submit(payment, { id })).wait()))
    expect([await chain.balanceOf(payee(0)), await chain.nonceOf()]).toEqual([12n, 12])
  })
})
