import { execFile, spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { defineContract, deploy } from '@ethwright/contract'
import { privateKeySigner } from '@ethwright/keystore'
import { parseEther } from '@ethwright/primitives'
import { createClient, getBalance, getTransactionCount, http } from '@ethwright/rpc-core'
import { seed, seededRandom, startProxy } from '@ethwright/testkit'
import { Mover } from '@ethwright/testkit/contracts/EtherMovers'
import { Token } from '@ethwright/testkit/contracts/Token'
import { sendTransaction } from '@ethwright/transaction'
import { expect, onTestFinished } from 'vitest'
import { openLedger } from './ledger.js'

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url))
const newAddress = () => `0x${randomBytes(20).toString('hex')}`

/** Creates a contract that reverts unless the gas price is zero: it passes an estimate, then fails. */
const FICKLE = '0x600b80600b6000396000f33a600557005b60006000fd'
const FAULTS = {
  refuse: 0.04,
  dropReply: 0.04,
  unavailable: 0.03,
  garble: 0.03,
  lag: 1,
  lagRate: 0.05,
}

/**
 * Runs the built service behind a faulty link. In each round, a reorg orphans deposits that it has
 * booked and a withdrawal that was mined, and it is killed. Then its books must equal the chain.
 */
export async function runTrial(node, controls, rounds) {
  const random = seededRandom(seed)
  const connect = () => createClient({ transport: http(node.url), pollInterval: 20 })
  const client = connect()
  const house = privateKeySigner(node.accounts[0].privateKey)
  // A client remembers the nonces that it has used, which a reorg frees.
  const submit = (transaction) => sendTransaction(connect(), house, transaction)
  const send = async (transaction) => (await submit(transaction)).wait()
  async function create(artifact, ...args) {
    const { contractAddress: address } = await send(deploy({ ...artifact, args }))
    return defineContract({ abi: artifact.abi, address })
  }

  const fromBlock = await node.rpc('eth_blockNumber')
  const token = await create(Token, 'Coin', 'COIN', 10n ** 24n)
  const mover = await create(Mover)
  const { contractAddress: fickle } = await send({ data: FICKLE })
  const privateKey = `0x${randomBytes(32).toString('hex')}`
  const wallet = privateKeySigner(privateKey).address
  const users = { alice: newAddress() }
  for (const to of [wallet, users.alice]) {
    await send({ to, value: parseEther('20') })
    await send(token.write('transfer', [to, 10n ** 20n]))
  }

  const folder = mkdtempSync(join(tmpdir(), 'ethwright-custody-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const proxy = await startProxy(node, FAULTS)
  onTestFinished(proxy.stop)
  const env = {
    DATABASE: join(folder, 'custody.db'),
    ETH_RPC_URL: proxy.url,
    PRIVATE_KEY: privateKey,
    FROM_BLOCK: fromBlock,
    MAX_FEE_GWEI: '500',
    TOKENS: token.address,
    CONFIRMATIONS: '1',
    REORG_DEPTH: '5',
    POLL_INTERVAL: '25',
  }
  const command = (...args) => promisify(execFile)(process.execPath, [main, ...args], { env })
  const ledger = openLedger(env.DATABASE)
  onTestFinished(ledger.close)
  await command('add-user', 'alice', users.alice)

  let service = start()
  function start() {
    const child = spawn(process.execPath, [main, 'serve'], {
      env,
      stdio: ['ignore', 'ignore', 'pipe'],
    })
    let said = ''
    child.stderr.on('data', (text) => {
      said = `${said}${text}`.slice(-2000)
    })
    const closed = once(child, 'close')
    const kill = async () => void (child.kill('SIGKILL') && (await closed))
    onTestFinished(kill)
    return { kill, check: () => expect(child.exitCode, said).toBeNull() }
  }
  async function restart(meanwhile) {
    service.check()
    await service.kill()
    await meanwhile?.()
    service = start()
  }
  async function until(isDone, step = async () => {}) {
    while (!(await isDone())) {
      service.check()
      await step()
      await sleep(100)
    }
  }

  const withdrawals = []
  function withdraw(asset, recipient, amount) {
    const withdrawal = { id: `w${withdrawals.length}`, user: 'alice', asset, recipient, amount }
    ledger.requestWithdrawal(withdrawal)
    withdrawals.push(withdrawal)
  }
  async function deposit(to) {
    await submit({ to, value: 1000n })
    await submit(mover.write('payAroundFailures', [to], { value: 100n, gasLimit: 3_000_000n }))
    await submit(token.write('transfer', [to, 70n]))
  }
  const walletNonce = () => client.send(getTransactionCount(wallet))

  await until(() => ledger.owed('alice', token.address) > 0n)
  await controls.hold()
  for (let round = 0; round < rounds; round++) {
    const name = `user${round}`
    users[name] = newAddress()
    ledger.addUser(name, users[name])
    withdraw('ether', newAddress(), parseEther('1') + BigInt(round))
    withdraw(token.address, newAddress(), 10n ** 18n + BigInt(round))

    let rewind: () => Promise<void>
    const nonce = await walletNonce()
    await until(
      async () => (await walletNonce()) > nonce,
      async () => {
        rewind = await controls.checkpoint()
        await controls.mine()
      },
    )
    await deposit(users[name])
    await controls.mine()
    await until(
      () => ledger.owed(name, 'ether') === 1003n && ledger.owed(name, token.address) === 70n,
    )

    async function reorg() {
      await rewind()
      expect(await walletNonce()).toBe(nonce)
      // Otherwise a pool might put the deposits back, and books that ignored the reorg would pass.
      await controls.evict(`0x${'00'.repeat(32)}`)
      await controls.mine()
    }
    if (round % 2) {
      await reorg()
      await sleep(random() * 400)
      await restart()
    } else await restart(reorg)
    await until(() => ledger.owed(name, 'ether') === 0n, controls.mine)
    await deposit(users[name])
    await controls.mine()
  }

  // One is never signed, and one is mined, reverts and pays its fee.
  withdraw('ether', token.address, 5n)
  withdraw('ether', fickle, 6n)
  const last = ['withdraw', 'last', 'alice', 'ether', users.user0]
  await command(...last, '7')
  await command(...last, '7')
  await expect(command(...last, '8')).rejects.toThrow('Another withdrawal has the id')
  await until(() => !ledger.openWithdrawals().length, controls.mine)
  const head = Number(await node.rpc('eth_blockNumber'))
  await until(() => ledger.cursor().blocks.at(-1).number === head)

  const balanceOf = (address, asset) =>
    client.send(asset === 'ether' ? getBalance(address) : token.read('balanceOf', [address]))
  for (const address of [wallet, ...Object.values(users)]) {
    for (const asset of ['ether', token.address]) {
      expect(ledger.held(address, asset)).toBe(await balanceOf(address, asset))
    }
  }
  const paid = withdrawals.slice(0, -2)
  for (const { recipient, asset, amount } of paid)
    expect(await balanceOf(recipient, asset)).toBe(amount)
  expect(await walletNonce()).toBe(BigInt(paid.length + 2))
  const taken = paid.reduce((sum, { asset, amount }) => sum + (asset === 'ether' ? amount : 0n), 7n)
  expect((await command('balance', 'alice', 'ether')).stdout).toBe(`${parseEther('20') - taken}\n`)
  expect(ledger.owed('user0', 'ether')).toBe(1010n)
  expect(proxy.stats.failures).toBeGreaterThan(0)
}
