import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { hasPostgres, startPostgres } from '@ethwright/testkit'
import Database from 'libsql'
import pg from 'pg'
import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { memoryStore } from './memory.js'
import { postgresStore } from './postgres.js'
import { sqliteStore } from './sqlite.js'

/** New databases of each kind, for one test file. */
export function useDatabases() {
  const withPostgres = hasPostgres()
  const folder = mkdtempSync(join(tmpdir(), 'ethwright-stores-'))
  let postgres = null
  let databases = 0
  beforeAll(async () => {
    if (withPostgres) postgres = await startPostgres()
  })
  afterAll(async () => {
    await postgres?.stop()
    rmSync(folder, { recursive: true })
  })

  /** Each gives a way to make stores on one new database, and to run SQL on it. */
  const kinds = {
    async memory() {
      const store = memoryStore()
      return { connect: () => store }
    },
    async sqlite() {
      const file = join(folder, `${++databases}.db`)
      const database = new Database(file)
      onTestFinished(() => void database.close())
      return { connect: () => sqliteStore(file), exec: (text) => database.exec(text), file }
    },
    async postgres() {
      const options = `-c search_path=test_${++databases}`
      const pool = new pg.Pool({ ...postgres.connection, options })
      onTestFinished(() => pool.end())
      await pool.query(`CREATE SCHEMA test_${databases}`)
      return { connect: () => postgresStore(pool), exec: (text) => pool.query(text), pool }
    },
  }

  return { kinds, withPostgres, folder }
}
