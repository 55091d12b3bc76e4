import { defineContract, deploy } from '@ethwright/contract'
import { fromViemClient } from '@ethwright/interop/viem'
import { privateKeySigner } from '@ethwright/keystore'
import { createClient, http, toProvider, webSocket } from '@ethwright/rpc-core'
import { rejectionOf, startAnvil, startProxy } from '@ethwright/testkit'
import { Lab } from '@ethwright/testkit/contracts/ContractLab'
import { resolveTransaction, sendTransaction } from '@ethwright/transaction'
import { addChain, walletSigner } from '@ethwright/wallet'
import { connect, createConfig, injected, mock } from '@wagmi/core'
import { BrowserProvider, Contract } from 'ethers'
import * as viem from 'viem'
import { foundry, polygon } from 'viem/chains'
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { mail, openWallet } from '../wallet/site.fixture.js'

const anvil = await startAnvil()
const proxy = await startProxy(anvil)
afterAll(() => proxy.stop().then(anvil.stop))
const client = createClient({ transport: http(proxy.url), pollInterval: 10, retry: { delay: 1 } })
const [alice] = anvil.accounts
const key = privateKeySigner(alice.privateKey)
const creation = await sendTransaction(client, key, deploy({ ...Lab, args: [7n] }))
const { contractAddress: address } = await creation.wait()
const { abi } = Lab

describe('a client as a provider', () => {
  const provider = toProvider(client)

  it('lets viem read, and decode a revert', async () => {
    const peer = viem.createPublicClient({ transport: viem.custom(provider) })
    expect(await peer.readContract({ abi, address, functionName: 'stored' })).toBe(7n)
    const error = await rejectionOf(
      peer.readContract({ abi, address, functionName: 'requireSmall', args: [1001n] }),
    )
    expect(error.cause.data).toMatchObject({ errorName: 'TooLarge', args: [1001n, 1000n] })
  })

  it('lets ethers read, and decode a revert', async () => {
    const peer = new BrowserProvider(provider)
    onTestFinished(() => peer.destroy())
    const lab = new Contract(address, abi, peer)
    expect(await lab.stored()).toBe(7n)
    expect((await rejectionOf(lab.requireSmall(1001n))).revert.name).toBe('TooLarge')
    expect((await rejectionOf(lab.refuse('no'))).reason).toBe('no')
  })

  it("throws the node's code, message and data", async () => {
    const error = { code: -32005, message: 'over the limit', data: { from: '0x1' } }
    onTestFinished(proxy.intercept(() => ({ error })))
    const thrown = await rejectionOf(provider.request({ method: 'eth_getLogs', params: [{}] }))
    expect(thrown).toBeInstanceOf(Error)
    expect(thrown).toMatchObject(error)
  })

  it('retries a read but not a broadcast, which it says may have got through', async () => {
    proxy.resetCounts()
    onTestFinished(proxy.intercept(() => 'dropReply'))
    await expect(provider.request({ method: 'eth_chainId' })).rejects.toMatchObject({ code: 4900 })
    await expect(provider.request({ method: 'eth_sendRawTransaction' })).rejects.toMatchObject({
      code: -32603,
      message: expect.stringContaining('may have been broadcast'),
    })
    expect(proxy.counts).toEqual({ eth_chainId: 5, eth_sendRawTransaction: 1 })
  })

  it("does not pass on a second node's refusal of a broadcast that the first has mined", async () => {
    const method = 'eth_sendRawTransaction'
    onTestFinished(
      proxy.intercept((call, forward) =>
        call.method === method ? forward().then(() => 'dropReply') : undefined,
      ),
    )
    const transport = viem.fallback([viem.http(proxy.url), viem.http(anvil.url)])
    const both = fromViemClient(viem.createClient({ transport }))
    const fields = await resolveTransaction(client, { from: key.address, to: key.address })
    const params = [await key.signTransaction(fields)]
    await expect(toProvider(both).request({ method, params })).rejects.toMatchObject({
      code: -32603,
      message: expect.stringContaining('may have been broadcast'),
      cause: { code: 'rpc.node-error' },
    })
  })

  it('refuses what is not a client or a request, and subscriptions over HTTP', async () => {
    expect(() => toProvider(http(anvil.url))).toThrow('client: expected one from createClient')
    await expect(provider.request()).rejects.toMatchObject({ code: -32602 })
    const call = { method: 'eth_subscribe', params: ['newHeads'] }
    await expect(provider.request(call)).rejects.toMatchObject({ code: 4200 })
  })

  it("gives a socket's notifications as messages", async () => {
    const socket = createClient({ transport: webSocket(anvil.wsUrl) })
    onTestFinished(socket.close)
    const [kept, removed] = [vi.fn(), vi.fn()]
    const live = toProvider(socket).on('message', kept).on('message', removed)
    live.removeListener('message', removed)
    const subscription = await live.request({ method: 'eth_subscribe', params: ['newHeads'] })
    await anvil.rpc('evm_mine')
    const result = expect.objectContaining({ number: await anvil.rpc('eth_blockNumber') })
    await expect
      .poll(() => kept.mock.calls)
      .toEqual([[{ type: 'eth_subscription', data: { subscription, result } }]])
    expect(removed).not.toHaveBeenCalled()
    const end = () => live.request({ method: 'eth_unsubscribe', params: [subscription] })
    expect([await end(), await end()]).toEqual([true, false])
  })
})

