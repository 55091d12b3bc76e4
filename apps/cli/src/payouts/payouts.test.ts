import { cpSync, existsSync, mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { type Anvil, hasPostgres, startAnvil, startPostgres } from '@ethwright/testkit'
import { GreedyPayee, ShyPayee } from '@ethwright/testkit/contracts/Payees'
import { Token } from '@ethwright/testkit/contracts/Token'
import { getAddress, Interface, id, parseEther, parseUnits } from 'ethers'
import { afterEach, beforeEach, describe, expect, it } from 'vitest'
import {
  deploy,
  field,
  hasTerminal,
  home,
  inTerminal,
  jsonOf,
  run,
  start,
  stdoutOf,
  transact,
  write,
} from '../cli.fixture.js'

const erc20 = new Interface(Token.abi)
const payee = (i) => getAddress(id(`payee ${i}`).slice(0, 42))
const csv = (name, rows) =>
  write(name, ['id,to,amount', ...rows.map((row) => row.join(','))].join('\n'))
const rowsOf = (count, amount) =>
  Array.from({ length: count }, (_, i) => [`p${i}`, payee(i), amount])

let anvil: Anvil
let env: Record<string, string>
let from: string
let tests = 0
beforeEach(async () => {
  anvil = await startAnvil()
  env = { ETH_RPC_URL: anvil.url, ETHWRIGHT_DB: `payouts-${++tests}.db` }
  from = anvil.accounts[0].address
  write('key.txt', anvil.accounts[0].privateKey)
})
afterEach(() => anvil.stop())

const paying = (file, ...rest) => [
  'payouts',
  'run',
  file,
  '--key-file',
  'key.txt',
  '--max-fee-per-gas',
  '10gwei',
  ...rest,
]
const pay = (file, ...rest) => run(paying(file, '--yes', ...rest), { env })
const keyless = (...args) =>
  [['payouts', ...args], { env: { ETHWRIGHT_DB: env.ETHWRIGHT_DB } }] as const
const etherOf = async (address) => BigInt(await anvil.rpc('eth_getBalance', address, 'latest'))
const nonce = async () => Number(await anvil.rpc('eth_getTransactionCount', from, 'pending'))
const tokensOf = async (to, owner) =>
  BigInt(
    await anvil.rpc(
      'eth_call',
      { to, data: erc20.encodeFunctionData('balanceOf', [owner]) },
      'latest',
    ),
  )

/** Starts a run whose transactions stay in the pool, and kills it once `count` are there. */
async function crash(args, count, signal = 'SIGKILL') {
  await anvil.rpc('evm_setAutomine', false)
  const running = start([...args, '--yes'], env)
  await expect.poll(async () => Number((await anvil.rpc('txpool_status')).pending)).toBe(count)
  running.child.kill(signal)
  return running.ended
}

describe('run', () => {
  it.skipIf(!hasTerminal())(
    'shows the count, the total and the fees, and pays only after a yes',
    async () => {
      const line = `ethwright ${paying(csv('a.csv', rowsOf(3, '1.5'))).join(' ')}`
      const declined = inTerminal(line, env)
      await declined.answer('Pay this?', 'n\r')
      const { code, screen } = await declined.ended
      expect([code, await nonce(), existsSync(join(home, env.ETHWRIGHT_DB))]).toEqual([1, 0, false])
      expect([field(screen, 'To pay'), field(screen, 'Total')]).toEqual(['3 rows', '4.5 ETH'])
      expect(parseEther(field(screen, 'Fees at most').split(' ')[0])).toBe(
        3n * 21_000n * parseUnits('10', 'gwei'),
      )

      await anvil.rpc('evm_setAutomine', false)
      const agreed = inTerminal(line, env)
      await agreed.answer('Pay this?', 'y\r')
      await agreed.answer(/Paying \[-+] 0 of 3/, '')
      await anvil.rpc('evm_setIntervalMining', 1)
      expect((await agreed.ended).code).toBe(0)
      expect(await etherOf(payee(2))).toBe(parseEther('1.5'))
    },
  )

  it('pays nothing if a row is bad or the balance falls short', async () => {
    const bad = await pay(
      csv('b.csv', [...rowsOf(2, '1'), ['p0', payee(5), '1'], ['x', payee(6), '"1,250"']]),
    )
    expect(bad.code).toBe(1)
    expect(bad.stderr).toMatch(
      /^Row 4: id "p0" .*\nRow 5: amount "1,250" .*\nerror: Nothing was paid/m,
    )
    const dear = await pay(csv('c.csv', rowsOf(2, '6000')))
    expect([dear.code, dear.stderr]).toEqual([1, expect.stringContaining('is 12000 ETH')])
    const noGas = await pay(csv('d.csv', rowsOf(2, '5000')))
    expect([noGas.code, noGas.stderr]).toEqual([1, expect.stringContaining('fees can come to')])
    expect(await nonce()).toBe(0)
  })

  it('pays only the rest after a crash, with tokens for exactly the file', async () => {
    const token = await deploy(anvil, Token, 'Coin', 'COIN', parseEther('70'))
    const rows = rowsOf(70, '1')
    const args = paying(csv('e.csv', rows), '--token', token)
    await crash(args, 64)
    await anvil.rpc('anvil_mine', 1)
    await anvil.rpc('evm_setIntervalMining', 1)
    const { code, stdout, stderr } = await run([...args, '--yes'], { env })
    expect(code, stderr).toBe(0)
    expect([field(stderr, 'Total'), field(stdout, 'Paid')]).toEqual([
      '6 COIN',
      '70 of 70 rows, 70 COIN',
    ])
    for (const [, to] of rows) expect(await tokensOf(token, to)).toBe(parseEther('1'))
    // With nothing to sign, there is nothing to ask.
    expect(await jsonOf(args, { env })).toMatchObject({ paid: 70 })
    expect(await nonce()).toBe(71)
  })

  it('pays again what a reorg took back', async () => {
    const file = csv('f.csv', rowsOf(2, '1'))
    const snapshot = await anvil.rpc('evm_snapshot')
    expect((await pay(file)).code).toBe(0)
    await anvil.rpc('evm_revert', snapshot)
    await anvil.rpc('anvil_mine', 5)
    const { code, stderr } = await pay(file)
    expect([code, field(stderr, 'To pay'), await etherOf(payee(1))]).toEqual([
      0,
      '2 rows',
      parseEther('1'),
    ])
  })

  it('does not call a row paid whose nonce went to another transaction in a reorg', async () => {
    const file = csv('r.csv', rowsOf(1, '1'))
    const snapshot = await anvil.rpc('evm_snapshot')
    expect((await pay(file)).code).toBe(0)
    await anvil.rpc('evm_revert', snapshot)
    await transact(anvil, { to: payee(9) })
    const { code, stderr } = await pay(file)
    expect([code, field(stderr, 'Already paid'), await etherOf(payee(0))]).toEqual([
      3,
      undefined,
      0n,
    ])
    expect([(await pay(file)).code, await etherOf(payee(0))]).toEqual([0, parseEther('1')])
  })

  it('refuses a paid id with another amount, and a paid file with another key', async () => {
    expect((await pay(csv('g.csv', rowsOf(1, '1')))).code).toBe(0)
    const changed = await pay(csv('h.csv', rowsOf(2, '2')))
    expect(changed.stderr).toContain('Row 2: id "p0" was run before with another amount')
    write('key.txt', anvil.accounts[1].privateKey)
    expect((await pay('g.csv')).stderr).toContain(`from another account, ${getAddress(from)}`)
    expect([await etherOf(payee(0)), await etherOf(payee(1))]).toEqual([parseEther('1'), 0n])
  })

  it('stops before it signs for more gas than it showed', async () => {
    const greedy = await deploy(anvil, GreedyPayee)
    const rows = [...rowsOf(64, '1'), ['greedy', greedy, '1']]
    await anvil.rpc('evm_setAutomine', false)
    const running = start(paying(csv('i.csv', rows), '--yes'), env)
    await running.until('stderr', 'Fees at most')
    await anvil.rpc('anvil_setStorageAt', greedy, '0x0', `0x${'1'.padStart(64, '0')}`)
    await anvil.rpc('evm_setIntervalMining', 1)
    const { code, stderr } = await running.ended
    expect([code, stderr]).toEqual([3, expect.stringContaining('would pass the fees shown')])
    expect(await etherOf(greedy)).toBe(0n)
    expect([(await pay('i.csv')).code, await etherOf(greedy)]).toEqual([0, parseEther('1')])
  })

  it.skipIf(!hasPostgres())('keeps its state in PostgreSQL', async () => {
    const postgres = await startPostgres()
    const { host, port, user, database } = postgres.connection
    env.ETHWRIGHT_DB = `postgres://${user}:hunter2@${encodeURIComponent(host)}:${port}/${database}`
    const { code, stderr } = await pay(csv('j.csv', rowsOf(2, '1')))
    const stats = await jsonOf(...keyless('status'))
    await postgres.stop()
    expect([code, stats.confirmed, stderr.includes('hunter2')]).toEqual([0, 2, false])
  })
})

describe('without a key', () => {
  it('rows that a restored backup would pay again need no funds, and are held until settled', async () => {
    const [live, backup] = [join(home, 'live'), join(home, 'backup')]
    mkdirSync(live)
    env.ETHWRIGHT_DB = 'live/payouts.db'
    // The last row equals the one before it, and the account has funds for each row once.
    const rows = [...rowsOf(3, '2400'), ['again', payee(2), '2400']]
    expect((await pay(csv('o.csv', rows.slice(0, 1)))).code).toBe(0)
    cpSync(live, backup, { recursive: true })
    expect((await pay(csv('p.csv', rows.slice(0, 3)))).code).toBe(0)
    rmSync(live, { recursive: true })
    cpSync(backup, live, { recursive: true })

    const { code, stderr } = await pay(csv('q.csv', rows))
    expect([code, field(stderr, 'Held'), field(stderr, 'Total')], stderr).toEqual([
      1,
      '2 rows',
      '2400 ETH',
    ])
    expect(stderr).toMatch(/Row 3: held, as 0x\w+ made the same/)
    expect(await jsonOf(...keyless('cancel', '--all'))).toMatchObject({ cancelled: 0 })
    const settled = await run(...keyless('settle', 'p0', 'p1', '--paid'))
    expect([settled.code, settled.stdout, settled.stderr]).toEqual([
      1,
      'Recorded as paid: 1 row\n',
      expect.stringContaining('"p0" is confirmed, and not held'),
    ])
    expect(await jsonOf(...keyless('settle', '--all', '--paid'))).toEqual({
      settled: 1,
      refused: 0,
    })
    expect(await jsonOf(paying('q.csv'), { env })).toMatchObject({ paid: 4 })
    expect([await etherOf(payee(1)), await etherOf(payee(2))]).toEqual([
      parseEther('2400'),
      parseEther('4800'),
    ])
  })

  it('a paused database pays nothing until it is resumed', async () => {
    const rows = rowsOf(2, '1')
    expect((await pay(csv('s.csv', rows.slice(0, 1)))).code).toBe(0)
    expect(await stdoutOf(...keyless('pause'))).toBe('Paused')
    const running = start(paying(csv('t.csv', rows), '--yes'), env)
    await running.until('stderr', 'waiting for the queue to be resumed')
    expect(await nonce()).toBe(1)
    expect(await stdoutOf(...keyless('resume'))).toBe('Resumed')
    expect([(await running.ended).code, await nonce()]).toEqual([0, 2])
  })

  it('check shows what a run would pay, and writes nothing', async () => {
    const args = ['payouts', 'check', csv('k.csv', rowsOf(2, '0.25'))]
    expect(field(await stdoutOf(args, { env }), 'Total')).toBe('0.5 ETH')
    expect(await jsonOf([...args, '--from', from], { env })).toMatchObject({
      unpaid: 2,
      unpaidTotal: `${parseEther('0.5')}`,
    })
    expect(existsSync(join(home, env.ETHWRIGHT_DB))).toBe(false)
  })

  it('a failed row is listed, retried, and paid by the next run; an export can be run', async () => {
    const shy = await deploy(anvil, ShyPayee)
    const file = csv('l.csv', [['=1+1', shy, '2'], ...rowsOf(1, '1')])
    const first = await pay(file)
    expect([first.code, field(first.stdout, 'Failed')]).toEqual([1, '1 row'])
    expect(first.stderr).toMatch(/warning: Row 2 would fail: .*not open yet/)
    expect(field(await stdoutOf(...keyless('status')), 'Failures')).toMatch(
      /^"=1\+1" failed, final/,
    )

    const exported = await stdoutOf(...keyless('export'))
    expect(exported.split('\n')[1]).toBe(
      `"'=1+1",${getAddress(shy)},2,,${parseEther('2')},failed,true,,,,sender.unsendable`,
    )
    await transact(anvil, { to: shy, data: id('open()').slice(0, 10) })
    expect((await run(...keyless('retry', 'p0'))).stderr).toContain('it has not failed')
    expect(await jsonOf(...keyless('retry'))).toEqual({ retried: 1, refused: 0 })
    expect((await pay(write('export.csv', exported))).code).toBe(0)
    expect([await etherOf(shy), await etherOf(payee(0))]).toEqual([
      parseEther('2'),
      parseEther('1'),
    ])
  })

  it('a row that was taken out of the file is never paid unseen, and can be cancelled', async () => {
    const rows = rowsOf(65, '1')
    const interrupted = await crash(paying(csv('m.csv', rows)), 64, 'SIGINT')
    expect([interrupted.signal, interrupted.stderr]).toEqual([
      'SIGINT',
      expect.stringContaining('Run the file again'),
    ])
    await anvil.rpc('evm_setIntervalMining', 1)
    const shorter = csv('n.csv', rows.slice(0, 64))
    const refused = await pay(shorter)
    expect([refused.code, refused.stderr]).toEqual([1, expect.stringContaining('"p64" is queued')])
    expect((await run(...keyless('cancel', 'p64', 'typo'))).stderr).toContain(
      'no payout with the id "typo"',
    )
    expect(await jsonOf(...keyless('cancel', 'p64'))).toMatchObject({ cancelled: 1 })
    expect([(await pay(shorter)).code, await etherOf(payee(64)), await nonce()]).toEqual([
      0,
      0n,
      64,
    ])
  })
})
