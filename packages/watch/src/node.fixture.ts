import { EthwrightError } from '@ethwright/primitives'
import { createClient } from '@ethwright/rpc-core'
import { afterEach, beforeEach, expect, vi } from 'vitest'
import { createBloom, scanLogs, streamLogs } from './index.js'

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
 * A node in memory, for what anvil cannot do. `chain` is its blocks, by height. `before(call)` may
 * throw, or return another chain to answer that one call from. It forgets orphans unless
 * `keepsOrphans`. Its other habits are named where they take effect.
 */
export function fakeNode(quirks = {}) {
  let serial = 0
  let highest = 0
  const everyBlock = new Map()
  const node = {
    chainId: 1,
    chain: [],
    calls: [],
    ...quirks,
    /**
     * Adds a block for each string, which has a transaction for each letter: one of {@link KINDS};
     * `p`, without logs; `w`, with two logs at one position; `r`, which other forks have too; or
     * `d`, an earlier block's `p` again. Without any transaction, `-` is a skipped height, `b` a
     * bloom with nothing behind it, and `s` a log of the chain's own.
     */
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
      const result = answer(call, (await node.before?.(call)) ?? node.chain)
      return node.isLoose ? withNumbers(result) : result
    },
  }

  function seal(content) {
    if (content === '-') return { header: null, logs: [], plain: [] }
    const hash = word(++serial)
    const number = quantity(node.chain.length)
    const hashes = [...content].map(transactionFor)
    const logs = [...content].flatMap((letter, i) => {
      const kind = KINDS[/[wrs]/.test(letter) ? 'x' : letter]
      if (!kind) return []
      const place = { blockHash: hash, blockNumber: number, transactionHash: hashes[i] }
      const index = { transactionIndex: quantity(i), logIndex: quantity(i) }
      const id = serial * 100_000 + i
      const log = { address: kind[0], topics: [kind[1]], data: word(id), ...place, ...index }
      return letter === 'w' ? [log, { ...log, data: word(id + 50_000) }] : [log]
    })
    const parentHash = headOf(node.chain)?.hash ?? word(0)
    const letters = content.replace(/[pd]/g, '').replace(/[wrsb]/g, 'x')
    const logsBloom = 'bloom' in node ? node.bloom : bloomOf(letters)
    const timestamp = quantity(Math.floor((serial * (node.blockTime ?? 1000)) / 1000))
    const transactions = /[bs]/.test(content) ? [] : hashes
    const plain = hashes.filter((_, i) => content[i] === 'p')
    const block = {
      header: { number, hash, parentHash, timestamp, logsBloom, transactions },
      logs,
      plain,
    }
    everyBlock.set(hash, block)
    highest = Math.max(highest, node.chain.length)
    return block
  }

  function transactionFor(letter, i) {
    const fresh = word(serial * 100_000 + i)
    if (letter === 'd') return node.chain.findLast(({ plain }) => plain.length)?.plain[0] ?? fresh
    if (letter !== 'r') return fresh
    let count = 1
    while (blockWith(word(count), node.chain)) count++
    return word(count)
  }

  function answer({ method, params: [first, second] = [] }, chain) {
    const head = Number(headOf(chain).number)
    // What has been pruned stays so, through lag and reorgs.
    const isKept = (block, depth) => !(highest - block?.header?.number >= depth)
    const byHash = (hash) =>
      node.keepsOrphans ? everyBlock.get(hash) : chain.find(({ header }) => header?.hash === hash)
    const headerOf = (block) => (isKept(block, node.keepsBlocks) && block?.header) || null
    const hasReceipts = (block) => headerOf(block) && isKept(block, node.keepsReceipts)
    const receiptIn = (block, hash) =>
      receiptOf(
        block.plain.includes(hash) ? block : (blockWith(hash, chain, 'plain') ?? block),
        hash,
      )

    if (method === 'eth_chainId') return quantity(node.chainId)
    if (method === 'eth_getBlockByHash') return headerOf(byHash(first))
    if (method === 'eth_getBlockByNumber') {
      if (first === 'latest') return headOf(chain)
      if (first === 'finalized') return headOf(chain.slice(0, Math.max(head - 3, 1)))
      if (+first > head || chain[+first].header) return headerOf(chain[+first])
      if (node.skipsWith === 'error') throw nodeError('requested epoch was a null round', 12)
      return node.skipsWith === 'parent' ? headOf(chain.slice(0, +first)) : null
    }
    if (method === 'eth_getLogs') {
      const lists = [first.address, ...(first.topics ?? [])].filter(Array.isArray)
      if (lists.some((list) => list.length > node.maxList)) {
        throw (
          node.listError ?? nodeError('exceed max addresses or topics per search position', -32602)
        )
      }
      const blocks = first.blockHash ? [byHash(first.blockHash)] : inRange(first, chain)
      if (node.isStrict && blocks.includes(undefined)) throw nodeError('unknown block')
      const logs = blocks
        .filter(hasReceipts)
        .flatMap((block) => block.logs.filter((log) => isSelected(first, log)))
      if (logs.length > node.maxResults) {
        throw nodeError(`query returned more than ${node.maxResults} results`, -32005)
      }
      return node.isLoose && !logs.length ? null : logs.slice(0, node.cutsAt)
    }
    if (method === 'eth_getBlockReceipts' && !node.lacksBlockReceipts) {
      const by = first.length === 66 ? 'hash' : 'number'
      const block = by === 'hash' ? byHash(first) : chain[+first]
      if (node.hasNoReceiptsBy?.includes(by) || !hasReceipts(block)) return null
      return block.header.transactions.map((hash) => receiptIn(block, hash))
    }
    if (method === 'eth_getTransactionReceipt') {
      const block = chain.findLast(({ header }) => header?.transactions.includes(first))
      return hasReceipts(blockWith(first, chain)) ? receiptIn(block, first) : null
    }
    if (method === 'eth_feeHistory' && node.hasFeeHistory) {
      const blocks = chain.slice(second - first + 1, +second + 1)
      const gasUsedRatio = blocks.map(({ header }) => (header.transactions.length ? 0.5 : 0))
      return { oldestBlock: quantity(second - first + 1), gasUsedRatio }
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
  const { pollInterval = 1, facts: chain } = node
  const client = createClient({ transport: node, chain, pollInterval, retry: false })
  return Object.assign(node, { client })
}

export const headOf = (chain) => chain.findLast(({ header }) => header)?.header

function blockWith(hash, chain, list) {
  return chain.find((block) => (list ? block[list] : block.header?.transactions)?.includes(hash))
}

/** A reply with each quantity as a JSON number. */
function withNumbers(reply) {
  const isQuantity = (value) => typeof value === 'string' && /^0x[\da-f]{1,8}$/.test(value)
  return JSON.parse(JSON.stringify(reply), (_, value) => (isQuantity(value) ? +value : value))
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

/**
 * Makes every timer fire at once, and moves the clock on by its delay. The set holds the timers that
 * are pending, and `delays` all so far.
 */
export function useInstantTimers() {
  const timers = Object.assign(new Set(), { delays: [] })
  beforeEach(() => {
    timers.delays.length = 0
    let now = 0
    vi.stubGlobal('performance', { now: () => now })
    vi.stubGlobal('setTimeout', (callback, delay) => {
      timers.delays.push(delay)
      const due = now + delay
      const timer = setImmediate(() => {
        if (!timers.delete(timer)) return
        now = Math.max(now, due)
        callback()
      })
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

export function mined(contents, quirks) {
  const node = fakeNode(quirks)
  node.mine(...contents)
  return node
}

/** The ids of the logs that a scan gives. */
export async function scan(node, options) {
  const ids = []
  for await (const logs of scanLogs(node.client, { ...filter, ...options })) {
    expect(logs).not.toEqual([])
    ids.push(...logs.map(idOf))
  }
  return ids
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
