import { setTimeout as delay } from 'node:timers/promises'
import { privateKeySigner } from '@ethwright/keystore'
import { parseGwei } from '@ethwright/primitives'
import { createClient, http } from '@ethwright/rpc-core'
import { createSender, memoryStore } from '@ethwright/sender'
import { startAnvil, startProxy } from '@ethwright/testkit'
import { sendTransaction } from '@ethwright/transaction'
import { test, vi } from 'vitest'
import { payee } from '../sender/chain.fixture.js'

vi.setConfig({ maxConcurrency: 16 })

const BLOCK_TIME = 100

/** More blocks than any patience that could end a job or a wait, on a chain with an open pool. */
export const LONG = 45

/** For every wait, so that a test which fails says why before it is cut off. */
export const soon = { timeout: 30_000 }

export const until = (condition) => vi.waitUntil(condition, { ...soon, interval: 20 })

/** Pays `payee(index)` that many wei. */
export const payment = (index) => ({ to: payee(index), value: BigInt(index) })

/** `'paid'`, or the code of the error with which the wait for a transaction or job ends. */
export const outcomeOf = (waitable) =>
  waitable.wait(soon).then(
    () => 'paid',
    (error) => error.code,
  )

export const outcomesOf = (waitables) => Promise.all(waitables.map(outcomeOf))

/**
 * A test with `start`. These tests mostly wait for blocks, so they run together, and each stops its
 * own nodes: the hook that the other folders' fixtures use cannot tell concurrent tests apart.
 */
export const it = test.extend({
  start: ({ onTestFinished }, use) => use((options) => startNetwork(onTestFinished, options)),
})

/**
 * anvil with the id of `chain`, making a block every 100 ms, behind a proxy for its habits. Clients
 * are told the chain only if `isChainGiven`.
 */
async function startNetwork(onTestFinished, { chain, isChainGiven = true, flags = [] }) {
  const anvil = await startAnvil('--chain-id', `${chain.id}`, '--no-mining', ...flags)
  const proxy = await startProxy(anvil)
  const { rpc } = anvil
  const miner = startMiner(rpc)
  const senders = []
  onTestFinished(async () => {
    await Promise.all(senders.map((sender) => sender.close()))
    await miner.pause()
    await proxy.stop()
    await anvil.stop()
  })
  // A client that has no chain learns the block time from these.
  await rpc('anvil_mine', 16n)

  const signer = privateKeySigner(anvil.accounts[0].privateKey)
  const connect = () =>
    createClient({
      transport: http(proxy.url),
      chain: isChainGiven ? { ...chain, blockTime: BLOCK_TIME } : undefined,
      pollInterval: 40,
      retry: { delay: 5 },
    })
  const client = connect()
  const errors = []
  const balanceOf = async (address) => BigInt(await rpc('eth_getBalance', address, 'latest'))
  return {
    anvil,
    proxy,
    rpc,
    miner,
    signer,
    client,
    connect,
    errors,
    balanceOf,
    /** What each of these payees has received. */
    paid: (...indexes) => Promise.all(indexes.map((index) => balanceOf(payee(index)))),
    nonceOf: async (tag = 'latest') =>
      BigInt(await rpc('eth_getTransactionCount', signer.address, tag)),
    send: (transaction, options) => sendTransaction(client, signer, transaction, options),
    open(options) {
      const sender = createSender({
        client: connect(),
        signer,
        store: memoryStore(),
        maxFeePerGas: parseGwei('500'),
        onError: (error) => errors.push(error),
        ...options,
      })
      senders.push(sender)
      return sender
    },
  }
}

function startMiner(rpc) {
  const hooks = []
  let isRunning = false
  let running = Promise.resolve()
  const miner = {
    /** How many blocks it has made. */
    count: 0,
    beforeBlock: (hook) => void hooks.push(hook),
    /** Resolves once it has made `count` more blocks. */
    blocks(count) {
      const target = miner.count + count
      return until(() => miner.count >= target)
    },
    async pause() {
      isRunning = false
      await running
    },
    resume() {
      isRunning = true
      running = run()
    },
  }
  async function run() {
    while (isRunning) {
      const slot = delay(BLOCK_TIME)
      for (const hook of hooks) await hook()
      await rpc('evm_mine')
      miner.count++
      await slot
    }
  }
  miner.resume()
  return miner
}

/** Submits `payment(index)` as `job-index`, for each index in turn. */
export async function submitAll(sender, ...indexes) {
  const jobs = []
  for (const index of indexes)
    jobs.push(await sender.submit(payment(index), { id: `job-${index}` }))
  return jobs
}
