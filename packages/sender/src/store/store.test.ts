import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { keccak256 } from '@ethwright/primitives'
import { createClient } from '@ethwright/rpc-core'
import { rejectionOf, thrownBy } from '@ethwright/testkit'
import { describe, expect, it, onTestFinished } from 'vitest'
import { account, signer, to } from '../job/sample.fixture.js'
import { Ledger } from '../ledger.js'
import { createSender } from '../sender.js'
import { useDatabases } from './databases.fixture.js'
import { postgresStore } from './postgres.js'
import { sqliteStore } from './sqlite.js'

const owner = { chainId: 31337, account }
const row = (id, changes) => ({
  id,
  state: 'queued',
  stage: 'queued',
  updatedAt: 1,
  record: '{}',
  ...changes,
})
const done = (id, updatedAt = 1) => row(id, { state: 'confirmed', stage: 'final', updatedAt })
const signed = (id) => row(id, { state: 'pending', stage: 'active' })
const at = (revision, nextNonce = 0n) => ({ revision, nextNonce })
const idsOf = (jobs) => jobs.map(({ id }) => id).join('')

const { kinds, withPostgres, folder } = useDatabases()

async function open({ connect }, whose = owner) {
  const queue = await connect().open(whose)
  onTestFinished(() => queue.close())
  return queue
}

for (const [kind, create] of Object.entries(kinds)) {
  describe.skipIf(kind === 'postgres' && !withPostgres)(kind, () => {
    it('keeps jobs in the order in which they came, and the first of each id', async () => {
      const queue = await open(await create())
      await queue.add([row('c'), row('a'), row('c', { record: 'second' })])
      await queue.add([row('b'), row('a', { record: 'second' })])
      expect(await queue.list({})).toEqual([row('c'), row('a'), row('b')])
      expect(await queue.get(['x', 'b'])).toEqual([row('b')])
      expect(await queue.position()).toEqual(at(0))
    })

    it('keeps any text as text, and large numbers exact', async () => {
      const queue = await open(await create())
      const ids = [
        "'; DROP TABLE ethwright_jobs; --",
        '{"a",\\b}',
        'NULL',
        '1',
        '01',
        '1.0',
        'A',
        'a',
        'a ',
        'é',
        'e\u0301',
        '💸',
        '$1 ?1 %',
      ]
      const rows = ids.map((id) => row(id, { record: id.repeat(1000), updatedAt: 2 ** 45 }))
      await queue.commit(at(0, 2n ** 64n - 1n), rows)
      expect(await queue.list({})).toEqual(rows)
      for (const each of rows) expect(await queue.get([each.id])).toEqual([each])
      expect(await queue.position()).toEqual(at(1, 2n ** 64n - 1n))
    })

    it('lists by state and stage, in pages, and keeps the place of a job that changes', async () => {
      const queue = await open(await create())
      await queue.add([...'abcde'].map((id) => row(id)))
      await queue.commit(at(0), [signed('d'), done('c'), signed('a'), signed('b'), signed('f')])
      await queue.commit(at(1), [row('b')])
      expect(idsOf(await queue.list({ stage: 'active' }))).toBe('adf')
      expect(idsOf(await queue.list({ stage: 'queued' }))).toBe('be')
      expect(idsOf(await queue.list({ state: 'pending', after: 'c', limit: 1 }))).toBe('d')
      expect(idsOf(await queue.list({ after: 'b', limit: 3 }))).toBe('cde')
      expect(await queue.list({ after: 'x' })).toEqual([])
    })

    it('stores nothing of a commit that is out of date', async () => {
      const database = await create()
      const [early, late] = [await open(database), await open(database)]
      expect(await early.commit(at(0, 1n), [signed('a')])).toBe(true)
      expect(await late.commit(at(0, 9n), [done('a'), signed('b')])).toBe(false)
      expect([await late.position(), await late.list({})]).toEqual([at(1, 1n), [signed('a')]])
    })

    it('lets workers start together, and exactly one of them win each revision', async () => {
      const database = await create()
      const queues = await Promise.all([...'abcdef'].map(() => open(database)))
      for (let revision = 0; revision < 10; revision++) {
        const commit = (queue, i) => queue.commit(at(revision), [signed(`${revision}:${i}`)])
        expect((await Promise.all(queues.map(commit))).filter(Boolean)).toHaveLength(1)
      }
      expect(await queues[0].list({})).toHaveLength(10)
    })

    it('keeps accounts and chains apart', async () => {
      const database = await create()
      const mine = await open(database)
      await mine.commit(at(0, 7n), [done('a')])
      for (const whose of [
        { ...owner, chainId: 2 ** 52 },
        { ...owner, account: to },
      ]) {
        const other = await open(database, whose)
        expect([await other.position(), await other.get(['a']), await other.prune(9)]).toEqual([
          at(0),
          [],
          0,
        ])
        await other.add([row('a')])
        expect(await other.list({})).toEqual([row('a')])
      }
      expect(await mine.list({})).toEqual([done('a')])
    })

    it('prunes only old final jobs, and still knows the next nonce', async () => {
      const queue = await open(await create())
      await queue.commit(at(0, 3n), [done('a', 4), done('b', 5), signed('c'), row('d')])
      expect(await queue.prune(5)).toBe(1)
      expect([idsOf(await queue.list({})), await queue.position()]).toEqual(['bcd', at(1, 3n)])
    })

    if (kind === 'memory') return

    it('tells whose queues it holds, and creates nothing to do so', async () => {
      const database = await create()
      expect(await database.connect().queues()).toEqual([])
      await database.exec('CREATE TABLE ethwright_schema (a integer); DROP TABLE ethwright_schema')
      const other = { chainId: 2 ** 52, account: to }
      for (const whose of [owner, other, owner]) await open(database, whose)
      expect(await database.connect().queues()).toEqual([owner, other])
    })

    it('undoes all of a commit that fails half way', async () => {
      const queue = await open(await create())
      await rejectionOf(queue.commit(at(0, 1n), [signed('a'), row('b', { record: null })]))
      expect([await queue.position(), await queue.list({})]).toEqual([at(0), []])
      expect(await queue.commit(at(0, 1n), [signed('a')])).toBe(true)
    })

    it('refuses a newer schema', async () => {
      const database = await create()
      await database.exec(
        'CREATE TABLE ethwright_schema (version integer); INSERT INTO ethwright_schema VALUES (2)',
      )
      expect(await rejectionOf(open(database))).toMatchObject({
        code: 'sender.store-version',
        details: { found: 2, supported: 1 },
      })
    })

    it('reads a database of version 1, and can carry on with it', async () => {
      const database = await create()
      await database.exec(
        readFileSync(new URL(`../../fixtures/${kind}-v1.sql`, import.meta.url), 'utf8'),
      )
      const transport = { request: () => Promise.reject(new Error('offline')) }
      const client = createClient({ transport, chain: { id: 31337 } })
      const sender = createSender({ client, signer, store: database.connect(), maxFeePerGas: 1n })
      onTestFinished(() => sender.close())

      await sender.submit({ to, value: 1n }, { id: 'paid' })
      await sender.submit({ to }, { id: 'new' })
      await sender.cancel('waiting')
      const jobs = await sender.list()
      expect(jobs.map(({ id, state, nonce, error }) => [id, state, nonce, error?.code])).toEqual([
        ['paid', 'confirmed', 0n, undefined],
        ['reverts', 'failed', undefined, 'sender.unsendable'],
        ['watched', 'confirmed', 1n, undefined],
        ['cancelling', 'pending', 2n, undefined],
        ['waiting', 'cancelled', undefined, 'sender.cancelled'],
        ['new', 'queued', undefined, undefined],
      ])
      expect(await sender.wait('paid')).toMatchObject({ to, blockNumber: 1n, gasUsed: 21_000n })
      const deadline = { timeout: 30_000, closing: new AbortController().signal }
      const ledger = await Ledger.open(database.connect(), owner, deadline, () => {})
      onTestFinished(() => ledger.close())
      const { nextNonce, active } = (await ledger.load()).snapshot
      expect([nextNonce, keccak256(active[1].slot.serialized)]).toEqual([3n, jobs[3].hashes[1]])
    })
  })
}

