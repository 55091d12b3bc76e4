import { parseGwei } from '@ethwright/primitives'
import { createClient, http } from '@ethwright/rpc-core'
import { memoryStore } from '@ethwright/sender'
import { parseTransaction } from '@ethwright/transaction'
import { describe, expect, it } from 'vitest'
import { payee, reaches, startChain } from './chain.fixture.js'

const payment = { to: payee(0), value: 1n }
const never = () => new Promise(() => {})

describe('a node with a least tip', () => {
  function requireTip({ proxy }, least) {
    const error = { code: -32000, message: 'transaction underpriced' }
    proxy.intercept(({ method, params }) =>
      method === 'eth_sendRawTransaction' &&
      parseTransaction(params[0]).maxPriorityFeePerGas < least
        ? { error }
        : undefined,
    )
  }

  it("gets the going tip when the job's own is refused", async () => {
    const chain = await startChain()
    requireTip(chain, parseGwei('0.5'))
    const sender = chain.open()
    await (await sender.submit({ ...payment, maxPriorityFeePerGas: 0n }, { id: 'a' })).wait()
    expect((await sender.status('a')).hashes).toHaveLength(2)
  })

  it('gets a higher tip for a job that was signed at the cap', async () => {
    const chain = await startChain('--base-fee', `${parseGwei('20')}`)
    requireTip(chain, parseGwei('1.2'))
    const cap = parseGwei('38')
    const sender = chain.open({ maxFeePerGas: cap })
    await (await sender.submit(payment, { id: 'a' })).wait()
    expect((await sender.status('a')).fees.maxFeePerGas).toBe(cap)
  })
})

describe('a job that holds up the queue', () => {
  it.for(['eth_estimateGas', 'eth_sendRawTransaction'])(
    'says so when %s keeps failing for it, and can be cancelled',
    async (failing) => {
      const chain = await startChain()
      const error = { code: -32603, message: 'Internal error' }
      chain.proxy.intercept(({ method, params }) =>
        method === failing && JSON.stringify(params).includes(payee(0).slice(2))
          ? { error }
          : undefined,
      )
      const client = createClient({
        transport: http(chain.proxy.url),
        pollInterval: 10,
        retry: false,
      })
      const sender = chain.open({ client })
      await sender.submit(payment, { id: 'a' })
      const next = await sender.submit({ to: payee(1) }, { id: 'b' })
      await reaches(sender, 'a', { blockedBy: 'refused' })
      await sender.cancel('a')
      expect((await next.wait()).status).toBe('success')
    },
  )

  it("says so when it waits behind another program's transaction", async () => {
    const chain = await startChain('--no-mining')
    // anvil cannot keep a transaction in its pool while blocks pass it by, as geth does.
    chain.proxy.intercept(({ method, params }) =>
      method === 'eth_getTransactionCount' && params[1] === 'pending'
        ? { result: chain.proxy.counts.eth_sendRawTransaction ? '0x2' : '0x1' }
        : undefined,
    )
    const sender = chain.open()
    await sender.submit(payment, { id: 'a' })
    await chain.pooled(sender, 'a')
    await chain.polls(2)
    expect(await sender.status('a')).not.toHaveProperty('blockedBy')
    await chain.mine(3)
    await reaches(sender, 'a', { nonce: 1n, blockedBy: 'earlier-nonce' })
  })

  it.for([
    ['signer', 'signer'],
    ['check', 'refused'],
  ])('says so when its %s hangs, and goes on once that answers', async ([callback, blockedBy]) => {
    const chain = await startChain()
    let hangs = callback
    const signTransaction = (fields) =>
      hangs === 'signer' ? never() : chain.signer.signTransaction(fields)
    const check = async () => (hangs === 'check' ? never() : undefined)
    const signer = { address: chain.signer.address, signTransaction }
    const sender = chain.open({ signer, callbackTimeout: 50 })
    const job = await sender.submit({ transaction: payment, check }, { id: 'a' })
    await reaches(sender, 'a', { state: 'queued', blockedBy })
    expect(chain.errors[0]).toMatchObject({
      code: 'sender.callback-timeout',
      details: { callback },
    })
    hangs = ''
    await job.wait()
    expect(await chain.balanceOf(payee(0))).toBe(1n)
  })
})

it('keeps the good signatures of a signer that turns some requests away', async () => {
  const chain = await startChain()
  const signedNonces = []
  const turnedAway = new Set()
  const signTransaction = async (fields) => {
    const { nonce } = fields
    if (nonce % 7n === 0n && !turnedAway.has(nonce)) {
      turnedAway.add(nonce)
      throw new Error('rate exceeded')
    }
    signedNonces.push(nonce)
    return chain.signer.signTransaction(fields)
  }
  await chain.rpc('evm_setAutomine', false)
  const sender = chain.open({ signer: { address: chain.signer.address, signTransaction } })
  const ids = Array.from({ length: 30 }, (_, index) => `${index}`)
  const jobs = await Promise.all(ids.map((id) => sender.submit(payment, { id })))
  for (const id of ids) await chain.pooled(sender, id)
  expect(signedNonces).toHaveLength(30)
  await chain.mine()
  await Promise.all(jobs.map((job) => job.wait()))
  expect(await chain.balanceOf(payee(0))).toBe(30n)
})

it('does not stand by for a process that only cancels jobs', async () => {
  const chain = await startChain()
  const store = memoryStore()
  const unreachable = http('http://127.0.0.1:1')
  const other = chain.open({
    store,
    client: createClient({ transport: unreachable, chain: { id: 31337 }, retry: false }),
  })
  let count = 0
  async function cancelOne() {
    const id = `${count++}`
    await other.submit({ to: payee(1), value: 10n ** 30n }, { id })
    await other.cancel(id)
  }
  // A new cancellation comes just before each poll reads the queue.
  const busy = {
    async open(owner) {
      const queue = await store.open(owner)
      return { ...queue, position: () => cancelOne().then(() => queue.position()) }
    },
  }
  chain.open({ store: busy })
  await expect.poll(() => count).toBeGreaterThan(2)
  await other.submit(payment, { id: 'a' })
  await expect.poll(() => chain.balanceOf(payee(0))).toBe(1n)
})

it("runs an operation's check again when its job needs a new nonce", async () => {
  const chain = await startChain('--no-mining')
  let isAllowed = true
  const check = async () => {
    if (!isAllowed) throw new Error('no longer allowed')
  }
  const sender = chain.open({ reorgDepth: 1 })
  const job = await sender.submit({ transaction: payment, check }, { id: 'a' })
  await chain.pooled(sender, 'a')
  isAllowed = false
  await chain.sendAround(0)
  await chain.mine()
  await expect(job.wait()).rejects.toThrow('no longer allowed')
})
