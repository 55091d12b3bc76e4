import { type FaultProxy, rejectionOf, startAnvil, startProxy } from '@ethwright/testkit'
import { afterAll, afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import * as rpc from '../index.js'
import { account, failed, mine, stubTransport, word } from '../node.fixture.js'

const anvil = await startAnvil()
afterAll(anvil.stop)
let proxy: FaultProxy
beforeEach(async () => {
  proxy = await startProxy(anvil)
  return proxy.stop
})
afterEach(() => vi.useRealTimers())

const over = (transport, retry = false) => rpc.createClient({ transport, retry })
const identity = (value) => rpc.call({ to: account(4), data: word(value) })
const upTo = (length) => Array.from({ length }, (_, index) => index)
const readAll = (client, count) =>
  Promise.all(upTo(count).map((each) => client.send(identity(each))))

describe('batching', () => {
  it('joins calls made together, and matches shuffled replies', async () => {
    proxy.setFaults({ reorder: 1 })
    expect(await readAll(over(rpc.batching(rpc.http(proxy.url), { maxSize: 20 })), 41)).toEqual(
      upTo(41).map(word),
    )
    expect(proxy.stats.requests).toBe(3)
  })

  it('shrinks to a size that the node takes, and keeps it', async () => {
    proxy.setFaults({ maxBatchSize: 10 })
    const client = over(rpc.batching(rpc.http(proxy.url)))
    expect(await readAll(client, 40)).toEqual(upTo(40).map(word))
    proxy.resetCounts()
    await client.batch(upTo(40).map(identity))
    expect(proxy.stats.requests).toBe(4)
  })

  it('splits a batch whose reply is too large, without shrinking later ones', async () => {
    const client = over(rpc.batching(rpc.http(proxy.url, { maxReplySize: 800 })))
    expect(await readAll(client, 16)).toEqual(upTo(16).map(word))
    proxy.resetCounts()
    await client.batch(upTo(16).map(rpc.getChainId))
    expect(proxy.stats.requests).toBe(1)
  })

  it("ends only the aborted caller's call", async () => {
    const client = over(rpc.batching(rpc.http(proxy.url)))
    const controller = new AbortController()
    proxy.intercept(() => controller.abort())
    const outcomes = await Promise.allSettled([
      client.send(identity(1), controller),
      client.send(identity(2)),
    ])
    expect(outcomes).toMatchObject([{ reason: { code: 'signal.aborted' } }, { value: word(2) }])
  })

  it('waits for more calls when asked to, and never holds back a send', async () => {
    vi.useFakeTimers()
    const keys = []
    const client = over(
      rpc.batching(
        stubTransport((_, options) => keys.push(options?.batch)),
        { wait: 10 },
      ),
    )
    client.request({ method: 'eth_call' })
    await vi.advanceTimersByTimeAsync(5)
    client.request({ method: 'eth_call' })
    await client.request({ method: 'eth_sendRawTransaction' })
    await vi.advanceTimersByTimeAsync(5)
    expect(keys).toEqual([undefined, expect.any(Object), keys[1]])
  })
})

describe('fallback', () => {
  const node = (answer, chainId = '0x1') =>
    stubTransport((call) => (call.method === 'eth_chainId' ? chainId : answer(call)))
  const lost = () => Promise.reject(failed('rpc.connection-failed', { inDoubt: true }))
  const refusing = (message) => () => Promise.reject(failed('rpc.node-error', { message }))

  it('moves past a real node that is down, and subscribes on the first that can', async () => {
    await proxy.pause()
    const client = over(
      rpc.fallback([rpc.http(proxy.url), rpc.webSocket(proxy.wsUrl), rpc.webSocket(anvil.wsUrl)]),
    )
    onTestFinished(client.close)
    expect(await readAll(client, 3)).toEqual(upTo(3).map(word))
    const onData = vi.fn()
    await rpc.subscribe(client, rpc.newHeads(), { onData })
    await anvil.rpc('evm_mine')
    await expect.poll(() => onData).toHaveBeenCalled()
  })

  it('rests a failed node, then checks its chain and returns to it', async () => {
    vi.useFakeTimers()
    const first = node(vi.fn(() => '0x1').mockImplementationOnce(lost))
    const client = over(rpc.fallback([first, node(() => '0x2')], { cooldown: 1000 }))
    const ask = () => client.send(rpc.getGasPrice())
    expect([await ask(), await ask()]).toEqual([2n, 2n])
    await vi.advanceTimersByTimeAsync(1001)
    expect(await ask()).toBe(1n)
    expect(first.methods).toEqual(['eth_chainId', 'eth_gasPrice', 'eth_chainId', 'eth_gasPrice'])
  })

  it('never uses a node on another chain', async () => {
    const other = node(() => '0x2', '0x5')
    const error = await rejectionOf(
      over(rpc.fallback([node(lost), other])).send(rpc.sendRawTransaction('0x01')),
    )
    expect(error).toMatchObject({
      code: 'rpc.chain-mismatch',
      details: { expected: 1, actual: 5, inDoubt: true },
    })
    expect(
      await over(rpc.fallback([other, node(() => '0x1')], { chainId: 1 })).send(rpc.getGasPrice()),
    ).toBe(1n)
    expect(other.methods).toEqual(['eth_chainId', 'eth_chainId'])
  })

  it('takes the chain id as a bigint, and refuses one that is text', async () => {
    const client = over(rpc.fallback([node(() => '0x1')], { chainId: 1n }))
    expect(await client.send(rpc.getGasPrice())).toBe(1n)
    expect(() => rpc.fallback([node(lost)], { chainId: '1' })).toThrow('chainId: expected a bigint')
  })

  it('sends to one node only what must not be repeated', async () => {
    const spare = node(() => word(1))
    const client = () => over(rpc.fallback([node(lost), spare]))
    expect((await rejectionOf(client().send(rpc.ethSendTransaction({})))).details.inDoubt).toBe(
      true,
    )
    await rejectionOf(client().send(rpc.sendRawTransaction('0x01'), { retry: false }))
    expect(spare.methods).toEqual([])
  })

  it('is not in doubt about a call when only the chain check was sent', async () => {
    const error = await rejectionOf(
      over(rpc.fallback([stubTransport(lost)])).send(rpc.ethSendTransaction({})),
    )
    expect(error.details.inDoubt).toBe(false)
  })

  it('accepts a revert, but asks another node for what one lacks', async () => {
    const ask = (message) =>
      over(rpc.fallback([node(refusing(message)), node(() => '0x02')])).send(identity(1))
    await expect(ask('execution reverted: missing trie node')).rejects.toMatchObject({
      code: 'rpc.node-error',
    })
    expect(await ask('missing trie node')).toBe('0x02')
  })
})

describe('throttle', () => {
  it('starts no more than its share in any second, in order', async () => {
    vi.useFakeTimers()
    const starts = []
    const origin = performance.now()
    const client = over(
      rpc.throttle(
        stubTransport(({ method }) => starts.push([method, performance.now() - origin])),
        { perSecond: 2 },
      ),
    )
    client.request({ method: 'a' })
    await vi.advanceTimersByTimeAsync(900)
    for (const method of 'bcde') client.request({ method })
    await vi.runAllTimersAsync()
    expect(starts).toEqual([
      ['a', 0],
      ['b', 900],
      ['c', 1000],
      ['d', 1900],
      ['e', 2000],
    ])
  })

  it('keeps to its concurrency through failures', async () => {
    let running = 0
    let most = 0
    const inner = stubTransport(async () => {
      most = Math.max(most, ++running)
      await new Promise(setImmediate)
      running--
      throw new Error('no')
    })
    const client = over(rpc.throttle(inner, { concurrency: 3 }))
    await Promise.allSettled(upTo(20).map(() => client.send(rpc.getChainId())))
    expect([most, inner.methods.length]).toEqual([3, 20])
  })

  it('drops an aborted call from the queue, and its timer', async () => {
    vi.useFakeTimers()
    const inner = stubTransport(() => '0x1')
    const client = over(rpc.throttle(inner, { perSecond: 0.5 }))
    await client.send(rpc.getChainId())
    const controller = new AbortController()
    const queued = rejectionOf(client.send(rpc.getChainId(), controller))
    controller.abort()
    expect((await queued).code).toBe('signal.aborted')
    expect([vi.getTimerCount(), inner.methods.length]).toEqual([0, 1])
  })
})

describe('monotonic', () => {
  async function afterPayment(client, to) {
    const { transactionHash } = await mine(anvil, { to, value: 5n })
    return client.send(rpc.getReceipt(transactionHash))
  }

  it('never reads from before a receipt when half the calls reach a lagging node', async () => {
    const client = over(rpc.monotonic(rpc.http(proxy.url)), { attempts: 100, delay: 0 })
    const to = account(0xaaa)
    const { blockNumber } = await afterPayment(client, to)
    proxy.setFaults({ lag: 1, lagRate: 0.5 })
    const reads = upTo(8).flatMap(() => [
      rpc.getBalance(to),
      rpc.getBlockNumber(),
      rpc.getBlock(),
      rpc.getBlock(blockNumber),
    ])
    const block = { number: blockNumber }
    expect(await client.batch(reads)).toMatchObject(
      upTo(8).flatMap(() => [5n, blockNumber, block, block]),
    )
    expect(await over(rpc.http(proxy.url)).batch(upTo(30).map(() => rpc.getBalance(to)))).toContain(
      0n,
    )
  })

  it('says that the node lags, still reads old blocks, and follows the chain upwards', async () => {
    const client = over(rpc.monotonic(rpc.http(proxy.url)))
    const to = account(0xbbb)
    const { blockNumber } = await afterPayment(client, to)
    proxy.setFaults({ lag: 1 })
    for (const request of [
      rpc.getBalance(to),
      rpc.getTransactionCount(to, 'pending'),
      rpc.getLogs({ fromBlock: 0 }),
    ]) {
      expect(await rejectionOf(client.send(request))).toMatchObject({
        code: 'rpc.lagging',
        details: { highestSeen: blockNumber },
      })
    }
    expect(await client.send(rpc.getBalance(to, 0))).toBe(0n)
    proxy.setFaults({})
    await client.send(rpc.getBlock('pending'))
    expect(await client.send(rpc.getBalance(to))).toBe(5n)
    await mine(anvil, { to, value: 1n })
    expect(await client.send(rpc.getBalance(to))).toBe(6n)
  })

  it('takes a missing block for lag near the head, and far below it only if the head is low', async () => {
    let head = 1000
    const node = stubTransport(({ method }) => (method === 'eth_blockNumber' ? head : null))
    const client = over(rpc.monotonic(node))
    await client.send(rpc.getBlockNumber())
    expect((await rejectionOf(client.send(rpc.getBlock(990)))).code).toBe('rpc.lagging')
    expect(await client.send(rpc.getBlock(5))).toBeNull()
    head = 4
    expect((await rejectionOf(client.send(rpc.getBlock(5)))).code).toBe('rpc.lagging')
  })

  it('accepts a shorter chain in the end', async () => {
    vi.useFakeTimers()
    const client = over(
      rpc.monotonic(stubTransport(vi.fn(() => '0x4').mockReturnValueOnce('0x5')), { memory: 1000 }),
    )
    await client.send(rpc.getBlockNumber())
    await expect(client.send(rpc.getBlockNumber())).rejects.toMatchObject({ code: 'rpc.lagging' })
    await vi.advanceTimersByTimeAsync(1000)
    expect(await client.send(rpc.getBlockNumber())).toBe(4n)
  })
})

it('observes each attempt, and outlives a hook that throws', async () => {
  const verdicts = ['rateLimit']
  proxy.intercept(() => verdicts.pop())
  const hook = vi.fn(() => {
    throw new Error('broken logger')
  })
  expect(
    await over(rpc.observe(rpc.http(proxy.url), hook), { delay: 0 }).send(rpc.getChainId()),
  ).toBe(31337)
  const shared = { call: { method: 'eth_chainId' }, durationMs: expect.any(Number) }
  expect(hook.mock.calls.flat()).toMatchObject([
    { ...shared, ok: false, error: { details: { httpStatus: 429 } } },
    { ...shared, ok: true, result: '0x7a69' },
  ])
})
