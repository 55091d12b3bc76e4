import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { promisify } from 'node:util'
import { defineContract, deploy } from '@ethwright/contract'
import { privateKeySigner } from '@ethwright/keystore'
import { checksumAddress, parseGwei } from '@ethwright/primitives'
import { createClient, http } from '@ethwright/rpc-core'
import { memoryStore } from '@ethwright/sender'
import { sqliteStore } from '@ethwright/sender/sqlite'
import { rejectionOf } from '@ethwright/testkit'
import { SenderGate } from '@ethwright/testkit/contracts/SenderGate'
import { describe, expect, it } from 'vitest'
import { payee, reaches, scratchFile, startChain } from './chain.fixture.js'

const pay = (index) => ({ to: payee(index), value: 1n })
const run = async (sender, source, id) => (await sender.submit(source, { id })).wait()

async function deployGate(sender) {
  const { contractAddress } = await run(sender, deploy(SenderGate), 'deploy')
  return defineContract({ abi: SenderGate.abi, address: contractAddress })
}

describe('submitting', () => {
  it('mines jobs in the order of the calls, and equal payments once each', async () => {
    const chain = await startChain()
    const sender = chain.open()
    const ids = Array.from({ length: 30 }, (_, index) => `job-${index}`)
    const receipts = await Promise.all(ids.map((id) => run(sender, pay(0), id)))
    const jobs = await sender.list()
    expect(jobs.map(({ id, nonce }) => [id, nonce])).toEqual(ids.map((id, i) => [id, BigInt(i)]))
    expect(jobs.map(({ receipt }) => receipt)).toEqual(receipts)
    expect(await chain.balanceOf(payee(0))).toBe(30n)
    expect(chain.errors).toEqual([])
  })

  it('gives the same job for the same id, in any spelling and after a restart', async () => {
    const chain = await startChain()
    const file = scratchFile('jobs.db')
    const first = chain.open({ store: sqliteStore(file) })
    const [receipt, twin] = await Promise.all([run(first, pay(0), 'a'), run(first, pay(0), 'a')])
    await first.close()

    const second = chain.open({ store: sqliteStore(file) })
    const respelt = {
      value: 1,
      to: checksumAddress(payee(0)),
      data: new Uint8Array(),
      from: chain.signer.address,
      chainId: 31337n,
      gasLimit: 'auto',
    }
    expect([twin, await run(second, respelt, 'a')]).toEqual([receipt, receipt])
    expect(await rejectionOf(second.submit({ ...pay(0), value: 2n }, { id: 'a' }))).toMatchObject({
      code: 'sender.id-conflict',
      details: { id: 'a', path: 'value' },
    })
    expect(await chain.balanceOf(payee(0))).toBe(1n)
    const stored = readFileSync(file, 'latin1') + readFileSync(`${file}-wal`, 'latin1')
    expect(stored).toContain(receipt.transactionHash)
    expect(stored).not.toContain(chain.anvil.accounts[0].privateKey.slice(2))
  })

  it('stores a job while the node is down, and sends it once the node is back', async () => {
    const chain = await startChain()
    await chain.proxy.pause()
    const transport = http(chain.proxy.url)
    const client = createClient({ transport, chain: { id: 31337 }, pollInterval: 10, retry: false })
    const sender = chain.open({ client })
    const job = await sender.submit(pay(0), { id: 'a' })
    await expect.poll(() => chain.errors[0]?.code).toBe('rpc.connection-failed')
    await chain.proxy.resume()
    expect((await job.wait()).status).toBe('success')
  })

  it('works with a node that takes no batches', async () => {
    const chain = await startChain()
    chain.proxy.setFaults({ maxBatchSize: 1 })
    const sender = chain.open()
    await Promise.all([...'abcde'].map((id) => run(sender, pay(0), id)))
    expect([await chain.balanceOf(payee(0)), chain.errors]).toEqual([5n, []])
  })

  it('keeps the queues of two accounts in one file apart', async () => {
    const chain = await startChain()
    const store = sqliteStore(scratchFile('jobs.db'))
    const signer = privateKeySigner(chain.anvil.accounts[1].privateKey)
    const senders = [chain.open({ store }), chain.open({ store, signer })]
    const receipts = await Promise.all(senders.map((sender, i) => run(sender, pay(i), 'same id')))
    expect(receipts.map(({ from, to }) => [from, to])).toEqual([
      [chain.signer.address, payee(0)],
      [signer.address, payee(1)],
    ])
  })

  it('signs nothing while the node is on another chain', async () => {
    const chain = await startChain()
    const client = createClient({
      transport: chain.client.transport,
      chain: { id: 1 },
      pollInterval: 10,
    })
    const sender = chain.open({ client })
    await sender.submit(pay(0), { id: 'a' })
    await expect.poll(() => chain.errors[1]?.code).toBe('rpc.chain-mismatch')
    expect(await sender.status('a')).toMatchObject({ state: 'queued', hashes: [] })
    const refusal = await rejectionOf(sender.submit({ ...pay(0), chainId: 5 }, { id: 'b' }))
    expect(refusal.details).toEqual({ expected: 5, actual: 1 })
  })

  it("sends another account's EIP-7702 authorization, and refuses its own", async () => {
    const chain = await startChain()
    const sender = chain.open()
    const owner = privateKeySigner(chain.anvil.accounts[1].privateKey)
    const delegation = { chainId: 31337, address: payee(7), nonce: 0 }
    const by = async (signer) => ({
      ...pay(0),
      authorizationList: [await signer.signAuthorization(delegation)],
    })
    expect((await run(sender, await by(owner), 'a')).type).toBe('eip7702')
    expect(await chain.rpc('eth_getCode', owner.address, 'latest')).toBe(
      `0xef0100${payee(7).slice(2)}`,
    )
    expect(await rejectionOf(sender.submit(await by(chain.signer), { id: 'b' }))).toMatchObject({
      code: 'sender.unsupported',
      details: { path: 'authorizationList[0]' },
    })
  })
})

