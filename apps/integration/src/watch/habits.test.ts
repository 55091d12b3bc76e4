import {
  createClient,
  eip1193,
  fallback,
  findBlockByTime,
  getBalance,
  http,
  monotonic,
} from '@ethwright/rpc-core'
import { rejectionOf, startAnvil, startProxy } from '@ethwright/testkit'
import { createBloom, scanLogs, streamBlocks, streamLogs } from '@ethwright/watch'
import { expect, it, onTestFinished } from 'vitest'
import { collect, consume, keyOf, startChain } from './chain.fixture.js'

/** Changes what anvil answers to the methods that match. */
const rewrite = (proxy, methods, change) =>
  proxy.intercept(async (call, forward) => {
    if (!methods.test(call.method)) return
    const { result, error } = await forward()
    return error ? { error } : change(result, call)
  })

async function untilCaughtUp(stream) {
  const logs = []
  for await (const { added, caughtUp } of stream) {
    logs.push(...added)
    if (caughtUp) return logs
  }
}

/** What a scan and a stream each give, or the code of what they throw. */
function readBoth({ client, address }, more) {
  const options = { address, fromBlock: 0, onError() {}, ...more }
  const readings = [collect(scanLogs(client, options)), untilCaughtUp(streamLogs(client, options))]
  return Promise.all(
    readings.map((reading) =>
      reading.then(
        (logs) => logs.map(keyOf),
        (error) => error.code,
      ),
    ),
  )
}

it('says so when a node leaves out the logs of receipts that it has pruned', async () => {
  const chain = await startChain()
  await chain.mine(1, 1, 1, 1)
  await chain.anvil.rpc('anvil_mine', 130n)
  const isKept = (item) => Number(item?.blockNumber) >= 4
  rewrite(chain.proxy, /getLogs/, (logs) => ({ result: logs.filter(isKept) }))
  rewrite(chain.proxy, /Receipt/, (result) => ({
    result: isKept([result].flat()[0]) ? result : null,
  }))
  expect(await readBoth(chain)).toEqual(['watch.history-unavailable', 'watch.history-unavailable'])
  const kept = (await chain.truth()).slice(2)
  expect(await readBoth(chain, { fromBlock: 4 })).toEqual([kept, kept])
})

it('gets past a skipped height, a bloom without logs and null for receipts by hash', async () => {
  const chain = await startChain()
  const { anvil, proxy, address, client } = chain
  await chain.mine(1, 0, 0, 2, 0, 0)
  await chain.mineWith({ to: anvil.accounts[1].address })
  const skipped = await anvil.rpc('eth_getBlockByNumber', 3n, false)
  rewrite(proxy, /getBlockBy/, (block) => {
    if (block?.hash === skipped.hash) {
      return { error: { code: 12, message: 'requested epoch was a null round (3)' } }
    }
    if (block?.number === '0x4') return { result: { ...block, parentHash: skipped.parentHash } }
    const logsBloom = createBloom([{ address, topics: [] }])
    return { result: block?.number === '0x6' ? { ...block, logsBloom } : block }
  })
  rewrite(proxy, /getBlockReceipts/, (result, { params }) => ({
    result: params[0].length === 66 ? null : result,
  }))
  const truth = await chain.truth()
  expect(await readBoth(chain)).toEqual([truth, truth])
  expect(await collect(scanLogs(client, { address, toBlock: 3 }))).toHaveLength(1)
  const time = BigInt((await anvil.rpc('eth_getBlockByNumber', 'latest', false)).timestamp)
  expect((await findBlockByTime(client, time)).number).toBe(8n)
})

it('splits a filter of more topics than the node takes, and keeps logs that share a position', async () => {
  const chain = await startChain()
  await chain.mine(2, 1)
  const [{ topics }] = await collect(scanLogs(chain.client))
  const others = Array.from({ length: 1000 }, (_, i) => `0x${`${i}`.padStart(64, '0')}`)
  rewrite(chain.proxy, /getLogs/, (logs, { params }) =>
    params[0].topics?.some((list) => list?.length > 1000)
      ? { error: { code: -32602, message: 'exceed max addresses or topics per search position' } }
      : { result: logs.map((log) => ({ ...log, logIndex: '0x0' })) },
  )
  const truth = (await chain.truth()).map((key) => key.replace(/ \d+ /, ' 0 '))
  expect(await readBoth(chain, { topics: [[...others, topics[0]]] })).toEqual([truth, truth])
})

it('streams through a wallet that gives its chain id as a number', async () => {
  const { anvil, address, mine, truth } = await startChain()
  await mine(1)
  const request = async ({ method, params }) =>
    method === 'eth_chainId' ? 31337 : anvil.rpc(method, ...params)
  const client = createClient({ transport: eip1193({ request }) })
  expect(await readBoth({ client, address })).toEqual([await truth(), await truth()])
})

it('finds a time within what a pruned node keeps, and says so of one before it', async () => {
  const { anvil, proxy, client } = await startChain()
  await anvil.rpc('anvil_mine', 40n, 12n)
  rewrite(proxy, /getBlockBy/, (block) => ({ result: Number(block?.number) >= 30 ? block : null }))
  const timeOf = async (height) =>
    BigInt((await anvil.rpc('eth_getBlockByNumber', height, false)).timestamp)
  expect((await findBlockByTime(client, await timeOf(30n))).number).toBe(30n)
  const error = await rejectionOf(findBlockByTime(client, await timeOf(29n)))
  expect(error.code).toBe('rpc.block-missing')
})

it('follows the spare node when the primary comes back stuck', async () => {
  const flags = ['--no-mining', '--timestamp', '1700000000']
  const [stuck, spare] = await Promise.all([startAnvil(...flags), startAnvil(...flags)])
  const primary = await startProxy(stuck)
  onTestFinished(() => Promise.all([primary.stop(), stuck.stop(), spare.stop()]))
  const transport = monotonic(fallback([http(primary.url), http(spare.url)], { cooldown: 10 }))
  const client = createClient({ transport, pollInterval: 10 })
  await primary.pause()
  await spare.rpc('anvil_mine', 3n)
  const consumer = consume(streamBlocks(client, { fromBlock: 3 }), [], (block) => block.number)
  await consumer.reaches([3n])

  await primary.resume()
  await expect.poll(() => primary.counts.eth_blockNumber).toBeGreaterThan(1)
  await spare.rpc('anvil_mine', 1n)
  await consumer.reaches([3n, 4n])
  expect(await client.send(getBalance(`0x${'12'.repeat(20)}`), { retry: false })).toBe(0n)
})
