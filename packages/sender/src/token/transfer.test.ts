import { seed } from '@ethwright/testkit'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { account, to } from '../job/sample.fixture.js'
import { logOf, token, transferCall, word } from './transfer.fixture.js'
import { amountPaid, transferIn } from './transfer.js'

const other = `0x${'0c'.repeat(20)}`
const ZERO = `0x${'00'.repeat(20)}`

describe('a call', () => {
  it('gives back its payer, payee and amount, whatever follows them', () => {
    const address = fc.bigInt(0n, 2n ** 160n - 1n).map((each) => `0x${word(each).slice(24)}`)
    const suffix = fc.uint8Array().map((bytes) => Buffer.from(bytes).toString('hex'))
    const property = fc.property(
      address,
      address,
      fc.bigInt(0n, 2n ** 256n - 1n),
      suffix,
      (from, to, amount, rest) => {
        const read = (data) => transferIn({ to: token, data }, account)
        const tail = word(to) + word(amount) + rest
        expect(read(`0xa9059cbb${tail}`)).toMatchObject({ token, from: account, to, amount })
        expect(read(`0x23b872dd${word(from)}${tail}`)).toMatchObject({ token, from, to, amount })
      },
    )
    fc.assert(property, { seed })
  })

  it('is no transfer if it is cut short, creates a contract or has another selector', () => {
    const { data } = transferCall(5n)
    for (let length = 2; length < data.length; length += 2) {
      expect(transferIn({ to: token, data: data.slice(0, length) }, account)).toBeUndefined()
    }
    expect(transferIn({ to: null, data }, account)).toBeUndefined()
    expect(transferIn({ to: token, data: `0x095ea7b3${data.slice(10)}` }, account)).toBeUndefined()
  })
})

it.for([
  ['the exact amount', [logOf(account, to, 100n)], 100n],
  ['a fee', [logOf(account, other, 1n), logOf(account, to, 99n)], 99n],
  ['a burn and a mint', [logOf(account, ZERO, 100n), logOf(ZERO, to, 100n)], 100n],
  ['no indexed field', [logOf(account, to, 100n, 0)], 100n],
  ['every field indexed', [logOf(account, to, 100n, 3)], 100n],
  ['nothing', [], undefined],
  ["another contract's event", [{ ...logOf(account, to, 100n), address: other }], undefined],
  ['another payee', [logOf(account, other, 100n)], undefined],
  ['another payer', [logOf(other, to, 100n)], undefined],
  ['an amount of zero', [logOf(account, to, 0n)], undefined],
  ['no amount', [{ ...logOf(account, to, 100n), data: '0x' }], undefined],
])('reads what a transfer of 100 paid from logs with %s', ([, logs, paid]) => {
  expect(amountPaid(transferIn(transferCall(100n), account), { logs })).toBe(paid)
})
