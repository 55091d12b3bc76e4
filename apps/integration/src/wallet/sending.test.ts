import { createClient, eip1193, http } from '@ethwright/rpc-core'
import { rejectionOf, startAnvil, startProxy } from '@ethwright/testkit'
import { sendTransaction } from '@ethwright/transaction'
import { switchChain, walletSigner } from '@ethwright/wallet'
import { encodeFunctionData, getAddress, maxUint256, parseAbi, toHex } from 'viem'
import { afterAll, afterEach, describe, expect, it, onTestFinished } from 'vitest'
import { openWallet } from './site.fixture.js'

const anvil = await startAnvil()
const proxy = await startProxy(anvil)
const [alice, bob, carol] = anvil.accounts.map(({ address }) => address)
const client = createClient({ transport: http(anvil.url) })
const connect = (options) => openWallet(anvil, { url: proxy.url, ...options }).connect()
const payment = { to: carol, value: 5n }

afterEach(async () => {
  proxy.setFaults({})
  await anvil.rpc('evm_setAutomine', true)
})
afterAll(() => Promise.all([proxy.stop(), anvil.stop()]))

describe('the wallet', () => {
  it('shows the most that a transaction can cost, and signs exactly that', async () => {
    const wallet = await connect()
    const request = { from: alice, to: carol, value: '0x5' }
    wallet.answer = async ({ transaction }) => {
      expect(Reflect.set(transaction, 'to', bob)).toBe(false)
      // Fees that were chosen after the prompt would now differ.
      await anvil.rpc('anvil_setNextBlockBaseFeePerGas', 7n)
      await anvil.rpc('evm_mine')
      return true
    }
    const sending = wallet.call('eth_sendTransaction', request)
    request.value = '0xffff'
    const sent = await anvil.rpc('eth_getTransactionByHash', await sending)
    const [{ transaction, maxFee, maxCost, tree, warnings }] = wallet.shown
    expect(sent).toMatchObject({
      to: carol,
      value: '0x5',
      gas: toHex(transaction.gasLimit),
      maxFeePerGas: toHex(transaction.maxFeePerGas),
      maxPriorityFeePerGas: toHex(transaction.maxPriorityFeePerGas),
    })
    expect([maxFee, maxCost]).toEqual([21_000n * BigInt(sent.maxFeePerGas), maxFee + 5n])
    expect(tree.transaction.value).toContainEqual({
      name: 'to',
      type: 'address',
      path: 'transaction.to',
      value: getAddress(carol),
    })
    expect(warnings).toEqual([])
  })

  it('mines transactions that are approved together, past one that is refused', async () => {
    const wallet = await connect()
    wallet.answer = ({ transaction }) => transaction.value !== 2n
    const sends = [1, 2, 3, 3].map((value) =>
      wallet.call('eth_sendTransaction', { from: bob, to: carol, value }),
    )
    const outcomes = await Promise.allSettled(sends)
    expect(outcomes.map(({ reason }) => reason?.code)).toEqual([
      undefined,
      4001,
      undefined,
      undefined,
    ])
    await expect.poll(() => anvil.rpc('eth_getTransactionCount', bob, 'latest')).toBe('0x3')
  })

  it('does not replace a payment that took its nonce during the prompt', async () => {
    const wallet = await connect()
    const nonce = await anvil.rpc('eth_getTransactionCount', bob, 'pending')
    await anvil.rpc('evm_setAutomine', false)
    let other: unknown
    wallet.answer = async ({ transaction }) => {
      if (transaction.to === alice)
        other = await wallet.call('eth_sendTransaction', { from: bob, to: carol })
      return true
    }
    const fees = { maxFeePerGas: toHex(10n ** 11n), maxPriorityFeePerGas: toHex(10n ** 11n) }
    await expect(
      wallet.call('eth_sendTransaction', { from: bob, to: alice, nonce, ...fees }),
    ).rejects.toMatchObject({ code: -32003 })
    await anvil.rpc('evm_mine')
    expect(await anvil.rpc('eth_getTransactionReceipt', other)).toMatchObject({ status: '0x1' })
  })

  const encode = (signature, ...args) =>
    encodeFunctionData({ abi: parseAbi([`function ${signature}`]), args })
  it.each([
    [
      'approve',
      { data: encode('approve(address,uint256)', bob, maxUint256 - 1n) },
      ['unlimited-approval'],
    ],
    [
      'increaseAllowance',
      { data: encode('increaseAllowance(address,uint256)', bob, maxUint256) },
      ['unlimited-approval'],
    ],
    [
      'Permit2',
      { data: encode('approve(address,address,uint160,uint48)', bob, bob, 2n ** 160n - 1n, 0) },
      ['unlimited-approval'],
    ],
    [
      'an operator',
      { data: encode('setApprovalForAll(address,bool)', bob, true) },
      ['unlimited-approval'],
    ],
    ['a small approval', { data: encode('approve(address,uint256)', bob, 10n ** 20n) }, []],
    ['a deployment', { to: null, data: '0x00' }, ['contract-creation']],
    ['a call to itself', { to: alice, data: '0x01' }, ['own-account']],
    ['a used nonce', { nonce: '0x0' }, ['nonce-in-use']],
    [
      'a delegation',
      {
        gas: '0x20000',
        authorizationList: [
          { chainId: '0x0', address: bob, nonce: '0x0', r: '0x1', s: '0x1', yParity: '0x0' },
        ],
      },
      ['delegation'],
    ],
  ])('gives the warnings for %s', async (_, fields, codes) => {
    const wallet = await connect()
    wallet.answer = () => false
    await rejectionOf(wallet.call('eth_sendTransaction', { from: alice, to: carol, ...fields }))
    expect(wallet.shown[0].warnings.map(({ code }) => code)).toEqual(codes)
  })

  it.each([
    ['another chain', { chainId: '0x1' }, -32602],
    ['no sender', { from: undefined }, -32602],
    ['an unknown field', { feeCurrency: bob }, -32602],
    ['a decimal amount', { value: '10' }, -32602],
    ['no recipient', { to: undefined, value: '0x1' }, -32602],
    ['a call that reverts', { to: undefined, data: '0x60015ffd' }, 3],
  ])('refuses %s without a prompt', async (_, fields, code) => {
    const wallet = await connect()
    await expect(
      wallet.call('eth_sendTransaction', { from: alice, to: carol, ...fields }),
    ).rejects.toMatchObject({ code })
    expect(wallet.shown).toEqual([])
  })
})

