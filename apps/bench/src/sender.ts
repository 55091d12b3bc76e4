import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { privateKeySigner } from '@ethwright/keystore'
import { type Address, parseGwei } from '@ethwright/primitives'
import { createClient, http } from '@ethwright/rpc-core'
import { createSender, memoryStore, type Store, type StoredQueue } from '@ethwright/sender'
import { sqliteStore } from '@ethwright/sender/sqlite'
import { type Anvil, startAnvil } from '@ethwright/testkit'
import { createNonceManager, createWalletClient, publicActions, http as viemHttp } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { foundry } from 'viem/chains'
import { jsonRpc } from 'viem/nonce'

const PAYOUTS = 500
const LANES = 64
const ROUNDS = 5
const POLL_INTERVAL = 50
const POLLS = 500
const FINISHED = 100_000
const PAYEE: Address = '0x00000000000000000000000000000000fee00000'

const folder = mkdtempSync(join(tmpdir(), 'ethwright-bench-'))
let files = 0
const freshSqlite = () => sqliteStore(join(folder, `${++files}.db`))
const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1] as number

function senderOn(anvil: Anvil, store: Store, pollInterval: number, maxInFlight?: number) {
  return createSender({
    client: createClient({ transport: http(anvil.url), pollInterval }),
    signer: privateKeySigner(anvil.accounts[0].privateKey),
    store,
    maxFeePerGas: parseGwei('500'),
    maxInFlight,
  })
}

async function payWithSender(anvil: Anvil, store: Store, maxInFlight?: number): Promise<void> {
  const sender = senderOn(anvil, store, POLL_INTERVAL, maxInFlight)
  const pay = async (_: unknown, id: number) =>
    (await sender.submit({ to: PAYEE, value: 1n }, { id: `${id}` })).wait()
  await Promise.all(Array.from({ length: PAYOUTS }, pay))
  await sender.close()
}

/** Each lane sends one payout after another. Every receipt is awaited, but holds up no send. */
async function payWithViem(anvil: Anvil, batch: boolean): Promise<void> {
  const nonceManager = createNonceManager({ source: jsonRpc() })
  const client = createWalletClient({
    account: privateKeyToAccount(anvil.accounts[0].privateKey, { nonceManager }),
    chain: foundry,
    transport: viemHttp(anvil.url, { batch }),
    pollingInterval: POLL_INTERVAL,
  }).extend(publicActions)
  const hashes: `0x${string}`[] = []
  let left = PAYOUTS
  async function sendAll() {
    while (left-- > 0) hashes.push(await client.sendTransaction({ to: PAYEE, value: 1n }))
  }
  async function waitForAll() {
    for (let hash = hashes.pop(); hash; hash = hashes.pop()) {
      await client.waitForTransactionReceipt({ hash, timeout: 10_000 })
    }
  }
  await Promise.all(Array.from({ length: LANES }, sendAll))
  await Promise.all(Array.from({ length: LANES }, waitForAll))
}

const CONTENDERS: Readonly<Record<string, (anvil: Anvil) => Promise<void>>> = {
  'sender, memory': (anvil) => payWithSender(anvil, memoryStore()),
  'sender, SQLite': (anvil) => payWithSender(anvil, freshSqlite()),
  // viem sets no limit on how many transactions are unmined.
  'sender, memory, no limit': (anvil) => payWithSender(anvil, memoryStore(), PAYOUTS),
  viem: (anvil) => payWithViem(anvil, false),
  'viem, batched': (anvil) => payWithViem(anvil, true),
}

async function withAnvil<Result>(flags: string[], use: (anvil: Anvil) => Promise<Result>) {
  const anvil = await startAnvil(...flags)
  try {
    return await use(anvil)
  } finally {
    await anvil.stop()
  }
}

