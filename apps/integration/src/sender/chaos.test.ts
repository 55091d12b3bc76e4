import { setTimeout as delay } from 'node:timers/promises'
import { parseGwei } from '@ethwright/primitives'
import { createClient } from '@ethwright/rpc-core'
import { sqliteStore } from '@ethwright/sender/sqlite'
import { seed, seededRandom } from '@ethwright/testkit'
import { expect, it, onTestFinished } from 'vitest'
import { payee, scratchFile, startChain } from './chain.fixture.js'
import { expectPaidOnce, startWorker } from './process.fixture.js'

// The full run is ETHWRIGHT_PAYOUTS=1000, with ten kills.
const PAYOUTS = Number(process.env.ETHWRIGHT_PAYOUTS ?? 100)
const KILLS = Math.max(Math.ceil(PAYOUTS / 100), 4)
const timeout = PAYOUTS * 1200

it(`pays ${PAYOUTS} payouts once each through failed requests, ${KILLS} kills, evictions, fee spikes and reorgs`, {
  timeout,
}, async ({ annotate }) => {
  const chain = await startChain('--no-mining')
  const { rpc, proxy } = chain
  const random = seededRandom(seed)
  const payees = Array.from({ length: PAYOUTS }, (_, index) => payee(index))
  const file = scratchFile('jobs.db')
  const options = { maxInFlight: Math.min(Math.ceil(PAYOUTS / 20), 32), reorgDepth: 8 }
  const settings = {
    url: proxy.url,
    key: chain.anvil.accounts[0].privateKey,
    file,
    payees,
    options,
  }
  const until = (condition) => expect.poll(condition, { timeout, interval: 50 }).toBe(true)
  // With no node, this sender can only read.
  const offline = createClient({
    transport: { request: () => Promise.reject(new Error('offline')) },
    chain: { id: 31337 },
  })
  const observer = chain.open({ client: offline, store: sqliteStore(file) })
  const listJobs = () => observer.list({ limit: PAYOUTS + 1 })
  await chain.mine(8)
  proxy.setFaults({
    refuse: 0.05,
    dropReply: 0.05,
    rateLimit: 0.03,
    unavailable: 0.04,
    garble: 0.03,
  })

  // anvil's own timer cannot be held, and restarts only at whole seconds.
  let isHeld = false
  let mining = Promise.resolve()
  const timer = setInterval(() => {
    mining = isHeld ? mining : mining.then(() => chain.mine())
  }, 250)
  onTestFinished(() => {
    clearInterval(timer)
    return mining
  })

  /** Runs `harm` between two blocks, while the pool holds something for it to hit. */
  async function withFullPool(harm) {
    await until(async () => {
      isHeld = true
      await mining
      isHeld = (await rpc('txpool_status')).pending !== '0x0'
      return isHeld
    })
    await harm()
    isHeld = false
  }
  const disasters = [
    () => rpc('anvil_dropAllTransactions'),
    async () => {
      const { baseFeePerGas } = await rpc('eth_getBlockByNumber', 'latest', false)
      // Empty blocks wear the base fee down, until a tenfold rise would be less than a tip.
      const level = BigInt(Math.max(Number(baseFeePerGas), Number(parseGwei('1'))))
      await rpc('anvil_setNextBlockBaseFeePerGas', level * 10n)
      await chain.mine()
      await until(async () => (await listJobs()).some(({ hashes }) => hashes.length > 1))
    },
    async () => {
      const before = await chain.nonceOf()
      await until(async () => (await chain.mine().then(() => chain.nonceOf())) > before)
      const mined = await chain.nonceOf()
      const isSeen = ({ nonce, state }) => nonce === BigInt(before) && state === 'confirmed'
      await until(async () => (await listJobs()).some(isSeen))
      await rpc('anvil_reorg', 1 + Math.floor(random() * 4), [])
      orphaned += mined - (await chain.nonceOf())
    },
  ]

  let orphaned = 0
  for (let round = 0; round < KILLS; round++) {
    const worker = startWorker(settings)
    const target = ((round + 0.5) * PAYOUTS * 0.8) / KILLS
    await until(async () => worker.said.pending > 0 && (await chain.nonceOf()) >= target)
    await withFullPool(disasters[round % disasters.length])
    await delay(random() * 300)
    expect(await worker.kill()).toBe('SIGKILL')
  }
  expect(await startWorker(settings).exited).toBe(0)

  await expectPaidOnce(chain, payees)
  const { requests, failures } = proxy.stats
  const jobs = await listJobs()
  expect(jobs.map(({ id, state, final }) => [id, state, final])).toEqual(
    payees.map((id) => [id, 'confirmed', true]),
  )
  for (const { receipt } of jobs) {
    const { blockHash } = await rpc('eth_getTransactionReceipt', receipt.transactionHash)
    expect(receipt.blockHash).toBe(blockHash)
  }
  // The run proves nothing unless the disasters struck.
  const repriced = jobs.filter(({ hashes }) => hashes.length > 1).length
  expect(Math.min(orphaned, repriced)).toBeGreaterThan(0)
  expect(failures / requests).toBeGreaterThan(0.1)
  await annotate(JSON.stringify({ requests, failures, orphaned, repriced }))
})
