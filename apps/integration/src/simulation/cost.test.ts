import { createClient, defineChain } from '@ethwright/rpc-core'
import { rejectionOf } from '@ethwright/testkit'
import { createNetwork, inVirtualTime, Journal } from '@ethwright/testkit/network'
import { sendTransaction } from '@ethwright/transaction'
import { describe, expect, it } from 'vitest'
import { decode, signer, transportTo } from './connection.fixture.js'

const ONE_WAY = 50
const SENDS = 10
const GWEI = 10n ** 9n
const payment = { to: `0x${'22'.repeat(20)}`, value: 1n }

/** Runs `program` in virtual time, against one faultless node that is a round trip of 100 ms away. */
async function onCalmNetwork({ blockTime, hasChain = true, ...settings }, program) {
  const market = { baseFee: GWEI, tip: GWEI, isQuiet: true, outlandishShare: 0 }
  const plan = { seed: 1, chainId: 9, blockTime, calmFrom: 0, firstNonce: 0n, market, nodes: [{}] }
  const chain = hasChain ? defineChain({ id: 9, name: 'Calm', blockTime }) : undefined
  const hasEnded = await inVirtualTime({ seed: 1, deadline: 3_600_000 }, async (clock) => {
    const account = signer.address
    const network = createNetwork({ plan, account, clock, journal: new Journal(), decode })
    const node = transportTo(network)
    /** Each call, with the longest run of answered calls that went before it. */
    const calls = []
    let roundTrips = 0
    async function request(call) {
      const before = roundTrips
      calls.push({ method: call.method, roundTrips: before })
      await clock.sleep(ONE_WAY + (settings.delays?.[call.method] ?? 0))
      const result = await (settings.relay ? settings.relay(call, node, clock) : node.request(call))
      await clock.sleep(ONE_WAY)
      roundTrips = Math.max(roundTrips, before + 1)
      return result
    }
    const { local, pollInterval } = settings
    const newClient = () => createClient({ transport: { request, local }, chain, pollInterval })
    await program({ client: newClient(), newClient, calls, clock, network })
  })
  expect(hasEnded).toBe(true)
}

/** The calls and the time of sends that begin at moments spread evenly over a block's time. */
async function sendOneByOne({ client, calls, clock }, blockTime) {
  const costs = []
  for (let index = 0; index < SENDS; index++) {
    await clock.sleep(blockTime - (clock.now() % blockTime) + (blockTime * index) / SENDS)
    const start = clock.now()
    await (await sendTransaction(client, signer, payment)).wait()
    costs.push({ calls: calls.splice(0).length, time: clock.now() - start })
  }
  return costs
}

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length
const count = (calls, method) => calls.filter((call) => call.method === method).length

describe('a single send', () => {
  it.each([true, false])('is broadcast after one round trip (with a chain: %s)', (hasChain) =>
    onCalmNetwork({ blockTime: 1000, hasChain }, async ({ client, calls }) => {
      await sendTransaction(client, signer, payment)
      expect(calls.at(-1)).toEqual({ method: 'eth_sendRawTransaction', roundTrips: 1 })
    }),
  )

  it('costs 8 calls with its wait, on a chain of 1 s blocks', () =>
    onCalmNetwork({ blockTime: 1000 }, async (rig) => {
      const costs = await sendOneByOne(rig, 1000)
      expect(costs.map(({ calls }) => calls)).toEqual(Array(SENDS).fill(8))
      // A block, and three round trips of up to 140 ms.
      expect(Math.max(...costs.map(({ time }) => time))).toBeLessThanOrEqual(1420)
    }))

  it('costs as little without a chain, once a wait has learnt the block time', () =>
    onCalmNetwork({ blockTime: 1000, hasChain: false }, async (rig) => {
      const [first, ...later] = await sendOneByOne(rig, 1000)
      expect(first.calls).toBeLessThanOrEqual(16)
      expect(later.map(({ calls }) => calls)).toEqual(Array(SENDS - 1).fill(8))
    }))

  it.each([2000, 12_000])('adds only polls of the head where a block takes %i ms', (blockTime) =>
    onCalmNetwork({ blockTime }, async (rig) => {
      const costs = await sendOneByOne(rig, blockTime)
      expect(mean(costs.map(({ calls }) => calls))).toBeLessThan(12)
      // Half a block on average, a poll interval, and five round trips.
      expect(mean(costs.map(({ time }) => time))).toBeLessThan(blockTime * 0.75 + 600)
    }),
  )

  it('asks for the count again if preparing took long, and so sees another program’s send', () =>
    onCalmNetwork(
      { blockTime: 12_000, delays: { eth_estimateGas: 2000 } },
      async ({ client, newClient, calls }) => {
        const slow = sendTransaction(client, signer, payment)
        await sendTransaction(newClient(), signer, { ...payment, gasLimit: 21_000n })
        expect((await slow).transaction.nonce).toBe(1n)
        expect(count(calls, 'eth_sendRawTransaction')).toBe(2)
      },
    ))
})

