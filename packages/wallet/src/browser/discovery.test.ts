import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { scriptedWallet } from '../scripted.fixture.js'
import { announceWallet, discoverWallets } from './discovery.js'

const info = { name: 'Early', icon: 'data:image/png;base64,AA==', rdns: 'example.early' }
const announce = (detail) =>
  window.dispatchEvent(new CustomEvent('eip6963:announceProvider', { detail }))

function discover() {
  const state = { wallets: [] }
  const stop = discoverWallets((wallets) => Object.assign(state, { wallets }))
  return Object.assign(state, { stop })
}

beforeEach(() => vi.stubGlobal('window', new EventTarget()))
afterEach(() => vi.unstubAllGlobals())

it('finds wallets that load before and after the page, each once', () => {
  announceWallet(info, scriptedWallet())
  const found = discover()
  const withdraw = announceWallet({ ...info, name: 'Late' }, scriptedWallet())
  window.dispatchEvent(new Event('eip6963:requestProvider'))
  expect(found.wallets.map((wallet) => wallet.info.name)).toEqual(['Early', 'Late'])
  expect(found.wallets[0].info.uuid).toMatch(
    /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/,
  )

  found.stop()
  withdraw()
  announceWallet({ ...info, name: 'Last' }, scriptedWallet())
  expect(found.wallets).toHaveLength(2)
  expect(discover().wallets.map((wallet) => wallet.info.name)).toEqual(['Early', 'Last'])
})

it("ignores malformed announcements, and one that takes another's uuid", () => {
  const found = discover()
  const provider = scriptedWallet()
  for (const detail of [
    null,
    {},
    { info, provider },
    { info: { ...info, uuid: 'a' }, provider: {} },
  ])
    announce(detail)
  announce({ info: { ...info, uuid: 'a' }, provider })
  announce({ info: { ...info, uuid: 'a' }, provider: scriptedWallet() })
  expect(found.wallets).toHaveLength(1)
  expect(found.wallets[0].provider).toBe(provider)
})

it('drops an icon that is not inline, and shows hidden characters in a name', () => {
  const found = discover()
  const odd = { ...info, uuid: 'a', name: 'A\u202eB', icon: 'https://tracker.example/i.png' }
  announce({ info: odd, provider: scriptedWallet() })
  expect(found.wallets[0].info).toMatchObject({ name: 'A\\u{202e}B', icon: '' })
  expect(() => announceWallet(odd, scriptedWallet())).toThrow('info.icon')
})

it('finds none on a server', () => {
  vi.unstubAllGlobals()
  const found = discover()
  found.stop()
  expect(found.wallets).toEqual([])
})
