import { once } from 'node:events'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import { WebSocket } from 'ws'
import { type Anvil, startAnvil } from '../anvil.js'
import { startProxy } from './proxy.js'

const payee = `0x${'12'.repeat(20)}`
// Creation code that emits one empty log.
const LOG_ONCE = '0x5f5fa0'
let anvil: Anvil
const hashes = []

beforeAll(async () => {
  anvil = await startAnvil('--no-mining')
  const from = anvil.accounts[0].address
  for (let block = 1; block <= 3; block++) {
    hashes.push(await anvil.rpc('eth_sendTransaction', { from, data: LOG_ONCE, gas: 99_000n }))
    await anvil.rpc('eth_sendTransaction', { from, to: payee, value: 1n })
    await anvil.rpc('evm_mine')
  }
})
afterAll(() => anvil.stop())

async function start(faults) {
  const proxy = await startProxy(anvil, faults)
  onTestFinished(proxy.stop)
  const post = (body) => fetch(proxy.url, { method: 'POST', body: JSON.stringify(body) })
  async function ask(method, ...params) {
    const { result, error } = await (await post({ id: 1, method, params })).json()
    return error?.message ?? result
  }
  return { proxy, post, ask }
}

it('fails the same requests for the same seed, at about the rate given', async () => {
  async function statuses(seed) {
    const { post } = await start({ seed, rateLimit: 0.2, unavailable: 0.2 })
    const seen = []
    for (let id = 0; id < 60; id++) seen.push((await post({ id, method: 'eth_chainId' })).status)
    return seen
  }
  const first = await statuses(1)
  expect(await statuses(1)).toEqual(first)
  expect(await statuses(2)).not.toEqual(first)
  expect(new Set(first)).toEqual(new Set([200, 429, 503]))
  expect(Math.abs(first.filter((status) => status === 200).length - 36)).toBeLessThan(10)
})

it('lets the node act on a dropped request, but not on a refused one', async () => {
  const target = `0x${'34'.repeat(20)}`
  const { proxy, ask } = await start({ refuse: 1, methods: ['anvil_setBalance'] })
  await expect(ask('anvil_setBalance', target, '0x1')).rejects.toThrow()
  expect(await ask('eth_getBalance', target, 'latest')).toBe('0x0')
  proxy.setFaults({})
  proxy.intercept(({ method }) => (method === 'anvil_setBalance' ? 'dropReply' : undefined))
  await expect(ask('anvil_setBalance', target, '0x1')).rejects.toThrow()
  expect(await ask('eth_getBalance', target, 'latest')).toBe('0x1')
  expect(proxy.counts).toEqual({ anvil_setBalance: 2, eth_getBalance: 2 })
})

it('hides the newest blocks when it lags', async () => {
  const { ask } = await start({ lag: 1 })
  const { blockHash } = await anvil.rpc('eth_getTransactionReceipt', hashes[2])
  expect(await ask('eth_blockNumber')).toBe('0x2')
  expect(await ask('eth_getBlockByNumber', 'latest', false)).toMatchObject({ number: '0x2' })
  expect(await ask('eth_getBlockByNumber', '0x3', false)).toBeNull()
  expect(await ask('eth_getBlockByHash', blockHash, false)).toBeNull()
  expect(await ask('eth_getTransactionReceipt', hashes[2])).toBeNull()
  expect(await ask('eth_getTransactionReceipt', hashes[1])).toMatchObject({ blockNumber: '0x2' })
  expect(await ask('eth_getLogs', { fromBlock: '0x1', toBlock: '0x3' })).toHaveLength(2)
  expect(await ask('eth_getLogs', { fromBlock: '0x3', toBlock: '0x3' })).toEqual([])
  expect(await ask('eth_getLogs', { blockHash })).toEqual([])
  expect(await ask('eth_getBalance', payee, 'latest')).toBe('0x2')
  expect(await ask('eth_getBalance', payee, '0x3')).toBe('header not found')
})

it('caps the range and the results of a log query', async () => {
  const { proxy, ask } = await start({ maxLogRange: 2 })
  expect(await ask('eth_getLogs', { fromBlock: '0x2' })).toHaveLength(2)
  expect(await ask('eth_getLogs', { fromBlock: '0x1' })).toBe('query exceeds max block range 2')
  proxy.setFaults({ maxLogResults: 2 })
  expect(await ask('eth_getLogs', { fromBlock: '0x1' })).toBe('query returned more than 2 results')
})

it('shuffles the replies to a batch', async () => {
  const { post } = await start({ reorder: 1 })
  const ids = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  const replies = await (await post(ids.map((id) => ({ id, method: 'eth_chainId' })))).json()
  expect(replies.map(({ id }) => id)).not.toEqual(ids)
  expect(replies.map(({ id }) => id).sort()).toEqual(ids)
})

it('cuts a socket in place of a notification', async () => {
  const { proxy } = await start({ cutSocket: 1 })
  const socket = new WebSocket(proxy.wsUrl)
  await once(socket, 'open')
  socket.send(
    JSON.stringify({ id: 1, method: 'eth_subscribe', params: ['newPendingTransactions'] }),
  )
  await once(socket, 'message')
  const closed = once(socket, 'close')
  await anvil.rpc('eth_sendTransaction', { from: anvil.accounts[1].address, to: payee })
  expect((await closed)[0]).toBe(1006)
})
