import { EthwrightError } from '@ethwright/primitives'
import { createClient } from '@ethwright/rpc-core'
import { afterEach, beforeEach, vi } from 'vitest'
import { createBloom, streamLogs } from './index.js'

export const word = (value) => `0x${value.toString(16).padStart(64, '0')}`
const quantity = (value) => `0x${value.toString(16)}`

export const [ours, theirs] = [`0x${'aa'.repeat(20)}`, `0x${'bb'.repeat(20)}`]
export const [wanted, unwanted] = [word(1), word(2)]
export const filter = { address: ours, topics: [wanted] }

/** Logs by letter: `x` matches {@link filter}; `a` and `t` miss it by address and by topic. */
const KINDS = { x: [ours, wanted], a: [theirs, wanted], t: [ours, unwanted] }
const blooms = new Map()

function bloomOf(kinds) {
  const key = [...new Set(kinds)].sort().join('')
  const logs = [...key].map((kind) => ({ address: KINDS[kind][0], topics: [KINDS[kind][1]] }))
  if (!blooms.has(key)) blooms.set(key, createBloom(logs))
  return blooms.get(key)
}

export const nodeError = (message, code = -32000) =>
  new EthwrightError('rpc.node-error', message, { method: '', inDoubt: false, code, message })
export const transportError = (code, details = {}) =>
  new EthwrightError(code, code, { method: '', inDoubt: false, ...details })

/**
 * A node in memory, for what anvil cannot do. `chain` is its blocks. `before(call)` may throw, or
 * return another chain to answer that one call from. It forgets orphans unless `keepsOrphans`.
 */
export function fakeNode(quirks = {}) {
  let serial = 0
  const everyBlock = new Map()
  const node = {
    chainId: 1,
    chain: [],
    calls: [],
    ...quirks,
    /** Adds a block for each string of log letters. `p` is a transaction without logs. */
    mine(...contents) {
      node.chain = [...node.chain]
      for (const content of contents) node.chain.push(seal(content))
    },
    reorg(depth, ...contents) {
      node.chain = node.chain.slice(0, node.chain.length - depth)
      node.mine(...contents)
    },
    /** The ids of the logs that match {@link filter}. */
    ids: (from = 0, to = Infinity) =>
      node.chain
        .slice(from, to + 1)
        .flatMap((block) => block.logs.filter((log) => isSelected(filter, log)).map(idOf)),
    count: (method) => node.calls.filter((call) => call.method === method).length,
    async request(call) {
      node.calls.push(call)
      return answer(call, (await node.before?.(call)) ?? node.chain)
    },
  }

  function seal(content) {
    const hash = word(++serial)
    const number = quantity(node.chain.length)
    const transactions = [...content].map((_, i) => word(serial * 100_000 + i))
    const logs = [...content].flatMap((kind, i) => {
      if (!KINDS[kind]) return []
      const [address, topic] = KINDS[kind]
      const place = { blockHash: hash, blockNumber: number, transactionHash: transactions[i] }
      const index = { transactionIndex: quantity(i), logIndex: quantity(i) }
      return { address, topics: [topic], data: transactions[i], ...place, ...index }
    })
    const parentHash = node.chain.at(-1)?.header.hash ?? word(0)
    const logsBloom = 'bloom' in node ? node.bloom : bloomOf(content.replaceAll('p', ''))
    const header = { number, hash, parentHash, timestamp: quantity(serial), logsBloom }
    const block = { header: { ...header, transactions }, logs }
    everyBlock.set(hash, block)
    return block
  }

  function answer({ method, params: [first] = [] }, chain) {
    const byHash = (hash) =>
      node.keepsOrphans ? everyBlock.get(hash) : chain.find(({ header }) => header.hash === hash)
    const heights = { latest: chain.length - 1, finalized: Math.max(chain.length - 5, 0) }
    if (method === 'eth_chainId') return quantity(node.chainId)
    if (method === 'eth_getBlockByNumber') return chain[heights[first] ?? +first]?.header ?? null
    if (method === 'eth_getLogs') {
      const blocks = first.blockHash ? [byHash(first.blockHash)] : inRange(first, chain)
      if (node.isStrict && blocks.includes(undefined)) throw nodeError('unknown block')
      const logs = blocks.flatMap(
        (block) => block?.logs.filter((log) => isSelected(first, log)) ?? [],
      )
      if (logs.length > node.maxResults) {
        throw nodeError(`query returned more than ${node.maxResults} results`, -32005)
      }
      return logs.slice(0, node.cutsAt)
    }
    if (method === 'eth_getBlockReceipts' && !node.lacksBlockReceipts) {
      const block = byHash(first)
      return block?.header.transactions.map((hash) => receiptOf(block, hash)) ?? null
    }
    if (method === 'eth_getTransactionReceipt') {
      const block = chain.find(({ header }) => header.transactions.includes(first))
      return block ? receiptOf(block, first) : null
    }
    throw nodeError('Method not found', -32601)
  }

  function inRange({ fromBlock, toBlock }, chain) {
    if (toBlock - fromBlock + 1 > node.maxRange) {
      throw nodeError(node.wording ?? `query exceeds max block range ${node.maxRange}`)
    }
    if (node.isStrict && toBlock >= chain.length) {
      throw nodeError('block range extends beyond current head block')
    }
    return chain.slice(+fromBlock, +toBlock + 1)
  }

  node.mine('')
  const client = createClient({ transport: node, pollInterval: 1, retry: false })
  return Object.assign(node, { client })
}

function isSelected({ address, topics = [] }, log) {
  const allows = (any, value) => !any || [any].flat().includes(value)
  return allows(address, log.address) && topics.every((any, i) => allows(any, log.topics[i]))
}

function receiptOf({ header, logs }, transactionHash) {
  const index = header.transactions.indexOf(transactionHash)
  return {
    transactionHash,
    transactionIndex: quantity(index),
    blockHash: header.hash,
    blockNumber: header.number,
    from: ours,
    logs: logs.filter((log) => log.transactionHash === transactionHash),
  }
}

/** Each log of a fake node has data that no other has. */
export const idOf = (log) => Number(log.data)

export const repeat = (count, content = '') => Array.from({ length: count }, () => content)

/** Makes every timer fire at once. The set holds those that are pending, and `delays` all so far. */
export function useInstantTimers() {
  const timers = Object.assign(new Set(), { delays: [] })
  beforeEach(() => {
    timers.delays.length = 0
    vi.stubGlobal('setTimeout', (callback, delay) => {
      timers.delays.push(delay)
      const timer = setImmediate(() => timers.delete(timer) && callback())
      timers.add(timer)
      return timer
    })
    vi.stubGlobal('clearTimeout', (timer) => timers.delete(timer))
  })
  afterEach(() => {
    vi.unstubAllGlobals()
    vi.restoreAllMocks()
  })
  return timers
}

export const openStream = (node, options) =>
  streamLogs(node.client, { ...filter, fromBlock: 0, ...options })

/** The updates up to the next one that has caught up, as one, with its cursor as it is stored. */
export async function catchUp(stream) {
  const [removed, added] = [[], []]
  for (;;) {
    const { value } = await stream.next()
    removed.push(...value.removed)
    added.push(...value.added)
    if (value.caughtUp) return { removed, added, cursor: JSON.parse(JSON.stringify(value.cursor)) }
  }
}
