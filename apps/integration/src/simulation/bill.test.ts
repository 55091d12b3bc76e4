import { installNative } from '@ethwright/native'
import { createClient, defineChain } from '@ethwright/rpc-core'
import { createSender, memoryStore } from '@ethwright/sender'
import { createNetwork, drawNetwork, inVirtualTime, Journal } from '@ethwright/testkit/network'
import { beforeAll, describe, expect, it } from 'vitest'
import { decode, signer, transportTo } from './connection.fixture.js'

// What the sender asks of a node that is 100 ms away, in virtual time.

const TRANSFER = '0xddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef'
const GWEI = 10n ** 9n
const market = { baseFee: GWEI, tip: GWEI, isQuiet: true, outlandishShare: 0 }
const SOUND = { seed: 1, chainId: 5, blockTime: 1000, calmFrom: 0, firstNonce: 0n, market }

const payee = (index) => `0x${(0xfee00000 + index).toString(16).padStart(40, '0')}`
const word = (value) => value.toString(16).padStart(64, '0')
const answer = (result) => ({ kind: 'result', result })
const refusal = (message, code = -32000) => ({ kind: 'error', code, message })

beforeAll(() => installNative())

/** An `intercept` that takes `rate` calls a second, and counts the others in `rig.refused`. */
function rateLimit(rig, rate) {
  let [allowance, refilledAt] = [rate, 0]
  rig.refused = 0
  return () => {
    allowance = Math.min(allowance + ((rig.clock.now() - refilledAt) * rate) / 1000, rate)
    refilledAt = rig.clock.now()
    if (allowance >= 1) return void allowance--
    rig.refused++
    return refusal('Too many requests', 429)
  }
}

/** The signer, making one signature at a time in `delay` milliseconds. */
function slowSigner(delay, onSigned = () => {}) {
  let turn = Promise.resolve()
  const signTransaction = async (transaction) => {
    turn = turn.then(() => new Promise((resolve) => setTimeout(resolve, delay)))
    await turn
    onSigned()
    return signer.signTransaction(transaction)
  }
  return { ...signer, signTransaction }
}

/** Runs `program` with a sender. `rig.intercept` may answer a call in the network's place. */
async function withSender({ network: changes, pollInterval, lacksChain, ...options }, program) {
  const plan = { ...SOUND, nodes: [{}], ...changes }
  const deadline = (plan.calmFrom + 600) * plan.blockTime + 120_000
  const hasEnded = await inVirtualTime({ seed: plan.seed, deadline }, async (clock) => {
    const journal = new Journal()
    const network = createNetwork({ plan, account: signer.address, clock, journal, decode })
    const rig = { clock, network, bill: [], mostInFlight: 0, intercept: (_call) => undefined }
    async function request(call) {
      rig.bill.push(call.method)
      await clock.sleep(40)
      const reply = (await rig.intercept(call)) ?? (await network.request(call))
      await clock.sleep(40)
      return reply
    }
    const { chainId: id, blockTime } = plan
    const chain = lacksChain
      ? undefined
      : defineChain({ id, name: 'Simulated', blockTime, finalityDepth: 64 })
    const pending = new Set()
    const sender = createSender({
      client: createClient({ transport: transportTo({ request }), chain, pollInterval }),
      signer,
      store: memoryStore(),
      maxFeePerGas: 100_000n * GWEI,
      onStatus({ id, state }) {
        pending[state === 'pending' ? 'add' : 'delete'](id)
        rig.mostInFlight = Math.max(rig.mostInFlight, pending.size)
      },
      ...options,
    })
    /** Pays `count` payees, and checks that the chain holds one payment to each. */
    async function pay(count, waitOptions) {
      const payees = Array.from({ length: count }, (_, index) => payee(index))
      const payOne = async (to) =>
        (await sender.submit({ to, value: 1n }, { id: to })).wait(waitOptions)
      const receipts = await Promise.all(payees.map(payOne))
      const mined = network.mined().filter(({ value }) => value === 1n)
      expect(mined.map(({ to }) => to).sort()).toEqual(payees)
      const nameOf = new Map(mined.map(({ to, name }) => [to, name]))
      expect(receipts.map((each) => each.transactionHash)).toEqual(
        payees.map((to) => nameOf.get(to)),
      )
    }
    const count = (method) => rig.bill.filter((each) => each === method).length
    await program(Object.assign(rig, { sender, pay, count }))
    await sender.close()
  })
  expect(hasEnded).toBe(true)
}

