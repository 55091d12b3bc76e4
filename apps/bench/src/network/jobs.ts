import { setTimeout as sleep } from 'node:timers/promises'
import { getBalance } from '@ethwright/rpc-core'
import { sendTransaction } from '@ethwright/transaction'
import { streamLogs } from '@ethwright/watch'
import { median } from '../report.js'
import type { Billed } from './proxy.js'
import {
  type Conditions,
  ethwrightOn,
  heightOf,
  PAYEE,
  PAYMENT,
  type Rig,
  senderOn,
  untilNextBlock,
  viemOn,
} from './rig.js'

const PAYOUTS = 1000
const SENDS = 20
const PARALLEL_SENDS = 200
const STREAMED_BLOCKS = 40
const READS = 750
const READERS = 50
/** Milliseconds for a job to get past its start, before a steady rate is measured. */
const WARM_UP = 5000

/** What one library's run of a job came to. */
export interface Measured {
  readonly figures: Readonly<Record<string, number>>
  readonly bill: readonly Billed[]
}

/** The same work for each library. viem has no counterpart of some. */
export interface Job extends Conditions {
  ethwright(rig: Rig): Promise<Measured>
  viem?(rig: Rig): Promise<Measured>
}

async function checkPaid({ anvil }: Rig, expected: number): Promise<void> {
  const paid = Number(await anvil.rpc('eth_getBalance', PAYEE, 'latest'))
  if (paid !== expected) throw new Error(`It paid ${paid} of ${expected}`)
}

/** From the first call, made just after a block, to the last receipt. */
async function payInBulk(rig: Rig, pay: (id: number) => Promise<unknown>): Promise<Measured> {
  await untilNextBlock(rig)
  const start = performance.now()
  await Promise.all(Array.from({ length: PAYOUTS }, (_, id) => pay(id)))
  const seconds = (performance.now() - start) / 1000
  const bill = rig.provider.takeBill()
  await checkPaid(rig, PAYOUTS)
  return { figures: { seconds, calls: bill.length / PAYOUTS }, bill }
}

/** One payment after another, begun at moments that are spread evenly over a block's time. */
async function payOneByOne(rig: Rig, pay: () => Promise<unknown>): Promise<Measured> {
  const bill: Billed[] = []
  let seconds = 0
  for (let index = 0; index < SENDS; index++) {
    await untilNextBlock(rig)
    await sleep((rig.blockTime * index) / SENDS)
    const start = performance.now()
    await pay()
    seconds += (performance.now() - start) / 1000
    bill.push(...rig.provider.takeBill())
  }
  await checkPaid(rig, SENDS)
  const broadcasts = bill.filter(({ method }) => method === 'eth_sendRawTransaction')
  const roundTrips = median(broadcasts.map((call) => call.roundTrips))
  return { figures: { roundTrips, calls: bill.length / SENDS, seconds: seconds / SENDS }, bill }
}

/** From the first call until the node has taken the last transaction. */
async function sendAtOnce(rig: Rig, send: () => Promise<unknown>): Promise<Measured> {
  const start = performance.now()
  await Promise.all(Array.from({ length: PARALLEL_SENDS }, send))
  const seconds = (performance.now() - start) / 1000
  const bill = rig.provider.takeBill()
  await untilNextBlock(rig)
  await untilNextBlock(rig)
  await checkPaid(rig, PARALLEL_SENDS)
  return { figures: { seconds, calls: bill.length / PARALLEL_SENDS }, bill }
}

async function countForEachBlock(rig: Rig): Promise<Measured> {
  await sleep(WARM_UP)
  rig.provider.takeBill()
  const first = await heightOf(rig)
  await sleep(STREAMED_BLOCKS * rig.blockTime)
  const bill = rig.provider.takeBill()
  return { figures: { calls: bill.length / ((await heightOf(rig)) - first) }, bill }
}

