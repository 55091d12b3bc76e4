import { inspect } from 'node:util'
import { defineContract, deploy } from '@ethwright/contract'
import { fromEthersProvider } from '@ethwright/interop/ethers'
import { fromViemClient } from '@ethwright/interop/viem'
import { randomSigner } from '@ethwright/keystore'
import { createClient, eip1193, getBlockNumber, http, toProvider } from '@ethwright/rpc-core'
import { setBalance } from '@ethwright/rpc-core/dev'
import { rejectionOf, startAnvil, startProxy } from '@ethwright/testkit'
import { Lab } from '@ethwright/testkit/contracts/ContractLab'
import { sendTransaction } from '@ethwright/transaction'
import * as ethers from 'ethers'
import * as viem from 'viem'
import { foundry } from 'viem/chains'
import { afterAll, describe, expect, it, onTestFinished } from 'vitest'

const anvil = await startAnvil()
afterAll(anvil.stop)
const direct = createClient({ transport: http(anvil.url), pollInterval: 10 })
const to = `0x${'b0'.repeat(20)}`
const KEY = 'SECRETKEY'

async function newSigner() {
  const signer = randomSigner()
  await direct.send(setBalance(signer.address, 10n ** 18n))
  return signer
}
const creation = await sendTransaction(direct, await newSigner(), deploy({ ...Lab, args: [7n] }))
const lab = defineContract({ abi: Lab.abi, address: (await creation.wait()).contractAddress })

const options = { pollInterval: 10, retry: { delay: 1 } }
const ofViem = (transport) =>
  fromViemClient(viem.createPublicClient({ chain: foundry, transport }), options)
function ofEthers(provider) {
  onTestFinished(() => provider.destroy())
  return fromEthersProvider(provider, options)
}
const eager = (url) => viem.createClient({ transport: viem.http(url, { retryDelay: 1 }) })
const settings = { staticNetwork: true, batchStallTime: 0 }

/** A wallet that tries twice, as a browser's does. */
function walletAt(url) {
  const { request } = toProvider(createClient({ transport: http(url) }))
  return { request: (call) => request(call).catch(() => request(call)) }
}

class Insistent extends ethers.JsonRpcProvider {
  _send(payload) {
    return super._send(payload).catch(() => super._send(payload))
  }
}

/** Each sends a request once. */
const PLAIN = {
  'viem over HTTP': ({ url }) => ofViem(viem.http(url)),
  'viem in batches': ({ url }) => ofViem(viem.http(url, { batch: true })),
  'ethers over HTTP': ({ url }) => ofEthers(new ethers.JsonRpcProvider(url, 31337, settings)),
}
const SOCKETS = {
  'viem over a socket'({ wsUrl }) {
    const transport = viem.webSocket(wsUrl, { reconnect: false, keepAlive: false })
    onTestFinished(async () => (await transport({}).value.getRpcClient()).close())
    return ofViem(transport)
  },
  'ethers over a socket': ({ wsUrl }) =>
    ofEthers(new ethers.WebSocketProvider(wsUrl, 31337, settings)),
}
/** Each repeats a request that failed, and does not say so. */
const REPEATING = {
  "viem's fallback": ({ url }) => ofViem(viem.fallback([viem.http(url), viem.http(url)])),
  "viem's custom transport": ({ url }) =>
    ofViem(viem.custom({ request: (call) => eager(url).request(call) })),
  'a subclass of ethers': ({ url }) => ofEthers(new Insistent(url, 31337, settings)),
  "ethers' BrowserProvider": ({ url }) =>
    ofEthers(new ethers.BrowserProvider(walletAt(url), 31337, settings)),
}

async function connect(open) {
  const proxy = await startProxy(anvil)
  onTestFinished(() => proxy.stop())
  return { proxy, client: open({ url: `${proxy.url}/${KEY}`, wsUrl: `${proxy.wsUrl}/${KEY}` }) }
}

/** The node takes the first broadcast, whose answer is lost. Others are refused, and it is hidden. */
function loseThenRefuse(proxy, message) {
  const broadcasts = new Set()
  proxy.intercept(async (call, forward) => {
    if (/^eth_getTransaction(ByHash|Receipt)$/.test(call.method)) return { result: null }
    if (call.method !== 'eth_sendRawTransaction') return undefined
    const isFirst = broadcasts.size === 0
    broadcasts.add(call.params[0])
    if (!isFirst) return { error: { code: -32000, message } }
    await forward()
    return 'dropReply'
  })
  return broadcasts
}