describe('payouts', () => {
  it('take two blocks for a thousand, and under 2.5 calls each', () =>
    withSender({ network: { blockTime: 2000 } }, async ({ pay, bill, network }) => {
      await pay(1000)
      expect(new Set(network.mined().map(({ blockHash }) => blockHash)).size).toBeLessThanOrEqual(2)
      expect(bill.length).toBeLessThan(2500)
    }))

  it('keep within a limit of 50 calls a second, once they have met it', () =>
    withSender({ network: { blockTime: 2000 }, onError() {} }, async (rig) => {
      rig.intercept = rateLimit(rig, 50)
      await rig.pay(400)
      expect(rig.refused / rig.bill.length).toBeLessThan(0.05)
    }))

  it('are followed while a provider that takes 10 calls a second estimates the next', () =>
    withSender({ network: { blockTime: 2000 }, onError() {} }, async (rig) => {
      const limit = rateLimit(rig, 10)
      let [unwatched, most] = [0, 0]
      rig.intercept = ({ method }) => {
        if (method === 'eth_getTransactionCount') unwatched = 0
        if (method === 'eth_sendRawTransaction') most = Math.max(most, ++unwatched)
        return limit()
      }
      await rig.pay(300)
      // 64 jobs, and some that were refused and sent again.
      expect(most).toBeLessThan(100)
    }))

  it('go on beside a stream of cancels, each of which undoes a round', () =>
    withSender({ signer: slowSigner(5), network: { blockTime: 2000 } }, async (rig) => {
      const { sender, clock } = rig
      const transaction = { to: payee(0), value: 1n }
      await sender.submitAll(
        Array.from({ length: 1000 }, (_, at) => ({ id: `${at}`, transaction })),
      )
      for (let turn = 0; turn < 15; turn++) {
        await clock.sleep(1300)
        await sender.cancel(`${999 - turn}`)
      }
      expect(rig.network.mined().length).toBeGreaterThan(500)
    }))

  it('are not kept waiting by the average block time of a chain that often rests', () =>
    withSender({ lacksChain: true }, async (rig) => {
      await rig.clock.sleep(5000)
      rig.intercept = async (call) => {
        if (call.method !== 'eth_getBlockByNumber') return undefined
        const { result } = await rig.network.request(call)
        const timestamp = `0x${(Number(result.number) * 15).toString(16)}`
        return answer({ ...result, timestamp })
      }
      for (const id of ['a', 'b', 'c']) {
        const job = await rig.sender.submit({ to: payee(0), value: 1n }, { id })
        await job.wait({ timeout: 6000 })
      }
    }))

  it('keep to a maxInFlight that is given', () =>
    withSender({ maxInFlight: 64 }, async (rig) => {
      await rig.pay(200)
      expect(rig.mostInFlight).toBe(64)
    }))

  it('speed up behind a node that hides its pool, once blocks take them all', () =>
    withSender({ network: { nodes: [{ hidesPool: true }] } }, async (rig) => {
      await rig.pay(200)
      expect(rig.mostInFlight).toBeGreaterThan(64)
    }))

  it.for([
    ['refuses the rest', () => refusal('txpool is full')],
    ['gives a hash for the rest, and drops them', ({ hash }) => answer(hash)],
  ])('stay at 64 in flight where a pool holds 16 and %s', ([, overflow]) =>
    withSender({}, async (rig) => {
      rig.intercept = ({ method, params }) => {
        if (method !== 'eth_sendRawTransaction') return undefined
        const transaction = decode(params[0])
        const isOver = transaction.nonce >= rig.network.mined().length + 16
        return isOver ? overflow(transaction) : undefined
      }
      await rig.pay(130)
      expect(rig.mostInFlight).toBe(64)
    }),
  )

  it('keep to the 200 in flight that Besu takes, once it has refused more', () =>
    withSender({}, async (rig) => {
      rig.intercept = ({ method, params }) => {
        if (method !== 'eth_sendRawTransaction') return undefined
        const isOver = decode(params[0]).nonce >= rig.network.mined().length + 200
        return isOver
          ? refusal('Transaction nonce is too distant from current sender nonce')
          : undefined
      }
      await rig.pay(800)
      // At 64 a block, it would take thirteen.
      expect(rig.clock.now()).toBeLessThan(10_000)
    }))

  it('are sent while a slow signer still has others to sign', () => {
    let signed = 0
    return withSender({ signer: slowSigner(50, () => signed++) }, async (rig) => {
      let mostUnsent = 0
      rig.intercept = () => {
        mostUnsent = Math.max(mostUnsent, signed - rig.count('eth_sendRawTransaction'))
      }
      await rig.pay(300)
      expect(mostUnsent).toBeLessThanOrEqual(64)
    })
  })

  it.for([2, 4, 6, 8])('are each made once through the faults of network %i', (seed) => {
    const network = drawNetwork(seed)
    const reorgDepth = (network.deepestReorg ?? 0) + 2
    return withSender({ network, reorgDepth }, ({ pay }) => pay(100, { final: true }))
  })
})

