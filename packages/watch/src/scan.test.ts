import { rejectionOf } from '@ethwright/testkit'
import { describe, expect, it, vi } from 'vitest'
import { scanLogs } from './index.js'
import {
  fakeNode,
  filter,
  idOf,
  mined,
  nodeError,
  repeat,
  scan,
  transportError,
  useInstantTimers,
} from './node.fixture.js'

const timers = useInstantTimers()

const spanOf = ({ method, params: [query] }) =>
  method === 'eth_getLogs' && query.toBlock ? query.toBlock - query.fromBlock + 1 : 0
const spansOf = (node) => node.calls.map(spanOf).filter(Boolean)

describe('the size of a range', () => {
  it('is refused once by a provider that states its cap', async () => {
    const node = mined(repeat(999, 'x'), { maxRange: 100 })
    expect(await scan(node)).toEqual(node.ids())
    expect(spansOf(node)).toEqual([1000, ...repeat(10, 100)])
  })

  it('follows a suggested range', async () => {
    const node = mined(repeat(999, 'x'))
    node.before = (call) => {
      if (spanOf(call) < 1000) return
      throw nodeError('query exceeds max results 20000, retry with the range 0-122')
    }
    expect(await scan(node)).toEqual(node.ids())
    expect(spansOf(node).slice(0, 2)).toEqual([1000, 123])
  })

  it('shrinks in a busy stretch and grows again after it', async () => {
    const node = mined([...repeat(100, 'xx'), ...repeat(5000), 'x'], { maxResults: 20 })
    expect(await scan(node)).toEqual(node.ids())
    expect(Math.max(...spansOf(node).slice(-4))).toBeGreaterThan(500)
  })

  it('seldom tests a cap that is never stated', async () => {
    const node = mined(repeat(9000, 'x'), { maxRange: 40, wording: 'block range is too wide' })
    expect(await scan(node)).toEqual(node.ids())
    const spans = spansOf(node)
    expect(spans.filter((span) => span > 40).length).toBeLessThan(spans.length / 6)
  })

  it('shrinks after a timeout', async () => {
    const node = mined(repeat(999, 'x'))
    node.before = (call) => {
      if (spanOf(call) > 300) throw transportError('rpc.timeout')
    }
    expect(await scan(node)).toEqual(node.ids())
  })

  it.each(['block range extends beyond current head block', 'Invalid params'])(
    'stays as it is when a node that is behind says "%s"',
    async (message) => {
      const node = mined(repeat(99, 'x'))
      node.before = (call) => {
        if (node.calls.length === 1 || timers.delays.length >= 3) return
        if (spanOf(call)) throw nodeError(message)
        return node.chain.slice(0, 90)
      }
      expect(await scan(node)).toEqual(node.ids())
      expect(spansOf(node)).toEqual(repeat(4, 100))
    },
  )
})

it.each([{}, { lacksBlockReceipts: true }])(
  'reads an overfull block from receipts: %j',
  async (quirks) => {
    const node = mined(['x', 'xatx'.repeat(5), 'x'], { maxResults: 3, ...quirks })
    expect(await scan(node)).toEqual(node.ids())
  },
)

it('loses nothing to a node that silently stops at its limit', async () => {
  const node = mined([...repeat(10, 'x'.repeat(300)), 'x'.repeat(1200), 'x'], { cutsAt: 1000 })
  expect(await scan(node)).toEqual(node.ids())
})

it('asks one call at a time when batches are refused in unknown words', async () => {
  const node = mined(['x', 'x'])
  const { request } = node
  node.request = (call, { batch }) => (batch ? Promise.reject(nodeError('no')) : request(call))
  expect(await scan(node)).toEqual(node.ids())
})

it('puts a shuffled reply with repeats in order', async () => {
  const node = mined(['xx', 'x', 'xxx'])
  const { request } = node
  node.request = async (call) => {
    const result = await request(call)
    return call.method === 'eth_getLogs' ? [...result, ...result].reverse() : result
  }
  expect(await scan(node)).toEqual(node.ids())
})