describe('failing', () => {
  it('fails a job that cannot be estimated without using a nonce, and says why', async () => {
    const chain = await startChain()
    const sender = chain.open()
    const gate = await deployGate(sender)
    await run(sender, gate.write('shut'), 'shut')
    await chain.rpc('anvil_setCode', payee(5), '0xfe')
    const [, reverts, invalid] = await Promise.all([
      run(sender, pay(0), 'before'),
      rejectionOf(run(sender, gate.write('pass'), 'reverts')),
      rejectionOf(run(sender, pay(5), 'invalid opcode')),
      run(sender, pay(0), 'after'),
    ])
    expect(reverts).toMatchObject({
      code: 'sender.unsendable',
      cause: { code: 'contract.reverted', details: { name: 'Shut', args: [0n] } },
    })
    expect(reverts.message).toContain('Shut')
    expect(invalid.code).toBe('sender.unsendable')
    expect(await sender.status('reverts')).toMatchObject({
      state: 'failed',
      final: true,
      hashes: [],
    })
    expect(await chain.nonceOf()).toBe(4)
  })

  it("does not blame a job for a node's passing error, nor for a transport's own", async () => {
    const chain = await startChain()
    const error = { code: -32603, message: 'Internal error' }
    const isFailing = (method, until) => method === 'eth_estimateGas' && chain.errors.length < until
    chain.proxy.intercept(({ method }) => (isFailing(method, 4) ? { error } : undefined))
    const request = async (call) => {
      if (isFailing(call.method, 1)) throw new TypeError('offline')
      return chain.client.transport.request(call)
    }
    const client = createClient({ transport: { request }, pollInterval: 10, retry: false })
    expect((await run(chain.open({ client }), pay(0), 'a')).status).toBe('success')
    expect(chain.errors.map(({ code }) => code)).toEqual([
      'rpc.connection-failed',
      ...Array(3).fill('rpc.node-error'),
    ])
  })

  it("fails a job whose operation's check throws", async () => {
    const chain = await startChain()
    const check = () => Promise.reject(new Error('over the daily limit'))
    const error = await rejectionOf(run(chain.open(), { transaction: pay(0), check }, 'a'))
    expect(error).toMatchObject({
      code: 'sender.unsendable',
      message: 'Job "a": over the daily limit',
    })
  })

  it('fails a call to an address without code, even after a restart lost its check', async () => {
    const chain = await startChain()
    const call = defineContract({ abi: SenderGate.abi, address: payee(0) }).write('pass')
    const store = memoryStore()
    const first = chain.open({ store })
    expect((await rejectionOf(run(first, call, 'a'))).message).toContain('no code')
    await chain.proxy.pause()
    await first.submit(call, { id: 'b' })
    await first.close()
    await chain.proxy.resume()
    expect((await rejectionOf(chain.open({ store }).wait('b'))).message).toContain('no contract')
    expect(await chain.nonceOf()).toBe(0)
  })

  it('reports a job that reverts when it is mined, with the reason', async () => {
    const chain = await startChain()
    const sender = chain.open()
    const gate = await deployGate(sender)
    await run(sender, gate.write('shut'), 'shut')
    const error = await rejectionOf(run(sender, gate.write('pass', [], { gasLimit: 90_000n }), 'a'))
    expect(error).toMatchObject({
      code: 'sender.reverted',
      details: { receipt: { status: 'reverted' } },
      cause: { details: { name: 'Shut' } },
    })
  })

  it('fills the nonce of a job that no node will take, so that later jobs are mined', async () => {
    const chain = await startChain()
    const sender = chain.open()
    const [error] = await Promise.all([
      rejectionOf(run(sender, { ...pay(0), gasLimit: 20_000n }, 'bad')),
      run(sender, pay(1), 'good'),
    ])
    expect(error).toMatchObject({
      code: 'sender.rejected',
      details: { receipt: { to: sender.address } },
    })
    expect([await chain.balanceOf(payee(0)), await chain.balanceOf(payee(1))]).toEqual([0n, 1n])
  })

  it.for([
    [
      'alters the transaction',
      (real) => (tx) => real.signTransaction({ ...tx, value: 2n }),
      'sender.bad-signature',
    ],
    [
      'has another key',
      (_, other) => (tx) => other.signTransaction({ ...tx, from: undefined }),
      'sender.bad-signature',
    ],
    [
      'is down',
      () => () => Promise.reject(Object.assign(new Error('down'), { code: 'kms' })),
      'kms',
    ],
  ])('sends nothing while the signer %s, and then goes on', async ([, makeFaulty, code]) => {
    const chain = await startChain()
    const other = privateKeySigner(chain.anvil.accounts[1].privateKey)
    const signer = {
      address: chain.signer.address,
      signTransaction: makeFaulty(chain.signer, other),
    }
    const sender = chain.open({ signer })
    const job = await sender.submit(pay(0), { id: 'a' })
    await reaches(sender, 'a', { state: 'queued', blockedBy: 'signer' })
    expect(chain.errors[0].code).toBe(code)
    expect(chain.proxy.counts.eth_sendRawTransaction).toBeUndefined()
    signer.signTransaction = (tx) => chain.signer.signTransaction(tx)
    await job.wait()
    expect((await sender.status('a')).nonce).toBe(0n)
  })
})