describe("a block's receipts", () => {
  it('are asked for once of a node that lacks the method', () =>
    withSender({ maxInFlight: 20 }, async (rig) => {
      rig.intercept = ({ method }) =>
        method === 'eth_getBlockReceipts' ? refusal('Method not found', -32601) : undefined
      await rig.pay(60)
      expect(rig.count('eth_getBlockReceipts')).toBe(1)
    }))

  it('are asked for again after a refusal that was only of the rate', () =>
    withSender({ maxInFlight: 20 }, async (rig) => {
      rig.intercept = ({ method }) =>
        method === 'eth_getBlockReceipts' && rig.count(method) === 1
          ? refusal('Too many requests', 429)
          : undefined
      await rig.pay(60)
      expect(rig.count('eth_getTransactionReceipt')).toBeLessThan(25)
    }))

  it("fail no job: a failure takes the transaction's own receipt", () =>
    withSender({}, async (rig) => {
      rig.intercept = async (call) => {
        if (call.method !== 'eth_getBlockReceipts') return undefined
        const { result } = await rig.network.request(call)
        return answer(result.map((receipt) => ({ ...receipt, status: '0x0' })))
      }
      await rig.pay(20)
      expect(rig.count('eth_getBlockReceipts')).toBe(1)
    }))

  it('fail no token transfer whose log they leave out', () =>
    withSender({}, async (rig) => {
      const token = payee(1)
      const topics = [TRANSFER, `0x${word(BigInt(signer.address))}`, `0x${word(2)}`]
      rig.intercept = async (call) => {
        if (call.method === 'eth_getCode' && call.params[0] === token) return answer('0x00')
        if (call.method === 'eth_call') return answer(`0x${word(1000)}`)
        if (call.method !== 'eth_getTransactionReceipt') return undefined
        const { result } = await rig.network.request(call)
        const log = { ...result, address: token, topics, data: `0x${word(5)}`, logIndex: '0x0' }
        return answer({ ...result, logs: [log] })
      }
      const pay = async (_, at) => {
        const transfer = { to: token, data: `0xa9059cbb${word(2)}${word(5)}` }
        await (await rig.sender.submit(transfer, { id: `${at}` })).wait()
      }
      await Promise.all(Array.from({ length: 20 }, pay))
      expect((await rig.sender.stats()).confirmed).toBe(20)
      expect(rig.count('eth_getBlockReceipts')).toBe(1)
    }))

  it("count for nothing if they are an orphaned block's", () =>
    withSender({}, async (rig) => {
      rig.intercept = async (call) => {
        if (call.method !== 'eth_getBlockReceipts') return undefined
        const { result } = await rig.network.request(call)
        const orphaned = { blockHash: `0x${'ab'.repeat(32)}` }
        return answer(result.map((receipt) => ({ ...receipt, ...orphaned })))
      }
      await rig.pay(20)
      const { receipt } = await rig.sender.status(payee(0))
      expect(receipt.blockHash).toBe(rig.network.mined()[0].blockHash)
      expect(rig.count('eth_getTransactionReceipt')).toBe(20)
      expect(rig.count('eth_getBlockReceipts')).toBe(1)
    }))
})

