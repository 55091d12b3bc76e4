import { sendTransaction } from '@ethwright/transaction'
import { describe, expect, it } from 'vitest'
import { payByManual } from './caller.fixture.js'
import { CHECKS } from './checks.fixture.js'
import { signer } from './connection.fixture.js'
import { runHistory } from './history.fixture.js'
import { drawScenario } from './scenario.fixture.js'

const to = `0x${'b0'.repeat(20)}`
const market = { baseFee: 10n ** 9n, tip: 10n ** 9n, isQuiet: false, outlandishShare: 0 }
const roundOf = (id) => ({ payments: [{ id, to, value: 5n, isFast: false, after: 0 }] })
/** Two equal payments, one after the other, on a network without faults. */
const healthy = {
  seed: 1,
  driver: 'sendTransaction',
  network: {
    seed: 1,
    chainId: 5,
    blockTime: 1000,
    calmFrom: 0,
    firstNonce: 0n,
    market,
    nodes: [{}],
  },
  confirmations: 1,
  rounds: [roundOf('first'), roundOf('second')],
  restarts: [],
}

const run = (changes = {}, drive = undefined) => runHistory({ ...healthy, ...changes }, 500, drive)
const failing = (history, others = []) =>
  Object.keys(CHECKS).filter((name) => CHECKS[name](history, others).length > 0)

it.each(['sendTransaction', 'sender'])('finds no fault with %s on a sound node', async (driver) => {
  const history = await run({ driver })
  expect(history.mined).toHaveLength(2)
  expect(failing(history, [await run({ driver })])).toEqual([])
})

it.each([1, 2, 3, 4])('gives the same history each time for seed %i', async (seed) => {
  const trace = async () => (await runHistory(drawScenario(seed), undefined)).journal.lines()
  expect(await trace()).toEqual(await trace())
})

describe('a wrong caller is caught', () => {
  it('who pays anew after a timeout', async () => {
    let waits = 0
    const drive = payByManual((step) =>
      step.next === 'wait' && ++waits === 2 ? { next: 'pay' } : step,
    )
    expect(failing(await run({ timeout: 100 }, drive))).toContain('nothing is paid twice')
  })

  it('who offers a hundred times the going tip', async () => {
    const history = await run({ rounds: [] }, async ({ newClient }) => {
      const fees = { maxFeePerGas: market.tip * 200n, maxPriorityFeePerGas: market.tip * 100n }
      await sendTransaction(newClient(), signer, { to, ...fees })
    })
    expect(failing(history)).toEqual(['no fee is far above the market'])
  })

  it('who never stops waiting', async () => {
    const history = await run({}, ({ clock }) => clock.sleep(1e9))
    expect(failing(history)).toEqual(['once the faults stop, every job ends'])
  })

  it('who meets an error that the manual does not foresee', async () => {
    const history = await run({}, () => Promise.reject(new TypeError('unforeseen')))
    expect(failing(history)).toEqual(['once the faults stop, every job ends'])
  })
})

describe('a wrong outcome is caught', () => {
  const denied = '"not sent" is never mined'
  const falseSuccess = 'a success was paid, by a transaction of its own'
  const elsewhere = `0x${'ee'.repeat(32)}`
  const withReceipt = ({ verdict }, changes) => ({
    verdict: { ...verdict, receipt: { ...verdict.receipt, ...changes } },
  })

  // Each row gives what to change in the second payment's story.
  it.each([
    [
      'a rejection of what was mined',
      ({ attempts: [attempt] }) => ({ attempts: [{ ...attempt, isDenied: true }] }),
      [denied],
    ],
    [
      'the same, though a later send signed the same bytes',
      ({ attempts: [attempt] }) => ({
        attempts: [
          { ...attempt, isDenied: true },
          { ...attempt, startedAt: 1e6 },
        ],
      }),
      [denied],
    ],
    [
      '"replaced" for what was mined',
      ({ verdict }) => ({ replaced: [verdict.receipt.transactionHash] }),
      [denied],
    ],
    [
      'a failure of what was mined',
      () => ({ verdict: { kind: 'failed', reason: 'sender.rejected' } }),
      [denied, 'the sender ends no job for an outage'],
    ],
    ["an equal payment's receipt", (_, first) => ({ verdict: first.verdict }), [falseSuccess]],
    [
      'a receipt from an orphaned block',
      (story) => withReceipt(story, { blockHash: elsewhere }),
      [falseSuccess],
    ],
    [
      'a doubt about a transaction that is not on the chain',
      () => ({ verdict: { kind: 'undecided', receipt: { transactionHash: elsewhere } } }),
      ['a person is asked only about an equal payment that was mined'],
    ],
  ])('%s', async (_, change, expected) => {
    const history = await run()
    const [first, second] = history.stories
    const stories = [first, { ...second, ...change(second, first) }]
    expect(failing({ ...history, stories })).toEqual(expected)
  })

  it('one receipt for two payments that signed the same bytes', async () => {
    const history = await run()
    const [first, second] = history.stories
    const stories = [first, { ...first, payment: second.payment }]
    expect(failing({ ...history, stories })).toEqual([falseSuccess])
  })

  it('a payment too many, whoever signed it', async () => {
    const history = await run()
    const mined = [...history.mined, { ...history.mined[0], hash: elsewhere, name: elsewhere }]
    expect(failing({ ...history, mined })).toEqual(['nothing is paid twice'])
  })

  it('another verdict at another pace', async () => {
    const history = await run()
    const stories = history.stories.map((story) => ({
      ...story,
      verdict: { ...story.verdict, kind: 'undecided' },
    }))
    expect(failing({ ...history, stories }, [history])).toEqual([
      'another pollInterval changes no final verdict',
    ])
  })
})
