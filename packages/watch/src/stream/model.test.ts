import { isError } from '@ethwright/primitives'
import { seed, seededRandom } from '@ethwright/testkit'
import { expect, it } from 'vitest'
import { scanLogs, streamBlocks, streamLogs } from '../index.js'
import {
  fakeNode,
  filter,
  headOf,
  idOf,
  nodeError,
  repeat,
  transportError,
  useInstantTimers,
  word,
} from '../node.fixture.js'

useInstantTimers()

/** It matches what `filter` does. */
const longFilter = {
  address: [filter.address, `0x${'cc'.repeat(20)}`, `0x${'11'.repeat(20)}`],
  topics: [[word(0), ...filter.topics]],
}

/**
 * A node that forks, flips back, lags and fails between any two calls, until it is calmed. Its chain
 * and its habits may have the permanent quirks of real ones, which calm does not end.
 */
function unrulyNode(random, window, forks = true) {
  const below = (limit) => Math.floor(random() * limit)
  const pick = (...choices) => choices[below(choices.length)]
  const usual = ['', '', 'p', 'x', 'x', 'a', 'at', 'txa', 'xxxx', 'r']
  const quirks = ['-', 'b', 'd', 'w'].filter(() => random() < 0.4)
  const content = () => pick(...usual, ...quirks, ...quirks)
  const node = fakeNode({
    maxRange: pick(undefined, undefined, 1, 3, 10),
    wording: pick(undefined, 'block range is too wide', 'computer says no'),
    maxResults: pick(undefined, undefined, 2, 6),
    isStrict: pick(false, false, true),
    lacksBlockReceipts: pick(false, false, true),
    hasNoReceiptsBy: pick([], [], ['hash'], ['hash', 'number']),
    skipsWith: pick('null', 'error', 'parent'),
    maxList: pick(undefined, 1, 2),
    isLoose: pick(false, false, true),
    pollInterval: 30_000,
    ...pick(...repeat(6, {}), { keepsReceipts: 20 }, { keepsBlocks: 20 }),
    ...pick({}, {}, {}, { bloom: undefined }, { bloom: '0x' }, { bloom: `0x${'00'.repeat(256)}` }),
  })
  const some = (most) => Array.from({ length: below(most + 1) }, content)
  const prunes = Boolean(node.keepsReceipts ?? node.keepsBlocks)
  node.mine(...some(prunes ? 60 : pick(3, 3, 30)))
  // Telling pruned history from lag takes some twenty calls in a row, which this client does not
  // retry, and in which the chain must not outgrow all that the node keeps.
  const changeRate = prunes ? 0.02 : pick(0.05, 0.2)
  const failureRate = pick(0, 0.05, prunes ? 0.05 : 0.2)
  const lagRate = pick(0, 0.1, 0.4)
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
  return { node, change, below, pick, prunes, seen }
}

/**
 * Runs a consumer that restarts now and then. It gives what it holds once all is quiet, what has
 * been reported since its last update, and the error that ended it, if one did.
 */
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
    if (callsOfStorm === -1) node.mine(...world.pick(['x'], ['-', 'x'], ['a', 'p']))
    if (/latest|finalized/.test(call.params[0]) && ++idlePolls === 12) stop.abort()
  }

  const held = []
  let stored = 'null'
  let reached = -1
  let retracted = 0
  let reports = []
  const onError = (error) => reports.push(error.code)
  while (idlePolls < 12) {
    stop = new AbortController()
    try {
      for await (const update of open({
        cursor: JSON.parse(stored),
        signal: stop.signal,
        onError,
      })) {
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
        reports = []
      }
    } catch (error) {
      if (isError(error, 'watch.history-unavailable')) return { held, reached, retracted, error }
      if (!isError(error, 'signal.aborted')) throw error
    }
    for (let i = below(4); i > 0 && callsOfStorm > 0; i--) world.change()
  }
  return { held, reached, retracted, reports }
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
    const open = (rest) => stream(node.client, { ...options, ...rest })

    const { held, reached, retracted, reports, error } = await consume(world, open, keyOf).catch(
      (cause) => {
        throw new Error(`History ${history} failed`, { cause })
      },
    )
    const name = `history ${history}`
    // A node that has pruned just block 0 looks like a chain that has none.
    const lacksFirst = node.keepsBlocks && held[0] !== node.chain[0].header.hash
    const first = lacksFirst ? Math.max(fromBlock, 1) : fromBlock
    // The head has stood still for twelve polls, whether or not the stream has come up to it.
    if (!error && confirmations !== 'finalized') expect(reports, name).not.toEqual([])
    if (error || (world.prunes && reports.some((code) => /lagging|history/.test(code)))) {
      // Pruning has stopped it, perhaps before it could see a reorg. What is final is whole.
      const final = reached < window ? [] : expectedOf(node, first, reached - window)
      expect([world.prunes, held.slice(0, final.length)], name).toEqual([true, final])
    } else {
      expect(held, name).toEqual(expectedOf(node, first, reached))
      const head = Number(headOf(node.chain).number)
      const depth = confirmations === 'finalized' ? 5 : confirmations
      const confirmed = headOf(node.chain.slice(0, Math.max(head - depth + 2, 0)))?.number ?? -1
      expect(reached, name).toBeGreaterThanOrEqual(Number(confirmed))
    }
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
      ...pick(filter, longFilter),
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
    (node, from, to) => node.chain.slice(from, to + 1).flatMap(({ header }) => header?.hash ?? []),
    () => ({}),
  )
  expect(totals.retracted).toBeGreaterThan(100)
})

it('scans exactly the logs of a range, through lag, caps and failures', async () => {
  for (let history = 0; history < 200; history++) {
    const { node, below, pick, prunes } = unrulyNode(
      seededRandom(seed * 1_000_003 + history),
      12,
      false,
    )
    node.mine('x')
    const toBlock = below(node.chain.length)
    const fromBlock = below(toBlock + 1)
    const options = { ...pick(filter, longFilter), fromBlock, toBlock, maxLag: 12, attempts: 1000 }
    const ids = []
    try {
      for await (const logs of scanLogs(node.client, { ...options, onError() {} })) {
        ids.push(...logs.map(idOf))
      }
    } catch (error) {
      expect([prunes, error.code], `history ${history}`).toEqual([
        true,
        'watch.history-unavailable',
      ])
      expect(ids, `history ${history}`).toEqual(node.ids(fromBlock, toBlock).slice(0, ids.length))
      continue
    }
    expect(ids, `history ${history}`).toEqual(node.ids(fromBlock, toBlock))
  }
})
