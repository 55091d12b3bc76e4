// @vitest-environment happy-dom
import { eventFilter } from '@ethwright/contract'
import { EthwrightError } from '@ethwright/primitives'
import { expect, it } from 'vitest'
import { useEvents } from '../index.js'
import { startPage } from '../page.fixture.js'

const { anvil, transact, createLab, watched, mount } = await startPage()
const valuesOf = ({ events }) => events.map(({ args }) => args.value)

async function store(lab, ...values) {
  for (const value of values) await transact(lab.write('store', [value]))
}

it('lists each event once, takes back those of a reorg, and fills the list again', async () => {
  const lab = await createLab()
  await store(lab, 1n, 2n, 3n)
  const { result, rerender } = mount(() =>
    useEvents(eventFilter(lab, 'Stored'), { fromBlock: 0n, limit: 3 }),
  )
  const shown = () => expect.poll(() => valuesOf(result.current))
  await expect.poll(() => result.current.status).toBe('live')
  const before = result.current
  rerender()
  expect(result.current).toBe(before)
  expect(valuesOf(before)).toEqual([1n, 2n, 3n])

  const snapshot = await anvil.rpc('evm_snapshot')
  await store(lab, 4n, 5n)
  await shown().toEqual([3n, 4n, 5n])
  await anvil.rpc('evm_revert', snapshot)
  await store(lab, 6n)
  await anvil.rpc('anvil_mine', 2n)
  await shown().toEqual([2n, 3n, 6n])
})

it("never gives one filter's events for another", async () => {
  const labs = [await createLab(), await createLab()]
  for (const [i, lab] of labs.entries()) await store(lab, BigInt(i))
  const page = mount((i) => ({
    i,
    ...useEvents(labs[i] && eventFilter(labs[i], 'Stored'), { fromBlock: 0n }),
  }))
  expect(page.result.current.status).toBe('idle')
  for (const i of [0, 1, 0]) {
    page.rerender(i)
    await expect.poll(() => valuesOf(page.result.current)).toEqual([BigInt(i)])
  }
  expect(
    page.seen.filter((each) => valuesOf(each).some((value) => value !== BigInt(each.i))),
  ).toEqual([])
})

it('outlives an outage without a hole, and asks no more once it is gone', async () => {
  const lab = await createLab()
  let isDown = false
  const { client, methods } = watched(({ method }, forward) => {
    if (!isDown) return forward()
    throw new EthwrightError('rpc.connection-failed', 'Cut', { method, inDoubt: false })
  })
  const { result, unmount } = mount(() => useEvents(eventFilter(lab, 'Stored')), { client })
  await expect.poll(() => result.current.status).toBe('live')
  isDown = true
  await expect
    .poll(() => result.current)
    .toMatchObject({ status: 'reconnecting', error: { message: 'Cut' } })
  await store(lab, 1n)
  isDown = false
  await expect.poll(() => [result.current.status, valuesOf(result.current)]).toEqual(['live', [1n]])

  unmount()
  const { length } = methods
  await store(lab, 2n, 3n)
  expect(methods).toHaveLength(length)
})

it('fails for a misspelt option, which would otherwise be ignored', async () => {
  const { result } = mount(() => useEvents({}, { from: 0n }))
  await expect
    .poll(() => result.current)
    .toMatchObject({ status: 'failed', error: { code: 'watch.invalid-option' } })
})
