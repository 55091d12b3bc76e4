import { rejectionOf } from '@ethwright/testkit'
import { chance, inVirtualTime } from '@ethwright/testkit/network'
import { describe, expect, it } from 'vitest'
import { batching, createClient, getChainId } from './index.js'
import { failure } from './transports/json-rpc.js'

const ROUND_TRIP = 100

/** A provider whose allowance refills at `perSecond`, and holds up to `burst` calls. */
function limited(clock, perSecond, burst = perSecond) {
  let allowance = burst
  let refilledAt = 0
  const provider = {
    perSecond,
    calls: [],
    async request({ method }, { batch } = {}) {
      const time = clock.now()
      allowance = Math.min(allowance + ((time - refilledAt) * provider.perSecond) / 1000, burst)
      refilledAt = time
      const isRefused = provider.perSecond < Infinity && allowance < 1
      allowance = provider.perSecond < Infinity ? allowance - Number(!isRefused) : burst
      provider.calls.push({ method, time, batch, isRefused })
      await clock.sleep(isRefused ? ROUND_TRIP - 5 : ROUND_TRIP)
      if (!isRefused) return '0x1'
      throw failure('rpc.http-error', 'HTTP 429', { method, httpStatus: 429, inDoubt: false })
    },
  }
  return provider
}

async function simulate(program) {
  expect(await inVirtualTime({ seed: 1, deadline: 3_600_000 }, program)).toBe(true)
}

function readInLanes(client, count, lanes) {
  let left = count
  const lane = async () => {
    while (left-- > 0) await client.send(getChainId())
  }
  return Promise.all(Array.from({ length: lanes }, lane))
}

const refusedShare = ({ calls }) => calls.filter((call) => call.isRefused).length / calls.length

/** A client whose provider has just refused half of a burst, whose retries are now held. */
async function slowedClient(clock, layer = (transport) => transport) {
  const provider = limited(clock, 25)
  const client = createClient({ transport: layer(provider) })
  const reading = readInLanes(client, 50, 50)
  await clock.sleep(400)
  provider.calls.length = 0
  return { provider, client, reading }
}

describe('a client that is rate-limited', () => {
  it.each([
    [25, 25, 750, 50],
    [25, 25, 750, 5],
    [25, 25, 5000, 50],
    [25, 5, 750, 10],
    [10, 10, 600, 10],
    [300, 300, 10_000, 100],
  ])(
    'keeps within %i a second (%i at once) over %i reads in %i lanes, and uses most of it',
    (perSecond, burst, count, lanes) =>
      simulate(async (clock) => {
        const provider = limited(clock, perSecond, burst)
        await readInLanes(createClient({ transport: provider }), count, lanes)
        expect(refusedShare(provider)).toBeLessThan(0.05)
        expect((count / clock.now()) * 1000).toBeGreaterThan(
          perSecond * (burst < perSecond ? 0.4 : 0.7),
        )
      }),
  )

  it('loses none of a thousand reads that begin at once', () =>
    simulate(async (clock) => {
      const provider = limited(clock, 25)
      await readInLanes(createClient({ transport: provider }), 1000, 1000)
      expect(provider.calls.filter((call) => !call.isRefused)).toHaveLength(1000)
    }))

  it('is at full speed again half a minute after the last refusal', () =>
    simulate(async (clock) => {
      const { provider, client } = await slowedClient(clock)
      provider.perSecond = Infinity
      await clock.sleep(30_000)
      const start = clock.now()
      await readInLanes(client, 500, 500)
      expect(clock.now() - start).toBe(ROUND_TRIP)
    }))

  it('sends the calls that it held in their order, and each batch whole', () =>
    simulate(async (clock) => {
      const { provider, client } = await slowedClient(clock)
      const named = (name) => ({ ...getChainId(), method: `eth_get${name}` })
      const names = ['A', 'B', 'C', 'D']
      await Promise.all(names.map((name) => client.batch(Array(5).fill(named(name)))))
      const calls = provider.calls.filter((call) => call.batch)
      expect(calls.map(({ method }) => method.at(-1)).join('')).toBe('AAAAABBBBBCCCCCDDDDD')
      expect(new Set(calls.map(({ time }) => time)).size).toBe(names.length)
    }))

  it('still lets `batching` join calls', () =>
    simulate(async (clock) => {
      const { provider, reading } = await slowedClient(clock, batching)
      await reading
      const joined = provider.calls.filter((call) => call.batch)
      expect(joined.length).toBeGreaterThan(provider.calls.length / 2)
    }))

  it.each([
    ['a wallet’s prompt', 'personal_sign', {}],
    ['a call with no retries', 'eth_sendRawTransaction', { retry: false }],
  ])('does not hold %s back', (_, method, options) =>
    simulate(async (clock) => {
      const { provider, client } = await slowedClient(clock)
      const time = clock.now()
      await client.request({ method }, options)
      expect(provider.calls).toMatchObject([{ method, time }])
    }),
  )

  it('never sends a held call that was aborted', () =>
    simulate(async (clock) => {
      const { provider, client, reading } = await slowedClient(clock)
      const controller = new AbortController()
      const held = client.request({ method: 'eth_gasPrice' }, { signal: controller.signal })
      controller.abort()
      expect((await rejectionOf(held)).code).toBe('signal.aborted')
      expect(clock.now()).toBeLessThanOrEqual(500)
      await reading
      expect(provider.calls.map(({ method }) => method)).not.toContain('eth_gasPrice')
    }))

  it('holds no attempt for over half a minute, however long the queue', () =>
    simulate(async (clock) => {
      const { provider, client } = await slowedClient(clock)
      const retry = { attempts: 1 }
      const read = () => client.send(getChainId(), { retry })
      await Promise.allSettled(Array.from({ length: 2000 }, read))
      expect(provider.calls.at(-1).time).toBeLessThan(31_000)
    }))

  it('soon gives the errors of a provider that refuses everything', () =>
    simulate(async (clock) => {
      const client = createClient({ transport: limited(clock, 0) })
      const read = () => rejectionOf(client.send(getChainId()))
      const errors = await Promise.all(Array.from({ length: 500 }, read))
      expect(new Set(errors.map(({ details }) => details.httpStatus))).toEqual(new Set([429]))
      expect(clock.now()).toBeLessThan(8000)
    }))
})

