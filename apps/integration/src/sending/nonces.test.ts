import { createClient, http, webSocket } from '@ethwright/rpc-core'
import { rejectionOf, seed, startProxy } from '@ethwright/testkit'
import { sendTransaction } from '@ethwright/transaction'
import { describe, expect, it, onTestFinished } from 'vitest'
import { nodeError, startChain, to } from './chain.fixture.js'

const range = (length) => Array.from({ length }, (_, index) => index)

describe('many sends at once from one key', () => {
  it('leave no nonce gap when one of them fails to estimate', async () => {
    const { send, deployGate, paid, minedCount } = await startChain()
    const reverting = { to: await deployGate(), data: '0xdeadbeef' }
    const results = await Promise.allSettled(
      range(200).map((i) => send(i === 20 ? reverting : { to, value: 1n })),
    )
    const sent = results.flatMap((result) => result.value ?? [])
    expect(results[20].reason.code).toBe('transaction.would-revert')
    expect(sent.map((each) => Number(each.transaction.nonce))).toEqual(range(199))
    await Promise.all(sent.map((each) => each.wait()))
    expect([await paid(), await minedCount()]).toEqual([199n, 199n])
  })

  it('leave no gap when the node or the signer refuses one', async () => {
    const { client, signer, paid } = await startChain()
    const picky = {
      address: signer.address,
      signTransaction: (tx) =>
        tx.value === 8n ? Promise.reject(new Error('no')) : signer.signTransaction(tx),
    }
    const values = [1n, 10n ** 30n, 2n, 8n, 4n]
    const results = await Promise.allSettled(
      values.map((value) => sendTransaction(client, picky, { to, value, gasLimit: 21_000 })),
    )
    expect(results[1].reason).toMatchObject({
      code: 'transaction.rejected',
      details: { kind: 'insufficient-funds', hash: expect.stringMatching(/^0x[0-9a-f]{64}$/) },
    })
    await Promise.all(results.map((result) => result.value?.wait()))
    expect(await paid()).toBe(7n)
  })

  // Set ETHWRIGHT_RUNS to go through more seeds.
  const seeds = range(Number(process.env.ETHWRIGHT_RUNS ?? 1)).map((run) => seed + run)
  it.for(
    seeds.flatMap((each) => [
      ['HTTP', each],
      ['WebSocket', each],
    ]),
  )(
    'are each mined once while a fifth of requests fail (%s, seed %i)',
    async ([kind, faultSeed]) => {
      const { anvil, signer, minedCount } = await startChain()
      const proxy = await startProxy(anvil, { refuse: 0.1, dropReply: 0.1, seed: faultSeed })
      onTestFinished(() => proxy.stop())
      const client = createClient({
        transport: kind === 'HTTP' ? http(proxy.url) : webSocket(proxy.wsUrl),
      })
      onTestFinished(client.close)
      const send = (transaction) => sendTransaction(client, signer, transaction)
      const recipient = (i) => `0x${(0xa0000 + i).toString(16).padStart(40, '0')}`
      const results = await Promise.allSettled(
        range(200).map((i) => send({ to: recipient(i), value: 1n })),
      )
      await Promise.all(results.map((result) => result.value?.wait()))

      const balances = await Promise.all(
        range(200).map((i) => anvil.rpc('eth_getBalance', recipient(i), 'latest')),
      )
      const allowed = ({ value, reason }) =>
        value ? ['0x1'] : reason.code === 'transaction.outcome-unknown' ? ['0x0', '0x1'] : ['0x0']
      expect(results.filter((result, i) => !allowed(result).includes(balances[i]))).toEqual([])
      expect(results.filter((result) => result.value).length).toBeGreaterThanOrEqual(190)
      expect(await minedCount()).toBe(
        BigInt(balances.filter((balance) => balance === '0x1').length),
      )
      expect(proxy.stats.failures).toBeGreaterThan(100)
    },
  )
})

