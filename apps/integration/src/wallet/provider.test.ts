import { inspect } from 'node:util'
import { createClient, eip1193, http } from '@ethwright/rpc-core'
import { rejectionOf, seed, startAnvil, startProxy } from '@ethwright/testkit'
import { nodeSigner } from '@ethwright/wallet'
import fc from 'fast-check'
import { getAddress, recoverTypedDataAddress } from 'viem'
import { afterAll, beforeEach, describe, expect, it } from 'vitest'
import { mail, openWallet } from './site.fixture.js'

const anvil = await startAnvil()
const proxy = await startProxy(anvil)
const [alice, bob, carol] = anvil.accounts.map(({ address }) => address)
const open = (options) => openWallet(anvil, { url: `${proxy.url}/v2/SECRET`, ...options })
const signings = [
  ['personal_sign', '0x41', alice],
  ['eth_signTypedData_v4', alice, mail()],
  ['eth_sendTransaction', { from: alice, to: bob }],
]

beforeEach(() => {
  proxy.setFaults({})
  proxy.resetCounts()
})
afterAll(() => Promise.all([proxy.stop(), anvil.stop()]))

describe('accounts', () => {
  it('reveals and signs nothing before a connection is approved', async () => {
    const wallet = open()
    wallet.answer = () => false
    await expect(wallet.call('eth_requestAccounts')).rejects.toMatchObject({ code: 4001 })
    wallet.answer = () => true
    expect(await wallet.call('eth_accounts')).toEqual([])
    expect(await wallet.call('wallet_getPermissions')).toEqual([])
    for (const call of signings)
      await expect(wallet.call(...call)).rejects.toMatchObject({ code: 4100 })
    expect(wallet.shown).toEqual([
      { type: 'connect', chainId: 31337, accounts: [alice, bob], warnings: [] },
    ])
    expect(inspect(wallet.provider, { depth: null, showHidden: true })).not.toContain(alice)
  })

  it('prompts once for requests made together, and gives only the chosen accounts', async () => {
    const wallet = open()
    wallet.answer = () => [getAddress(bob), carol]
    const lists = await Promise.all([1, 2].map(() => wallet.call('eth_requestAccounts')))
    expect(lists).toEqual([[bob], [bob]])
    lists[0].push(alice)
    expect(await wallet.call('eth_requestAccounts')).toEqual([bob])
    expect(wallet.shown).toHaveLength(1)
    await expect(wallet.call(...signings[0])).rejects.toMatchObject({ code: 4100 })
  })

  it('emits changes past a listener that throws', async () => {
    const wallet = open()
    const seen = []
    const listener = (accounts) => seen.push(accounts)
    wallet.provider.on('accountsChanged', () => JSON.parse('')).on('accountsChanged', listener)
    await wallet.connect()
    wallet.answer = () => [bob]
    await wallet.call('wallet_requestPermissions', { eth_accounts: {} })
    await wallet.call('wallet_revokePermissions', { eth_accounts: {} })
    wallet.provider.removeListener('accountsChanged', listener)
    await wallet.connect()
    expect(seen).toEqual([[alice, bob], [bob], []])
  })
})

