import { createClient, http } from '@ethwright/rpc-core'
import { base, mainnet } from '@ethwright/rpc-core/chains'
import { rejectionOf } from '@ethwright/testkit'
import { afterAll, expect, it } from 'vitest'
import { startEns } from './ens.fixture.js'
import { createNameResolver, resolveAddress, resolveText } from './index.js'

const ens = await startEns('--chain-id', '1')
const { address: alice } = ens.anvil.accounts[1]
const { address: codeless } = ens.anvil.accounts[2]
const transport = http(ens.anvil.url)
await ens.set('alice.eth', 'setAddr', alice)
afterAll(() => ens.anvil.stop())

it('prefers the Universal Resolver, which takes one request', async () => {
  const { chain } = ens.clientFor({
    ensRegistry: ens.registry,
    ensUniversalResolver: ens.universal,
  })
  const asked = []
  const request = (call, options) => {
    asked.push(call.params[0].to)
    return transport.request(call, options)
  }
  const client = createClient({ transport: { request }, chain })
  expect(await resolveAddress(client, 'alice.eth')).toBe(alice)
  expect(asked).toEqual([ens.universal.address])
})

it('uses the registry where the Universal Resolver is not yet deployed', async () => {
  const contracts = { ensRegistry: ens.registry, ensUniversalResolver: { address: codeless } }
  expect(await resolveAddress(ens.clientFor(contracts), 'alice.eth')).toBe(alice)
})

it('finds the contracts of mainnet for a client without a chain', async () => {
  const code = await ens.anvil.rpc('eth_getCode', ens.universal.address, 'latest')
  await ens.anvil.rpc('anvil_setCode', mainnet.ensUniversalResolver.address, code)
  expect(await resolveAddress(createClient({ transport }), 'alice.eth')).toBe(alice)
})

it.each([
  ['a chain without ENS', () => createClient({ transport, chain: base }), {}],
  ['a registry without code', () => ens.clientFor({ ensRegistry: { address: codeless } }), {}],
  ['a chain without a coin type', () => ens.clients.registry, { chainId: 2 ** 31 }],
  [
    "mainnet, from a testnet's ENS",
    () => ens.clientFor({ id: 11155111, ensRegistry: ens.registry }),
    { chainId: 1 },
  ],
])('refuses to resolve for %s', async (_, client, options) => {
  const error = await rejectionOf(resolveAddress(client(), 'alice.eth', options))
  expect(error.code).toBe('ens.unsupported-chain')
})

it("resolves for the paying client's chain", async () => {
  const resolveName = createNameResolver(ens.clients.registry)
  expect(await resolveName(createClient({ transport }), 'alice.eth')).toBe(alice)
  expect(await resolveName(createClient({ transport, chain: base }), 'alice.eth')).toBeNull()
})

it.each([
  [{ chainId: '10' }, 'chainId'],
  [{ chainId: null }, 'chainId'],
  [{ chainId: 10, coinType: 60 }, 'coinType'],
  [{ coinType: -1 }, 'coinType'],
  [{ offchain: false }, 'offchain'],
])('refuses the options %o', async (options, path) => {
  const error = await rejectionOf(resolveAddress(ens.clients.registry, 'alice.eth', options))
  expect(error.details.path).toBe(path)
})

it('refuses a missing key', async () => {
  const error = await rejectionOf(resolveText(ens.clients.registry, 'alice.eth'))
  expect(error.details).toEqual({ path: 'key' })
})

it('stops when aborted', async () => {
  const signal = AbortSignal.abort()
  const error = await rejectionOf(resolveAddress(ens.clients.registry, 'alice.eth', { signal }))
  expect(error.code).toBe('signal.aborted')
})

it('refuses an option that it would ignore, and a URL in place of a client', async () => {
  const client = ens.clientFor({ ensRegistry: ens.registry })
  const forBase = await rejectionOf(resolveAddress(client, 'alice.eth', { chain: base }))
  expect(forBase.message).toBe(
    'options: expected only chainId, coinType, block, offchain, signal, got "chain"',
  )
  expect((await rejectionOf(resolveText(client, 'alice.eth', 'url', null))).details).toEqual({
    path: 'options',
  })
  const noClient = await rejectionOf(resolveAddress('https://node.example/key', 'alice.eth'))
  expect(noClient.message).toBe('client: expected a client')
})