it('is not slowed down by a refusal now and then', () =>
  simulate(async (clock) => {
    let calls = 0
    const [open, closed] = [limited(clock, Infinity), limited(clock, 0)]
    const request = (call) => (++calls % 20 ? open : closed).request(call)
    await readInLanes(createClient({ transport: { request }, retry: { delay: 1 } }), 950, 1)
    expect(clock.now()).toBeLessThanOrEqual(1000 * ROUND_TRIP)
  }))

it('keeps a busy client at its speed while one call in 25 is refused at random', () =>
  simulate(async (clock) => {
    let calls = 0
    const [open, closed] = [limited(clock, Infinity), limited(clock, 0)]
    const request = (call) => (chance(1, calls++) < 0.04 ? closed : open).request(call)
    const client = createClient({ transport: { request }, retry: { delay: 1 } })
    await readInLanes(client, 10_000, 20)
    expect(clock.now()).toBeLessThan(1.1 * (10_000 / 20) * ROUND_TRIP)
  }))

it.each([
  ['each call alone', (transport) => transport],
  ['`batching`', batching],
])('only pauses after a hiccup that turns a whole burst away, with %s', (_, layer) =>
  simulate(async (clock) => {
    const provider = limited(clock, Infinity)
    const closed = limited(clock, 0)
    const request = (call) => (clock.now() === 10 * ROUND_TRIP ? closed : provider).request(call)
    const client = createClient({ transport: layer({ request }) })
    await readInLanes(client, 10, 1)
    await readInLanes(client, 100, 100)
    expect(closed.calls).toHaveLength(100)
    expect(clock.now()).toBeLessThan(2500)
  }),
)

it('is not slowed down by a cap on ranges that speaks of credits', () =>
  simulate(async (clock) => {
    const provider = limited(clock, Infinity)
    const message = 'Block range is too large for your plan. Buy credits to raise it'
    async function request({ method }) {
      await provider.request({ method })
      if (method !== 'eth_getLogs') return '0x1'
      throw failure('rpc.node-error', message, { method, code: -32005, message, inDoubt: false })
    }
    const client = createClient({ transport: { request } })
    const scan = () => rejectionOf(client.request({ method: 'eth_getLogs' }))
    await Promise.all([...Array.from({ length: 8 }, scan), readInLanes(client, 40, 1)])
    const start = clock.now()
    await readInLanes(client, 100, 100)
    expect(clock.now() - start).toBeCloseTo(ROUND_TRIP)
  }))
