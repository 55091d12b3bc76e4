import { runTrial } from '@ethwright/custody/trial'
import { parseEther, parseGwei, zeroAddress } from '@ethwright/primitives'
import { batching, createClient, getBalance, getLogs } from '@ethwright/rpc-core'
import { rejectionOf } from '@ethwright/testkit'
import { Mover } from '@ethwright/testkit/contracts/berlin/EtherMovers'
import { OwnedAccount } from '@ethwright/testkit/contracts/berlin/VerifyAccounts'
import { startControlledGeth, startGeth } from '@ethwright/testkit/nodes'
import { resolveAuthorization, sendTransaction, waitForTransaction } from '@ethwright/transaction'
import { previewTransaction } from '@ethwright/transfers'
import { scanLogs, streamLogs } from '@ethwright/watch'
import { describe, expect, onTestFinished, test } from 'vitest'
import { asSubject } from '../../dist/targets.js'
import { deployEmitter, follow, numberOf, range } from '../rig/events.js'
import { itOn, newAddress, route } from '../rig/index.js'
import { expectPaidOnce, submitPayouts } from '../rig/payouts.js'

/** Tests on a geth of their own, whose flags are its defaults and those given. */
const itWith = (...flags) =>
  itOn(async () => {
    const geth = await startControlledGeth(...flags)
    return asSubject(geth, {}, geth.controls)
  })

const it = itWith()
const rejected = (kind) => ({ code: 'transaction.rejected', details: { kind } })

describe('the pool', () => {
  it('takes a replacement only when both fees rise by a tenth', async ({ chain }) => {
    const signer = await chain.account()
    const to = newAddress()
    const offer = (cap, tip) =>
      sendTransaction(chain.connect(), signer, {
        to,
        value: 1n,
        nonce: 1n,
        maxFeePerGas: parseGwei(cap),
        maxPriorityFeePerGas: parseGwei(tip),
      })
    await chain.hold()
    const pending = await offer('100', '50')
    await expect(offer('109', '60')).rejects.toMatchObject(rejected('replacement-underpriced'))
    await expect(offer('200', '54')).rejects.toMatchObject(rejected('replacement-underpriced'))

    const faster = await pending.speedUp()
    expect(faster.transaction).toMatchObject({
      maxFeePerGas: parseGwei('110'),
      maxPriorityFeePerGas: parseGwei('55'),
    })
    expect((await chain.whileMining(pending.wait())).transactionHash).toBe(faster.hash)
  })

  it('takes the replacement of a tip so small that a tenth of it is nothing', async ({ chain }) => {
    const signer = await chain.account()
    await chain.hold()
    const fees = { maxFeePerGas: parseGwei('100'), maxPriorityFeePerGas: 1n }
    const pending = await sendTransaction(chain.client, signer, { to: newAddress(), ...fees })
    const { hash } = await pending.speedUp()
    expect((await chain.whileMining(pending.wait())).transactionHash).toBe(hash)
  })

  it('keeps a transaction behind a nonce gap until that is filled', async ({ chain }) => {
    const signer = await chain.account()
    const payment = { to: newAddress(), value: 1n }
    const later = await sendTransaction(chain.connect(), signer, { ...payment, nonce: 2n })
    await chain.mine(3)
    expect(await chain.balanceOf(payment.to)).toBe(0n)
    await chain.send(signer, payment)
    await later.wait()
    expect(await chain.balanceOf(payment.to)).toBe(2n)
  })

  it('makes the sender raise a tip that the block builder passes by', async ({ chain }) => {
    const signer = await chain.account()
    await chain.hold()
    const sender = chain.openSender({ signer, bumpAfter: 1 })
    const to = newAddress()
    const tip = parseGwei('1')
    await sender.submit({ to, value: 1n, maxPriorityFeePerGas: tip }, { id: to })
    await expect.poll(() => chain.rpc('txpool_status')).toMatchObject({ pending: '0x1' })
    // This also throws the first copy out of the pool.
    await chain.rpc('miner_setGasPrice', (tip * 12n) / 10n)
    await chain.whileMining(sender.wait(to), 100)
    await expectPaidOnce(chain, signer, [to], 1n)
  })
})

