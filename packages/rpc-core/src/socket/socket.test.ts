import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { inspect, promisify } from 'node:util'
import { type FaultProxy, rejectionOf, startAnvil, startProxy } from '@ethwright/testkit'
import { afterAll, afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest'
import { WebSocketServer } from 'ws'
import * as rpc from '../index.js'
import { serve } from '../node.fixture.js'
import { ipc } from '../node.js'
import { socketTransport } from './transport.js'

const anvil = await startAnvil()
afterAll(anvil.stop)
let proxy: FaultProxy
beforeEach(async () => {
  proxy = await startProxy(anvil)
  return proxy.stop
})
afterEach(() => vi.useRealTimers())

function connect(options, url = proxy.wsUrl) {
  const client = rpc.createClient({
    transport: rpc.webSocket(url, { reconnectDelay: 5, ...options }),
    retry: false,
  })
  onTestFinished(client.close)
  return client
}
const listening = () => ({ onData: vi.fn(), onReconnect: vi.fn(), onError: vi.fn() })
const never = () => new Promise(() => {})

it('settles the calls in flight when the socket is cut, and connects again for the next', async () => {
  const client = connect()
  const release = proxy.intercept(never)
  const errors = Promise.all([1, 2, 3].map(() => rejectionOf(client.send(rpc.getChainId()))))
  await expect.poll(() => proxy.counts.eth_chainId).toBe(3)
  proxy.cutSockets()
  for (const error of await errors)
    expect(error).toMatchObject({ code: 'rpc.connection-failed', details: { inDoubt: true } })
  release()
  expect(await client.send(rpc.getChainId())).toBe(31337)
})

it('starts slowly after a cut, so that the next one fails only the few calls in flight', async () => {
  const client = connect()
  const sendAll = () =>
    Promise.allSettled(Array.from({ length: 200 }, () => client.send(rpc.getChainId())))
  const cutOn = (count) => {
    let seen = 0
    proxy.intercept(() => (++seen === count ? 'refuse' : undefined))
  }
  const release = proxy.intercept(never)
  const first = sendAll()
  await expect.poll(() => proxy.counts.eth_chainId).toBe(200)
  proxy.cutSockets()
  await first
  release()
  cutOn(2)
  const failed = (await sendAll()).filter(({ status }) => status === 'rejected')
  expect(failed.length).toBeGreaterThan(0)
  expect(failed.length).toBeLessThan(64)
})

it('knows that a call was not sent when it could not connect', async () => {
  await proxy.pause()
  const missing = rpc.createClient({
    transport: ipc(`${import.meta.dirname}/none.ipc`),
    retry: false,
  })
  for (const client of [connect(), missing]) {
    expect(await rejectionOf(client.send(rpc.getChainId()))).toMatchObject({
      code: 'rpc.connection-failed',
      details: { inDoubt: false },
    })
  }
})

it('renews a subscription after an outage and a refusal, and says so', async () => {
  const listener = listening()
  await rpc.subscribe(connect(), rpc.newHeads(), listener)
  await proxy.pause()
  await expect.poll(() => listener.onError.mock.calls.length).toBeGreaterThan(1)
  const verdicts = ['rateLimit']
  proxy.intercept(() => verdicts.pop())
  await proxy.resume()
  await expect.poll(() => listener.onReconnect).toHaveBeenCalledOnce()
  await anvil.rpc('evm_mine')
  const number = BigInt(await anvil.rpc('eth_blockNumber'))
  await expect
    .poll(() => listener.onData)
    .toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ number }))
  expect(proxy.counts.eth_subscribe).toBe(3)
})

it('unsubscribes at the node on abort, also while still subscribing', async () => {
  const client = connect()
  await rpc.subscribe(client, rpc.newHeads(), listening())
  const [late, early] = [new AbortController(), new AbortController()]
  await rpc.subscribe(client, rpc.newHeads(), listening(), late)
  late.abort()
  const pending = rpc.subscribe(client, rpc.newHeads(), listening(), early)
  early.abort()
  await expect(pending).rejects.toMatchObject({ code: 'signal.aborted' })
  await expect.poll(() => proxy.counts.eth_unsubscribe).toBe(2)
})

it('rejects waiting and later calls once closed', async () => {
  const client = connect()
  const waiting = rejectionOf(client.send(rpc.getChainId()))
  client.close()
  expect((await waiting).code).toBe('rpc.closed')
  expect((await rejectionOf(client.send(rpc.getChainId()))).code).toBe('rpc.closed')
})

