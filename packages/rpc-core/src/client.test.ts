import { inspect } from 'node:util'
import { rejectionOf, thrownBy } from '@ethwright/testkit'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { anvil, arbitrum, mainnet } from './chains.js'
import * as rpc from './index.js'
import { account, failed, stubTransport, word } from './node.fixture.js'
import { ipc, nodeHttp } from './node.js'
import { retryDelay } from './retry.js'

const retry = { attempts: 3, delay: 0 }
const failing = (error) => stubTransport(() => Promise.reject(error()))
const lost = () => failed('rpc.connection-failed', { inDoubt: true })
afterEach(() => vi.useRealTimers())

describe('retrying', () => {
  it.each([
    'eth_call',
    'eth_getLogs',
    'eth_blobBaseFee',
    'eth_gasPrice',
    'eth_maxPriorityFeePerGas',
    'eth_sendRawTransaction',
    'txpool_status',
  ])('repeats %s', async (method) => {
    const transport = failing(lost)
    await rejectionOf(rpc.createClient({ transport, retry }).request({ method }))
    expect(transport.methods).toHaveLength(3)
  })

  it.each([
    'eth_sendTransaction',
    'eth_sendRawTransactionSync',
    'eth_sign',
    'eth_signTypedData_v4',
    'personal_sign',
    'eth_requestAccounts',
    'eth_getEncryptionPublicKey',
    'wallet_sendCalls',
    'eth_getFilterChanges',
    'eth_newFilter',
    'evm_mine',
  ])('never repeats %s', async (method) => {
    const transport = failing(() => failed('rpc.http-error', { httpStatus: 429 }))
    await rejectionOf(rpc.createClient({ transport, retry }).request({ method }))
    expect(transport.methods).toHaveLength(1)
  })

  it("repeats a user's own method when it is marked, and nothing when told not to", async () => {
    const transport = failing(lost)
    const client = rpc.createClient({ transport, retry })
    await rejectionOf(client.send(rpc.defineRequest({ method: 'own', repeatable: true })))
    await rejectionOf(client.send(rpc.getChainId(), { retry: false }))
    await rejectionOf(rpc.createClient({ transport, retry: false }).send(rpc.getGasPrice()))
    expect(transport.methods).toEqual(['own', 'own', 'own', 'eth_chainId', 'eth_gasPrice'])
  })

  it('says that a refused broadcast is in doubt when an earlier attempt was', async () => {
    const errors = [
      lost(),
      failed('rpc.http-error', { httpStatus: 429 }),
      failed('rpc.node-error', { message: 'nonce too low' }),
    ]
    const client = rpc.createClient({ transport: failing(() => errors.shift()), retry })
    const error = await rejectionOf(client.send(rpc.sendRawTransaction('0x01')))
    expect(error.details).toMatchObject({ message: 'nonce too low', inDoubt: true })
  })

  it('doubles the wait up to its cap, with jitter', () => {
    const options = { attempts: 5000, delay: 100, maxDelay: 500 }
    expect([1, 2, 3, 4, 4000].map((attempt) => retryDelay(lost(), attempt, 0, options))).toEqual([
      100, 200, 400, 500, 500,
    ])
    expect(retryDelay(lost(), 2, 1, options)).toBe(100)
  })

  it('waits at least as long as it is asked to, or gives up', () => {
    expect(
      retryDelay(failed('rpc.http-error', { httpStatus: 429, retryAfterMs: 7000 }), 1, 1),
    ).toBe(7100)
    expect(
      retryDelay(failed('rpc.node-error', { message: 'rate limited, try again in 2s' }), 1, 1),
    ).toBe(2100)
    expect(
      retryDelay(failed('rpc.node-error', { message: 'rate limited, retry in 10m0s' }), 1, 1),
    ).toBeUndefined()
  })

  it.each([
    failed('rpc.node-error', { code: 3, message: 'execution reverted: rate limit' }),
    failed('rpc.node-error', { message: 'nonce too low' }),
    failed('rpc.http-error', { httpStatus: 403 }),
    failed('rpc.node-error', { message: 'backend response too large', httpStatus: 500 }),
    failed('rpc.reply-too-large'),
    failed('rpc.closed'),
    new TypeError('a bug'),
  ])('does not repeat a verdict: $message $code', (error) => {
    expect(retryDelay(error, 1, 0)).toBeUndefined()
  })

  it.each([
    { message: 'Internal error' },
    { message: 'upstream timed out' },
    { message: 'oops', httpStatus: 500 },
  ])("repeats after the server's own trouble: %j", (details) => {
    expect(retryDelay(failed('rpc.node-error', details), 1, 0)).toBe(200)
  })

  it('ends a wait on abort, leaving no timer', async () => {
    vi.useFakeTimers()
    const controller = new AbortController()
    const sent = rejectionOf(
      rpc.createClient({ transport: failing(lost) }).send(rpc.getChainId(), controller),
    )
    await vi.advanceTimersByTimeAsync(1)
    expect(vi.getTimerCount()).toBe(1)
    controller.abort()
    expect(await sent).toMatchObject({ code: 'signal.aborted' })
    expect(vi.getTimerCount()).toBe(0)
  })
})

