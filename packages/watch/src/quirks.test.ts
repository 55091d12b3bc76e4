import { rejectionOf } from '@ethwright/testkit'
import { describe, expect, it } from 'vitest'
import { streamBlocks } from './index.js'
import {
  catchUp,
  idOf,
  mined,
  nodeError,
  openStream,
  ours,
  repeat,
  scan,
  transportError,
  useInstantTimers,
  wanted,
  word,
} from './node.fixture.js'

const timers = useInstantTimers()

function fail(error) {
  throw error
}
const stream = async (node, options) => (await catchUp(openStream(node, options))).added.map(idOf)
const NO_BLOOM = { bloom: `0x${'00'.repeat(256)}` }

describe.each([
  ['a scan', scan],
  ['a stream', stream],
])('%s', (_, read) => {
  describe.each([
    ['at the head', 0],
    ['near the head', 5],
    ['at the edge of the recent blocks', 128],
    ['far back', 400],
  ])('with a quirk %s', (_, depth) => {
    it.each([
      ['a skipped height, as null', ['-', ''], {}],
      ['a skipped height, as an error', ['-', ''], { skipsWith: 'error' }],
      ['a skipped height, as the block before', ['-', ''], { skipsWith: 'parent' }],
      ['a hundred skipped heights', [...repeat(100, '-'), 'x'], {}],
      ['a bloom with nothing behind it', ['b'], {}],
      ['such a bloom, and no block receipts', ['b'], { lacksBlockReceipts: true }],
      ['a receipt that is filed under another block', ['p', '', 'd'], {}],
      ['such a receipt, far from its block', ['p', ...repeat(70), 'd'], {}],
      ['such a receipt beside a log', ['p', 'dx'], { ...NO_BLOOM, maxResults: 0 }],
      ['no receipts by hash', ['p'], { hasNoReceiptsBy: ['hash'] }],
      ['no receipts by hash or number', ['p'], { hasNoReceiptsBy: ['hash', 'number'] }],
      ['two logs at one position', ['w'], {}],
      ['numbers for hex and null for no logs', ['p'], { isLoose: true }],
    ])('gets past %s, with no complaint', async (_, contents, quirks) => {
      const node = mined(['x', ...contents, ...repeat(depth)], quirks)
      expect(await read(node, { onError: fail })).toEqual(node.ids())
    })
  })

  it('starts and ends on skipped heights', async () => {
    const node = mined(['x', '-', '-', 'x', '-', 'x'])
    const end = read === scan ? { toBlock: 5 } : { confirmations: 2 }
    expect(await read(node, { fromBlock: 2, ...end, onError: fail })).toEqual(node.ids(2, 5))
  })

  it('does not take a block that a lagging node lacks for a skipped height', async () => {
    const node = mined(repeat(10, 'x'))
    node.before = ({ params }) => (params[0] === '0x4' ? node.chain.slice(0, 3) : undefined)
    expect(await read(node, { onError() {} })).toEqual(node.ids())
  })

  it.each([
    ['a later block has logs', ['x'], []],
    ['the node has no receipts for it yet', [''], ['hash', 'number']],
  ])(
    "waits for the chain's own logs behind a bloom, when %s",
    async (_, later, hasNoReceiptsBy) => {
      const node = mined(['x', 's', ...later], { hasNoReceiptsBy })
      node.before = ({ method }) =>
        method === 'eth_getLogs' && timers.delays.length < 3 ? node.chain.slice(0, 2) : undefined
      expect(await read(node, { onError() {} })).toEqual(node.ids())
    },
  )

  it('waits for an index of logs that is behind, and calls the later blocks unknown', async () => {
    const node = mined(repeat(400, 'x'))
    node.before = ({ method, params }) => {
      if (method !== 'eth_getLogs' || timers.delays.length > 2) return
      if (Number(params[0].blockHash) > 100) throw nodeError('unknown block')
      return node.chain.slice(0, 100)
    }
    expect(await read(node, { onError() {} })).toEqual(node.ids())
  })

  it("waits for the chain's own logs when each call of a batch reaches another node", async () => {
    const node = mined(['x', 's', 'p', 'a', ''])
    const later = node.chain[4].header.hash
    node.before = ({ method, params }) => {
      const lags = method === 'eth_getLogs' && params[0].blockHash !== later
      return lags && timers.delays.length < 3 ? node.chain.slice(0, 2) : undefined
    }
    expect(await read(node, { onError() {} })).toEqual(node.ids())
  })

  it.each([
    nodeError('missing trie node 0a1b'),
    nodeError('Method not found', -32601),
    nodeError('no receipts'),
  ])('reads old logs from a node that answers "$message" for receipts', async (error) => {
    const node = mined(['p', 'p', 'x', ...repeat(300, 'a')])
    node.before = ({ method }) => void (/Receipt/.test(method) && fail(error))
    expect(await read(node, { onError: fail })).toEqual(node.ids())
  })

  it("does not take another fork's receipt for one that is misfiled", async () => {
    const node = mined(['', '', 'r'], { ...NO_BLOOM, lacksBlockReceipts: true })
    const fork = node.chain
    node.reorg(2, 'r', '')
    node.before = ({ method }) =>
      /Logs|Receipt/.test(method) && timers.delays.length < 3 ? fork.slice(0, 4) : undefined
    expect(await read(node, { onError() {} })).toEqual(node.ids())
  })

  describe('on a node that has pruned', () => {
    const history = [...repeat(20, 'x'), ...repeat(60), ...repeat(10, 'x'), ...repeat(130)]

    it.each([
      ['receipts', history, { keepsReceipts: 200 }, 1n],
      ['blocks', history, { keepsBlocks: 200 }, 1n],
      ['receipts, with no blooms', history, { keepsReceipts: 200, ...NO_BLOOM }, 1n],
      ['receipts, given one by one', history, { keepsReceipts: 200, lacksBlockReceipts: true }, 1n],
      ['all but 40 blocks of receipts', repeat(100, 'x'), { keepsReceipts: 40 }, 1n],
      ['every receipt of the old blocks', repeat(300, 'x'), { keepsReceipts: 64 }, 1n],
      ['receipts after an idle start', [...repeat(900), ...history], { keepsReceipts: 200 }, 901n],
      [
        'one block among thousands of idle ones',
        [...repeat(4321), 'x', ...repeat(900), 'x'],
        { keepsReceipts: 200, hasFeeHistory: true },
        4322n,
      ],
    ])('%s, says so', async (_, contents, quirks, block) => {
      const error = await rejectionOf(read(mined(contents, quirks), { onError() {} }))
      expect(error).toMatchObject({ code: 'watch.history-unavailable', details: { block } })
    })

    it.each([{ keepsReceipts: 200 }, { keepsBlocks: 200 }])(
      'reads what is kept: %j',
      async (quirks) => {
        const node = mined(history, quirks)
        expect(await read(node, { fromBlock: 21, onError: fail })).toEqual(node.ids(21))
      },
    )

    it('one block among thousands, says so though the fee history failed once', async () => {
      const contents = [...repeat(4321), 'x', ...repeat(900), 'x']
      const node = mined(contents, { keepsReceipts: 200, hasFeeHistory: true })
      node.before = ({ method }) => {
        if (method === 'eth_feeHistory' && node.count(method) === 1)
          fail(transportError('rpc.timeout'))
      }
      const error = await rejectionOf(read(node, { onError() {} }))
      expect(error).toMatchObject({ code: 'watch.history-unavailable', details: { block: 4322n } })
    })

    it('one block among thousands, says so though its fee history is short', async () => {
      const contents = [...repeat(4321), 'x', ...repeat(900), 'x']
      const node = mined(contents, { keepsReceipts: 200, hasFeeHistory: true })
      node.before = ({ method, params }) => {
        if (method === 'eth_feeHistory' && params[0] > 100) fail(nodeError('at most 100 blocks'))
      }
      const error = await rejectionOf(read(node, { onError() {} }))
      expect(error).toMatchObject({ code: 'watch.history-unavailable', details: { block: 4322n } })
    })

    it('only its index of logs, says so', async () => {
      const node = mined(['p', '', ...history])
      const indexed = node.chain.map((block, at) => (at < 30 ? { ...block, logs: [] } : block))
      node.before = ({ method }) => (method === 'eth_getLogs' ? indexed : undefined)
      const error = await rejectionOf(read(node, { onError() {} }))
      expect(error).toMatchObject({ code: 'watch.history-unavailable', details: { block: 3n } })
    })

    it('receipts, and gives an error for each, says so', async () => {
      const node = mined(history, { keepsReceipts: 200 })
      node.before = ({ method }) => {
        if (/Receipt/.test(method)) throw nodeError('no receipts found')
      }
      const error = await rejectionOf(read(node, { onError() {} }))
      expect(error.code).toBe('watch.history-unavailable')
    })

    it('receipts up to a nearby log, and refuses those, says so', async () => {
      const node = mined(['p', ...repeat(200, 'x')], { keepsReceipts: 200 })
      const [lost] = node.chain[1].header.transactions
      node.before = ({ params }) => void (params[0] === lost && fail(nodeError('no receipt')))
      const error = await rejectionOf(read(node, { onError() {} }))
      expect(error).toMatchObject({ code: 'watch.history-unavailable', details: { block: 1n } })
    })

    it.each([3, 300])('needs no block 0, of %i', async (length) => {
      const node = mined(repeat(length, 'x'), { keepsBlocks: length })
      node.before = ({ params }) => {
        if (params[0]?.fromBlock === '0x0') throw nodeError('pruned history unavailable', 4444)
      }
      expect(await read(node, { onError: fail })).toEqual(node.ids())
    })

    it('is not believed for a range that reaches it in place of a node that has not', async () => {
      const node = mined(repeat(600, 'x'))
      const { request } = node
      const batches = new Map()
      node.request = (call, { batch }) => {
        if (batch && !batches.has(batch)) batches.set(batch, batches.size % 3 === 1)
        const isPruned = batches.get(batch) && call.method === 'eth_getLogs'
        return isPruned ? Promise.resolve([]) : request(call)
      }
      const options = { maxRange: 50, concurrency: 1, onError() {} }
      expect(await read(node, options)).toEqual(node.ids())
    })

    it.each([nodeError('batch too large'), nodeError('not on this plan', -32600)])(
      'is not believed either where a batch of four gets "$message"',
      async (refusal) => {
        const node = mined(repeat(600, 'x'))
        const { request } = node
        const batches = new Map()
        node.request = async (call, { batch }) => {
          if (!batch) return request(call)
          const seen = batches.get(batch) ?? { size: 0, isPruned: batches.size % 5 === 1 }
          batches.set(batch, seen)
          seen.size++
          await Promise.resolve()
          if (seen.size > 3) throw refusal
          return seen.isPruned && call.method === 'eth_getLogs' ? [] : request(call)
        }
        const options = { maxRange: 50, concurrency: 1, onError() {} }
        expect(await read(node, options)).toEqual(node.ids())
      },
    )

    it.each([
      [1, 'goes on'],
      [120, 'says so'],
    ])('when it prunes %i blocks for each range of 50, %s', async (pace) => {
      const node = mined(repeat(1000, 'x'), { keepsReceipts: 1001 })
      node.before = ({ params }) => {
        if (params[0]?.toBlock && node.keepsReceipts > 300) node.keepsReceipts -= pace
      }
      const options = { fromBlock: 2, maxRange: 50, concurrency: 1, onError() {} }
      const outcome = await read(node, options).catch((error) => error.code)
      expect(outcome).toEqual(pace === 1 ? node.ids(2) : 'watch.history-unavailable')
    })
  })

  describe('with more values in its filter than the node takes', () => {
    const values = (count) => Array.from({ length: count }, (_, i) => word(100 + i))
    const addresses = (count) => values(count).map((each) => `0x${each.slice(26)}`)
    const contents = ['xat', 'tax', ...repeat(200), 'atx', 'xt']
    const everything = (node) => node.chain.flatMap(({ logs }) => logs.map(idOf))

    it.each([
      nodeError('exceed max addresses or topics per search position', -32602),
      nodeError('Invalid params', -32602),
      nodeError('Internal error', -32603),
      transportError('rpc.http-error', { httpStatus: 413 }),
    ])('splits it and keeps the order, after "$message"', async (listError) => {
      const node = mined(contents, { maxList: 1000, listError })
      const address = [ours, `0x${'bb'.repeat(20)}`, ...addresses(999)]
      const topics = [[wanted, ...values(2500), word(2)]]
      expect(await read(node, { address, topics, onError: fail })).toEqual(everything(node))
    })

    it('splits it when the refusal reads like one of the range', async () => {
      const listError = nodeError('filter is too large; narrow your query')
      const node = mined(['x', ...repeat(1000, 'a'), 'x'], { maxList: 10, listError })
      const address = [ours, ...addresses(15)]
      expect(await read(node, { address, onError: fail })).toEqual(node.ids())
      expect(node.count('eth_getLogs')).toBeLessThan(100)
    })

    it('leaves no hole when one part is answered by a node that lags', async () => {
      const node = mined(['xa', 'xa', 'xa'], { maxList: 1 })
      node.before = ({ params }) =>
        params[0]?.address === ours ? node.chain.slice(0, 2) : undefined
      const address = [ours, `0x${'bb'.repeat(20)}`]
      expect(await read(node, { address, onError() {} })).toEqual(everything(node))
    })

    it('tries a part again alone when reading a block for it has failed', async () => {
      const node = mined(['x', 'p'], { maxList: 1 })
      const failures = [transportError('rpc.timeout')]
      node.before = ({ method, params }) => {
        const isForTail = method === 'eth_getBlockReceipts' && params[0] === word(3)
        if (isForTail && failures.length && node.calls.some((call) => call.params[0]?.toBlock)) {
          throw failures.pop()
        }
      }
      const codes = []
      const onError = ({ code }) => codes.push(code)
      expect(await read(node, { address: [ours, ...addresses(1)], onError })).toEqual(node.ids())
      expect(codes.length).toBeGreaterThan(0)
      expect(codes.length).toBeLessThanOrEqual(2)
    })

    it('does not split it for a refusal that passes', async () => {
      const node = mined(['x'])
      let refusals = 2
      node.before = ({ params }) => {
        if (params[0]?.toBlock && refusals-- > 0) throw nodeError('try again')
      }
      const address = [ours, ...addresses(7)]
      expect(await read(node, { address, onError() {} })).toEqual(node.ids())
      expect(
        node.calls.findLast(({ params }) => params[0]?.toBlock).params[0].address,
      ).toHaveLength(8)
    })
  })

  it('does not retry a query that the node calls invalid for blocks that it has', async () => {
    const node = mined(repeat(200, 'x'))
    const error = nodeError('this filter is not allowed', -32602)
    node.before = ({ params }) => (params[0]?.toBlock ? Promise.reject(error) : undefined)
    expect(await rejectionOf(read(node))).toBe(error)
    expect(timers.delays).toEqual([])
  })
})