describe('a wait looks at once', () => {
  it.each([
    ['on a node of this machine, which may be a fork', { local: true }, {}],
    ['if it may end before the next block', {}, { timeout: 500 }],
  ])('%s', (_, settings, options) =>
    onCalmNetwork({ blockTime: 1000, ...settings }, async ({ client, calls, clock }) => {
      const pending = await sendTransaction(client, signer, payment)
      calls.length = 0
      const waiting = pending.wait(options).catch((error) => error.code)
      await clock.sleep(1)
      expect(calls).toMatchObject([{ method: 'eth_getTransactionReceipt' }])
      await waiting
    }),
  )

  it('if a block has passed since the send', () =>
    onCalmNetwork({ blockTime: 12_000 }, async ({ client, calls, clock }) => {
      const pending = await sendTransaction(client, signer, payment)
      await clock.sleep(12_000)
      calls.length = 0
      await pending.wait()
      expect(calls).toMatchObject([{ method: 'eth_getTransactionReceipt' }])
    }))
})

/** A node that shows the payment in its pool until `evictedAt`, and never mines it. */
function evicting(evictedAt) {
  let pooled = null
  return (call, node, clock) => {
    const isPooled = pooled && clock.now() < evictedAt
    if (call.method === 'eth_getTransactionByHash') return isPooled ? pooled : null
    if (call.method !== 'eth_sendRawTransaction') return node.request(call)
    const { hash } = decode(call.params[0])
    const fields = { nonce: '0x0', gas: '0x5208', gasPrice: '0x1', value: '0x1', input: '0x' }
    pooled = { ...fields, hash, from: signer.address, to: payment.to, blockNumber: null }
    return hash
  }
}

describe.each([100, 3000, 60_000])('with a poll every %i ms', (pollInterval) => {
  it.each([
    ['after 12 blocks', 12_000, 1000, 'transaction.dropped'],
    ['after 64 blocks, since the pool never showed it', 1000, 1500, 'transaction.timeout'],
  ])('a payment evicted before the first look is dropped %s', (_, blockTime, evictedAt, code) =>
    onCalmNetwork({ blockTime, pollInterval, relay: evicting(evictedAt) }, async (rig) => {
      await rig.clock.sleep(500)
      const pending = await sendTransaction(rig.client, signer, payment)
      expect((await rejectionOf(pending.wait({ timeout: 30 * blockTime }))).code).toBe(code)
    }),
  )

  it('a wait looks within a block’s time', () =>
    onCalmNetwork({ blockTime: 2000, pollInterval }, async ({ client }) => {
      const pending = await sendTransaction(client, signer, payment)
      expect((await pending.wait({ timeout: 6000 })).status).toBe('success')
    }))
})

it.each([1000, 12_000])('ends an aborted wait before its first block, of %i ms', (blockTime) =>
  onCalmNetwork({ blockTime }, async ({ client, clock }) => {
    const pending = await sendTransaction(client, signer, payment)
    const controller = new AbortController()
    const failure = rejectionOf(pending.wait({ signal: controller.signal }))
    await clock.sleep(300)
    const abortedAt = clock.now()
    controller.abort()
    expect([(await failure).code, clock.now()]).toEqual(['signal.aborted', abortedAt])
  }),
)

it('gives parallel sends nonces in order, at a round trip and under three calls each', () =>
  onCalmNetwork({ blockTime: 12_000 }, async ({ client, calls }) => {
    const send = () => sendTransaction(client, signer, payment)
    const sent = await Promise.all(Array.from({ length: 30 }, send))
    expect(sent.map(({ transaction }) => Number(transaction.nonce))).toEqual([...sent.keys()])
    expect(calls.length).toBeLessThan(30 * 2.5)
    expect(calls.at(-1).roundTrips).toBeLessThanOrEqual(30 * 1.2)
  }))
