// @vitest-environment happy-dom
import { expect, it } from 'vitest'
import { useWallet } from '../index.js'
import { gate, startPage } from '../page.fixture.js'

const { others, mount, installWallet } = await startPage()
const [first, second, third] = others.map(({ address }) => address)
const refuse = () => Promise.reject({ code: 4001, message: 'User rejected the request' })

function open(props) {
  const page = mount(useWallet, props)
  const { result } = page
  const connect = (name) =>
    result.current.connect(result.current.wallets.find(({ info }) => info.name === name))
  return { ...page, connect, state: () => expect.poll(() => result.current) }
}

it('lists early and late wallets, and asks none of them anything', async () => {
  const early = installWallet('early', { isConnected: true })
  const { result } = open()
  installWallet('late')
  await expect
    .poll(() => result.current.wallets.map(({ info }) => info.name))
    .toEqual(['early', 'late'])
  expect([result.current.status, early.methods]).toEqual(['disconnected', []])
})

it('prompts once for two clicks, and follows the account, the chain and the lock', async () => {
  const wallet = installWallet('one', { chainId: '0x1' })
  const { connect, state, result, unmount } = open()
  expect(await Promise.all([connect('one'), connect('one')])).toEqual([true, true])
  expect(wallet.methods.filter((method) => method === 'eth_requestAccounts')).toHaveLength(1)
  await state().toMatchObject({ status: 'connected', address: first, chainId: 1 })

  expect(await result.current.switchChain()).toBe(true)
  await state().toMatchObject({ chainId: 31337 })
  wallet.emit('chainChanged', '0xa')
  wallet.select(second)
  await state().toMatchObject({ address: second, signer: { address: second }, chainId: 10 })
  wallet.select(undefined)
  await state().toMatchObject({ status: 'disconnected', error: undefined })
  wallet.select(first)
  await state().toMatchObject({ status: 'connected', address: first })

  unmount()
  expect(wallet.listenerCount()).toBe(0)
})

it('comes back after a reload without a prompt, but not after a disconnection', async () => {
  const wallet = installWallet('one')
  const before = open()
  await before.connect('one')
  before.unmount()
  // Pages that are already out there have stored this.
  expect({ ...window.localStorage }).toEqual({ 'ethwright.wallet.v1': 'example.one' })

  wallet.answers.eth_requestAccounts = refuse
  const after = open()
  await after.state().toMatchObject({ status: 'connected', address: first })
  after.result.current.disconnect()
  wallet.select(second)
  await after.state().toMatchObject({ status: 'disconnected' })
  expect(wallet.listenerCount()).toBe(0)
  expect(open().result.current.status).toBe('disconnected')
})

it('stays with its wallet when another is refused, and reports a refused switch', async () => {
  const wallet = installWallet('one', { chainId: '0x1' })
  installWallet('two').answers.eth_requestAccounts = refuse
  const { connect, state, result } = open()
  await connect('one')
  expect(await connect('two')).toBe(false)
  await state().toMatchObject({ address: first, error: { code: 'wallet.user-rejected' } })

  wallet.answers.wallet_switchEthereumChain = refuse
  expect(await result.current.switchChain()).toBe(false)
  await state().toMatchObject({
    chainId: 1,
    error: { details: { method: 'wallet_switchEthereumChain' } },
  })
})

it('lets no slow answer undo a later change', async () => {
  const wallet = installWallet('one')
  const { connect, state, result, seen } = open()
  await connect('one')
  const slow = gate()
  wallet.answers.eth_accounts = async (usual) => (await Promise.all([usual(), slow.opened]))[0]
  wallet.select(second)
  await state().toMatchObject({ status: 'reconnecting' })
  expect(result.current.signer).toBeUndefined()
  wallet.answers = {}
  wallet.select(third)
  await state().toMatchObject({ address: third })

  wallet.answers.eth_requestAccounts = (usual) => slow.opened.then(usual)
  const connecting = connect('one')
  result.current.disconnect()
  slow.open()
  expect(await connecting).toBe(false)
  await state().toMatchObject({ status: 'disconnected' })
  expect(seen.map(({ address }) => address)).not.toContain(second)
})

it('connects a bare provider with no events, and where storage is blocked', async () => {
  const { request } = installWallet('one').provider
  const blocked = () => {
    throw new DOMException('Denied', 'SecurityError')
  }
  const { result, state } = open({
    storage: { getItem: blocked, setItem: blocked, removeItem: blocked },
  })
  expect(await result.current.connect(undefined)).toBe(false)
  expect(await result.current.connect({ provider: { request } })).toBe(true)
  await state().toMatchObject({ status: 'connected', address: first, error: undefined })
})