describe.each(Object.entries({ ...PLAIN, ...SOCKETS, ...REPEATING }))('%s', (_, open) => {
  it('reads, decodes a revert and sends', async () => {
    const { client } = await connect(open)
    expect(await client.send(lab.read('stored'))).toBe(7n)
    await expect(client.send(lab.read('requireSmall', [1001n]))).rejects.toMatchObject({
      code: 'contract.reverted',
      details: { name: 'TooLarge' },
    })
    const pending = await sendTransaction(client, await newSigner(), { to, value: 1n })
    expect((await pending.wait()).status).toBe('success')
  })

  it("gives the node's error, without the URL's key", async () => {
    const { client, proxy } = await connect(open)
    const stated = { code: -32000, message: `no plan for ${KEY}`, data: { a: 1 } }
    proxy.intercept(() => ({ error: stated }))
    const error = await rejectionOf(client.send(getBlockNumber()))
    expect(error).toMatchObject({
      code: 'rpc.node-error',
      details: { code: -32000, message: 'no plan for …', data: { a: 1 } },
    })
    expect(inspect(error, { depth: null })).not.toContain(KEY)
  })
})

describe.each(Object.entries({ ...PLAIN, ...SOCKETS }))('%s', (_, open) => {
  it('says that a refused transaction was not sent', async () => {
    const { client } = await connect(open)
    const sending = sendTransaction(client, randomSigner(), { to, value: 1n, gasLimit: 21_000n })
    await expect(sending).rejects.toMatchObject({
      code: 'transaction.rejected',
      details: { kind: 'insufficient-funds' },
    })
  })
})

describe.each(Object.entries(PLAIN))('%s', (_, open) => {
  it.for([
    ['dropReply', 'rpc.connection-failed', true],
    ['unavailable', 'rpc.http-error', true],
    ['garble', expect.stringMatching(/^rpc\./), true],
    ['rateLimit', expect.stringMatching(/^rpc\./), false],
  ])('broadcasts once at a %s, and says if that is in doubt', async ([fault, code, inDoubt]) => {
    const { client, proxy } = await connect(open)
    proxy.setFaults({ [fault]: 1, methods: ['eth_sendRawTransaction'] })
    const call = { method: 'eth_sendRawTransaction', params: ['0x00'] }
    const error = await rejectionOf(client.request(call, { retry: false }))
    expect(error).toMatchObject({ code, details: { inDoubt, origin: proxy.url } })
    expect(proxy.counts.eth_sendRawTransaction).toBe(1)
    expect(inspect(error, { depth: null })).not.toContain(KEY)
  })

  it('knows that nothing reached a node that is down', async () => {
    const { client, proxy } = await connect(open)
    await proxy.pause()
    await expect(client.request({ method: 'eth_sendRawTransaction' })).rejects.toMatchObject({
      code: 'rpc.connection-failed',
      details: { inDoubt: false },
    })
  })

  it('retries a read, and gives up on one that is aborted', async () => {
    const { client, proxy } = await connect(open)
    const heal = proxy.intercept(() => heal() ?? 'unavailable')
    expect(await client.send(getBlockNumber())).toBeGreaterThan(0n)
    const controller = new AbortController()
    proxy.intercept(() => controller.abort())
    const error = await rejectionOf(client.send(getBlockNumber(), { signal: controller.signal }))
    expect(error.code).toBe('signal.aborted')
  })
})

it.for(Object.entries({ ...PLAIN, ...REPEATING }))(
  '$0 does not take a refusal after a lost answer to mean that nothing was sent',
  async ([, open]) => {
    const refusals = ['replacement transaction underpriced', 'insufficient funds for gas * price']
    const sends = refusals.map(async (message) => {
      const { client, proxy } = await connect(open)
      const broadcasts = loseThenRefuse(proxy, message)
      const error = await rejectionOf(sendTransaction(client, await newSigner(), { to, value: 1n }))
      expect(error.code).toBe('transaction.outcome-unknown')
      expect(broadcasts.size).toBe(1)
    })
    await Promise.all(sends)
  },
)

it("decodes a revert that has no code, as Hardhat's own provider throws it", async () => {
  const read = lab.read('requireSmall', [1001n])
  const { details } = await rejectionOf(direct.request(read))
  const error = Object.assign(new Error(details.message), { data: details.data })
  const fail = () => Promise.reject(error)
  for (const client of [
    ofViem(viem.custom({ request: fail })),
    fromEthersProvider({ send: fail }),
  ]) {
    await expect(client.send(read)).rejects.toMatchObject({ details: { name: 'TooLarge' } })
  }
})

it('keeps a viem client that is given as a provider from repeating a send', async () => {
  const { client, proxy } = await connect(({ url }) =>
    createClient({ transport: eip1193(eager(url)) }),
  )
  proxy.intercept(() => 'unavailable')
  const error = await rejectionOf(client.request({ method: 'eth_sendTransaction', params: [{}] }))
  expect(error.details.inDoubt).toBe(true)
  expect(proxy.counts).toEqual({ eth_sendTransaction: 1 })
})

it("takes a viem client's chain, and says what to do with what it cannot take", () => {
  expect(ofViem(viem.http(anvil.url)).chain).toMatchObject({ id: 31337, finalityDepth: 64 })
  expect(() => fromViemClient(viem.http(anvil.url))).toThrow('expected a viem client')
  const member = new ethers.JsonRpcProvider(anvil.url, 31337, settings)
  expect(() => ofEthers(new ethers.FallbackProvider([member]))).toThrow('adapt each of its members')
})