describe.each(signings)('%s', (...call) => {
  it.each([false, undefined, 'yes', [alice]])('takes %j for a refusal', async (answer) => {
    const wallet = await open().connect()
    wallet.answer = () => answer
    await expect(wallet.call(...call)).rejects.toMatchObject({ code: 4001 })
    expect(proxy.counts.eth_sendRawTransaction).toBeUndefined()
  })

  it('is not signed for a site that was disconnected during the prompt', async () => {
    const wallet = await open().connect()
    wallet.answer = () =>
      wallet.call('wallet_revokePermissions', { eth_accounts: {} }).then(() => true)
    await expect(wallet.call(...call)).rejects.toMatchObject({ code: 4100 })
  })

  it("tells the wallet, and not the site, of the wallet's own failure", async () => {
    const errors = []
    const wallet = await open({ onError: (error) => errors.push(error.message) }).connect()
    wallet.answer = () => Promise.reject(new Error('SECRET'))
    const error = await rejectionOf(wallet.call(...call))
    expect(error.code).toBe(call[0] === 'eth_sendTransaction' ? -32003 : -32603)
    expect(inspect(error)).not.toContain('SECRET')
    expect(errors).toEqual(['SECRET'])
  })

  const service = (code) =>
    createClient({
      transport: eip1193({
        request: () => Promise.reject({ code, message: 'SECRET', data: 'SECRET' }),
      }),
    })
  const signersThat = (fail) => [
    { address: alice, signMessage: fail, signTypedData: fail, signTransaction: fail },
  ]

  it.each(['approve', 'signer'])('hides the error of a service that the %s calls', async (who) => {
    const fail = () => service(-32000).request({ method: 'policy_check' })
    const errors = []
    const onError = (error) => errors.push(error.code)
    const wallet = await open({ onError, signers: signersThat(fail) }).connect()
    if (who === 'approve') wallet.answer = fail
    expect(inspect(await rejectionOf(wallet.call(...call)))).not.toContain('SECRET')
    expect(errors).toEqual(['rpc.node-error'])
  })

  it("reports a refusal in the signer's own wallet as one", async () => {
    const refuse = () => nodeSigner(service(4001), alice).signMessage('A')
    const wallet = await open({ signers: signersThat(refuse) }).connect()
    await expect(wallet.call(...call)).rejects.toMatchObject({ code: 4001 })
  })
})

describe('typed data', () => {
  it('signs what was shown, whatever the site or the callback changes', async () => {
    const wallet = await open().connect()
    const typedData = mail()
    wallet.answer = (request) => {
      typedData.types.Person[0].name = 'other'
      expect(Reflect.set(request.typedData.message.to[0], 'name', 'Eve')).toBe(false)
      expect(Reflect.set(request, 'typedData', mail(1))).toBe(false)
      return true
    }
    const params = [alice, typedData]
    const signing = wallet.provider.request({ method: 'eth_signTypedData_v4', params })
    params[0] = bob
    typedData.message.to[0].name = 'Mallory'
    expect(await recoverTypedDataAddress({ ...mail(), signature: await signing })).toBe(
      getAddress(alice),
    )
    expect(JSON.stringify(wallet.shown[0].tree)).toContain('"value":"Bob"')
  })

  it('warns of undeclared keys without showing them, and of the account as verifier', async () => {
    const wallet = await open().connect()
    const typedData = mail()
    typedData.message.refund = 'guaranteed'
    typedData.domain.verifyingContract = getAddress(alice)
    await wallet.call('eth_signTypedData_v4', alice, JSON.stringify(typedData))
    expect(wallet.shown[0].warnings.map(({ code }) => code)).toEqual([
      'undeclared-key',
      'own-account',
    ])
    expect(inspect(wallet.shown, { depth: null })).not.toContain('guaranteed')
  })

  it.each([
    ['a number', 1, undefined],
    ['hex', '0x1', undefined],
    ['a string field', '1', [{ name: 'chainId', type: 'string' }]],
    ['an undeclared key', 1, [{ name: 'name', type: 'string' }]],
  ])('refuses another chain, given as %s, without a prompt', async (_, chainId, EIP712Domain) => {
    const wallet = await open().connect()
    const typedData = mail(chainId)
    const json = JSON.stringify({ ...typedData, types: { ...typedData.types, EIP712Domain } })
    await expect(wallet.call('eth_signTypedData_v4', alice, json)).rejects.toMatchObject({
      code: -32602,
      message: 'The typed data is for chain 1, but the wallet is on chain 31337',
    })
    expect(wallet.shown).toEqual([])
  })
})