describe('recover', () => {
  const transport = stubTransport(({ method }) =>
    method === 'bad' ? Promise.reject(failed('rpc.node-error')) : '0x7',
  )
  const client = rpc.createClient({ transport })

  it('may answer by sending more, in send and batch alike', async () => {
    const request = rpc.defineRequest({
      method: 'bad',
      recover: (_, again, options) => again.send(rpc.getChainId(), options),
    })
    expect(await client.send(request)).toBe(7)
    expect(await client.batch([request, rpc.getGasPrice()])).toEqual([7, 7n])
  })

  it('gets what confirm throws', async () => {
    const confirm = async (result, again) =>
      Promise.reject([result, await again.send(rpc.getChainId())])
    expect(await client.send({ ...rpc.getGasPrice(), confirm, recover: (error) => error })).toEqual(
      ['0x7', 7],
    )
  })

  it('may throw its own error, and is not called for a bad result', async () => {
    const recover = () => Promise.reject('own')
    await expect(client.batch([rpc.defineRequest({ method: 'bad', recover })])).rejects.toBe('own')
    await expect(client.send({ ...rpc.getAccounts(), recover })).rejects.toMatchObject({
      code: 'rpc.invalid-result',
    })
  })
})

it('polls as often as the chain warrants', () => {
  const interval = (url, chain) =>
    rpc.createClient({ transport: rpc.http(url), chain }).pollInterval
  const remote = 'https://node.example'
  expect([interval(remote, mainnet), interval(remote, arbitrum), interval(remote)]).toEqual([
    3000, 250, 2000,
  ])
  expect([interval(remote, anvil), interval('http://localhost:8545')]).toEqual([50, 50])
})

it('names the mistake when given a URL for a transport, or a builder for a request', async () => {
  const error = thrownBy(() => rpc.createClient({ transport: 'https://node.example/KEY' }))
  expect(error.message).toBe('transport: expected one such as http(url), got other text')
  const client = rpc.createClient({ transport: stubTransport(() => '0x1') })
  await expect(client.send(rpc.getChainId)).rejects.toMatchObject({ details: { path: 'request' } })
})

it('sends a password without showing it', async () => {
  const requests = [
    rpc.personalNewAccount('hunter2'),
    rpc.personalUnlockAccount(account(1), 'hunter2', 60),
    rpc.personalSign(account(1), 'A', 'hunter2'),
  ]
  const sent = []
  const results = [account(2), true, word(3)]
  const transport = stubTransport(({ params }) => results[sent.push(params) - 1])
  expect(await rpc.createClient({ transport }).batch(requests)).toEqual(results)
  expect(sent).toEqual([['hunter2'], [account(1), 'hunter2', 60], ['0x41', account(1), 'hunter2']])
  expect(inspect(requests, { depth: 9 }) + JSON.stringify(requests)).not.toContain('hunter2')
})

it.for([Number.NaN, -1])('refuses a pollInterval of %d', (pollInterval) => {
  const create = () => rpc.createClient({ transport: failing(lost), pollInterval })
  expect(thrownBy(create).details).toEqual({ path: 'pollInterval' })
})

it('refuses an option that it does not know', () => {
  const transport = rpc.http('http://127.0.0.1:1')
  expect(() => rpc.createClient({ transport, chainId: 1 })).toThrow('"chainId"')
})

it.for(
  Object.entries({
    retryCount: (options) => rpc.http('http://127.0.0.1:1', options),
    fetch: (options) => nodeHttp('http://127.0.0.1:1', options),
    reconnect: (options) => rpc.webSocket('ws://127.0.0.1:1', options),
    headers: (options) => ipc('node.ipc', options),
    rank: (options) => rpc.fallback([failing(lost)], options),
    perMinute: (options) => rpc.throttle(failing(lost), options),
    batchSize: (options) => rpc.batching(failing(lost), options),
    includeTransactions: (options) => rpc.getBlock('latest', options),
  }),
)('refuses the option %s where it would do nothing', ([key, make]) => {
  const error = thrownBy(() => make({ [key]: 1 }))
  expect(error.code).toBe('rpc.invalid-argument')
  expect(error.message).toContain(key)
})

it.for([
  [rpc.sendRawTransaction('0x01'), -32603, 'database closed', true],
  [rpc.sendRawTransaction('0x01'), -32002, 'gave up', true],
  [rpc.ethSendTransaction({}), -32603, 'database closed', true],
  [rpc.sendRawTransaction('0x01'), -32603, 'nonce too low', false],
  [rpc.sendRawTransaction('0x01'), -32000, 'invalid sender', false],
  [rpc.ethSendTransaction({}), -32002, 'already pending', false],
])('tells a fault of the node from its refusal of a send: %$', async (row) => {
  const [request, code, message, inDoubt] = row
  const transport = rpc.eip1193({ request: () => Promise.reject({ code, message }) })
  const error = await rejectionOf(rpc.createClient({ transport }).send(request))
  expect(error.details).toMatchObject({ code, inDoubt })
})
