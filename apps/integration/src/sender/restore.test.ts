import { memoryStore, openQueue } from '@ethwright/sender'
import { rejectionOf } from '@ethwright/testkit'
import { describe, expect, it } from 'vitest'
import { payee, reaches, startChain } from './chain.fixture.js'
import { backUp, useStores } from './stores.fixture.js'

const stores = useStores()
const HELD = { state: 'pending', blockedBy: 'held' }

/** Each id pays 1 wei to the payee of its first digit, so `1a` and `1b` are equal payments. */
const jobsOf = (ids) => ids.map((id) => ({ id, transaction: { to: payee(+id[0]), value: 1n } }))

async function payAll(sender, ids) {
  await sender.submitAll(jobsOf(ids))
  await Promise.all(ids.map((id) => sender.wait(id)))
}

/** A chain, and a backup in which the jobs `paid` are confirmed and those `queued` have no nonce. */
async function startWithBackup({ paid = ['0'], queued, create = async () => memoryStore() }) {
  const chain = await startChain()
  const account = chain.signer.address
  const store = await create()
  const first = chain.open({ store })
  await payAll(first, paid)
  await first.close()
  const queue = openQueue({ store, account, chainId: 31337 })
  await queue.submitAll(jobsOf(queued))
  await queue.close()
  const backup = await backUp(store, await create(), account)
  /** Runs the store that will be lost. */
  async function meanwhile(work) {
    const sender = chain.open({ store })
    await work(sender)
    await sender.close()
  }
  const balances = (...payees) => Promise.all(payees.map((at) => chain.balanceOf(payee(at))))
  return { ...chain, store, backup, meanwhile, balances }
}

const refusing = (chain, isRefused) =>
  chain.proxy.intercept((call) =>
    isRefused(call) ? { error: { code: -32000, message: 'missing trie node' } } : undefined,
  )
const asksOldCount = ({ method, params }, head) =>
  method === 'eth_getTransactionCount' && params[1].startsWith('0x') && BigInt(params[1]) < head
const headOf = async (chain) => BigInt(await chain.rpc('eth_blockNumber'))

describe.for(stores)('a backup in %s', ([, create]) => {
  it('holds the jobs that were paid since, one for each payment, until each is settled', async () => {
    const chain = await startWithBackup({ create, queued: ['1a', '2', '1b', '3'] })
    let receipt = null
    await chain.meanwhile(async (sender) => {
      // The sender that is lost pays only the first two.
      await sender.pause()
      await Promise.all([sender.cancel('1b'), sender.cancel('3')])
      await sender.resume()
      receipt = await sender.wait('1a')
      await sender.wait('2')
    })
    const sender = chain.open({ store: chain.backup })
    await Promise.all([sender.wait('1b'), sender.wait('3')])
    expect(await sender.list({ blockedBy: 'held' })).toMatchObject([
      { id: '1a', ...HELD, heldFor: { nonce: 1n, hash: receipt.transactionHash } },
      { id: '2', ...HELD },
    ])
    expect(await sender.stats()).toMatchObject({ pending: 2, cancelled: 0, blockedBy: { held: 2 } })
    expect(chain.errors.map(({ code }) => code)).toEqual(['sender.held', 'sender.held'])
    expect(await chain.balances(1, 2, 3)).toEqual([2n, 1n, 1n])

    expect((await rejectionOf(sender.settle('3', { paid: true }))).code).toBe('sender.not-settled')
    await sender.settle('1a', { paid: true })
    expect(await sender.wait('1a', { final: true })).toEqual(receipt)
    await sender.settle('2', { paid: false })
    await sender.wait('2')
    expect(await chain.balances(1, 2, 3)).toEqual([2n, 2n, 1n])
  })
})

