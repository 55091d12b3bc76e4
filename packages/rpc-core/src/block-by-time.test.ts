import { seed, startAnvil } from '@ethwright/testkit'
import fc from 'fast-check'
import { expect, it, onTestFinished } from 'vitest'
import { createClient, findBlockByTime, http, toQuantity } from './index.js'
import { stubTransport, word } from './node.fixture.js'

function chainOf(length, timeOf) {
  const transport = stubTransport(({ params: [block] }) => {
    const number = block === 'latest' ? length - 1 : Number(block)
    const time = timeOf(number)
    if (time === undefined) return null
    return {
      number: toQuantity(number),
      timestamp: toQuantity(time),
      hash: word(1),
      parentHash: word(0),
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

it('takes few requests on a long chain whose genesis has a timestamp of zero', async () => {
  const client = chainOf(20_000_000, (number) => number && 1_438_000_000 + number * 12)
  expect((await findBlockByTime(client, 1_438_000_000 + 12 * 1_234_567 + 5)).number).toBe(
    1_234_567n,
  )
  expect(client.transport.methods.length).toBeLessThan(15)
})

it('refuses milliseconds, and names a block that the node lacks', async () => {
  const client = chainOf(10, (number) => (number > 5 ? number : undefined))
  await expect(findBlockByTime(client, 1_700_000_000_000)).rejects.toThrow(
    'seconds, not milliseconds',
  )
  await expect(findBlockByTime(client, 3)).rejects.toMatchObject({
    code: 'rpc.block-missing',
    details: { block: 0n },
  })
})
