import { getEventListeners } from 'node:events'
import { rejectionOf } from '@ethwright/testkit'
import { expect, it, vi } from 'vitest'
import { abortable, sleep } from './signal.js'

it('leaves no timer when a sleep is aborted', async ({ onTestFinished }) => {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const controller = new AbortController()
  const sleeping = sleep(Number.POSITIVE_INFINITY, controller.signal)
  vi.advanceTimersByTime(1000)
  expect(vi.getTimerCount()).toBe(1)
  controller.abort('enough')
  expect(await rejectionOf(sleeping)).toMatchObject({ code: 'signal.aborted', cause: 'enough' })
  expect(vi.getTimerCount()).toBe(0)
})

it('leaves no listener on a signal that outlives the wait', async () => {
  const { signal } = new AbortController()
  expect(await abortable(Promise.resolve(1), signal)).toBe(1)
  await expect.poll(() => getEventListeners(signal, 'abort')).toEqual([])
})
