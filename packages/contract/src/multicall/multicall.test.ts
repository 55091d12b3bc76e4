import { bytesToHex } from '@ethwright/primitives'
import { rejectionOf, seed } from '@ethwright/testkit'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { defineContract, erc20Abi, multicall } from '../index.js'
import { parseAnswers } from './deployless.js'
import { split } from './plan.js'

const hex = fc.uint8Array({ maxLength: 80 }).map(bytesToHex)
const address = `0x${'11'.repeat(20)}`

describe("the aggregator's answers", () => {
  const answers = fc.array(fc.record({ success: fc.boolean(), data: hex }), { minLength: 1 })
  const encode = (list) =>
    list.reduce(
      (text, { success, data }) =>
        `${text}0${+success}${(data.length / 2 - 1).toString(16).padStart(8, '0')}${data.slice(2)}`,
      bytesToHex(new TextEncoder().encode('answers:')),
    )

  it('are read back as they were written, unless there are more than were asked for', () => {
    const roundTrip = fc.property(answers, (list) => {
      expect(parseAnswers(encode(list), list.length)).toEqual(list)
      expect(parseAnswers(encode(list), list.length - 1)).toEqual([])
    })
    fc.assert(roundTrip, { seed })
  })

  it('are never misread when a node cuts them short', () => {
    const cut = fc.property(answers, fc.nat(), (list, at) => {
      const text = encode(list)
      const read = parseAnswers(text.slice(0, at % text.length), list.length)
      expect(read).toEqual(list.slice(0, read.length))
    })
    fc.assert(cut, { seed })
  })
})

it('splits calls in order, within both sizes', () => {
  const calls = fc.array(
    hex.map((data) => ({ to: address, data })),
    { maxLength: 50 },
  )
  const sizes = fc.record({
    maxCalls: fc.integer({ min: 1, max: 9 }),
    maxBytes: fc.integer({ min: 104, max: 500 }),
  })
  const within = fc.property(calls, sizes, (list, limits) => {
    const groups = split(list, limits)
    expect(groups.flat()).toEqual(list)
    for (const group of groups) {
      const bytes = group.reduce((sum, { data }) => sum + 24 + data.length / 2 - 1, 0)
      expect(bytes).toBeLessThanOrEqual(limits.maxBytes)
      expect(group.length).toBeLessThanOrEqual(limits.maxCalls)
    }
  })
  fc.assert(within, { seed })
})

const token = defineContract({ abi: erc20Abi, address })
const name = token.read('name')

it.each([
  ['reads', name, {}],
  ['reads[1]', [name, token.write('approve', [address, 1n])], {}],
  ['options', [name], { blockNumber: 1n }],
  ['maxCalls', [name], { maxCalls: 0 }],
  ['maxBytes', [name], { maxBytes: Number.NaN }],
  ['block', [name], { block: 'newest' }],
])('refuses a bad %s before it uses the client', async (path, reads, options) => {
  expect((await rejectionOf(multicall(undefined, reads, options))).details.path).toBe(path)
})
