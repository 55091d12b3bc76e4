import { readFileSync } from 'node:fs'
import { bytesToHex, isError } from '@ethwright/primitives'
import { rejectionOf, seed } from '@ethwright/testkit'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { streamBlocks } from '../index.js'
import {
  catchUp,
  fakeNode,
  idOf,
  openStream,
  ours,
  repeat,
  theirs,
  useInstantTimers,
  wanted,
  word,
} from '../node.fixture.js'
import { fromCursor } from './cursor.js'
import { isPackedLog, packLog, unpackLog } from './packed-log.js'

useInstantTimers()

const frozen = (name) =>
  JSON.parse(readFileSync(new URL(`../../fixtures/${name}`, import.meta.url), 'utf8'))

describe('a cursor of version 1', () => {
  function afterReorg() {
    const node = fakeNode()
    node.mine('x', 'x', 'ax')
    node.reorg(1, 'x')
    return node
  }

  it('takes back its logs', async () => {
    const cursor = frozen('cursor-v1-logs.json')
    const { removed, added } = await catchUp(openStream(afterReorg(), { cursor }))
    expect(removed).toEqual([
      {
        address: ours,
        topics: [wanted],
        data: word(400_001),
        blockHash: word(4),
        blockNumber: 3n,
        blockTimestamp: 4n,
        transactionHash: word(400_001),
        transactionIndex: 1,
        logIndex: 1,
        removed: true,
        extra: { l1BatchNumber: '0x7' },
      },
    ])
    expect(added.map(idOf)).toEqual([500_000])
  })

  it('takes back its blocks', async () => {
    const cursor = frozen('cursor-v1-blocks.json')
    const { removed } = await catchUp(streamBlocks(afterReorg().client, { cursor }))
    expect(removed).toEqual([{ number: 3n, hash: word(4), parentHash: word(3), timestamp: 4n }])
  })

  it('is refused for another chain, filter or kind of stream, but not another spelling', async () => {
    const cursor = frozen('cursor-v1-logs.json')
    const fieldOf = async (stream) => {
      const error = await rejectionOf(stream.next())
      return error.code === 'watch.cursor-mismatch' && error.details.field
    }
    const node = afterReorg()
    expect(await fieldOf(openStream(fakeNode({ chainId: 5 }), { cursor }))).toBe('chainId')
    expect(await fieldOf(openStream(node, { cursor, address: theirs }))).toBe('filter')
    expect(await fieldOf(openStream(node, { cursor, topics: [null, wanted] }))).toBe('filter')
    expect(await fieldOf(streamBlocks(node.client, { cursor }))).toBe('filter')
    const address = [ours, `0x${'AA'.repeat(20)}`]
    const { removed } = await catchUp(
      openStream(node, { cursor, address, topics: [[wanted], null] }),
    )
    expect(removed).toHaveLength(1)
  })

  it.each([
    ['cursor', (cursor) => JSON.stringify(cursor)],
    ['cursor.version', (cursor) => ({ ...cursor, version: 3 })],
    ['cursor.floor.number', (cursor) => ({ ...cursor, floor: undefined })],
    ['cursor.blocks[0].number', (cursor) => ({ ...cursor, blocks: cursor.blocks.slice(1) })],
  ])('is refused with a bad %s', async (field, damage) => {
    const cursor = damage(frozen('cursor-v1-logs.json'))
    const error = await rejectionOf(openStream(fakeNode(), { cursor }).next())
    expect(error).toMatchObject({ code: 'watch.invalid-cursor', details: { field } })
  })

  it('gives a coded error or a usable history, however it is mangled', () => {
    const text = JSON.stringify(frozen('cursor-v1-logs.json'))
    const property = fc.property(fc.nat(20), fc.jsonValue(), fc.nat(400), (target, junk, cut) => {
      let seen = 0
      const cursor = JSON.parse(text, (_, value) => {
        if (seen++ !== target) return value
        return typeof value === 'string' && cut % 2 ? value.slice(0, cut) : junk
      })
      let outcome = 'usable'
      try {
        for (const entry of fromCursor(cursor ?? {}, JSON.parse(text).filter, isPackedLog)
          .entries) {
          if (Array.isArray(entry.items)) for (const item of entry.items) unpackLog(item, entry)
        }
      } catch (error) {
        outcome = isError(error) ? error.code : error
      }
      expect(['usable', 'watch.invalid-cursor', 'watch.cursor-mismatch']).toContain(outcome)
    })
    fc.assert(property, { seed, numRuns: 500 })
  })
})

it('packs any log without loss', () => {
  const hex = (minLength, maxLength = minLength) =>
    fc.uint8Array({ minLength, maxLength }).map(bytesToHex)
  const always = {
    address: hex(20),
    topics: fc.array(hex(32), { maxLength: 4 }),
    data: hex(0, 100),
    transactionHash: hex(32),
    transactionIndex: fc.maxSafeNat(),
    logIndex: fc.maxSafeNat(),
  }
  const sometimes = {
    blockTimestamp: fc.bigInt(0n, 2n ** 64n),
    extra: fc.record({ note: fc.string({ unit: 'binary' }) }),
  }
  const logs = fc.record({ ...always, ...sometimes }, { requiredKeys: Object.keys(always) })
  const property = fc.property(logs, (log) => {
    expect(isPackedLog(packLog(log))).toBe(true)
    const unpacked = unpackLog(packLog(log), { number: 7, hash: wanted })
    expect(unpacked).toEqual({ ...log, blockNumber: 7n, blockHash: wanted, removed: true })
  })
  fc.assert(property, { seed })
})

describe('a cursor at its size limit', () => {
  const small = { reorgWindow: 10, maxCursorSize: 4000, onError() {} }

  async function overflow(quirks) {
    const node = fakeNode(quirks)
    node.mine(...repeat(20, 'xxxx'))
    const stream = openStream(node, small)
    const { cursor } = await catchUp(stream)
    return { node, stream, cursor, orphansOf: (depth) => node.ids(21 - depth).reverse() }
  }

  it('never passes it, and says so once', async () => {
    const node = fakeNode()
    const codes = []
    const stream = openStream(node, { ...small, onError: (error) => codes.push(error.code) })
    for (let count = 0; count < 40; count++) {
      node.mine('x'.repeat(count))
      expect(JSON.stringify((await catchUp(stream)).cursor).length).toBeLessThanOrEqual(4000)
    }
    expect(codes).toEqual(['watch.cursor-full'])
  })

  it.each([
    ['the whole window while the stream runs', {}, 10, false],
    ['the newest logs after a restart', {}, 2, true],
    ['the rest from a node that keeps orphans', { keepsOrphans: true }, 10, true],
  ])('takes back %s', async (_, quirks, depth, restarts) => {
    const { node, stream, cursor, orphansOf } = await overflow(quirks)
    const orphans = orphansOf(depth)
    node.reorg(depth, 'x')
    const { removed } = await catchUp(restarts ? openStream(node, { ...small, cursor }) : stream)
    expect(removed.map(idOf)).toEqual(orphans)
    expect(removed.every((log) => log.removed)).toBe(true)
  })

  it.each([{}, { isStrict: true }])(
    'says where to start again if nobody has them: %j',
    async (quirks) => {
      const { node, cursor } = await overflow(quirks)
      node.reorg(6, 'x')
      const error = await rejectionOf(openStream(node, { ...small, cursor }).next())
      expect(error).toMatchObject({ code: 'watch.cannot-retract', details: { fromBlock: 15n } })
    },
  )
})
