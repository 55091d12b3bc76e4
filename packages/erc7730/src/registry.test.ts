import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { isError } from '@ethwright/primitives'
import { seed, thrownBy } from '@ethwright/testkit'
import fc from 'fast-check'
import { expect, it, onTestFinished } from 'vitest'
import { createRegistry, describeTransaction } from './index.js'
import { loadDescriptors } from './node.js'
import { BOB, descriptorOf, encode, linesOf, lookUp, SHOP, USDC } from './shop.fixture.js'

const PAY = 'pay(address to,uint256 amount)'
const common = {
  metadata: { owner: 'Anyone', constants: { coin: BOB } },
  display: {
    definitions: { pay: { label: 'Amount', format: 'tokenAmount' } },
    formats: {
      [PAY]: {
        intent: 'Pay',
        interpolatedIntent: 'Pay {amount}',
        fields: [
          {
            path: 'amount',
            $ref: '$.display.definitions.pay',
            params: { token: '$.metadata.constants.coin' },
          },
          { path: 'to', label: 'To', format: 'raw', visible: { ifNotIn: [SHOP] } },
        ],
      },
    },
  },
}
const shop = {
  ...descriptorOf(
    {
      [PAY]: {
        fields: [
          { label: 'Note', value: 'Thanks' },
          { path: '#.amount', label: 'Price' },
        ],
      },
    },
    { metadata: { constants: { coin: USDC } } },
  ),
  includes: '../ercs/common.json',
}
const LINES = ['Price: 2 USDC', `To: ${BOB}`, 'Note: Thanks']
const transaction = { chainId: 1, to: SHOP, data: encode(PAY, [BOB, 2_000_000n]) }
const show = (files) => describeTransaction(createRegistry(files), transaction, { lookUp })

it.for([
  ['objects', (json) => json],
  ['text with a mark', (json) => `\ufeff${JSON.stringify(json, null, 2).replaceAll('\n', '\r\n')}`],
  ['UTF-16', (json) => Buffer.from(`\ufeff${JSON.stringify(json)}`, 'utf16le')],
])('merges what a file includes, from %s', async ([, save]) => {
  const description = await show({ './ercs/common.json': save(common), 'shop\\a.json': save(shop) })
  expect(description).toMatchObject({ intent: 'Pay', owner: 'Shop' })
  expect(linesOf(description)).toEqual(LINES)
})

it('takes a URL for the name of a file', async () => {
  const includes = 'https://shop.example/common.json'
  expect(linesOf(await show({ [includes]: common, 'a/b.json': { ...shop, includes } }))).toEqual(
    LINES,
  )
})

it.for([
  {},
  { contract: {} },
  { contract: { factory: { deployments: [{ chainId: 1, address: SHOP }] } } },
])('applies a file with the context %j to nothing', async (context) => {
  expect(await show({ file: { ...common, context } })).toBeNull()
})

it('reads a chain id that is written as text', async () => {
  const context = { contract: { deployments: [{ chainId: '1', address: SHOP }] } }
  expect(await show({ file: { ...common, context } })).toMatchObject({ intent: 'Pay' })
})

it('is not changed by a later change to its files', async () => {
  const file = { ...structuredClone(common), context: structuredClone(shop.context) }
  const registry = createRegistry({ file })
  file.display.formats[PAY].intent = 'Changed'
  expect(await describeTransaction(registry, transaction)).toMatchObject({ intent: 'Pay' })
})

const cyclic = { display: {} }
cyclic.display.self = cyclic
const withField = (field) => descriptorOf({ [PAY]: { fields: [field] } })