it('takes back a block whose height the new chain has skipped, and fills one that the old had', async () => {
  const node = mined(['', '-', '', ''])
  const blocks = streamBlocks(node.client, { fromBlock: 0, onError: fail })
  const numbers = (list) => list.map(({ number }) => Number(number))
  expect(numbers((await catchUp(blocks)).added)).toEqual([0, 1, 3, 4])
  node.reorg(3, '', '-', '-', '')
  const { removed, added } = await catchUp(blocks)
  expect([numbers(removed), numbers(added)]).toEqual([
    [4, 3],
    [2, 5],
  ])
})

it('outlives a spell in which the node calls a query invalid that it has answered', async () => {
  const node = mined(repeat(200, 'x'))
  const logs = openStream(node, { onError() {} })
  await catchUp(logs)
  node.mine('x')
  let refusals = 5
  node.before = ({ method }) => {
    if (method === 'eth_getLogs' && refusals-- > 0) throw nodeError('Invalid params', -32602)
  }
  expect((await catchUp(logs)).added.map(idOf)).toEqual(node.ids(201))
})

it('gets past an empty bloom at the finalized block by the logs of one that is not final', async () => {
  const node = mined(['x', 'b', '', 'x', '', ''], { hasNoReceiptsBy: ['hash', 'number'] })
  expect(await stream(node, { confirmations: 'finalized', onError: fail })).toEqual(node.ids(0, 2))
})
