import { isError } from '@ethwright/primitives'
import { seed, seededRandom } from '@ethwright/testkit'
import { expect, it } from 'vitest'
import { scanLogs, streamBlocks, streamLogs } from '../index.js'
import {
  fakeNode,
  filter,
  idOf,
  nodeError,
  transportError,
  useInstantTimers,
} from '../node.fixture.js'

useInstantTimers()

/** A node that forks, flips back, lags and fails between any two calls, until it is calmed. */
function unrulyNode(random, window, forks = true) {
  const below = (limit) => Math.floor(random() * limit)
  const pick = (...choices) => choices[below(choices.length)]
  const content = () => pick('', '', 'p', 'x', 'x', 'a', 'at', 'txa', 'xxxx')
  const node = fakeNode({
    maxRange: pick(undefined, undefined, 1, 3, 10),
    wording: pick(undefined, 'block range is too wide', 'computer says no'),
    maxResults: pick(undefined, undefined, 2, 6),
    isStrict: pick(false, false, true),
    lacksBlockReceipts: pick(false, false, true),
    ...pick({}, {}, {}, { bloom: undefined }, { bloom: '0x' }, { bloom: `0x${'00'.repeat(256)}` }),
  })
  const some = (most) => Array.from({ length: below(most + 1) }, content)
  node.mine(...some(pick(3, 3, 30)))
  const [changeRate, lagRate, failureRate] = [
    pick(0.05, 0.2),
    pick(0, 0.1, 0.4),
    pick(0, 0.05, 0.2),
  ]
  const seen = { reorgs: 0, flips: 0, lags: 0 }
  let longest = node.chain.length
  let branches = []

  // Whatever is more than `window` blocks below the highest block ever mined is final.
  const final = () => Math.max(longest - window, 1)
  const isPossible = (branch) => branch[final() - 1] === node.chain[final() - 1]
  function change() {
    const roll = forks ? random() : 1
    if (roll < 0.4) {
      branches.push(node.chain)
      node.reorg(below(node.chain.length - final() + 1), ...some(4))
      seen.reorgs++
    } else if (roll < 0.65 && branches.length) {
      const other = pick(...branches)
      branches.push(node.chain)
      node.chain = other
      seen.flips++
    } else node.mine(...some(pick(2, 2, 2, 2, 2, 2, 2, 20)))
    longest = Math.max(longest, node.chain.length)
    branches = branches.filter(isPossible)
  }

  node.before = ({ params }) => {
    if (random() < changeRate || (params[0] === 'latest' && random() < 0.5)) change()
    if (random() < failureRate) {
      throw pick(
        transportError('rpc.connection-failed'),
        transportError('rpc.timeout'),
        transportError('rpc.http-error', { httpStatus: 503 }),
        nodeError('rate limit exceeded', -32005),
      )
    }
    if (random() >= lagRate) return
    seen.lags++
    const chain = pick(node.chain, node.chain, ...branches.slice(-1))
    return chain.slice(0, Math.max(chain.length - below(window + 1), final()))
  }
  return { node, change, below, pick, content, seen }
}

/** Runs a consumer that restarts now and then, and gives what it holds once all is quiet. */
async function consume(world, open, keyOf) {
  const { node, below } = world
  const storm = node.before
  let callsOfStorm = 20 + below(100)
  let idlePolls = 0
  let stop = new AbortController()
  node.before = (call) => {
    if (callsOfStorm > 0 && below(40) === 0) stop.abort()
    if (callsOfStorm-- > 0) return storm(call)
    // A chain that only lost blocks looks like a lagging node until its next block.
    if (callsOfStorm === -1) node.mine(world.content())
    if (/latest|finalized/.test(call.params[0]) && ++idlePolls === 12) stop.abort()
  }

  const held = []
  let stored = 'null'
  let reached = -1
  let retracted = 0
  while (idlePolls < 12) {
    stop = new AbortController()
    try {
      for await (const update of open({ cursor: JSON.parse(stored), signal: stop.signal })) {
        // The program dies before its transaction commits.
        if (callsOfStorm > 0 && below(20) === 0) break
        for (const item of update.removed) {
          if (keyOf(item) !== held.pop()) throw new Error('Removed what was not the newest held')
        }
        held.push(...update.added.map(keyOf))
        retracted += update.removed.length
        stored = JSON.stringify(update.cursor)
        reached = Number(update.blockNumber)
        idlePolls = 0
      }
    } catch (error) {
      if (!isError(error, 'signal.aborted')) throw error
    }
    for (let i = below(4); i > 0 && callsOfStorm > 0; i--) world.change()
  }
  return { held, reached, retracted }
}

async function runHistories(count, stream, keyOf, expectedOf, optionsOf) {
  const totals = { reorgs: 0, flips: 0, lags: 0, retracted: 0 }
  for (let history = 0; history < count; history++) {
    const window = 1 + (history % 9)
    const world = unrulyNode(seededRandom(seed * 1_000_003 + history), window)
    const { node } = world
    const fromBlock = world.pick(0, 0, world.below(node.chain.length + 2))
    const confirmations = world.pick(1, 1, 1, 3, 'finalized')
    const options = { fromBlock, confirmations, reorgWindow: window, ...optionsOf(world, window) }
    const open = (rest) => stream(node.client, { ...options, ...rest, onError() {} })

    const { held, reached, retracted } = await consume(world, open, keyOf).catch((cause) => {
      throw new Error(`History ${history} failed`, { cause })
    })
    const confirmed = node.chain.length - (confirmations === 'finalized' ? 5 : confirmations)
    expect(reached, `history ${history}`).toBeGreaterThanOrEqual(confirmed)
    expect(held, `history ${history}`).toEqual(expectedOf(node, fromBlock, reached))
    for (const [key, value] of Object.entries({ ...world.seen, retracted })) totals[key] += value
  }
  return totals
}

it('leaves the consumer with exactly the logs of the chain, in a thousand histories', async () => {
  const totals = await runHistories(
    1000,
    streamLogs,
    idOf,
    (node, from, to) => node.ids(from, to),
    ({ node, pick }, window) => ({
      ...filter,
      maxLag: pick(window, window, 128),
      trustEmptyLogs: node.isStrict && pick(true, false),
    }),
  )
  // Histories in which nothing happens would pass too.
  expect(Math.min(...Object.values(totals))).toBeGreaterThan(500)
})

it('leaves the consumer with exactly the blocks of the chain', async () => {
  const totals = await runHistories(
    200,
    streamBlocks,
    (block) => block.hash,
    (node, from, to) => node.chain.slice(from, to + 1).map((block) => block.header.hash),
    () => ({}),
  )
  expect(totals.retracted).toBeGreaterThan(100)
})

it('scans exactly the logs of a range, through lag, caps and failures', async () => {
  for (let history = 0; history < 200; history++) {
    const { node, below } = unrulyNode(seededRandom(seed * 1_000_003 + history), 12, false)
    const toBlock = below(node.chain.length)
    const fromBlock = below(toBlock + 1)
    const options = { ...filter, fromBlock, toBlock, maxLag: 12, attempts: 1000, onError() {} }
    const ids = []
    for await (const logs of scanLogs(node.client, options)) ids.push(...logs.map(idOf))
    expect(ids, `history ${history}`).toEqual(node.ids(fromBlock, toBlock))
  }
})
