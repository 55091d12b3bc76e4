import { privateKeySigner } from '@ethwright/keystore'
import { rejectionOf } from '@ethwright/testkit'
import { sendTransaction } from '@ethwright/transaction'
import { EnsPlugin, JsonRpcProvider, Network } from 'ethers'
import { afterAll, expect, it } from 'vitest'
import { startEns } from './ens.fixture.js'
import {
  buildSetAddress,
  buildSetContentHash,
  buildSetPrimaryName,
  buildSetText,
  lookupName,
  resolveAddress,
  resolveContentHash,
  resolveText,
} from './index.js'

const ens = await startEns()
const client = ens.clients.registry
const [, alice, bob] = ens.anvil.accounts
  .slice(0, 3)
  .map(({ privateKey }) => privateKeySigner(privateKey))
await ens.register('alice.eth', ens.resolver.address, alice.address)

const network = new Network('test', 31337).attachPlugin(new EnsPlugin(ens.registry.address, 31337))
const ethers = new JsonRpcProvider(ens.anvil.url, network, {
  staticNetwork: true,
  cacheTimeout: -1,
})
afterAll(async () => {
  ethers.destroy()
  await ens.anvil.stop()
})

const send = async (built, signer = alice) =>
  (await sendTransaction(client, signer, await built)).wait()
const SITE = 'ipfs://QmRAQB6YaCyidP37UdDnjFY5vQuiBrcqdyoW1CuDgwxkD4'

it('sets records that ethers reads, and removes them', async () => {
  await send(buildSetAddress(client, 'Alice.ETH', alice.address))
  await send(buildSetText(client, 'alice.eth', 'url', 'https://é.example'))
  await send(buildSetContentHash(client, 'alice.eth', SITE))
  await send(buildSetPrimaryName(client, 'Alice.ETH'))
  const resolver = await ethers.getResolver('alice.eth')
  expect((await resolver.getAddress()).toLowerCase()).toBe(alice.address)
  expect(await resolver.getText('url')).toBe('https://é.example')
  expect(await resolver.getContentHash()).toBe(SITE)
  expect(await ethers.lookupAddress(alice.address)).toBe('alice.eth')

  await send(buildSetPrimaryName(client, null))
  expect(await lookupName(client, alice.address)).toBeNull()
  await send(buildSetAddress(client, 'alice.eth', null))
  await send(buildSetText(client, 'alice.eth', 'url', null))
  await send(buildSetContentHash(client, 'alice.eth', null))
  expect(await resolveAddress(client, 'alice.eth')).toBeNull()
  expect(await resolveText(client, 'alice.eth', 'url')).toBeNull()
  expect(await resolveContentHash(client, 'alice.eth')).toBeNull()
})

it.each([
  [{ chainId: 8453 }, bob.address],
  [{ coinType: 0 }, '0x76a91462e907b15cbf27d5425399ebf6f0fb50ebb88f1888ac'],
])('sets the address for %o and no other', async (options, address) => {
  await send(buildSetAddress(client, 'alice.eth', address, options))
  expect(await resolveAddress(client, 'alice.eth', options)).toBe(address)
  expect(await resolveAddress(client, 'alice.eth')).not.toBe(address)
  await send(buildSetAddress(client, 'alice.eth', null, options))
  expect(await resolveAddress(client, 'alice.eth', options)).toBeNull()
})

it("is bound to the name's resolver and chain, and refused to another account", async () => {
  const operation = await buildSetAddress(client, 'alice.eth', bob.address)
  expect(operation.transaction).toMatchObject({ to: ens.resolver.address, chainId: 31337 })
  expect((await rejectionOf(send(operation, bob))).code).toBe('contract.reverted')
})

it.each([
  [() => buildSetText(client, 'sub.alice.eth', 'url', 'a'), 'ens.no-resolver'],
  [() => buildSetText(client, 'alice.eth', 'url'), 'ens.invalid-argument'],
  [() => buildSetAddress(client, 'alice.eth'), 'address.invalid'],
  [() => buildSetAddress(client, 'alice.eth', '0x1234', { chainId: 10 }), 'address.invalid'],
  [() => buildSetAddress(client, 'alice.eth', bob.address, { chain: 10 }), 'ens.invalid-argument'],
  [() => buildSetContentHash(client, 'alice.eth', 'https://a.example'), 'ens.invalid-argument'],
  [() => buildSetPrimaryName(client), 'ens.invalid-name'],
])('never writes or removes a record on a guess: %#', async (build, code) => {
  expect((await rejectionOf(build())).code).toBe(code)
})
