import { expect, it } from 'vitest'
import { createPacer } from './progress.js'

it.each([
  ['a terminal', true, [300, 400, 3000, 7900, 8000]],
  ['a log', false, [3000, 8000]],
])('is silent for quick work, and then paced for %s', (_, isTerminal, expected) => {
  let now = 0
  const isDue = createPacer(isTerminal, () => now)
  const reported = [0, 299, 300, 399, 400, 3000, 7900, 8000].filter((time) => {
    now = time
    return isDue()
  })
  expect(reported).toEqual(expected)
})
