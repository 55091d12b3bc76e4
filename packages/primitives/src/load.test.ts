import { rejectionOf } from '@ethwright/testkit'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { loadModule } from './load.js'

const never = new Promise(() => {})

beforeEach(() => {
  vi.useFakeTimers()
})
afterEach(() => {
  const left = vi.getTimerCount()
  vi.useRealTimers()
  expect(left).toBe(0)
})

it('gives the module', async () => {
  expect(await loadModule(Promise.resolve({ a: 1 }), undefined)).toEqual({ a: 1 })
})

it('keeps the cause of a failed fetch', async () => {
  const cause = new TypeError('Failed to fetch')
  const error = await rejectionOf(loadModule(Promise.reject(cause), undefined))
  expect(error).toMatchObject({ code: 'module.unavailable', cause })
})

it('takes no module at all for a failure', async () => {
  const error = await rejectionOf(loadModule(Promise.resolve(undefined), undefined))
  expect(error.code).toBe('module.unavailable')
})

it('gives up on a module that never comes', async () => {
  const failure = rejectionOf(loadModule(never, undefined))
  await vi.advanceTimersByTimeAsync(30_000)
  expect((await failure).code).toBe('module.unavailable')
})

it('stops waiting on an abort', async () => {
  const controller = new AbortController()
  const failure = rejectionOf(loadModule(never, controller.signal))
  controller.abort('enough')
  expect(await failure).toMatchObject({ code: 'signal.aborted', cause: 'enough' })
})
