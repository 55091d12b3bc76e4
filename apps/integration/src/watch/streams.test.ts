import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { eventFilter } from '@ethwright/contract'
import { getBlock } from '@ethwright/rpc-core'
import { createBloom, scanLogs, streamBlocks, streamLogs } from '@ethwright/watch'
import { expect, it } from 'vitest'
import { collect, consume, startChain } from './chain.fixture.js'

it("builds the bloom of anvil's block", async () => {
  const { client, mine } = await startChain()
  await mine(3)
  const logs = await collect(scanLogs(client))
  expect(createBloom(logs)).toBe((await client.send(getBlock())).logsBloom)
})

it('gives typed events, and reports a log that does not decode when it comes and goes', async () => {
  const { anvil, client, emitter, call, mineWith, mine, mark } = await startChain()
  const reports = []
  const onError = ({ code, details }) => {
    if (code === 'watch.undecodable-log')
      reports.push([details.log.blockNumber, details.log.removed])
  }
  const options = { ...eventFilter(emitter, 'Ping'), fromBlock: 0n, onError }
  await mine(1)
  const revert = await mark()
  await mineWith(call('forge'))
  await mineWith(call('pong', [9n]))
  await mine(1)

  const from = anvil.accounts[0].address
  expect(await collect(scanLogs(client, options))).toMatchObject([
    { name: 'Ping', args: { from, value: 0n }, blockNumber: 2n },
    { name: 'Ping', args: { from, value: 1n }, blockNumber: 5n },
  ])
  expect(reports.splice(0)).toEqual([[3n, false]])

  const valueIn = (event) => event.args.value
  const before = consume(streamLogs(client, options), [], valueIn)
  await before.reaches([0n, 1n])
  await before.stop()
  await revert()
  await mine(1)
  const after = consume(
    streamLogs(client, { ...options, cursor: before.cursor }),
    before.held,
    valueIn,
  )
  await after.reaches([0n, 2n])
  expect(reports).toEqual([
    [3n, false],
    [3n, true],
  ])
})

it('streams blocks through anvil_reorg', async () => {
  const { anvil, client, mine } = await startChain()
  const hashes = () =>
    Promise.all(
      [0n, 1n, 2n, 3n, 4n].map(
        async (n) => (await anvil.rpc('eth_getBlockByNumber', n, false)).hash,
      ),
    )
  await mine(1, 1, 1)
  const consumer = consume(streamBlocks(client, { fromBlock: 0 }), [], (block) => block.hash)
  await consumer.reaches(await hashes())
  await anvil.rpc('anvil_reorg', 2, [])
  await consumer.reaches(await hashes())
  expect(consumer.removed.map((block) => block.number)).toEqual([4n, 3n])
})

it.each([
  [3, 2n],
  ['safe', 1n],
  ['finalized', 2n],
])('with confirmations of %s, stays %d blocks behind', async (confirmations, behind) => {
  const { client, address, mine, truth } = await startChain({ flags: ['--slots-in-an-epoch', '1'] })
  await mine(1, 1, 1, 1)
  const consumer = consume(streamLogs(client, { address, fromBlock: 0, confirmations }))
  await consumer.reaches(await truth(5n - behind))
  await mine(1)
  await consumer.reaches(await truth(6n - behind))
  expect(consumer.blockNumber).toBe(6n - behind)
})

it('is woken by new heads, also after a cut, and spends two requests on a block', async () => {
  const chain = await startChain({ over: 'WebSocket', pollInterval: 3_600_000 })
  const { client, proxy, address, mine, truth } = chain
  const consumer = consume(streamLogs(client, { address, fromBlock: 0 }))
  await expect.poll(() => proxy.counts.eth_subscribe).toBe(1)
  await mine(1)
  await consumer.reaches(await truth())
  proxy.cutSockets()
  await mine(1)
  await consumer.reaches(await truth())
  await expect.poll(() => proxy.counts.eth_subscribe).toBeGreaterThan(1)
  await mine(1)
  await consumer.reaches(await truth())

  proxy.resetCounts()
  for (let block = 0; block < 10; block++) {
    await mine(1)
    await consumer.reaches(await truth())
  }
  const { eth_getBlockByNumber: heads, ...others } = proxy.counts
  expect(others).toEqual({ eth_getLogs: 10 })
  // A poll for the renewed subscription, or for the last head before the count, may fall within it.
  expect(heads).toBeLessThanOrEqual(12)
})

it.each([
  ['http', 'url', 'break'],
  ['http', 'url', 'stop.abort()'],
  ['webSocket', 'wsUrl', 'break'],
  ['webSocket', 'wsUrl', 'setImmediate(() => stop.abort())'],
])('lets a process exit: %s to its %s, after %s', async (transport, url, ending) => {
  const { anvil } = await startChain()
  const program = `
    import { createClient, ${transport} } from '@ethwright/rpc-core'
    import { streamBlocks } from '@ethwright/watch'
    const client = createClient({ transport: ${transport}(process.argv[1]) })
    const stop = new AbortController()
    try {
      for await (const { added } of streamBlocks(client, { signal: stop.signal })) {
        if (added.length) ${ending}
        else setTimeout(() => client.request({ method: 'evm_mine' }), 200)
      }
    } catch (error) {
      if (error.code !== 'signal.aborted') throw error
    }
    console.log('ended')`
  const flags = ['--input-type=module', '--eval', program, anvil[url]]
  const options = { cwd: import.meta.dirname, timeout: 60_000 }
  expect((await promisify(execFile)(process.execPath, flags, options)).stdout).toBe('ended\n')
})
