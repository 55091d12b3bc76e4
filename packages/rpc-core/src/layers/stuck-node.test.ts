import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import * as rpc from '../index.js'
import { failed, stubTransport } from '../node.fixture.js'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

/** Two nodes at block 100 behind a fallback. Each gives its name as its version. */
function start() {
  const [primary, spare] = ['primary', 'spare'].map((name) => {
    const node = stubTransport(({ method }) => {
      if (method === node.lacks) throw failed('rpc.node-error', { code: -32601 })
      if (node.isDown) throw failed('rpc.connection-failed')
      return { eth_chainId: '0x1', eth_blockNumber: node.head, web3_clientVersion: name }[method]
    })
    return Object.assign(node, { head: 100, isDown: false })
  })
  const transport = rpc.fallback([primary, spare], { cooldown: 1000 })
  const client = rpc.createClient({ transport, retry: false })
  const head = () => client.send(rpc.getBlockNumber())
  const inUse = () => client.send(rpc.getClientVersion())
  return { primary, spare, client, head, inUse }
}

async function afterOutage() {
  const nodes = start()
  await nodes.head()
  nodes.primary.isDown = true
  nodes.spare.head = 105
  await nodes.head()
  nodes.primary.isDown = false
  await vi.advanceTimersByTimeAsync(1001)
  return nodes
}

it('asks healthy nodes nothing more', async () => {
  const { primary, spare, head } = start()
  for (let block = 0; block < 20; block++) {
    primary.head++
    await vi.advanceTimersByTimeAsync(2000)
    await head()
  }
  expect([primary.methods.length, spare.methods.length]).toEqual([21, 0])
})

it('does not return to a node that comes back stuck, until it has caught up', async () => {
  const { primary, inUse } = await afterOutage()
  for (let minute = 0; minute < 3; minute++) {
    expect(await inUse()).toBe('spare')
    await vi.advanceTimersByTimeAsync(60_000)
  }
  primary.head = 105
  expect(await inUse()).toBe('primary')
})

it('uses a stuck node only while no other answers', async () => {
  const { spare, inUse } = await afterOutage()
  spare.isDown = true
  expect(await inUse()).toBe('primary')
  spare.isDown = false
  expect(await inUse()).toBe('spare')
})

it('leaves a node whose head falls', async () => {
  const { primary, head, inUse } = start()
  await head()
  primary.head = 40
  expect([await head(), await inUse()]).toEqual([100n, 'spare'])
})

it('keeps a batch on one node when it leaves', async () => {
  const { primary, client, head, inUse } = start()
  await head()
  primary.head = 40
  const batch = await client.batch([rpc.getBlockNumber(), rpc.getClientVersion()])
  expect([...batch, await inUse()]).toEqual([100n, 'spare', 'spare'])
})

it('moves a whole batch when one of its calls is for what the node has pruned', async () => {
  const { primary, client, inUse } = start()
  const { request } = primary
  const pruned = failed('rpc.node-error', { message: 'pruned history unavailable' })
  primary.request = (call) =>
    call.method === 'eth_blockNumber' ? Promise.reject(pruned) : request(call)
  expect(await inUse()).toBe('primary')
  expect(await client.batch([rpc.getClientVersion(), rpc.getBlockNumber()])).toEqual([
    'spare',
    100n,
  ])
})

it('stays when the chain has become shorter for all', async () => {
  const { primary, spare, head, inUse } = start()
  await head()
  primary.head = spare.head = 98
  expect([await head(), await inUse()]).toEqual([98n, 'primary'])
})

it('leaves a node whose head stands still while another goes on', async () => {
  const { spare, head, inUse } = start()
  await head()
  await vi.advanceTimersByTimeAsync(7000)
  expect([await head(), await inUse()]).toEqual([100n, 'primary'])
  spare.head = 101
  await vi.advanceTimersByTimeAsync(7000)
  expect([await head(), await inUse()]).toEqual([101n, 'spare'])
})

it('does not keep a healthy answer waiting for a spare that hangs, and ends that request', async () => {
  const { primary, spare, head } = start()
  const signals = []
  spare.request = (_, { signal }) => new Promise(() => signals.push(signal))
  await head()
  primary.head = 99
  const answered = vi.fn()
  head().then(answered)
  await vi.advanceTimersByTimeAsync(3000)
  expect(answered.mock.calls).toEqual([[99n]])
  expect([signals.map(({ aborted }) => aborted), vi.getTimerCount()]).toEqual([[true], 0])
})

it('leaves a node that creeps up from a fall, though the spare was down at the fall', async () => {
  const { primary, spare, head, inUse } = start()
  await head()
  primary.head = 40
  spare.isDown = true
  await head()
  spare.isDown = false
  for (let second = 0; second < 7; second++) {
    primary.head++
    await vi.advanceTimersByTimeAsync(1000)
    await head()
  }
  expect(await inUse()).toBe('spare')
})

it('does not try a dead node first for every call because it once showed more', async () => {
  const { primary, spare, head, inUse } = start()
  await head()
  primary.isDown = true
  spare.head = 99
  for (let call = 0; call < 10; call++) expect(await inUse()).toBe('spare')
  expect(primary.methods.length).toBeLessThan(6)
})

it('uses a spare that does not serve its head', async () => {
  const { primary, spare, head, inUse } = start()
  await head()
  primary.isDown = true
  spare.lacks = 'eth_blockNumber'
  expect(await inUse()).toBe('spare')
})