describe('a job that is mined', () => {
  it('is final after 64 blocks and at most 120 calls', () =>
    withSender({}, async ({ pay, bill, clock }) => {
      await pay(1, { final: true })
      expect(clock.now()).toBeGreaterThan(64_000)
      expect(clock.now()).toBeLessThan(67_000)
      expect(bill.length).toBeLessThanOrEqual(120)
    }))

  it('is reopened within three blocks of a reorg, long before it would be final', () =>
    withSender({}, async (rig) => {
      await rig.pay(1)
      await rig.clock.sleep(10_000)
      // A chain of the same length, without the job.
      const { clock } = rig
      const plan = { ...SOUND, nodes: [{}] }
      const journal = new Journal()
      const fork = createNetwork({ plan, account: signer.address, clock, journal, decode })
      // The simulation names a block by its height and time, so the fork's get their names reversed.
      const renamed = (value) =>
        JSON.parse(
          JSON.stringify(value).replace(/(?<=0x)\w{64}/g, (name) => [...name].reverse().join('')),
        )
      rig.intercept = async (call) =>
        call.method === 'eth_sendRawTransaction'
          ? refusal('txpool is full')
          : renamed(await fork.request(renamed(call)))
      await clock.sleep(3000)
      expect((await rig.sender.status(payee(0))).state).toBe('pending')
    }))

  it('is looked at as often as a pollInterval that is given says', () =>
    withSender({ pollInterval: 100 }, async ({ pay, bill, clock, count }) => {
      await pay(1)
      bill.length = 0
      await clock.sleep(10_000)
      expect(count('eth_getBlockByNumber')).toBeGreaterThan(40)
    }))
})

describe('a job that waits for funds', () => {
  const transfer = { to: payee(1), data: `0xa9059cbb${word(2)}${word(500)}` }

  /** A token of which the account has `balance`. It has no other functions. */
  function asToken({ method, params: [call] }, balance) {
    if (method === 'eth_getCode' && call === transfer.to) return answer('0x00')
    if (call?.to !== transfer.to) return undefined
    if ((call.data ?? call.input).startsWith('0x70a08231')) return answer(`0x${word(balance)}`)
    return balance < 500 ? refusal('execution reverted', 3) : undefined
  }
  const asEther = ({ method }, balance) =>
    method === 'eth_getBalance' && balance < 500 ? answer('0x1') : undefined

  it.for([
    ['insufficient-funds', { to: payee(0), value: 1n }, asEther],
    ['insufficient-tokens', transfer, asToken],
  ])('takes at most 60 calls a minute, and goes on when they come: %s', ([blockedBy, job, node]) =>
    withSender({ waitForTokens: true }, async (rig) => {
      const { sender, clock, bill } = rig
      rig.intercept = (call) => node(call, 0)
      await sender.submit(job, { id: 'a' })
      await clock.sleep(5000)
      for (let minute = 0; minute < 3; minute++) {
        bill.length = 0
        await clock.sleep(60_000)
        expect(bill.length).toBeLessThanOrEqual(60)
      }
      expect(await sender.status('a')).toMatchObject({ state: 'queued', blockedBy })

      rig.intercept = (call) => node(call, 500)
      await clock.sleep(3500)
      expect((await sender.status('a')).nonce).toBe(0n)
    }),
  )

  it('goes on within blocks if the node that estimates sees them later than the others', () =>
    withSender({}, async (rig) => {
      const { sender, clock } = rig
      const refuse = ({ method }) =>
        method === 'eth_estimateGas' ? refusal('insufficient funds for transfer') : undefined
      rig.intercept = (call) => asEther(call, 0) ?? refuse(call)
      const job = await sender.submit({ to: payee(0), value: 2n }, { id: 'a' })
      await clock.sleep(5000)
      rig.intercept = refuse
      await clock.sleep(2900)
      rig.intercept = () => undefined
      expect((await job.wait({ timeout: 5000 })).status).toBe('success')
    }))

  it('goes on when fees fall to what the balance covers', () =>
    withSender({}, async (rig) => {
      let tip = 1000n * GWEI
      rig.intercept = ({ method }) => {
        if (method === 'eth_maxPriorityFeePerGas') return answer(`0x${tip.toString(16)}`)
        return method === 'eth_getBalance' ? answer(`0x${(10n ** 15n).toString(16)}`) : undefined
      }
      const job = await rig.sender.submit({ to: payee(0), value: 1n }, { id: 'a' })
      await rig.clock.sleep(5000)
      expect((await rig.sender.status('a')).blockedBy).toBe('insufficient-funds')
      tip = GWEI
      expect((await job.wait({ timeout: 62_000 })).status).toBe('success')
    }))
})
