import { startAnvil } from '@ethwright/testkit'
import { describe, expect, it, onTestFinished } from 'vitest'
import { payee, reaches, startChain } from './chain.fixture.js'

const payment = { to: payee(0), value: 1n }
// Not a development chain's id, and one genesis for every node.
const FLAGS = ['--no-mining', '--chain-id', '777', '--timestamp', '1700000000']

const answerFrom = (node, { method, params }) =>
  node.rpc(method, ...params).then(
    (result) => ({ result }),
    (error) => ({ error: error.cause }),
  )

/** Job `a` is in a healthy node's pool, and the balancer has turned to a second node. */
async function withSecondNode(options) {
  const chain = await startChain(...FLAGS, '--slots-in-an-epoch', '2')
  const stalled = await startAnvil(...FLAGS)
  onTestFinished(stalled.stop)
  const sender = chain.open(options)
  const job = await sender.submit(payment, { id: 'a' })
  await chain.pooled(sender, 'a')
  let isOnStalled = (_call) => true
  chain.proxy.intercept((call) => (isOnStalled(call) ? answerFrom(stalled, call) : undefined))
  await chain.polls(2)

  /** The job is mined and buried on the healthy node, while block 1 still comes from the other. */
  async function bury() {
    await chain.mine(10)
    isOnStalled = ({ method, params }) => method === 'eth_getBlockByNumber' && params[0] === '0x1'
    await chain.polls(5)
    await chain.mine()
    await chain.polls(5)
    isOnStalled = () => false
  }
  return { ...chain, stalled, sender, job, bury }
}

describe.for([4, 'finalized'])('a node that stalls on a fork, with a depth of %s', (reorgDepth) => {
  it('does not get a job sent again', async () => {
    const { stalled, signer, sender, job, bury, nonceOf, balanceOf } = await withSecondNode({
      reorgDepth,
    })
    await stalled.rpc('anvil_dropAllTransactions')
    const fees = { maxFeePerGas: 10n ** 12n, maxPriorityFeePerGas: 10n ** 11n }
    const rival = { from: signer.address, to: payee(9), nonce: 0n, gas: 21_000n, ...fees }
    await stalled.rpc('eth_sendTransaction', rival)
    await stalled.rpc('evm_mine')
    await reaches(sender, 'a', { blockedBy: 'nonce-taken' })
    await bury()
    expect((await sender.status('a')).nonce).toBe(0n)
    await job.wait({ final: true })
    expect([await balanceOf(payee(0)), await nonceOf()]).toEqual([1n, 1])
  })

  it('does not make a cancellation final that lost its race', async () => {
    const { stalled, sender, job, bury } = await withSecondNode({ reorgDepth })
    await sender.cancel('a')
    await expect
      .poll(async () => {
        const [, hash] = (await sender.status('a')).hashes
        return hash && stalled.rpc('eth_getTransactionByHash', hash)
      })
      .toBeTruthy()
    await stalled.rpc('evm_mine')
    await reaches(sender, 'a', { state: 'cancelled' })
    await bury()
    expect(await job.wait({ final: true })).toMatchObject({ to: payee(0) })
  })
})

describe('a node that lags', () => {
  it('does not hide the reorg of one job behind a later job on the new branch', async () => {
    const chain = await startChain(...FLAGS)
    const { rpc, proxy, mine, pooled } = chain
    const sender = chain.open()
    const job = await sender.submit(payment, { id: 'a' })
    await pooled(sender, 'a')
    await mine()
    await job.wait()
    await sender.submit({ to: payee(1) }, { id: 'b' })
    const bytes = await rpc('eth_getRawTransactionByHash', (await pooled(sender, 'b')).hashes[0])

    await proxy.pause()
    await rpc('anvil_rollback', 1)
    await rpc('anvil_dropAllTransactions')
    await chain.sendAround(0)
    await mine(2)
    await rpc('eth_sendRawTransaction', bytes)
    await mine()
    let hasLagged = false
    proxy.intercept(({ method, params }) => {
      if (hasLagged || method !== 'eth_getBlockByNumber' || params[0] !== '0x1') return
      hasLagged = true
      return { result: null }
    })
    await proxy.resume()
    await reaches(sender, 'a', { state: 'pending', blockedBy: 'nonce-taken' })
    expect(hasLagged).toBe(true)
  })

  // With no data it sets a flag. With any, it reverts unless the flag is set.
  const LATCH = '0x36600a576001600055005b600054601557600080fd5b00'

  it('does not fail a job that depends on one that is mined', async () => {
    const chain = await startChain()
    await chain.rpc('anvil_setCode', payee(1), LATCH)
    await chain.mine()
    const sender = chain.open()
    await (await sender.submit({ to: payee(1) }, { id: 'first' })).wait()
    chain.proxy.intercept((call, forward) =>
      call.method === 'eth_estimateGas' && call.params.length === 1
        ? forward({ ...call, params: [call.params[0], '0x1'] })
        : undefined,
    )
    const second = await sender.submit({ to: payee(1), data: '0x01' }, { id: 'second' })
    expect((await second.wait()).status).toBe('success')
  })

  it('is not assumed of one that takes no block in an estimate', async () => {
    const chain = await startChain()
    await chain.rpc('anvil_setCode', payee(1), LATCH)
    const error = { code: -32602, message: 'too many arguments, want at most 1' }
    chain.proxy.intercept(({ method, params }) =>
      method === 'eth_estimateGas' && params.length > 1 ? { error } : undefined,
    )
    const job = await chain.open().submit({ to: payee(1), data: '0x01' }, { id: 'a' })
    await expect(job.wait()).rejects.toThrow('revert')
  })
})

describe('tracing a block', () => {
  /** The jobs are mined and buried while the sender cannot look. */
  async function buried(count, interceptor) {
    const chain = await startChain(...FLAGS)
    const sender = chain.open({ reorgDepth: 4 })
    const ids = Array.from({ length: count }, (_, i) => `${i}`)
    const jobs = await Promise.all(ids.map((id) => sender.submit(payment, { id })))
    for (const id of ids) await chain.pooled(sender, id)
    await chain.proxy.pause()
    await chain.mine(10)
    const stop = chain.proxy.intercept(interceptor)
    await chain.proxy.resume()
    return { sender, jobs, stop }
  }

  it('reads each block once, however many jobs it holds', async () => {
    let reads = 0
    const { jobs } = await buried(20, ({ method, params }) => {
      if (method === 'eth_getBlockByNumber' && params[0] === '0x4') reads++
    })
    await Promise.all(jobs.map((job) => job.wait({ final: true })))
    expect(reads).toBe(1)
  })

  it('passes blocks with a parent hash of zeros, as Hardhat mines in bulk', async () => {
    const { jobs } = await buried(1, (call, forward) =>
      call.method === 'eth_getBlockByNumber'
        ? forward(call).then(({ result }) => ({
            result: { ...result, parentHash: `0x${'00'.repeat(32)}` },
          }))
        : undefined,
    )
    expect((await jobs[0].wait({ final: true })).status).toBe('success')
  })

  it('confirms a job, but not for good, while a block above it cannot be read', async () => {
    const { sender, jobs, stop } = await buried(1, ({ method, params }) =>
      method === 'eth_getBlockByHash' || params[0] === '0x3' ? { result: null } : undefined,
    )
    await jobs[0].wait()
    expect((await sender.status('0')).final).toBe(false)
    stop()
    await jobs[0].wait({ final: true })
  })
})