describe("a wagmi connector's provider as the wallet", () => {
  const chain = { ...foundry, rpcUrls: { default: { http: [anvil.url] } } }
  const lab = defineContract({ abi, address })
  const inject = ({ provider }) => injected({ target: { id: 'own', name: 'Own', provider } })

  async function signerOf(connector) {
    const config = createConfig({
      chains: [chain],
      connectors: [connector],
      transports: { [chain.id]: viem.http(anvil.url) },
      multiInjectedProviderDiscovery: false,
      storage: null,
    })
    // The injected connector looks for its provider only in a page.
    vi.stubGlobal('window', {})
    onTestFinished(() => vi.unstubAllGlobals())
    await connect(config, { connector: config.connectors[0] })
    return walletSigner(await config.connectors[0].getProvider())
  }

  it.for([
    ['injected', () => inject(openWallet(anvil))],
    ['mock', () => mock({ accounts: [alice.address] })],
  ])('signs and sends through the %s connector', async ([, connector]) => {
    const signer = await signerOf(connector())
    expect(await signer.signMessage('héllo')).toBe(await key.signMessage('héllo'))
    expect(await signer.signTypedData(mail())).toBe(await key.signTypedData(mail()))
    const pending = await sendTransaction(client, signer, lab.write('store', [7n]))
    expect(await pending.wait()).toMatchObject({ from: alice.address, status: 'success' })
  })

  it("tells of a person's refusal", async () => {
    const wallet = openWallet(anvil)
    const signer = await signerOf(inject(wallet))
    wallet.answer = () => false
    const refused = { code: 'wallet.user-rejected' }
    await expect(sendTransaction(client, signer, { to: alice.address })).rejects.toMatchObject(
      refused,
    )
    const mocked = mock({ accounts: [alice.address], features: { signMessageError: true } })
    await expect((await signerOf(mocked)).signMessage('no')).rejects.toMatchObject(refused)
  })
})

it("asks a wallet to add a viem chain with that chain's currency and explorer", async () => {
  const request = vi.fn(async () => null)
  await addChain({ request }, polygon, { rpcUrls: [anvil.url] })
  expect(request.mock.calls[0][0].params[0]).toMatchObject({
    nativeCurrency: { symbol: 'POL' },
    blockExplorerUrls: ['https://polygonscan.com'],
  })
})