describe('an SQLite file', () => {
  it.for([undefined, '', ':memory:', 'libsql://127.0.0.1/db?authToken=SECRET'])(
    'is not %j',
    (path) => {
      const error = thrownBy(() => sqliteStore(path))
      expect(error.code).toBe('sender.invalid-argument')
      expect(error.message).not.toContain('SECRET')
    },
  )

  it('is not created by asking for its queues', async () => {
    const file = join(folder, 'misspelt.db')
    expect([await sqliteStore(file).queues(), existsSync(file)]).toEqual([[], false])
  })

  it('is left as it is when it holds something else', async () => {
    const file = join(folder, 'notes.txt')
    const text = 'not a database\n'.repeat(100)
    writeFileSync(file, text)
    expect((await rejectionOf(sqliteStore(file).open(owner))).message).toContain('not a database')
    expect(readFileSync(file, 'utf8')).toBe(text)
  })

  it("waits for another writer's lock without blocking the process", async () => {
    const database = await kinds.sqlite()
    const queue = await open(database)
    database.exec('BEGIN IMMEDIATE; UPDATE ethwright_queues SET revision = 1')
    const commit = queue.commit(at(0), [signed('a')])
    expect(await queue.position()).toEqual(at(0))
    database.exec('COMMIT')
    expect(await commit).toBe(false)
  })
})

describe('a PostgreSQL pool', () => {
  it('is not a connection string, which is not echoed', () => {
    const error = thrownBy(() => postgresStore('postgres://me:SECRET@localhost/db'))
    expect(error.code).toBe('sender.invalid-argument')
    expect(error.message).not.toContain('SECRET')
  })

  it.skipIf(!withPostgres)('waits for the disk even where the server is set not to', async () => {
    const { pool } = await kinds.postgres()
    const client = await pool.connect()
    onTestFinished(() => client.release())
    const queue = await postgresStore(client).open(owner)
    await client.query('SET synchronous_commit = off; BEGIN')
    await queue.commit(at(0), [signed('a')])
    expect((await client.query('SHOW synchronous_commit')).rows).toEqual([
      { synchronous_commit: 'on' },
    ])
  })
})