describe('managing', () => {
  it('keeps at most maxInFlight jobs signed and unmined', async () => {
    const chain = await startChain('--no-mining')
    const sender = chain.open({ maxInFlight: 2 })
    for (const id of 'abcde') await sender.submit(pay(0), { id })
    const states = async () => (await sender.list()).map(({ state }) => state[0]).join('')
    await chain.pooled(sender, 'b')
    await chain.polls(3)
    expect(await states()).toBe('ppqqq')
    await chain.mine()
    await expect.poll(states).toBe('ccppq')
  })

  it('cancels a queued job at once, and a signed one by taking its nonce', async () => {
    const chain = await startChain('--no-mining')
    const sender = chain.open({ maxInFlight: 1 })
    for (const id of ['signed', 'queued']) await sender.submit(pay(0), { id })
    await chain.pooled(sender, 'signed')
    expect(await sender.cancel('queued')).toMatchObject({ state: 'cancelled', final: true })
    expect(await sender.cancel('signed')).toMatchObject({ state: 'pending', cancelling: true })
    const { hashes } = await chain.pooled(sender, 'signed', 2)
    await chain.mine()
    expect(await rejectionOf(sender.wait('signed'))).toMatchObject({
      code: 'sender.cancelled',
      details: { receipt: { transactionHash: hashes[1] } },
    })
    expect((await rejectionOf(run(sender, pay(0), 'queued'))).code).toBe('sender.cancelled')
    expect([await chain.balanceOf(payee(0)), await chain.nonceOf()]).toEqual([0n, 1])
  })

  it('reports success when the job beats its cancellation', async () => {
    const chain = await startChain('--no-mining')
    const sender = chain.open()
    const job = await sender.submit(pay(0), { id: 'a' })
    const { hashes } = await chain.pooled(sender, 'a')
    chain.proxy.setFaults({ refuse: 1, methods: ['eth_sendRawTransaction'] })
    await sender.cancel('a')
    await expect.poll(async () => (await sender.status('a')).hashes).toHaveLength(2)
    await chain.mine()
    expect((await job.wait()).transactionHash).toBe(hashes[0])
    expect((await sender.cancel('a')).state).toBe('confirmed')
  })

  it('tells a listener of each change, and is not stopped by one that throws', async () => {
    const chain = await startChain('--no-mining')
    const seen = []
    const onStatus = (status) => {
      seen.push([status.state, status.final])
      status.transaction.value = 99n
      throw new Error('listener')
    }
    const sender = chain.open({ onStatus, confirmations: 2, reorgDepth: 3 })
    await sender.submit(pay(0), { id: 'a' })
    await chain.pooled(sender, 'a')
    for (const status of [{ state: 'mined' }, { state: 'confirmed' }, { final: true }]) {
      await chain.mine()
      await reaches(sender, 'a', status)
    }
    expect(seen.join(' ')).toBe('pending,false mined,false confirmed,false confirmed,true')
    expect(chain.errors.map(({ message }) => message)).toEqual(Array(4).fill('listener'))
    expect((await sender.status('a')).transaction.value).toBe(1n)
  })

  it('prunes only final jobs, and forgets their ids', async () => {
    const chain = await startChain()
    const sender = chain.open({ reorgDepth: 2 })
    await run(sender, pay(0), 'old')
    await run(sender, pay(1), 'watched')
    await sender.wait('old', { final: true })
    expect(await sender.prune({ before: new Date(0) })).toBe(0)
    expect(await sender.prune({ before: new Date(Date.now() + 1) })).toBe(1)
    expect((await sender.list()).map(({ id }) => id)).toEqual(['watched'])
    expect(await sender.status('old')).toBe(null)
    for (const call of [
      sender.wait('old'),
      sender.cancel('old'),
      sender.list({ after: 'old' }),
    ].map(rejectionOf)) {
      expect((await call).code).toBe('sender.unknown-job')
    }
    await run(sender, pay(0), 'old')
    expect(await chain.balanceOf(payee(0))).toBe(2n)
  })

  it('ends a wait by timeout, by signal and by closing, while the job goes on', async () => {
    const chain = await startChain('--no-mining')
    const store = memoryStore()
    const sender = chain.open({ store })
    const job = await sender.submit(pay(0), { id: 'a' })
    await chain.pooled(sender, 'a')
    const controller = new AbortController()
    const waits = [{ timeout: 1 }, { signal: controller.signal }, {}].map((options) =>
      rejectionOf(job.wait(options)),
    )
    controller.abort()
    await waits[0]
    await sender.close()
    waits.push(
      ...[job.wait(), sender.submit(pay(1), { id: 'b' }), sender.status('a')].map(rejectionOf),
    )
    expect((await Promise.all(waits)).map(({ code }) => code)).toEqual([
      'sender.timeout',
      'signal.aborted',
      ...Array(4).fill('sender.closed'),
    ])
    await chain.mine()
    expect((await chain.open({ store }).wait('a')).status).toBe('success')
  })

  it('lets the process exit once it is closed, with no warning', async () => {
    const { anvil } = await startChain('--no-mining')
    const program = `
      import { privateKeySigner } from '@ethwright/keystore'
      import { createClient, http } from '@ethwright/rpc-core'
      import { createSender } from '@ethwright/sender'
      import { sqliteStore } from '@ethwright/sender/sqlite'
      const [url, key, file] = process.argv.slice(1)
      const sender = createSender({
        client: createClient({ transport: http(url), pollInterval: 3_600_000 }),
        signer: privateKeySigner(key),
        store: sqliteStore(file),
        maxFeePerGas: ${parseGwei('500')},
        onStatus: ({ id }) => id === '39' && setTimeout(() => sender.close(), 300),
      })
      const pay = (_, id) => sender.submit({ to: '${payee(0)}' }, { id: String(id) })
      const [job] = await Promise.all(Array.from({ length: 40 }, pay))
      console.log(await job.wait({ timeout: 3_600_000 }).catch(({ code }) => code))`
    const values = [anvil.url, anvil.accounts[0].privateKey, scratchFile('jobs.db')]
    const options = { cwd: import.meta.dirname, timeout: 60_000 }
    const args = ['--input-type=module', '-e', program, ...values]
    const output = await promisify(execFile)(process.execPath, args, options)
    expect(output).toEqual({ stdout: 'sender.closed\n', stderr: '' })
  })
})
