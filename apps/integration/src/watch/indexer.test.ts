import { execFile } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { defineContract, deploy } from '@ethwright/contract'
import { Token } from '@ethwright/testkit/contracts/Token'
import { transformSync } from 'esbuild'
import Database from 'libsql'
import { expect, it, onTestFinished } from 'vitest'
import { startChain } from './chain.fixture.js'

const manual = readFileSync(
  new URL('../../../../docs/guides/index-events.md', import.meta.url),
  'utf8',
)
const [, indexer] = /^```ts file=indexer\.ts\n(.*?)^```/ms.exec(manual)

it("keeps the table of the manual's indexer true across a reorg between two runs", async () => {
  const { anvil, mineWith, mark } = await startChain()
  const folder = mkdtempSync(join(tmpdir(), 'indexer-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const { data } = deploy({ ...Token, args: ['T', 'T', 100n] }).transaction
  const { contractAddress: address } = await mineWith({ data })
  const token = defineContract({ abi: Token.abi, address })
  const transfer = (value) =>
    mineWith({ to: address, data: token.write('transfer', [address, value]).transaction.data })

  async function run() {
    const DATABASE = join(folder, 'index.db')
    const env = { ...process.env, ETH_RPC_URL: anvil.url, TOKEN: address, DATABASE }
    const flags = ['--input-type=module', '--eval', transformSync(indexer, { loader: 'ts' }).code]
    await promisify(execFile)(process.execPath, flags, { cwd: import.meta.dirname, env })
    const db = new Database(DATABASE)
    const rows = db.prepare('SELECT amount FROM transfers ORDER BY block, position').all()
    db.close()
    return rows.map((row) => row.amount)
  }

  await transfer(1n)
  const revert = await mark()
  await transfer(2n)
  await transfer(3n)
  expect(await run()).toEqual(['100', '1', '2', '3'])
  await revert()
  await transfer(4n)
  expect(await run()).toEqual(['100', '1', '4'])
  expect(await run()).toEqual(['100', '1', '4'])
})
