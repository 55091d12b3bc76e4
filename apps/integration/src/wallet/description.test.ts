import { buildPermit, erc20Approve } from '@ethwright/contract'
import { serializeTypedData } from '@ethwright/eip712'
import { createRegistry } from '@ethwright/erc7730'
import { standardDescriptors } from '@ethwright/erc7730/descriptors'
import { createLookUp } from '@ethwright/erc7730/look-up'
import { startAnvil, thrownBy } from '@ethwright/testkit'
import { Token } from '@ethwright/testkit/contracts/Token'
import { encodeDeployData } from 'viem'
import { afterAll, expect, it, vi } from 'vitest'
import { mail, openWallet } from './site.fixture.js'

const anvil = await startAnvil()
afterAll(() => anvil.stop())
const [from, shop] = anvil.accounts.map(({ address }) => address)
const code = encodeDeployData({ ...Token, args: ['Wright', 'WRT', 1n] })
const hash = await anvil.rpc('eth_sendTransaction', { from, data: code })
const { contractAddress: token } = await vi.waitUntil(
  () => anvil.rpc('eth_getTransactionReceipt', hash),
  { timeout: 60_000 },
)

const registry = createRegistry(standardDescriptors)
const localName = (address) => (address === shop ? 'Shop' : undefined)
const lookUp = (client) => ({ ...createLookUp(client), localName })
const amount = 125n * 10n ** 17n
const { data } = erc20Approve({ token, spender: shop, amount }).transaction

it('hands approve a frozen description of a transaction and of typed data', async () => {
  const wallet = await openWallet(anvil, { registry, lookUp }).connect()
  const request = { token, owner: from, spender: shop, value: amount, deadline: 2_000_000_000 }
  const permit = serializeTypedData(await buildPermit(wallet.client, request))
  await wallet.call('eth_sendTransaction', { from, to: token, data })
  await wallet.call('eth_signTypedData_v4', from, permit)
  expect(wallet.shown).toHaveLength(2)
  for (const { description, warnings } of wallet.shown) {
    expect(description.interpolatedIntent).toBe('Approve Shop to spend 12.5 WRT')
    expect(Object.isFrozen(description.fields[0])).toBe(true)
    expect(warnings).toEqual([])
  }
})

it('has none without a registry, or without a descriptor', async () => {
  const plain = await openWallet(anvil).connect()
  await plain.call('eth_sendTransaction', { from, to: token, data })
  const wallet = await openWallet(anvil, { registry, lookUp: createLookUp(plain.client) }).connect()
  await wallet.call('eth_sendTransaction', { from, to: shop, data })
  await wallet.call('eth_signTypedData_v4', from, mail())
  expect([...plain.shown, ...wallet.shown].map((each) => 'description' in each)).toEqual([
    false,
    false,
    false,
  ])
})

it("keeps a look-up's failure from the site, and signs nothing", async () => {
  const broken = () => {
    throw new Error('the contacts of Alice')
  }
  const wallet = await openWallet(anvil, { registry, lookUp: broken }).connect()
  const error = await wallet.call('eth_signTypedData_v4', from, mail()).catch((thrown) => thrown)
  expect(error.code).toBe(-32603)
  expect(error.message).not.toContain('Alice')
  expect(wallet.shown).toEqual([])
})

it('refuses files in place of a registry, and a look-up with none', () => {
  for (const options of [{ registry: standardDescriptors }, { lookUp }]) {
    expect(thrownBy(() => openWallet(anvil, options)).code).toBe('wallet.invalid-argument')
  }
})