/** From the first call to the last receipt. Contenders take turns, so that load hits them alike. */
async function compareThroughput(title: string, flags: string[]): Promise<void> {
  const runs = Object.entries(CONTENDERS).map(([name, pay]) => ({
    name,
    pay,
    rates: [] as number[],
  }))
  for (let round = 0; round < ROUNDS; round++) {
    for (const { name, pay, rates } of runs) {
      await withAnvil(flags, async (anvil) => {
        const start = performance.now()
        await pay(anvil)
        const seconds = (performance.now() - start) / 1000
        const paid = Number(await anvil.rpc('eth_getBalance', PAYEE, 'latest'))
        if (paid !== PAYOUTS) throw new Error(`it paid ${paid} of ${PAYOUTS}`)
        rates.push(PAYOUTS / seconds)
      }).catch((error: Error) =>
        console.log(`${name} failed a round: ${error.message.split('\n')[0]}`),
      )
    }
  }
  const peers = runs.filter(({ name, rates }) => name.startsWith('viem') && rates.length)
  const best = Math.max(...peers.map(({ rates }) => median(rates)))
  console.log(`\n${PAYOUTS} payouts, ${title}: transactions a second, median of ${ROUNDS}`)
  for (const { name, rates } of runs) {
    const rate = median(rates) ?? 0
    console.log(`  ${name.padEnd(26)}${rate.toFixed(0).padStart(6)}  ${(rate / best).toFixed(2)}x`)
  }
}

/** Fills the queue with copies of a job that really ran to its end. */
async function addFinishedJobs(anvil: Anvil, store: Store, count: number): Promise<void> {
  const sender = senderOn(anvil, store, POLL_INTERVAL)
  const job = await sender.submit({ to: PAYEE, value: 1n }, { id: 'model' })
  await job.wait()
  await anvil.rpc('anvil_mine', 64n)
  await job.wait({ final: true })
  await sender.close()

  const queue = await store.open({ chainId: foundry.id, account: sender.address })
  for (const model of await queue.get(['model'])) {
    const copy = (_: unknown, index: number) => ({
      ...model,
      id: `${index}`,
      record: model.record.replace('"model"', `"${index}"`),
    })
    await queue.add(Array.from({ length: count }, copy))
  }
  await queue.close()
}

/** The median poll, in all and within the store, while one job waits to be mined. */
async function measurePoll(anvil: Anvil, finished: number): Promise<void> {
  const store = freshSqlite()
  await addFinishedJobs(anvil, store, finished)
  await anvil.rpc('evm_setAutomine', false)

  const polls: { start: number; inStore: number }[] = []
  let finish!: () => void
  const enough = new Promise<void>((resolve) => {
    finish = resolve
  })
  async function timed<Result>(call: () => Promise<Result>): Promise<Result> {
    const start = performance.now()
    const result = await call()
    const poll = polls.at(-1)
    if (poll) poll.inStore += performance.now() - start
    return result
  }
  const watch = (queue: StoredQueue): StoredQueue => ({
    ...queue,
    position() {
      if (polls.push({ start: performance.now(), inStore: 0 }) > POLLS) finish()
      return timed(() => queue.position())
    },
    get: (ids) => timed(() => queue.get(ids)),
    list: (query) => timed(() => queue.list(query)),
    commit: (position, jobs) => timed(() => queue.commit(position, jobs)),
  })
  const sender = senderOn(anvil, { open: (owner) => store.open(owner).then(watch) }, 1)
  await sender.submit({ to: PAYEE, value: 1n }, { id: 'waiting' })
  await enough
  await sender.close()

  const whole = median(polls.slice(1).map(({ start }, at) => start - (polls[at]?.start ?? 0)))
  const inStore = median(polls.map((poll) => poll.inStore))
  const label = `${finished.toLocaleString('en-US')} finished jobs`.padEnd(24)
  console.log(`  ${label}${whole.toFixed(2)} ms, of which the store ${inStore.toFixed(3)} ms`)
}

try {
  await compareThroughput('a block for each transaction', [])
  await compareThroughput('a block every 100 ms', ['--block-time', '0.1'])
  console.log(`\nOne poll on SQLite, median of ${POLLS}`)
  for (const finished of [0, FINISHED]) await withAnvil([], (anvil) => measurePoll(anvil, finished))
} finally {
  rmSync(folder, { recursive: true, force: true })
}
