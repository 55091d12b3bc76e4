import { createClient, http } from '@ethwright/rpc-core'
import { startAnvil } from '@ethwright/testkit'
import { scanLogs, streamLogs } from '@ethwright/watch'
import { describe, expect, it, onTestFinished } from 'vitest'
import { collect, consume } from './chain.fixture.js'

const address = `0x${'ee'.repeat(20)}`
const [REAL, ORPHAN, LATER] = ['0x01', '0x02', '0x03']
const options = { address, fromBlock: 0, maxLag: 16, onError() {} }
const following = { ...options, reorgWindow: 16 }
const dataOf = (log) => log.data

async function startNode() {
  const node = await startAnvil('--no-mining', '--timestamp', '1700000000')
  onTestFinished(node.stop)
  await node.rpc('anvil_setBlockTimestampInterval', 12)
  // Logs its calldata.
  await node.rpc('anvil_setCode', address, '0x366000600037366000a000')
  const mine = (count) => node.rpc('anvil_mine', BigInt(count))
  async function emit(data) {
    const from = node.accounts[0].address
    await node.rpc('eth_sendTransaction', { from, to: address, gas: 100_000n, data })
    await mine(1)
  }
  await mine(4)
  return { transport: http(node.url), mine, emit }
}

/** Two nodes that share four blocks. One then makes a block 5 of its own, and stops. */
async function startFork() {
  const [healthy, stalled] = await Promise.all([startNode(), startNode()])
  await Promise.all([healthy.emit(REAL), stalled.emit(ORPHAN)])

  /** A balancer that sends each request, or each whole batch, to the node that `isStalled` picks. */
  function balanced(isStalled, { splitsBatches = false } = {}) {
    const chosen = new WeakMap()
    function request(call, given) {
      const batch = splitsBatches ? undefined : given?.batch
      const node = (batch && chosen.get(batch)) ?? (isStalled(call) ? stalled : healthy)
      if (batch) chosen.set(batch, node)
      return node.transport.request(call, given)
    }
    return createClient({ transport: { request }, pollInterval: 10, retry: false })
  }
  return { ...healthy, balanced }
}

/** Picks the first call that passes `test`. */
function once(test) {
  const pick = (call) => {
    if (pick.isUsed || !test(call)) return false
    pick.isUsed = true
    return true
  }
  pick.isUsed = false
  return pick
}

const asksForFork = ({ params }) => params?.[0] === '0x5'

describe('with a node that has stalled on a fork', () => {
  it('a stream retracts an orphan that its cursor holds, however late it resumes', async () => {
    const { balanced, mine, emit } = await startFork()
    const first = consume(
      streamLogs(
        balanced(() => true),
        following,
      ),
      [],
      dataOf,
    )
    await first.reaches([ORPHAN])
    await first.stop()
    await mine(40)
    await emit(LATER)
    const pick = once(asksForFork)
    const stream = streamLogs(balanced(pick), { ...following, cursor: first.cursor })
    await consume(stream, first.held, dataOf).reaches([REAL, LATER])
    expect(pick.isUsed).toBe(true)
  })

  it('a stream retracts nothing for its head', async () => {
    const { balanced, mine, emit } = await startFork()
    await mine(10)
    let heads = 0
    const client = balanced(({ params }) => params?.[0] === 'latest' && heads > 0 && heads--)
    const consumer = consume(streamLogs(client, following), [], dataOf)
    await expect.poll(() => consumer.blockNumber).toBe(15n)
    heads = 6
    await expect.poll(() => heads).toBe(0)
    await emit(LATER)
    await consumer.reaches([REAL, LATER])
    expect(consumer.removed).toEqual([])
  })

  it('a scan takes no old range from it', async () => {
    const { balanced, mine } = await startFork()
    await mine(40)
    const pick = once(asksForFork)
    const logs = await collect(scanLogs(balanced(pick), { ...options, maxRange: 6 }))
    expect([logs.map(dataOf), pick.isUsed]).toEqual([[REAL], true])
  })

  it('a scan takes no recent log from it', async () => {
    const { balanced, mine } = await startFork()
    await mine(8)
    const pick = once(({ method }) => method === 'eth_getLogs')
    const client = balanced(pick, { splitsBatches: true })
    const logs = await collect(scanLogs(client, { ...options, toBlock: 5 }))
    expect([logs.map(dataOf), pick.isUsed]).toEqual([[REAL], true])
  })
})
