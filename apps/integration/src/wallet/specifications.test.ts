import { privateKeySigner } from '@ethwright/keystore'
import { EthwrightError } from '@ethwright/primitives'
import { createClient } from '@ethwright/rpc-core'
import { createWalletProvider } from '@ethwright/wallet'
import { concat, keccak256, id as textHash, toBeHex, Wallet, ZeroHash } from 'ethers'
import { describe, expect, it } from 'vitest'

const key = new Wallet('0xac0974bec39a17e36ba4a6b4d238ff944bacb478cbed5efcae784d7bf4f2ff80')

/** A client whose node answers everything with its chain id, or fails with the code `fault`. */
function node(chainId = '0x1') {
  const state = { fault: undefined }
  const transport = {
    async request({ method }) {
      if (!state.fault) return chainId
      throw new EthwrightError(state.fault, 'No answer', { method, inDoubt: false })
    },
  }
  return Object.assign(state, { client: createClient({ transport, retry: false }) })
}

async function connect(options) {
  const shown = []
  const provider = createWalletProvider({
    client: node().client,
    signers: [privateKeySigner(key.privateKey)],
    approve: (request) => shown.push(request) > 0,
    ...options,
  })
  const events = []
  provider.on('connect', (value) => events.push(value))
  provider.on('disconnect', (value) => events.push(value))
  const call = (method, ...params) => provider.request({ method, params })
  await call('eth_requestAccounts')
  return { call, shown, events }
}

describe('a sign-in', () => {
  const signIn = (domain, address = key.address) =>
    `${domain} wants you to sign in with your Ethereum account:\n${address}\n\nHi\n\nURI: https://shop.example\nVersion: 1\nChain ID: 1\nNonce: 12345678\nIssued At: 2030-01-01T00:00:00Z`
  const own = signIn('shop.example')

  async function review(text, origin) {
    const { call, shown } = await connect({ origin })
    expect(await call('personal_sign', text, key.address)).toBe(await key.signMessage(text))
    return shown.at(-1)
  }

  it.each([
    ['for this site', own, []],
    ['that is none', 'Hello', []],
    ['for another site', signIn('bank.example'), ['sign-in-origin']],
    ['for a subdomain', signIn('a.shop.example'), ['sign-in-origin']],
    ['for another port', signIn('shop.example:8443'), ['sign-in-origin']],
    ['for another scheme', signIn('http://shop.example'), ['sign-in-origin']],
    ['for another account', signIn('shop.example', `0x${'0'.repeat(40)}`), ['sign-in-account']],
    ['with no URI', own.replace(/URI.*\n/, ''), ['sign-in-malformed']],
    ['in another case', own.replace('Ethereum', 'ethereum'), ['sign-in-malformed']],
    ['after padding', `\n\n${signIn('bank.example')}`, ['sign-in-origin', 'sign-in-malformed']],
  ])('%s has the right warnings', async (_, text, codes) => {
    const { warnings } = await review(text, 'https://shop.example')
    expect(warnings.map(({ code }) => code)).toEqual(codes)
  })

  it('is given to approve as fields', async () => {
    const { signIn } = await review(own, new URL('https://shop.example/cart'))
    expect(signIn).toMatchObject({ domain: 'shop.example', nonce: '12345678' })
  })

  it('never matches a sandboxed frame', async () => {
    expect((await review(own, 'null')).warnings).toMatchObject([{ code: 'sign-in-origin' }])
  })

  it("keeps the site's hidden characters out of the warnings", async () => {
    const { warnings } = await review(signIn('a\u202e\x1b.example'), 'https://shop.example')
    expect(warnings.map(({ message }) => message).join()).toMatch(/^[ -~]+$/)
  })
})

it.each([{ origin: 'shop.example' }, { origin: null }, { compat: true }, { otherClients: 1 }])(
  'refuses the option %j',
  async (options) => {
    await expect(connect(options)).rejects.toMatchObject({ code: 'wallet.invalid-argument' })
  },
)

describe('typed data', () => {
  const domain = { chainId: 1 }
  const id = { name: 'id', type: 'uint256' }

  it('is signed under the name that EIP-712 gives the method', async () => {
    const { call } = await connect()
    const typedData = { domain, types: { Node: [id] }, primaryType: 'Node', message: { id: 1 } }
    const signature = await key.signTypedData(domain, typedData.types, typedData.message)
    expect(await call('eth_signTypedData', key.address, typedData)).toBe(signature)
    await expect(call('eth_signTypedData', [id], key.address)).rejects.toMatchObject({ code: 4200 })
  })

  it('may end a recursion and say uint only under compat', async () => {
    const Node = [
      { name: 'id', type: 'uint' },
      { name: 'next', type: 'Node' },
    ]
    const params = [key.address, { domain, types: { Node }, message: { id: 1 } }]
    const word = toBeHex(1, 32)
    const separator = keccak256(concat([textHash('EIP712Domain(uint256 chainId)'), word]))
    const struct = keccak256(concat([textHash('Node(uint id,Node next)'), word, ZeroHash]))
    const { serialized } = key.signingKey.sign(keccak256(concat(['0x1901', separator, struct])))

    const { call, shown } = await connect({ compat: 'metamask' })
    expect(await call('eth_signTypedData_v4', ...params)).toBe(serialized)
    expect(shown.at(-1).tree.message.value[1]).toMatchObject({ name: 'next', value: null })
    const strict = (await connect()).call('eth_signTypedData_v4', ...params)
    await expect(strict).rejects.toMatchObject({ code: -32602 })
  })
})

describe('connect and disconnect', () => {
  const connected = { chainId: '0x1' }

  it('are emitted once for each change', async () => {
    const main = node()
    const { call, events } = await connect({ client: main.client })
    await expect.poll(() => events).toEqual([connected])
    main.fault = 'rpc.connection-failed'
    for (const _ of [1, 2]) {
      await expect(call('eth_blockNumber')).rejects.toMatchObject({ code: 4900 })
    }
    main.fault = undefined
    await Promise.all([call('eth_blockNumber'), call('eth_gasPrice')])
    expect(events).toMatchObject([connected, { code: 1013 }, connected])
    expect(events[1]).toBeInstanceOf(Error)
  })

  it('leave the wallet connected while another chain answers', async () => {
    const [main, other] = [node(), node('0xa')]
    const { call, events } = await connect({ client: main.client, otherClients: [other.client] })
    await call('eth_blockNumber')
    main.fault = 'rpc.connection-failed'
    await expect(call('eth_blockNumber')).rejects.toMatchObject({ code: 4901 })
    expect(events).toEqual([connected])
    other.fault = 'rpc.connection-failed'
    await expect(call('eth_blockNumber')).rejects.toMatchObject({ code: 4900 })
    expect(events).toMatchObject([connected, { code: 1013 }])
  })

  it.each([
    ['rpc.timeout', ['eth_blockNumber'], -32603],
    [
      'rpc.connection-failed',
      ['eth_sendTransaction', { from: key.address, to: key.address }],
      -32003,
    ],
  ])('follow %s in %j', async (fault, request, code) => {
    const main = node()
    const { call, events } = await connect({ client: main.client })
    await call('eth_blockNumber')
    main.fault = fault
    await expect(call(...request)).rejects.toMatchObject({ code })
    await expect.poll(() => events).toMatchObject([connected, { code: 1013 }])
  })
})
