import { seed } from '@ethwright/testkit'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { afterAnswer } from './delivery.js'
import { judge } from './judge.js'
import { likenessOf } from './likeness.js'

const HASH = '0x01'
const accepted = { said: 'accepted', hash: HASH }
const known = { said: 'known' }
const lost = { said: 'lost' }
const unreached = { said: 'unreached' }
const unexplained = { said: 'unexplained' }
const refused = (kind) => ({ said: 'refused', kind })
const full = refused('txpool-full')

const after = (...answers) =>
  answers.reduce((before, each) => afterAnswer(before, each, HASH), undefined)

describe('answers to a broadcast', () => {
  it.for([
    ['a hash', [accepted], 'pending'],
    ['"already known" after a lost reply', [lost, known], 'pending'],
    ['a refusal of what was taken', [accepted, refused('fee-too-low')], 'pending'],
    ['a recognised refusal', [unreached, full], 'refused'],
    ['no connection', [unreached, unreached], 'refused'],
    ['a refusal after a lost reply', [lost, full], 'disputed'],
    ['"already known" after a refusal', [full, known], 'disputed'],
    ['unknown words, however often', Array(50).fill(unexplained), 'disputed'],
    ['a revert, which Hardhat mines', [refused('reverted')], 'disputed'],
    ['too little gas for what was taken', [accepted, refused('gas-too-low')], 'disputed'],
    ['no connection after a lost reply', [lost, unreached], 'unknown'],
  ])('%s', ([, answers, is]) => {
    expect(judge({ deliveries: [after(...answers)] })).toEqual({ is })
  })

  it('never add up to a refusal once any attempt may have arrived', () => {
    const any = fc.array(fc.constantFrom(accepted, known, lost, unreached, unexplained, full))
    const arrived = fc.constantFrom(accepted, known, lost, unexplained)
    const property = fc.property(any, arrived, any, (before, doubt, later) => {
      expect(judge({ deliveries: [after(...before, doubt, ...later)] }).is).not.toBe('refused')
    })
    fc.assert(property, { seed })
  })

  it.for([
    ['was taken', after(accepted), 'pending'],
    ['is not on record', undefined, 'unknown'],
    ['was refused too', after(full), 'refused'],
  ])('that refuse a copy when an earlier one %s', ([, earlier, is]) => {
    expect(judge({ deliveries: [earlier, after(full)] })).toEqual({ is })
  })

  it("keep the node's own name for the transaction", () => {
    expect(after({ said: 'accepted', hash: '0x02' }, known, lost).alias).toBe('0x02')
    expect(after(accepted).alias).toBeUndefined()
  })
})

it.for([
  ['same', 'after', { is: 'mined' }],
  ['repriced', 'after', { is: 'mined' }],
  ['equal', 'irrelevant', { is: 'mined' }],
  ['equal', 'after', { is: 'ambiguous' }],
  ['same', 'unclear', { is: 'ambiguous' }],
  ['same', 'before', { is: 'taken', by: 'earlier-payment' }],
  ['other', 'irrelevant', { is: 'taken', by: 'another' }],
])(
  'judges a block that holds a transaction that is %s, with the timing %s',
  ([likeness, timing, verdict]) => {
    expect(judge({ holder: { likeness, timing }, deliveries: [after(accepted)] })).toEqual(verdict)
  },
)

describe('an absence', () => {
  const rhythm = { blockTime: 2000, isOnDemand: false }
  const isDropped = (blocks, seconds, more) => {
    const since = { time: 0, block: 100n }
    const now = { time: seconds * 1000, block: 100n + BigInt(blocks) }
    return judge({ absence: { since, now, rhythm, isPoolVisible: true, ...more } }).is === 'dropped'
  }

  it('needs both its blocks and its time', () => {
    expect([isDropped(12, 24), isDropped(11, 3600), isDropped(1000, 23)]).toEqual([
      true,
      false,
      false,
    ])
  })

  it("outlasts a private relay's 25 blocks where no pool was ever seen", () => {
    const hidden = { isPoolVisible: false }
    expect([isDropped(30, 60, hidden), isDropped(64, 128, hidden)]).toEqual([false, true])
  })

  it("keeps to the caller's own limit", () => {
    const own = { droppedAfter: 5000 }
    expect([isDropped(0, 5, own), isDropped(99, 4, own)]).toEqual([true, false])
  })
})

it.for([
  [{}, 'same'],
  [{ maxFeePerGas: 220n, maxPriorityFeePerGas: 16n }, 'repriced'],
  [{ maxFeePerGas: undefined, maxPriorityFeePerGas: undefined, gasPrice: 220n }, 'repriced'],
  [{ maxFeePerGas: 400n }, 'equal'],
  [{ gasLimit: 21_001n }, 'equal'],
  [{ value: 2n }, 'other'],
])('calls a transaction that differs by %o %s', ([changes, likeness]) => {
  const call = { from: '0xaa', to: '0xbb', value: 1n, data: '0x', gasLimit: 21_000n }
  const ours = { ...call, maxFeePerGas: 200n, maxPriorityFeePerGas: 15n }
  expect(likenessOf({ ...ours, ...changes }, ours)).toBe(likeness)
})
