import { seed, startAnvil } from '@ethwright/testkit'
import fc from 'fast-check'
import { expect, it, onTestFinished } from 'vitest'
import { createClient, findBlockByTime, http, toQuantity } from './index.js'
import { failed, stubTransport, word } from './node.fixture.js'

/** A chain with a block at each height for which `timeOf` gives a time, kept from `oldest` on. */
function chainOf(length, timeOf, { oldest = 0, absent = () => null } = {}) {
  const hashOf = (number) => word(number + 1)
  const transport = stubTransport(({ method, params: [block] }) => {
    const offset = method === 'eth_getBlockByHash' ? 1 : 0
    const number = block === 'latest' ? length - 1 : Number(block) - offset
    if (number < oldest || timeOf(number) === undefined) return absent()
    let parent = number - 1
    while (parent >= 0 && timeOf(parent) === undefined) parent--
    return {
      number: toQuantity(number),
      timestamp: toQuantity(timeOf(number)),
      hash: hashOf(number),
      parentHash: hashOf(parent),
    }
  })
  return createClient({ transport })
}

it('finds the last block at or before a time on anvil', async () => {
  const anvil = await startAnvil('--timestamp', '1000')
  onTestFinished(anvil.stop)
  for (const time of [2000, 2012, 5000, 5001]) await anvil.rpc('evm_mine', time)
  const client = createClient({ transport: http(anvil.url) })
  const found = await Promise.all(
    [999, 1000, 2011, 2012n, new Date(5_000_999), 9999].map((time) =>
      findBlockByTime(client, time),
    ),
  )
  expect(found.map((block) => block?.number)).toEqual([undefined, 0n, 1n, 2n, 3n, 4n])
})

it('agrees with a plain search, also where blocks share a timestamp', async () => {
  const times = fc
    .array(fc.nat(50), { minLength: 1, maxLength: 60 })
    .map((list) => list.sort((a, b) => a - b))
  await fc.assert(
    fc.asyncProperty(times, fc.nat(55), async (list, time) => {
      const block = await findBlockByTime(
        chainOf(list.length, (number) => list[number]),
        time,
      )
      expect(Number(block?.number ?? -1)).toBe(list.findLastIndex((each) => each <= time))
    }),
    { seed },
  )
})

it.each([
  null,
  'requested epoch was a null round (3)',
  'pruned history unavailable',
  'height 1 is not available, lowest height is 60',
])(
  'passes over skipped heights and needs no pruned block, on a node that says %j',
  async (message) => {
    const absent = () => message && Promise.reject(failed('rpc.node-error', { message }))
    const heights = fc.array(fc.boolean(), { maxLength: 40 }).map((list) => [true, ...list, true])
    await fc.assert(
      fc.asyncProperty(heights, fc.nat(41), fc.nat(45), async (isMade, depth, time) => {
        const oldest = Math.max(isMade.length - 1 - depth, 0)
        const timeOf = (number) => (isMade[number] ? number : undefined)
        const found = await findBlockByTime(
          chainOf(isMade.length, timeOf, { oldest, absent }),
          time,
        )
          .then((block) => block && Number(block.number))
          .catch((error) => error.code)
        const right = isMade.findLastIndex((each, number) => each && number <= time)
        if (right >= oldest) expect(found).toBe(right)
        else expect(found).toBe(oldest === 1 && isMade[1] ? null : 'rpc.block-missing')
      }),
      { seed, numRuns: 300 },
    )
  },
)

it('takes few requests on a long chain whose genesis has a timestamp of zero', async () => {
  const client = chainOf(20_000_000, (number) => number && 1_438_000_000 + number * 12)
  expect((await findBlockByTime(client, 1_438_000_000 + 12 * 1_234_567 + 5)).number).toBe(
    1_234_567n,
  )
  expect(client.transport.methods.length).toBeLessThan(15)
})

it('refuses milliseconds, and names a block that the node lacks', async () => {
  const client = chainOf(10, (number) => number, { oldest: 6 })
  await expect(findBlockByTime(client, 1_700_000_000_000)).rejects.toThrow(
    'seconds, not milliseconds',
  )
  await expect(findBlockByTime(client, 3)).rejects.toMatchObject({
    code: 'rpc.block-missing',
    details: { block: 0n },
  })
})