async function readInBulk(rig: Rig, read: () => Promise<unknown>): Promise<Measured> {
  let left = READS
  let failed = 0
  async function reader() {
    while (left-- > 0) await read().catch(() => failed++)
  }
  const start = performance.now()
  await Promise.all(Array.from({ length: READERS }, reader))
  const seconds = (performance.now() - start) / 1000
  const bill = rig.provider.takeBill()
  const percent = (100 * bill.filter((call) => call.isLimited).length) / bill.length
  return { figures: { percent, failed, seconds }, bill }
}

const send: Job = {
  blockTime: 1000,
  ethwright(rig) {
    const { client, signer } = ethwrightOn(rig)
    return payOneByOne(rig, async () => (await sendTransaction(client, signer, PAYMENT)).wait())
  },
  viem(rig) {
    const client = viemOn(rig)
    return payOneByOne(rig, async () =>
      client.waitForTransactionReceipt({ hash: await client.sendTransaction(PAYMENT) }),
    )
  },
}

const stream: Job = {
  blockTime: 1000,
  async ethwright(rig) {
    let isMeasured = false
    async function follow() {
      for await (const _ of streamLogs(ethwrightOn(rig).client, { address: PAYEE })) {
        if (isMeasured) return
      }
    }
    const measuring = countForEachBlock(rig).finally(() => {
      isMeasured = true
    })
    return (await Promise.all([measuring, follow()]))[0]
  },
  viem(rig) {
    const stop = viemOn(rig).watchEvent({ address: PAYEE, onLogs() {} })
    return countForEachBlock(rig).finally(stop)
  },
}

export const jobs = {
  payouts: {
    blockTime: 2000,
    async ethwright(rig) {
      const sender = senderOn(rig)
      const pay = async (id: number) => (await sender.submit(PAYMENT, { id: `${id}` })).wait()
      return payInBulk(rig, pay).finally(() => sender.close())
    },
    viem(rig) {
      const client = viemOn(rig, { inBulk: true })
      return payInBulk(rig, async () =>
        client.waitForTransactionReceipt({ hash: await client.sendTransaction(PAYMENT) }),
      )
    },
  },

  send,
  'send-no-chain': { ...send, lacksChain: true },
  'send-slow': { ...send, blockTime: 2000 },

  parallel: {
    blockTime: 1000,
    ethwright(rig) {
      const { client, signer } = ethwrightOn(rig)
      return sendAtOnce(rig, () => sendTransaction(client, signer, PAYMENT))
    },
    viem(rig) {
      const client = viemOn(rig, { inBulk: true })
      return sendAtOnce(rig, () => client.sendTransaction(PAYMENT))
    },
  },

  final: {
    blockTime: 1000,
    async ethwright(rig) {
      const sender = senderOn(rig)
      await (await sender.submit(PAYMENT, { id: 'only' })).wait({ final: true })
      await sender.close()
      await checkPaid(rig, 1)
      const bill = rig.provider.takeBill()
      return { figures: { calls: bill.length }, bill }
    },
  },

  unfunded: {
    blockTime: 1000,
    async ethwright(rig) {
      const sender = senderOn(rig)
      await rig.anvil.rpc('anvil_setBalance', sender.address, 0n)
      await sender.submit(PAYMENT, { id: 'only' })
      await sleep(WARM_UP)
      rig.provider.takeBill()
      await sleep(60_000)
      const bill = rig.provider.takeBill()
      const status = await sender.status('only')
      await sender.close()
      if (status?.blockedBy !== 'insufficient-funds') throw new Error('The job was not waiting')
      return { figures: { calls: bill.length }, bill }
    },
  },

  stream,
  'stream-no-chain': { ...stream, lacksChain: true },
  'stream-slow': { ...stream, blockTime: 2000 },

  limited: {
    blockTime: 1000,
    perSecond: 25,
    ethwright(rig) {
      const { client } = ethwrightOn(rig)
      return readInBulk(rig, () => client.send(getBalance(PAYEE)))
    },
    viem(rig) {
      const client = viemOn(rig)
      return readInBulk(rig, () => client.getBalance({ address: PAYEE }))
    },
  },
} satisfies Record<string, Job>
