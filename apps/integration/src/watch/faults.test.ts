import { scanLogs, streamLogs } from '@ethwright/watch'
import { describe, expect, it } from 'vitest'
import { collect, consume, keyOf, startChain, transports } from './chain.fixture.js'

describe.each(Object.keys(transports))('over %s', (over) => {
  async function start() {
    const chain = await startChain({ over })
    const errors = []
    const options = {
      address: chain.address,
      fromBlock: 0n,
      onError: (error) => errors.push(error),
    }
    const follow = (more, held) => consume(streamLogs(chain.client, { ...options, ...more }), held)
    const scan = async (more) =>
      (await collect(scanLogs(chain.client, { ...options, ...more }))).map(keyOf)
    return { ...chain, errors, follow, scan }
  }

  it('delivers logs from before, during and after a cut once each, and reports it', async () => {
    const { proxy, mine, truth, errors, follow } = await start()
    await mine(1)
    const consumer = follow()
    await consumer.reaches(await truth())
    await proxy.pause()
    await mine(1)
    await expect.poll(() => errors.map(({ code }) => code)).toContain('rpc.connection-failed')
    await proxy.resume()
    await mine(1)
    await consumer.reaches(await truth())
    expect([consumer.held.length, consumer.removed]).toEqual([3, []])
  })

  it('loses nothing when the connection is cut with a query in flight', async () => {
    const { proxy, mine, truth, follow } = await start()
    await mine(1, 2)
    let cuts = 3
    proxy.intercept(({ method }) =>
      method === 'eth_getLogs' && cuts-- > 0 ? 'dropReply' : undefined,
    )
    await follow().reaches(await truth())
    expect(cuts).toBeLessThan(0)
  })

  it('keeps no filter on the node that the node could forget', async () => {
    const { proxy, mine, truth, follow } = await start()
    const error = { code: -32000, message: 'filter not found' }
    proxy.intercept(({ method }) => (/Filter/.test(method) ? { error } : undefined))
    const consumer = follow()
    for (const count of [1, 2]) {
      await mine(count)
      await consumer.reaches(await truth())
    }
    expect(Object.keys(proxy.counts).filter((method) => /Filter/.test(method))).toEqual([])
  })

  it('adapts to caps on ranges and results, with one block over the cap', async () => {
    const { anvil, proxy, mine, truth, follow, scan } = await start()
    await mine(2, 3, 9, 0, 3, 3)
    await anvil.rpc('anvil_mine', 20n)
    await mine(1, 9, 2)
    proxy.setFaults({ maxLogRange: 7, maxLogResults: 4 })
    expect(await scan()).toEqual(await truth())
    await follow({ reorgWindow: 8, maxLag: 8 }).reaches(await truth())
    expect(proxy.counts.eth_getBlockReceipts).toBeGreaterThanOrEqual(4)
  })

  it('works with a provider that takes no batches', async () => {
    const { proxy, mine, truth, follow, scan } = await start()
    await mine(1, 2, 1, 1)
    proxy.setFaults({ maxBatchSize: 1 })
    expect(await scan()).toEqual(await truth())
    await follow({ reorgWindow: 1, maxLag: 1 }).reaches(await truth())
  })

  it('follows reorgs to longer, equal and shorter chains', async () => {
    const { mine, mark, truth, follow } = await start()
    const consumer = follow()
    for (const fork of [[1, 0, 2, 1], [0, 2, 1], [1], [0]]) {
      await mine(1)
      const revert = await mark()
      await mine(2, 0, 1)
      await consumer.reaches(await truth())
      await revert()
      await mine(...fork)
      await consumer.reaches(await truth())
    }
    expect(consumer.removed).toHaveLength(12)
  })

  it('takes back, whole, the logs that the node forgot while the program was stopped', async () => {
    const { anvil, client, address, mine, mark, truth, follow } = await start()
    await mine(1)
    const revert = await mark()
    await mine(2, 1)
    const orphans = (await collect(scanLogs(client, { address, fromBlock: 3 }))).reverse()
    const before = follow()
    await before.reaches(await truth())
    await before.stop()
    await revert()
    await mine(0, 3)
    await anvil.rpc('anvil_mine', 20n)
    expect(await anvil.rpc('eth_getBlockByHash', orphans[0].blockHash, false)).toBeNull()

    const after = follow({ cursor: before.cursor, reorgWindow: 8, maxLag: 8 }, before.held)
    await after.reaches(await truth())
    expect(after.removed).toEqual(orphans.map((log) => ({ ...log, removed: true })))
  })

  it.each(['in catch-up', 'live'])(
    'does not pass blocks whose logs the node lacks, %s',
    async (when) => {
      const { proxy, mine, truth, errors, follow, scan } = await start()
      await mine(1)
      let consumer = when === 'live' ? follow() : undefined
      await consumer?.reaches(await truth())
      // Its blocks are up to date, and its logs and receipts stop at block 2.
      const heal = proxy.intercept(async (call, forward) => {
        if (/^eth_get(BlockReceipts|TransactionReceipt)$/.test(call.method)) return { result: null }
        if (call.method !== 'eth_getLogs') return
        const { result } = await forward()
        return { result: result.filter((log) => Number(log.blockNumber) <= 2) }
      })
      await mine(2, 0, 1)
      consumer ??= follow()
      const scanning = scan({ attempts: 1000, onError() {} })
      await expect
        .poll(() => errors.filter(({ code }) => code === 'watch.lagging')[2])
        .toBeDefined()
      expect(consumer.blockNumber ?? 0n).toBeLessThanOrEqual(2n)
      heal()
      await consumer.reaches(await truth())
      expect(await scanning).toEqual(await truth())
    },
  )

  it('takes nothing back and misses nothing behind a flaky load balancer', async () => {
    const { proxy, mine, truth, follow, scan } = await start()
    await mine(1, 0, 2, 1)
    const broken = { refuse: 0.02, dropReply: 0.02, rateLimit: 0.02, unavailable: 0.02 }
    proxy.setFaults({ lag: 3, lagRate: 0.3, cutSocket: 0.1, reorder: 0.5, ...broken })
    const consumer = follow()
    await mine(1, 2, 0, 1)
    await consumer.reaches(await truth())
    await mine(1, 1)
    await consumer.reaches(await truth())
    expect(consumer.removed).toEqual([])
    expect(await scan({ toBlock: 11, attempts: 100 })).toEqual(await truth())
  })
})