describe('a site', () => {
  it("sends and waits with a client on the wallet's own provider", async () => {
    const { provider } = await connect()
    const own = createClient({ transport: eip1193(provider), pollInterval: 20 })
    const pending = await sendTransaction(own, await walletSigner(provider), payment)
    expect(await pending.wait()).toMatchObject({ transactionHash: pending.hash, status: 'success' })
  })

  it('speeds up', async () => {
    const wallet = await connect()
    await anvil.rpc('evm_setAutomine', false)
    const pending = await sendTransaction(client, await walletSigner(wallet.provider), payment)
    const faster = await pending.speedUp()
    await anvil.rpc('evm_mine')
    expect((await pending.wait()).transactionHash).toBe(faster.hash)
    expect(wallet.shown[1].maxFee).toBeGreaterThan(wallet.shown[0].maxFee)
    expect(wallet.shown[1].warnings).toMatchObject([{ code: 'nonce-in-use' }])
  })

  it('cancels', async () => {
    const wallet = await connect()
    await anvil.rpc('evm_setAutomine', false)
    const pending = await sendTransaction(client, await walletSigner(wallet.provider), payment)
    const cancellation = await pending.cancel()
    await anvil.rpc('evm_mine')
    expect(await cancellation.wait()).toMatchObject({ to: alice })
    await expect(pending.wait()).rejects.toMatchObject({ code: 'transaction.cancelled' })
  })

  it('is refused while the wallet is on another chain, until it has switched', async () => {
    const other = await startAnvil('--chain-id', '1337')
    onTestFinished(other.stop)
    const wallet = await connect({ url: other.url, otherClients: [client] })
    const signer = await walletSigner(wallet.provider)
    await expect(sendTransaction(client, signer, payment)).rejects.toMatchObject({
      code: 'rpc.chain-mismatch',
      details: { expected: 31337, actual: 1337 },
    })
    expect(wallet.shown).toEqual([])
    await switchChain(wallet.provider, 31337)
    expect((await (await sendTransaction(client, signer, payment)).wait()).status).toBe('success')
  })

  it('is told that a send may go ahead when it aborts during the prompt', async () => {
    const wallet = await connect()
    const controller = new AbortController()
    wallet.answer = () => new Promise(() => controller.abort())
    const signer = await walletSigner(wallet.provider)
    const sending = sendTransaction(client, signer, payment, { signal: controller.signal })
    await expect(sending).rejects.toMatchObject({ code: 'wallet.outcome-unknown' })
  })

  it("can tell a person's refusal, a node's refusal and a doubt apart", async () => {
    const wallet = await connect()
    const signer = await walletSigner(wallet.provider)
    const failure = (fields) =>
      rejectionOf(sendTransaction(client, signer, { ...payment, ...fields }))
    wallet.answer = () => false
    expect((await failure()).code).toBe('wallet.user-rejected')
    wallet.answer = () => true
    expect(await failure({ value: 10n ** 30n, gasLimit: 21_000n })).toMatchObject({
      code: 'rpc.node-error',
      details: { code: -32003, message: expect.stringMatching(/insufficient funds/i) },
    })

    wallet.answer = () => {
      proxy.setFaults({
        dropReply: 1,
        methods: [
          'eth_sendRawTransaction',
          'eth_getTransactionByHash',
          'eth_getTransactionReceipt',
        ],
      })
      return true
    }
    const doubt = await failure()
    expect(doubt.code).toBe('wallet.outcome-unknown')
    expect(await anvil.rpc('eth_getTransactionReceipt', doubt.details.hash)).toMatchObject({
      status: '0x1',
    })
    expect(wallet.shown).toHaveLength(3)
  })
})
