import { seed } from '@ethwright/testkit'
import fc from 'fast-check'
import { domainSeparator } from 'viem'
import { expect, it } from 'vitest'
import { createRegistry, describeTypedData } from './index.js'
import { ALICE, BOB, linesOf, lookUp, SHOP, USDC, warningsOf } from './shop.fixture.js'

const field = (text) => ({ type: text.split(' ')[0], name: text.split(' ')[1] })
const order = {
  domain: { name: 'Shop', chainId: 1, verifyingContract: SHOP },
  types: {
    Order: ['address buyer', 'Item item'].map(field),
    Item: ['address token', 'uint256 price'].map(field),
  },
  primaryType: 'Order',
  message: { buyer: BOB, item: { token: USDC, price: 1_500_000n } },
}
const fields = [
  { path: 'buyer', label: 'Buyer', format: 'addressName' },
  {
    path: 'item.price',
    label: 'Price',
    format: 'tokenAmount',
    params: { tokenPath: 'item.token' },
  },
]
const KEY = 'Order(address buyer,Item item)Item(address token,uint256 price)'
const LISTED = { domain: { name: 'Shop' }, deployments: [{ chainId: 1, address: SHOP }] }
const fileOf = (eip712, format) => ({
  context: { eip712 },
  display: { formats: { [KEY]: { intent: 'Buy', fields, ...format } } },
})
const show = (changes, eip712 = LISTED) =>
  describeTypedData(createRegistry({ file: fileOf(eip712) }), { ...order, ...changes }, { lookUp })

it('describes typed data, with no key that is not signed', async () => {
  const description = await show({ message: { ...order.message, refund: true } })
  expect(linesOf(description)).toEqual([`Buyer: ${BOB}`, 'Price: 1.5 USDC'])
  expect(description.warnings).toEqual([])
})

it.for([
  ['one more field', ['address token', 'uint256 price', 'bool gift']],
  ['another width', ['address token', 'uint128 price']],
  ['another order', ['uint256 price', 'address token']],
  ['one field fewer', ['address token']],
])('has nothing for a type with %s', async ([, members]) => {
  const types = { ...order.types, Item: members.map(field) }
  const message = { ...order.message, item: { ...order.message.item, gift: true } }
  expect(await show({ types, message })).toBeNull()
})

it.for([
  ['string name', 'address verifyingContract'],
  ['string name', 'uint256 chainId'],
  ['uint256 chainId', 'address verifyingContract'],
  ['string name', 'uint256 chainId', 'string verifyingContract'],
])('is not bound by what a domain of %s, %s does not sign', async (members) => {
  expect(await show({ types: { ...order.types, EIP712Domain: members.map(field) } })).toBeNull()
})

it('is bound by a domain or a separator alone, and never by nothing', async () => {
  const domain = { ...order.domain, name: 'shop' }
  const bindings = [{ domain: order.domain }, { domainSeparator: domainSeparator(order) }]
  for (const binding of bindings) {
    expect(await show({}, binding)).toMatchObject({ intent: 'Buy' })
    expect(await show({ domain }, binding)).toBeNull()
  }
  for (const binding of [{}, { domain: {} }, { domain: { name: 'Shop' }, deployments: [] }]) {
    expect(await show({}, binding)).toBeNull()
  }
})

it('prefers a listed deployment, and tells of a rival that is bound as closely', async () => {
  const loose = fileOf({ domain: { name: 'Shop' } }, { intent: 'Loose' })
  const files = { loose, a: fileOf(LISTED), copy: fileOf(LISTED) }
  const by = (all) => describeTypedData(createRegistry(all), order, { lookUp })
  expect(await by(files)).toMatchObject({ intent: 'Buy', warnings: [] })
  const rival = fileOf(LISTED, { intent: 'Sell' })
  expect(warningsOf(await by({ ...files, rival }))).toEqual(['several-descriptors descriptor'])
})

it('reads an address that fails its checksum, with a warning', async () => {
  const description = await show({ message: { ...order.message, buyer: BOB.replace('aA', 'Aa') } })
  expect(linesOf(description)[0]).toBe(`Buyer: ${BOB}`)
  expect(warningsOf(description)).toEqual(['bad-checksum message.buyer'])
})

it('shows the signer where it is given', async () => {
  const file = fileOf(LISTED, { fields: [{ path: '@.from', label: 'Signer' }] })
  const description = await describeTypedData(createRegistry({ file }), order, { from: ALICE })
  expect(linesOf(description)).toEqual([`Signer: ${ALICE}`])
  expect(warningsOf(description)).toEqual([
    'hidden-field message.buyer',
    'hidden-field message.item',
  ])
})

it('changes with any price, and gives null for any other chain or contract', async () => {
  const prices = fc.bigInt(0n, 2n ** 256n - 2n)
  const addresses = fc
    .bigInt(0n, 2n ** 160n - 1n)
    .map((n) => `0x${n.toString(16).padStart(40, '0')}`)
  const priced = (price) => show({ message: { buyer: BOB, item: { token: USDC, price } } })
  const property = fc.asyncProperty(
    prices,
    fc.bigInt(2n, 2n ** 256n - 1n),
    addresses,
    async (price, chainId, verifyingContract) => {
      expect((await priced(price + 1n)).fields).not.toEqual((await priced(price)).fields)
      expect(await show({ domain: { ...order.domain, chainId } })).toBeNull()
      expect(await show({ domain: { ...order.domain, verifyingContract } })).toBeNull()
    },
  )
  await fc.assert(property, { seed })
})