it.for([
  [{ includes: 'gone.json' }, 'erc7730.invalid-include', 'is not among the files'],
  [{ includes: 'https://shop.example/a.json' }, 'erc7730.invalid-include', 'is not among'],
  [{ includes: '../ercs/a.json' }, 'erc7730.invalid-include', 'give a folder that holds both'],
  [{ includes: './bad.json' }, 'erc7730.invalid-include', 'leads back to itself'],
  [{ ...shop, $schema: 'erc7730-v1.schema.json' }, 'erc7730.invalid-descriptor', 'version 1'],
  [{ name: 'shop' }, 'erc7730.invalid-descriptor', 'is no ERC-7730 descriptor'],
  [
    descriptorOf({ [PAY]: {}, 'pay(address a,uint256 b)': {} }),
    'erc7730.invalid-descriptor',
    'repeats',
  ],
  [descriptorOf({ 'pay(adress to)': {} }), 'erc7730.invalid-descriptor', 'is no function'],
  [descriptorOf({}, { address: '0x12' }), 'erc7730.invalid-descriptor', 'deployments[0].address'],
  [withField({ path: 'a..b' }), 'erc7730.invalid-descriptor', 'pay.fields[0]'],
  [withField({ path: 'to', $ref: '$.display.none' }), 'erc7730.invalid-descriptor', '$ref'],
  [withField({ value: '$.metadata.none' }), 'erc7730.invalid-descriptor', '$.metadata.none'],
  [withField({ path: 'to', visible: 'maybe' }), 'erc7730.invalid-descriptor', 'visible'],
  [withField({ path: 'to', label: 'a'.repeat(1025) }), 'erc7730.limit', '1024 characters'],
  [cyclic, 'erc7730.limit', 'nesting'],
  ['['.repeat(100), 'file.limit', 'bad.json'],
  [' '.repeat(3_000_000), 'file.limit', 'bad.json'],
  ['{ "context": ', 'file.invalid-json', 'bad.json'],
])('leaves out bad file %# and says why, or throws if it is alone', async ([bad, code, words]) => {
  const error = thrownBy(() => createRegistry({ 'bad.json': bad }))
  expect(error).toMatchObject({ code, message: expect.stringContaining(words) })
  const files = { 'bad.json': bad, 'ercs/common.json': common, 'shop/a.json': shop }
  expect(createRegistry(files).problems).toEqual([{ path: 'bad.json', error }])
  expect(linesOf(await show(files))).toEqual(LINES)
})

it('follows eight includes and no more', () => {
  const chain = Array.from({ length: 9 }, (_, i) => [`${i}`, { includes: `${i + 1}` }])
  const { problems } = createRegistry({ ...Object.fromEntries(chain), 9: common })
  expect(problems.map(({ path, error }) => [path, error.code])).toEqual([['0', 'erc7730.limit']])
})

it('lets __proto__ in a file reach nothing', async () => {
  const text = '{ "includes": "b", "__proto__": { "context": 1, "polluted": true } }'
  expect(await show({ a: text, b: text.replace('"includes": "b"', '"display": {}') })).toBeNull()
  expect({}.polluted).toBeUndefined()
})

it('refuses a map, a list or a promise of files', () => {
  for (const files of [new Map(), [common], Promise.resolve({}), undefined]) {
    expect(thrownBy(() => createRegistry(files)).code).toBe('erc7730.invalid-argument')
  }
})

it('gives a description, null or a coded error for a descriptor with any part replaced', async () => {
  const placesIn = (value, path = []) =>
    typeof value === 'object'
      ? Object.entries(value).flatMap(([key, each]) => [
          [...path, key],
          ...placesIn(each, [...path, key]),
        ])
      : []
  const whole = { ...common, context: shop.context }
  const paths = fc.constantFrom('@.to', '#.', 'to.[1:2].[0]', 'amount.[]', '$.display', 'to.length')
  const formats = fc.constantFrom('unit', 'date', 'enum', 'calldata', 'nftName', 'duration')
  const property = fc.asyncProperty(
    fc.constantFrom(...placesIn(whole)),
    fc.oneof(fc.jsonValue(), paths, formats),
    async (place, value) => {
      const file = structuredClone(whole)
      place.slice(0, -1).reduce((parent, key) => parent[key], file)[place.at(-1)] = value
      const outcome = await (async () => show({ file }))().catch((error) => error)
      expect(outcome === null || isError(outcome) || typeof outcome.intent === 'string').toBe(true)
    },
  )
  await fc.assert(property, { seed, numRuns: 1000 })
})

it('loads a folder, passing over what is no descriptor and reporting what is damaged', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'descriptors-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  await expect(loadDescriptors(folder)).rejects.toThrow('holds no ERC-7730 descriptor')
  for (const name of ['ercs', 'shop', '.git']) mkdirSync(join(folder, name))
  const files = {
    'ercs/common.json': JSON.stringify(common),
    'shop/A.JSON': JSON.stringify(shop),
    'shop/a.tests.json': '{ "tests": [] }',
    'shop/cut.json': '{ "context"',
    'shop/._A.json': 'not text',
    '.git/b.json': '{',
    'README.md': '# Descriptors',
  }
  for (const [path, text] of Object.entries(files)) writeFileSync(join(folder, path), text)
  symlinkSync(folder, join(folder, 'shop/loop'))

  const loaded = await loadDescriptors(folder)
  expect(Object.keys(loaded)).toEqual(['ercs/common.json', 'shop/A.JSON', 'shop/cut.json'])
  expect(createRegistry(loaded).problems.map(({ path }) => path)).toEqual(['shop/cut.json'])
  expect(linesOf(await show(loaded))).toEqual(LINES)
  await expect(loadDescriptors(join(folder, 'none'))).rejects.toThrow('does not exist')
  await expect(loadDescriptors(join(folder, 'README.md'))).rejects.toThrow('is not a folder')
})
