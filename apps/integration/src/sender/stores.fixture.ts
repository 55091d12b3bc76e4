import { memoryStore } from '@ethwright/sender'
import { postgresStore } from '@ethwright/sender/postgres'
import { sqliteStore } from '@ethwright/sender/sqlite'
import { hasPostgres, startPostgres } from '@ethwright/testkit'
import pg from 'pg'
import { afterAll, beforeAll } from 'vitest'
import { scratchFile } from './chain.fixture.js'

/** For one test file: each kind of store, with a function that makes an empty one. */
export function useStores() {
  const kinds = [
    ['memory', async () => memoryStore()],
    ['SQLite', async () => sqliteStore(scratchFile('jobs.db'))],
  ]
  if (!hasPostgres()) return kinds
  let postgres = null
  const pools = []
  beforeAll(async () => {
    postgres = await startPostgres()
  })
  afterAll(async () => {
    await Promise.all(pools.map((pool) => pool.end()))
    await postgres?.stop()
  })
  async function create() {
    const schema = `test_${pools.length}`
    const pool = new pg.Pool({ ...postgres.connection, options: `-c search_path=${schema}` })
    pools.push(pool)
    await pool.query(`CREATE SCHEMA ${schema}`)
    return postgresStore(pool)
  }
  return [...kinds, ['PostgreSQL', create]]
}

/** Copies an account's queue into an empty store. Nothing may be writing to it. */
export async function backUp(from, to, account) {
  const owner = { chainId: 31337, account }
  const [source, target] = [await from.open(owner), await to.open(owner)]
  const { revision, nextNonce } = await source.position()
  await target.add(await source.list({}))
  for (let at = 0; at < revision; at++) await target.commit({ revision: at, nextNonce }, [])
  await Promise.all([source.close(), target.close()])
  return to
}