describe('a lagging node', () => {
  it('is caught by the block that is fetched with each old range', async () => {
    const node = mined(repeat(999, 'x'))
    node.before = (call) => {
      const isLastRange = Number(call.params[0].toBlock ?? call.params[0]) === 500
      if (isLastRange && !timers.delays.length) return node.chain.slice(0, 450)
    }
    expect(await scan(node, { toBlock: 500, trustEmptyLogs: true })).toEqual(node.ids(0, 500))
    expect(timers.delays).toHaveLength(1)
  })

  it('is waited for when its logs are far behind its blocks', async () => {
    const node = mined(repeat(999, 'x'))
    node.before = (call) => {
      if (call.method === 'eth_getLogs' && timers.delays.length < 3) return node.chain.slice(0, 50)
    }
    expect(await scan(node)).toEqual(node.ids())
  })

  it('costs one whole block to rule out, however many blooms seem to match', async () => {
    const node = mined(['x', ...repeat(100, 'at')])
    expect(await scan(node)).toEqual(node.ids())
    // The range, the whole block and the widened query; and two that prove the range's start.
    expect(node.count('eth_getLogs')).toBe(5)
    // The head, the range's first and last block, and two that show which fork its last log is on.
    expect(node.count('eth_getBlockByNumber')).toBe(5)
  })

  it('is not believed when it lacks the log that a query was widened for', async () => {
    const node = mined([...repeat(20, 'x'), 'a'])
    node.before = (call) => (spanOf(call) ? node.chain.slice(0, 5) : undefined)
    expect(await scan(node)).toEqual(node.ids())
  })

  it('ends the scan with an error if the range is never reached, after what there is', async () => {
    const node = mined(['x', 'x'])
    const batches = scanLogs(node.client, { toBlock: 5, onError() {} })
    expect((await batches.next()).value.map(idOf)).toEqual(node.ids())
    const error = await rejectionOf(batches.next())
    expect(error).toMatchObject({ code: 'watch.lagging', details: { block: 3n } })
  })
})

it('keeps a few ranges in flight, and waits for the consumer', async () => {
  const node = mined(repeat(999, 'x'))
  const batches = scanLogs(node.client, { maxRange: 10, concurrency: 3 })
  await batches.next()
  for (let turn = 0; turn < 20; turn++) await new Promise(setImmediate)
  expect(spansOf(node)).toEqual(repeat(4, 10))
  await batches.return()
})

it('reports progress over empty ranges too, after their logs are dealt with', async () => {
  const node = mined(['x', '', '', '', 'xx'])
  const steps = []
  const onProgress = ({ blockNumber, toBlock, count }) => steps.push([blockNumber, toBlock, count])
  for await (const logs of scanLogs(node.client, { maxRange: 2, onProgress }))
    steps.push(logs.length)
  expect(steps).toEqual([1, [1n, 5n, 1], [3n, 5n, 1], 2, [5n, 5n, 3]])
})

it('takes tags, and an empty range', async () => {
  const node = mined(repeat(9, 'x'))
  expect(await scan(node, { fromBlock: 'earliest', toBlock: 'finalized' })).toEqual(node.ids(0, 5))
  expect(await scan(node, { fromBlock: 'latest' })).toEqual(node.ids(9))
  expect(await scan(node, { fromBlock: 4n, toBlock: 3n })).toEqual([])
})

it('waits as long as a rate limit asks', async () => {
  const node = mined(['x'])
  node.before = (call) => {
    if (spanOf(call) && !timers.delays.length) {
      throw transportError('rpc.http-error', { httpStatus: 429, retryAfterMs: 7000 })
    }
  }
  expect(await scan(node)).toEqual(node.ids())
  expect(timers.delays[0]).toBeGreaterThanOrEqual(7000)
})

it.each([
  nodeError('pruned history unavailable', 4444),
  nodeError('Method not found', -32601),
  transportError('rpc.http-error', { httpStatus: 401 }),
])('does not retry "$message"', async (error) => {
  const node = mined(['x'])
  node.before = (call) => (spanOf(call) ? Promise.reject(error) : undefined)
  expect(await rejectionOf(scan(node))).toBe(error)
  expect(timers.delays).toEqual([])
})

it('warns of a log that does not decode when there is no hook', async () => {
  const node = mined(['xxx'])
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  function decodeLog(log) {
    if (log.logIndex === 1) throw new Error('too short')
    return log
  }
  expect(await scan(node, { decodeLog })).toEqual(node.ids().toSpliced(1, 1))
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/Log 1 of block 1.*too short/)]])
})

it.each([
  [{ adress: filter.address }, 'adress'],
  [{ blockHash: filter.topics[0] }, 'blockHash'],
  [{ fromBlock: -1 }, 'fromBlock'],
  [{ fromBlock: '12' }, 'fromBlock'],
  [{ fromBlock: 9, toBlock: 2 }, 'fromBlock'],
  [{ toBlock: 'pending' }, 'toBlock'],
  [{ concurrency: 0 }, 'concurrency'],
  [{ maxRange: 1.5 }, 'maxRange'],
  [{ onProgress: true }, 'onProgress'],
  [{ topics: repeat(5, null) }, 'topics'],
])('refuses %j before it sends anything', async (options, option) => {
  const node = fakeNode()
  const error = await rejectionOf(scan(node, options))
  expect(error).toMatchObject({ code: 'watch.invalid-option', details: { option } })
  expect(node.calls).toEqual([])
})