describe('the next nonce', () => {
  /** The pool lets go of a transaction, and its caller is told so. */
  async function drop(anvil, pending) {
    await anvil.rpc('anvil_dropTransaction', pending.hash)
    const error = await rejectionOf(pending.wait({ droppedAfter: 1 }))
    expect(error.code).toBe('transaction.dropped')
    return pending
  }

  it('goes on past evicted transactions, which are sent again', async () => {
    const { send, anvil, mine, paid } = await startChain('--no-mining')
    const evicted = [await send({ to, value: 1n }), await send({ to, value: 1n })]
    await anvil.rpc('anvil_dropAllTransactions')
    const third = await send({ to, value: 1n })
    await mine()
    await Promise.all([...evicted, third].map((each) => each.wait()))
    expect([third.transaction.nonce, await paid()]).toEqual([2n, 3n])
  })

  it("fills the gap that another program's evicted transaction leaves", async () => {
    const { send, sendElsewhere, anvil, proxy, mine, paid } = await startChain('--no-mining')
    const foreign = await sendElsewhere({ to, value: 10n })
    const first = await send({ to, value: 1n })
    await anvil.rpc('anvil_dropTransaction', foreign)
    // geth's count stops at a gap, and anvil's does not.
    proxy.intercept(({ method, params }) =>
      method === 'eth_getTransactionCount' && params[1] === 'pending'
        ? { result: '0x0' }
        : undefined,
    )
    const second = await send({ to, value: 2n })
    expect([first.transaction.nonce, second.transaction.nonce]).toEqual([1n, 0n])
    await mine()
    await Promise.all([first.wait(), second.wait()])
    expect(await paid()).toBe(3n)
  })

  it('goes back when a fork of a real chain is reset', async () => {
    const { send, anvil, paid } = await startChain('--chain-id', '1')
    const snapshot = await anvil.rpc('evm_snapshot')
    await (await send({ to, value: 1n })).wait()
    await anvil.rpc('evm_revert', snapshot)
    await (await send({ to, value: 2n })).wait()
    expect(await paid()).toBe(2n)
  })

  it('recovers when what looked like a reset was lag', async () => {
    const { send, proxy, mine, paid } = await startChain()
    await mine(20)
    await (await send({ to, value: 1n })).wait()
    proxy.setFaults({ lag: 10 })
    const second = await send({ to, value: 2n })
    proxy.setFaults({})
    await second.wait()
    expect(await paid()).toBe(3n)
  })

  it('catches up when another program used the key', async () => {
    const { send, sendElsewhere } = await startChain('--no-mining')
    await send({ to })
    await sendElsewhere({ to })
    expect((await send({ to })).transaction.nonce).toBe(2n)
  })

  it('moves on when another program takes it at the last moment', async () => {
    const { send, sendElsewhere, proxy, paid, minedCount } = await startChain()
    const stop = proxy.intercept(async (call) => {
      if (call.method !== 'eth_sendRawTransaction') return
      stop()
      await sendElsewhere({ to, value: 10n })
      await expect.poll(minedCount).toBe(1n)
    })
    const pending = await send({ to, value: 1n })
    await pending.wait()
    expect([pending.transaction.nonce, await paid()]).toEqual([1n, 11n])
  })

  it('goes back when the chain is reset, without replaying anything', async () => {
    const { send, anvil, paid } = await startChain()
    const snapshot = await anvil.rpc('evm_snapshot')
    await Promise.all(range(3).map(async () => (await send({ to, value: 1n })).wait()))
    await anvil.rpc('evm_revert', snapshot)
    const pending = await send({ to, value: 1n })
    await pending.wait()
    expect([pending.transaction.nonce, await paid()]).toEqual([0n, 1n])
  })

  it('is that of a dropped transaction, which is told from an equal payment', async () => {
    const { send, anvil, mine, paid } = await startChain('--no-mining')
    const evicted = await drop(anvil, await send({ to, value: 1n }))
    const second = await send({ to, value: 1n })
    await mine()
    await second.wait()
    expect((await rejectionOf(evicted.wait())).code).toBe('transaction.replaced')
    expect(await paid()).toBe(1n)
  })

  it('is not shared by two equal payments that leave no field to tell them apart', async () => {
    const { send, anvil, mine, paid } = await startChain('--no-mining')
    const payment = { to, value: 1n, gasLimit: 21_000, gasPrice: 10n ** 10n }
    await drop(anvil, await send(payment))
    expect(await rejectionOf(send(payment))).toMatchObject({
      code: 'transaction.conflict',
      details: { path: 'nonce' },
    })
    await send({ ...payment, nonce: 0 })
    await send(payment)
    await mine()
    expect(await paid()).toBe(2n)
  })

  it('keeps to maxTotalFee when it tells equal payments apart', async () => {
    const { send, anvil } = await startChain('--no-mining')
    const pay = () => send({ to, gasPrice: 10n ** 10n }, { maxTotalFee: 21_000n * 10n ** 10n })
    await drop(anvil, await pay())
    expect((await rejectionOf(pay())).code).toBe('transaction.fee-cap')
  })

  it.for([
    ['the same bytes', {}, 'transaction.replaced'],
    // At a new price, nothing says which of the two is meant.
    ['higher fees', { gasPrice: 10n ** 11n }, 'transaction.outcome-unknown'],
  ])(
    'pays one of two equal payments when the first is sent again with %s',
    async ([, fees, code]) => {
      const { send, anvil, mine } = await startChain('--no-mining')
      const evict = async () => drop(anvil, await send({ to, value: 1n, gasPrice: 10n ** 10n }))
      const [first, second] = [await evict(), await evict()]
      const again = await send({ ...first.transaction, ...fees })
      await mine()
      await again.wait()
      expect((await rejectionOf(second.wait())).code).toBe(code)
    },
  )

  it('knows which of two payments at one nonce is sent again', async () => {
    const { send, anvil, mine } = await startChain('--no-mining')
    const first = await drop(anvil, await send({ to, value: 1n }))
    await send({ to, value: 2n })
    const again = await send({ ...first.transaction, maxFeePerGas: 10n ** 11n })
    await mine()
    expect((await first.wait()).transactionHash).toBe(again.hash)
  })

  it('moves on from a stale count whose state is pruned', async () => {
    const { send, sendElsewhere, proxy, minedCount } = await startChain()
    await sendElsewhere({ to })
    await expect.poll(minedCount).toBe(1n)
    let stale = 1
    proxy.intercept(({ method, params }) => {
      if (method !== 'eth_getTransactionCount') return
      if (params[1] !== 'pending') return nodeError('missing trie node')
      return stale-- > 0 ? { result: '0x0' } : undefined
    })
    expect((await send({ to, value: 1n })).transaction.nonce).toBe(1n)
  })

  it('passes over our own transactions after a gap, though the count does not', async () => {
    const { send, proxy, mine, paid } = await startChain('--no-mining')
    await send({ to, value: 1n, nonce: 1 })
    await send({ to, value: 2n })
    proxy.intercept(({ method }) =>
      method === 'eth_getTransactionCount' ? { result: '0x1' } : undefined,
    )
    await send({ to, value: 4n, maxFeePerGas: 'fast' })
    await mine()
    expect(await paid()).toBe(7n)
  })

  it('leaves no gap when another program takes the first of several lost ones', async () => {
    const { send, sendElsewhere, anvil, proxy, minedCount } = await startChain()
    const snapshot = await anvil.rpc('evm_snapshot')
    await Promise.all(range(3).map(async () => (await send({ to })).wait()))
    await anvil.rpc('evm_revert', snapshot)
    const stop = proxy.intercept(async ({ method }) => {
      if (method !== 'eth_sendRawTransaction') return
      stop()
      await sendElsewhere({ to, value: 10n })
      await expect.poll(minedCount).toBe(1n)
    })
    expect((await send({ to, value: 1n })).transaction.nonce).toBe(1n)
  })

  it('is not used twice when the node lags', async () => {
    const { send, proxy, mine, paid } = await startChain()
    await mine(20)
    proxy.setFaults({ lag: 10 })
    const sent = []
    for (const _ of range(4)) sent.push(await send({ to, value: 1n }))
    proxy.setFaults({})
    await Promise.all(sent.map((each) => each.wait()))
    expect(await paid()).toBe(4n)
  })

  it('is not used twice when the count leaves out the pool', async () => {
    const { send, proxy } = await startChain('--no-mining')
    proxy.intercept((call) =>
      call.method === 'eth_getTransactionCount' ? { result: '0x0' } : undefined,
    )
    await send({ to })
    expect((await send({ to, maxFeePerGas: 'fast' })).transaction.nonce).toBe(1n)
  })

  it('is never changed when the caller gave it', async () => {
    const { send } = await startChain()
    await (await send({ to })).wait()
    const error = await rejectionOf(send({ to, value: 1n, nonce: 0 }))
    expect(error).toMatchObject({
      code: 'transaction.rejected',
      details: { kind: 'nonce-too-low' },
    })
  })

  it("competes with a pending transaction under 'latest'", async () => {
    const { send } = await startChain('--no-mining')
    await send({ to })
    expect((await send({ to, nonce: 'latest', maxFeePerGas: 'fast' })).transaction.nonce).toBe(0n)
  })

  it('is not held up by a send that is aborted in the queue', async () => {
    const { send, paid } = await startChain()
    const controller = new AbortController()
    const sends = [
      send({ to, value: 1n }),
      send({ to, value: 2n }, { signal: controller.signal }),
      send({ to, value: 4n }),
    ]
    controller.abort()
    expect((await rejectionOf(sends[1])).code).toBe('signal.aborted')
    await (await sends[2]).wait()
    expect(await paid()).toBe(5n)
  })
})
