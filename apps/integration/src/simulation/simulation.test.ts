import { installNative } from '@ethwright/native'
import { seed as firstSeed } from '@ethwright/testkit'
import { HABITS } from '@ethwright/testkit/network'
import { beforeAll, expect, it } from 'vitest'
import { CHECKS, type CheckName } from './checks.fixture.js'
import { Survey } from './survey.fixture.js'

const USUAL_SEEDS = 300
/** Each seed gives two histories, which differ in their poll interval. */
const seeds = Number(process.env.ETHWRIGHT_SIMULATIONS ?? USUAL_SEEDS)
if (!Number.isSafeInteger(seeds) || seeds < 1) {
  throw new Error('ETHWRIGHT_SIMULATIONS must be a number of seeds, from 1')
}
const survey = new Survey(seeds === 1)

beforeAll(
  async () => {
    await installNative()
    const { stackTraceLimit } = Error
    // Histories are full of errors, whose stacks are costly and of use only with the whole trace.
    if (seeds > 1) Error.stackTraceLimit = 0
    try {
      for (let seed = firstSeed; seed < firstSeed + seeds; seed++) await survey.add(seed)
    } finally {
      Error.stackTraceLimit = stackTraceLimit
    }
  },
  120_000 + seeds * 1000,
)

it.each(Object.keys(CHECKS) as CheckName[])('%s', (name) => {
  const failures = survey.failuresOf(name)
  expect(failures.count, failures.report).toBe(0)
})

it.skipIf(seeds < USUAL_SEEDS)('meets every habit of the network', () => {
  expect(HABITS.filter((habit) => !survey.habits.has(habit))).toEqual([])
})

it.skipIf(seeds < USUAL_SEEDS)('leaves fewer than one payment in a hundred to a person', () => {
  expect(survey.undecided).toBeLessThan(survey.payments / 100)
})