describe('the node', () => {
  it('is asked reads, and its reverts are passed on', async () => {
    const wallet = open()
    expect(await wallet.call('eth_getBalance', carol, 'latest')).toBe('0x21e19e0c9bab2400000')
    // PUSH1 1, PUSH0, REVERT
    await expect(wallet.call('eth_call', { data: '0x60015ffd' })).rejects.toMatchObject({
      code: 3,
      data: '0x00',
    })
  })

  it('is asked nothing else', async () => {
    const wallet = await open().connect()
    proxy.resetCounts()
    const methods = `eth_sign eth_signTransaction eth_signTypedData_v1 eth_signTypedData_v3 eth_coinbase
      eth_sendRawTransaction eth_sendTransactionSync eth_sendUnsignedTransaction personal_unlockAccount
      anvil_setBalance evm_mine debug_setHead txpool_content ETH_CALL constructor __proto__`
    for (const method of methods.split(/\s+/)) {
      await expect(wallet.call(method, alice, '0x41')).rejects.toMatchObject({ code: 4200 })
    }
    expect(proxy.counts).toEqual({})
  })

  it('is not named to the site when it is down', async () => {
    proxy.setFaults({ refuse: 1 })
    const error = await rejectionOf(open().call('eth_blockNumber'))
    expect(error.code).toBe(4900)
    expect(inspect(error)).not.toMatch(/127\.0\.0\.1|SECRET/)
  })

  it('is not named to the site when it gives no fees', async () => {
    const errors = []
    const wallet = await open({ onError: (error) => errors.push(error.code) }).connect()
    const methods = ['eth_feeHistory', 'eth_maxPriorityFeePerGas', 'eth_gasPrice']
    proxy.setFaults({ rateLimit: 1, methods })
    const error = await rejectionOf(wallet.call(...signings[2]))
    expect([error.code, errors]).toEqual([-32003, ['transaction.fees-unavailable']])
    expect(inspect(error)).not.toMatch(/127\.0\.0\.1|SECRET/)
  })

  it('is not said to be down when only the node of another chain is', async () => {
    proxy.setFaults({ refuse: 1 })
    const otherClients = [createClient({ transport: http(proxy.url), retry: false })]
    const wallet = open({ url: anvil.url, otherClients })
    await expect(
      wallet.call('wallet_switchEthereumChain', { chainId: '0x1' }),
    ).rejects.toMatchObject({ code: -32603 })
  })
})

it('switches, with approval, only to chains that the wallet has', async () => {
  const other = await startAnvil('--chain-id', '1337')
  const wallet = await open({
    otherClients: [createClient({ transport: http(other.url) })],
  }).connect()
  const seen = []
  wallet.provider.on('chainChanged', (chainId) => seen.push(chainId))
  const switchTo = (chainId) => wallet.call('wallet_switchEthereumChain', { chainId })
  await expect(switchTo('0x1')).rejects.toMatchObject({ code: 4902 })
  await expect(
    wallet.call('wallet_addEthereumChain', { chainId: '0x1', rpcUrls: [other.url] }),
  ).rejects.toMatchObject({ code: 4902 })
  wallet.answer = () => false
  expect(await switchTo('0x7a69')).toBeNull()
  await expect(switchTo('0x539')).rejects.toMatchObject({ code: 4001 })

  // A transaction stays on the chain that was shown, though the site switches during its prompt.
  wallet.answer = ({ type }) => type !== 'transaction' || switchTo('0x539').then(() => true)
  const hash = await wallet.call(...signings[2])
  expect(await anvil.rpc('eth_getTransactionByHash', hash)).toMatchObject({ chainId: '0x7a69' })
  expect(await wallet.call('eth_getTransactionByHash', hash)).toBeNull()
  expect([seen, await wallet.call('eth_chainId'), await wallet.call('net_version')]).toEqual([
    ['0x539'],
    '0x539',
    '1337',
  ])
  await other.stop()
})

it('answers any mangled request with a standard code', async () => {
  const wallet = await open().connect()
  wallet.answer = () => false
  const junk = fc.anything({ withBigInt: true, withNullPrototype: true })
  const param = fc.oneof(
    junk,
    fc.constantFrom(alice, '0x41'),
    fc.record({ from: fc.constant(alice), to: junk, value: junk }),
    fc.record({ domain: junk, message: junk }).map((fields) => ({ ...mail(), ...fields })),
  )
  const method = fc.oneof(
    junk,
    fc.constantFrom(...signings.map(([name]) => name), 'wallet_switchEthereumChain'),
  )
  const request = fc.oneof(
    { arbitrary: junk, weight: 1 },
    { arbitrary: fc.record({ method, params: fc.array(param, { maxLength: 2 }) }), weight: 9 },
  )
  const property = fc.asyncProperty(request, async (call) => {
    const { code } = await rejectionOf(wallet.provider.request(call))
    expect([4001, 4200, -32600, -32602]).toContain(code)
  })
  await fc.assert(property, { seed, numRuns: 500 })
})