describe('the cap of 1 ether on a fee', () => {
  const costly = { gasLimit: 10_000_000n, maxFeePerGas: parseGwei('150') }

  it('refuses a send, and frees its nonce', async ({ chain }) => {
    const signer = await chain.account(parseEther('10'))
    const to = newAddress()
    const error = await rejectionOf(chain.send(signer, { to, value: 1n, ...costly }))
    expect(error.code).toBe('transaction.rejected')
    await chain.send(signer, { to, value: 1n })
    await expectPaidOnce(chain, signer, [to], 1n)
  })

  it('refuses a speed-up, and leaves the first copy to be mined', async ({ chain }) => {
    const signer = await chain.account(parseEther('10'))
    await chain.hold()
    const payment = { to: newAddress(), ...costly, maxFeePerGas: parseGwei('95') }
    const pending = await sendTransaction(chain.client, signer, payment)
    await expect(pending.speedUp()).rejects.toMatchObject({ code: 'transaction.rejected' })
    expect((await chain.whileMining(pending.wait())).transactionHash).toBe(pending.hash)
  })
})

// Such an account may have one transaction in the pool. By default geth answers a second with its
// hash and keeps it to itself, and without that habit it refuses.
describe.for([
  ['hides', it],
  ['tells', itWith('--txpool.nolocals')],
])('a delegated account, on a node that %s its limit', ([, it]) => {
  async function delegated(chain) {
    const signer = await chain.account()
    const { address } = await chain.deploy(signer, OwnedAccount, zeroAddress)
    const delegation = { account: signer.address, sender: signer.address, address }
    const authorization = await resolveAuthorization(chain.client, delegation)
    const authorizationList = [await signer.signAuthorization(authorization)]
    await chain.send(signer, { to: zeroAddress, authorizationList })
    expect(await chain.rpc('eth_getCode', signer.address, 'latest')).toBe(
      `0xef0100${address.slice(2)}`,
    )
    await chain.hold()
    return signer
  }

  it('has all its jobs paid once by the sender', async ({ chain }) => {
    const signer = await delegated(chain)
    const sender = chain.openSender({ signer })
    const payees = await submitPayouts(sender, 4)
    await chain.whileMining(Promise.all(payees.map((id) => sender.wait(id))), 200)
    await expectPaidOnce(chain, signer, payees, 4n)
  })

  it('has parallel sends paid once by a caller who follows the manual', async ({ chain }) => {
    const signer = await delegated(chain)
    async function pay(to) {
      let payment = { to, value: 1n }
      for (;;) {
        try {
          const pending = await sendTransaction(chain.client, signer, payment)
          payment = pending.transaction
          return await pending.wait()
        } catch (error) {
          if (!['transaction.rejected', 'transaction.dropped'].includes(error.code)) throw error
        }
      }
    }
    const payees = range(3).map(newAddress)
    await chain.whileMining(Promise.all(payees.map(pay)), 100)
    await expectPaidOnce(chain, signer, payees, 4n)
  })
})

