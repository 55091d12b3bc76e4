import { rejectionOf } from '@ethwright/testkit'
import { expect, it, vi } from 'vitest'
import { phrase } from '../file/build.fixture.js'
import { discoverAccounts, hdWallet, watchOnlyWallet } from '../index.js'

const wallet = hdWallet(phrase)

function usedAt(indexes, scheme) {
  const used = indexes.map((index) => wallet.account({ index, scheme }).address)
  return vi.fn(async (address) => used.includes(address))
}

it.each([
  { used: [], gapLimit: undefined, found: [], asked: 20 },
  { used: [19, 39, 60], gapLimit: undefined, found: [19, 39], asked: 60 },
  { used: [0, 1, 4, 8], gapLimit: 3, found: [0, 1, 4], asked: 8 },
  { used: [0, 2], gapLimit: 1, found: [0], asked: 2 },
  { used: [44], gapLimit: 45, found: [44], asked: 90 },
])(
  'finds $found of $used with a gap limit of $gapLimit',
  async ({ used, gapLimit, found, asked }) => {
    const isUsed = usedAt(used)
    const accounts = await discoverAccounts(wallet, { isUsed, gapLimit })
    expect(accounts).toEqual(found.map((index) => ({ index, ...wallet.account(index) })))
    expect(isUsed).toHaveBeenCalledTimes(asked)
  },
)

it('searches another scheme, and from an xpub', async () => {
  const scheme = 'ledger-legacy'
  const options = { isUsed: usedAt([2], scheme), scheme, gapLimit: 3 }
  const watcher = watchOnlyWallet(wallet.xpub("m/44'/60'/0'"))
  expect(await discoverAccounts(wallet, options)).toMatchObject([{ path: "m/44'/60'/0'/2" }])
  expect(await discoverAccounts(watcher, options)).toMatchObject([{ index: 2 }])
})

it('fails when a question fails, rather than take the account for unused', async () => {
  const outage = new Error('503')
  expect(
    await rejectionOf(discoverAccounts(wallet, { isUsed: () => Promise.reject(outage) })),
  ).toBe(outage)
})

it.each([
  ['keystore.invalid-option', { isUsed: async () => undefined }],
  ['keystore.invalid-option', { isUsed: () => false, gapLimit: 0 }],
  ['keystore.invalid-option', undefined],
  ['keystore.limit', { isUsed: () => false, gapLimit: 1e9 }],
])('gives %s for %o', async (code, options) => {
  expect((await rejectionOf(discoverAccounts(wallet, options))).code).toBe(code)
})

it('ends on an abort while questions are pending', async () => {
  const controller = new AbortController()
  const isUsed = () => new Promise(() => {})
  const search = discoverAccounts(wallet, { isUsed, signal: controller.signal })
  controller.abort()
  expect((await rejectionOf(search)).code).toBe('signal.aborted')
})