describe('a restored backup', () => {
  it('holds jobs though it is from before the first payment', async () => {
    const chain = await startWithBackup({ paid: [], queued: ['1', '2'] })
    await chain.meanwhile((sender) => payAll(sender, ['1', '2']))
    const sender = chain.open({ store: chain.backup })
    await reaches(sender, '2', HELD)
    expect(await sender.cancel('1')).toMatchObject({ state: 'cancelled', retryable: false })
    expect(await chain.nonceOf()).toBe(2)
  })

  it('holds a job that it had lost and is given again, also after a restart', async () => {
    const chain = await startWithBackup({ queued: [] })
    await chain.meanwhile((sender) => payAll(sender, ['1', '2']))
    const first = chain.open({ store: chain.backup })
    await payAll(first, ['3'])
    await first.close()
    const sender = chain.open({ store: chain.backup })
    await sender.submitAll(jobsOf(['2']))
    await reaches(sender, '2', HELD)
    expect(await chain.balances(1, 2, 3)).toEqual([1n, 1n, 1n])
  })

  it('waits for what was still in the pool', async () => {
    const chain = await startWithBackup({ queued: ['1'] })
    await chain.rpc('evm_setAutomine', false)
    await chain.meanwhile((sender) => chain.pooled(sender, '1'))
    const sender = chain.open({ store: chain.backup })
    await reaches(sender, '1', { state: 'queued', blockedBy: 'earlier-nonce' })
    await chain.mine()
    await reaches(sender, '1', HELD)
  })

  it('holds a job whose lost payment came out of a hidden pool at the nonce of another', async () => {
    const chain = await startWithBackup({ queued: ['1', '2'] })
    await chain.rpc('evm_setAutomine', false)
    const sender = chain.open({ store: chain.backup, maxInFlight: 1, reorgDepth: 1 })
    await chain.pooled(sender, '1')
    await sender.pause()
    await chain.sendAround(1, { to: payee(2), value: 1n })
    await chain.mine()
    await reaches(sender, '1', { state: 'queued' })
    await chain.rpc('evm_setAutomine', true)
    await sender.resume()
    await sender.wait('1')
    await reaches(sender, '2', HELD)
  })

  it('is noticed by a sender that runs on through a failover', async () => {
    const chain = await startWithBackup({ queued: ['1'] })
    const owner = { chainId: 31337, account: chain.signer.address }
    let live = await chain.store.open(owner)
    const forward = (name) => [name, (...args) => live[name](...args)]
    const queue = Object.fromEntries(Object.keys(live).map(forward))
    const sender = chain.open({ store: { open: async () => queue } })
    await payAll(sender, ['1', '2'])
    live = await chain.backup.open(owner)
    await sender.submitAll(jobsOf(['2']))
    await reaches(sender, '2', HELD)
    expect(await sender.status('1')).toMatchObject(HELD)
  })

  it('can be settled as paid though the node was late with the receipt', async () => {
    const chain = await startWithBackup({ queued: ['1'] })
    let hash = ''
    await chain.meanwhile(async (sender) => {
      hash = (await sender.wait('1')).transactionHash
    })
    let asked = 0
    chain.proxy.intercept(({ method, params }) =>
      method === 'eth_getTransactionReceipt' && params[0] === hash && !asked++
        ? { result: null }
        : undefined,
    )
    const sender = chain.open({ store: chain.backup })
    await reaches(sender, '1', HELD)
    expect((await sender.settle('1', { paid: true })).receipt.transactionHash).toBe(hash)
  })

  it('does not advise sending a held job again for lack of a receipt', async () => {
    const chain = await startWithBackup({ queued: ['1'] })
    await chain.meanwhile((sender) => sender.wait('1'))
    chain.proxy.intercept(({ method }) =>
      method === 'eth_getTransactionReceipt' ? { result: null } : undefined,
    )
    const sender = chain.open({ store: chain.backup })
    await reaches(sender, '1', HELD)
    const { message } = await rejectionOf(sender.settle('1', { paid: true }))
    expect(message).toContain('may have paid it')
  })

  it('reads block after block where the node has no old state', async () => {
    const chain = await startWithBackup({ queued: ['1', '2'] })
    await chain.meanwhile((sender) => payAll(sender, ['1', '2']))
    await chain.mine(40)
    const head = await headOf(chain)
    refusing(chain, (call) => asksOldCount(call, head))
    await reaches(chain.open({ store: chain.backup }), '2', HELD)
    expect(await chain.nonceOf()).toBe(3)
  })

  it('sends nothing where the node cannot show the blocks, until the operator answers for them', async () => {
    const chain = await startWithBackup({ queued: ['1'] })
    await chain.meanwhile((sender) => payAll(sender, ['1']))
    refusing(chain, ({ method, params }) => method.startsWith('eth_getBlockBy') && params[1])
    const sender = chain.open({ store: chain.backup })
    await sender.submitAll(jobsOf(['2']))
    await reaches(sender, '2', { state: 'queued', blockedBy: 'unknown-nonces' })
    expect(chain.errors[0]).toMatchObject({
      code: 'sender.unknown-nonces',
      details: { first: 1n, last: 1n },
    })
    await sender.resume()
    await chain.polls(3)
    expect(await chain.nonceOf()).toBe(2)

    expect((await sender.cancel('1')).retryable).toBe(false)
    await sender.resume({ skipUnknownNonces: true })
    await sender.wait('2')
    expect(await chain.balances(1, 2)).toEqual([1n, 1n])
  })
})

describe('a store that has lost nothing', () => {
  it('repeats a payment that the account made before the queue existed', async () => {
    const chain = await startChain()
    await payAll(chain.open(), ['1'])
    const store = memoryStore()
    const queue = openQueue({ store, account: chain.signer.address, chainId: 31337 })
    await queue.submitAll(jobsOf(['1']))
    await chain.open({ store }).wait('1')
    await queue.close()
    expect(await chain.balanceOf(payee(1))).toBe(2n)
  })

  it('repeats a payment from long before its first job, which another process submitted', async () => {
    const chain = await startChain('--timestamp', `${Math.floor(Date.now() / 1000) - 3600}`)
    await payAll(chain.open(), ['1'])
    await chain.rpc('evm_increaseTime', 3600)
    await chain.mine()
    const store = memoryStore()
    const queue = openQueue({ store, account: chain.signer.address, chainId: 31337 })
    await queue.submitAll(jobsOf(['1']))
    await queue.close()
    await chain.open({ store }).wait('1')
    expect(await chain.balanceOf(payee(1))).toBe(2n)
  })

  it("goes on past another program's other payments", async () => {
    const chain = await startWithBackup({ queued: ['1'] })
    await chain.sendAround(1, { to: payee(1), value: 2n })
    await expect.poll(() => chain.nonceOf()).toBe(2)
    await chain.open({ store: chain.store }).wait('1')
    expect([await chain.balances(1), chain.errors]).toEqual([[3n], []])
  })
})