describe('limits on reading', () => {
  it('split a batch of more than 1,000 calls', async ({ chain }) => {
    const { address } = await chain.newAccount(5n)
    const client = createClient({ transport: batching(chain.client.transport, { maxSize: 5000 }) })
    const balances = await client.batch(range(1200).map(() => getBalance(address)))
    expect(balances).toEqual(Array(1200).fill(5n))
  })

  it('split a filter of more than 1,000 values for a topic', async ({ chain }) => {
    const { pings, ping } = await deployEmitter(chain)
    const { logs } = await ping(0, 3)
    const strangers = range(1100).map(() => newAddress().replace('0x', `0x${'00'.repeat(12)}`))
    const topics = [logs[0].topics[0], [...strangers, logs[0].topics[1]]]
    await expect(chain.client.send(getLogs({ topics }))).rejects.toThrow('exceed max topics')

    const numbers = []
    for await (const events of scanLogs(chain.client, { ...pings, topics })) {
      numbers.push(...events.map(numberOf))
    }
    expect(numbers).toEqual(range(3))
  })

  const onStrictNode = itWith('--rpc.rangelimit=4', '--rpc.batch-request-limit=2')

  onStrictNode('that an operator has tightened hold up no stream or sender', async ({ chain }) => {
    const { pings, ping } = await deployEmitter(chain)
    for (const number of range(4)) {
      await ping(number)
      await chain.mine(5)
    }
    const options = { ...pings, fromBlock: 0n, maxLag: 2, reorgWindow: 2, onError() {} }
    await follow(streamLogs(chain.client, options), numberOf).reaches(range(4))

    const signer = await chain.newAccount()
    const sender = chain.openSender({ signer })
    const payees = await submitPayouts(sender, 5)
    await chain.whileMining(Promise.all(payees.map((id) => sender.wait(id))), 100)
    await expectPaidOnce(chain, signer, payees)
  })
})

const onDemand = itOn(async () => asSubject(await startGeth(), {}))

onDemand('waits and streams by the blocks that geth calls finalized', async ({ chain }) => {
  const { pings, ping } = await deployEmitter(chain)
  const { transactionHash, blockNumber } = await ping(0)
  const confirmations = 'finalized'
  async function finalized() {
    return BigInt((await chain.rpc('eth_getBlockByNumber', confirmations, false)).number)
  }
  async function firstEvent() {
    for await (const { added } of streamLogs(chain.client, { ...pings, confirmations })) {
      if (added.length) return added[0]
    }
  }
  expect(await finalized()).toBeLessThan(blockNumber)
  const waits = [firstEvent(), waitForTransaction(chain.client, transactionHash, { confirmations })]
  const seenAt = await chain.whileMining(Promise.all(waits.map((wait) => wait.then(finalized))), 0)
  for (const height of seenAt) expect(height).toBeGreaterThanOrEqual(blockNumber)
})

const onItsOwn = itOn(async () => asSubject(await startGeth('--dev.period=1'), {}))

onItsOwn('pays and streams while geth makes its own blocks', async ({ chain }) => {
  const { pings, ping } = await deployEmitter(chain)
  const view = follow(streamLogs(chain.client, pings), numberOf)
  const signer = await chain.newAccount()
  const sender = chain.openSender({ signer, confirmations: 2 })
  const payees = await submitPayouts(sender, 30)
  await Promise.all([ping(0, 2), ...payees.map((id) => sender.wait(id))])
  await expectPaidOnce(chain, signer, payees)
  await view.reaches([0, 1])
})

itWith('--http.api=eth,txpool,testing', '--ws.api=eth')(
  'previews by a simulation where the debug methods are closed',
  async ({ chain }) => {
    const signer = await chain.account()
    const mover = await chain.deploy(signer, Mover)
    const call = mover.write('payAroundFailures', [newAddress()], { value: 100n })
    await expect(chain.rpc('debug_traceCall', {}, 'latest')).rejects.toThrow('does not exist')
    const { transfers } = await previewTransaction(chain.client, call, { from: signer.address })
    expect(transfers.map(({ amount }) => amount)).toEqual([100n, 1n, 2n])
  },
)

// The service talks HTTP, whatever the route.
test.runIf(route === 'http')(
  "the example service's books equal the chain's through kills, failing requests and reorgs",
  async () => {
    const geth = await startControlledGeth('--txpool.nolocals')
    onTestFinished(geth.stop)
    await runTrial(geth, geth.controls, 4)
  },
)
