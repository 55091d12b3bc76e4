import { once } from 'node:events'
import { rejectionOf } from '@ethwright/testkit'
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { WebSocketServer } from 'ws'
import * as rpc from '../index.js'
import { account, serve } from '../node.fixture.js'

afterEach(() => vi.useRealTimers())

const everyLayer = (inner) =>
  rpc.monotonic(rpc.fallback([rpc.batching(rpc.throttle(inner, { concurrency: 50 }))]))

describe.each([
  ['batching', rpc.batching, /getBalance/],
  ["a fallback's check of the chain", (inner) => rpc.fallback([inner]), /chainId/],
  ["monotonic's check of the head", rpc.monotonic, /blockNumber/],
  ['every layer', everyLayer, /getBalance/],
])('through %s', (_, layer, hangs) => {
  async function start() {
    const held = new Set()
    let isHanging = true
    const answer = ({ id, method }) => ({
      id,
      result: method === 'eth_getBlockByNumber' ? { number: '0x1' } : '0x1',
    })
    const { url } = await serve((body, response) => {
      const reply = Array.isArray(body) ? body.map(answer) : answer(body)
      if (!isHanging || !hangs.test(JSON.stringify(body))) return reply
      const release = () => response.end(JSON.stringify(reply))
      held.add(release)
      response.on('close', () => held.delete(release))
    })
    const client = rpc.createClient({ transport: layer(rpc.http(url)), retry: false })
    if (!hangs.test('chainId')) await client.request({ method: 'eth_getBlockByNumber' })
    const read = (options) => client.send(rpc.getBalance(account(1)), options)
    const callers = [new AbortController(), new AbortController()]
    const outcomes = Promise.allSettled(callers.map(read))
    await expect.poll(() => held.size).toBe(1)
    const heal = () => {
      isHanging = false
      for (const release of held) release()
    }
    return { held, callers, outcomes, read, heal }
  }

  it('the last abort ends the request, and the client stays usable', async () => {
    const { held, callers, read, heal } = await start()
    for (const caller of callers) caller.abort()
    await expect.poll(() => held.size, { timeout: 10_000 }).toBe(0)
    heal()
    expect(await read()).toBe(1n)
  })

  it("one caller's abort leaves the other its answer", async () => {
    const { callers, outcomes, heal } = await start()
    callers[0].abort()
    await new Promise(setImmediate)
    heal()
    expect(await outcomes).toMatchObject([{ reason: { code: 'signal.aborted' } }, { value: 1n }])
  })
})

it('leaves no timer of a batch that was waiting for more calls', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  const transport = rpc.batching({ request: async () => '0x1' }, { wait: 60_000 })
  const caller = new AbortController()
  const pending = rejectionOf(transport.request({ method: 'eth_call' }, caller))
  expect(vi.getTimerCount()).toBe(1)
  caller.abort()
  expect((await pending).code).toBe('signal.aborted')
  await vi.waitFor(() => expect(vi.getTimerCount()).toBe(0))
})

it('stops waiting for a subscription, and still ends it if the node agrees late', async () => {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 })
  await once(server, 'listening')
  const transport = rpc.webSocket(`ws://127.0.0.1:${server.address().port}`)
  onTestFinished(() => {
    transport.close()
    server.close()
  })
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  const caller = new AbortController()
  const pending = rejectionOf(transport.subscribe(['newHeads'], { onData() {} }, caller))
  const [socket] = await once(server, 'connection')
  const next = async () => JSON.parse((await once(socket, 'message'))[0])
  const { id } = await next()
  const timers = vi.getTimerCount()
  caller.abort()
  await pending
  expect(vi.getTimerCount()).toBeLessThan(timers)
  socket.send(JSON.stringify({ id, result: '0xa' }))
  expect(await next()).toMatchObject({ method: 'eth_unsubscribe', params: ['0xa'] })
})