it('gives coded errors for half a reply, a large one, and none', async () => {
  const codeOf = async (options) => (await rejectionOf(connect(options).send(rpc.getBlock()))).code
  expect(await codeOf({ maxReplySize: 100 })).toBe('rpc.reply-too-large')
  proxy.setFaults({ garble: 1 })
  expect(await codeOf()).toBe('rpc.invalid-reply')
  proxy.intercept(never)
  expect(await codeOf({ timeout: 20 })).toBe('rpc.timeout')
})

it('sends credentials with the handshake, and shows none when it is refused', async () => {
  const { url, server } = await serve(() => {})
  const verifyClient = vi.fn((_, decide) => decide(false, 403))
  new WebSocketServer({ server, verifyClient })
  const client = connect({}, `${url.replace('http://', 'ws://me:SECRET@')}/v2/SECRET?k=SECRET`)
  const error = await rejectionOf(client.send(rpc.getChainId()))
  expect(verifyClient.mock.calls[0][0].req.headers.authorization).toBe(`Basic ${btoa('me:SECRET')}`)
  expect(error).toMatchObject({
    code: 'rpc.http-error',
    details: { httpStatus: 403, inDoubt: false },
  })
  expect(inspect([error, client], { depth: 20, showHidden: true })).not.toContain('SECRET')
})

it('delivers a notification that comes right behind the reply, and reports a bad one', async () => {
  const { url, server } = await serve(() => {})
  new WebSocketServer({ server }).on('connection', async (socket) => {
    const { id } = JSON.parse((await once(socket, 'message'))[0])
    socket.send(JSON.stringify({ id, result: '0xa' }))
    for (const result of ['0xzz', '0x1'])
      socket.send(JSON.stringify({ params: { subscription: '0xa', result } }))
  })
  const listener = listening()
  await rpc.subscribe(
    connect({}, url.replace('http', 'ws')),
    { params: ['own'], decode: rpc.decodeQuantity },
    listener,
  )
  await expect.poll(() => listener.onData).toHaveBeenCalledExactlyOnceWith(1n)
  expect(listener.onError.mock.calls).toMatchObject([[{ code: 'rpc.invalid-result' }]])
})

it('probes a quiet socket, replaces a silent one and closes an unused one', async () => {
  vi.useFakeTimers()
  const sockets = []
  const open = (events) => {
    const socket = { methods: [], close: vi.fn(), isMute: false }
    socket.send = (text) => {
      const { id, method } = JSON.parse(text)
      socket.methods.push(method)
      if (!socket.isMute) Promise.resolve(`{"id":${id},"result":"0x1"}`).then(events.received)
    }
    sockets.push(socket)
    Promise.resolve().then(events.opened)
    return socket
  }
  const listener = listening()
  const subscription = await socketTransport(open, {}, { keepAlive: 1000 }).subscribe(
    ['newHeads'],
    listener,
  )
  await vi.advanceTimersByTimeAsync(10_000)
  expect(sockets).toMatchObject([{ methods: expect.arrayContaining(['eth_chainId']) }])
  sockets[0].isMute = true
  await vi.advanceTimersByTimeAsync(3500)
  expect(sockets[0].close).toHaveBeenCalled()
  expect(listener.onReconnect).toHaveBeenCalledOnce()
  subscription.unsubscribe()
  await vi.advanceTimersByTimeAsync(2000)
  expect(sockets[1].close).toHaveBeenCalled()
  expect(vi.getTimerCount()).toBe(0)
})

it.each([
  ['ws', ['--no-experimental-websocket']],
  ["Node's own WebSocket", ['--experimental-websocket']],
])(
  'keeps the process alive for a subscription but not an idle socket, with %s',
  async (_, flags) => {
    const program = `
    import * as rpc from '@ethwright/rpc-core'
    const client = rpc.createClient({ transport: rpc.webSocket(process.argv[1], { keepAlive: 1e9 }) })
    const subscription = await rpc.subscribe(client, rpc.newHeads(), {
      async onData() {
        subscription.unsubscribe()
        console.log(await client.send(rpc.getChainId()))
      },
    })`
    const running = promisify(execFile)(
      process.execPath,
      [...flags, '--input-type=module', '-e', program, proxy.wsUrl],
      { cwd: import.meta.dirname },
    )
    onTestFinished(() => void running.child.kill())
    await expect
      .poll(async () => {
        await anvil.rpc('evm_mine')
        return proxy.counts.eth_chainId
      })
      .toBe(1)
    expect((await running).stdout).toContain('31337')
  },
)
