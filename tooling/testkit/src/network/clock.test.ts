import { expect, it } from 'vitest'
import { EPOCH, inVirtualTime } from './clock.js'

const options = { seed: 1, deadline: 1e9 }
const globals = () => [setTimeout, clearTimeout, Date.now, performance.now, Math.random]

it('fires timers by time and then by age, each after the promises of the last', async () => {
  const fired = []
  await inVirtualTime(options, async (clock) => {
    const log = (name) => fired.push([name, Date.now() - EPOCH, performance.now()])
    setTimeout(log, 3_600_000, 'late')
    setTimeout(async () => {
      for (let turn = 0; turn < 100; turn++) await undefined
      log('first')
    }, 5)
    setTimeout(log, 5, 'second')
    clearTimeout(setTimeout(log, 6, 'cleared'))
    await clock.sleep(4_000_000)
  })
  expect(fired).toEqual([
    ['first', 5, 5],
    ['second', 5, 5],
    ['late', 3_600_000, 3_600_000],
  ])
})

it('says whether the program ended by the deadline', async () => {
  const run = (program) => inVirtualTime({ seed: 1, deadline: 100 }, program)
  expect(await run((clock) => clock.sleep(100))).toBe(true)
  expect(await run((clock) => clock.sleep(101))).toBe(false)
  expect(await run(() => new Promise(() => {}))).toBe(false)
})

it('repeats Math.random for a seed', async () => {
  const draws = []
  for (const seed of [1, 1, 2]) {
    await inVirtualTime({ ...options, seed }, async () => void draws.push(Math.random()))
  }
  expect(draws[1]).toBe(draws[0])
  expect(draws[2]).not.toBe(draws[0])
})

it('draws alike at an instant, however much was drawn before it', async () => {
  const draws = []
  for (const earlier of [0, 5]) {
    await inVirtualTime(options, async (clock) => {
      Array.from({ length: earlier }, Math.random)
      await clock.sleep(10)
      draws.push([Math.random(), Math.random()])
    })
  }
  expect(draws[1]).toEqual(draws[0])
  expect(draws[0][1]).not.toBe(draws[0][0])
})

it('restores what it replaced, also when the program throws', async () => {
  const before = globals()
  await expect(inVirtualTime(options, () => Promise.reject(new Error('no')))).rejects.toThrow('no')
  expect(globals()).toEqual(before)
})
