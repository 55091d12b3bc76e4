// @vitest-environment happy-dom
import { EthwrightError } from '@ethwright/primitives'
import { getTransactionCount } from '@ethwright/rpc-core'
import { render } from '@testing-library/react'
import { createElement, useEffect } from 'react'
import { describe, expect, it, onTestFinished } from 'vitest'
import { EthwrightProvider, useSend, useWallet } from '../index.js'
import { gate, startPage } from '../page.fixture.js'

const { anvil, direct, owner, others, createLab, watched, mount, installWallet } = await startPage()
const lab = await createLab()
const payment = { to: `0x${'12'.repeat(20)}`, value: 5n }
const failWith = (code, details) => Promise.reject(new EthwrightError(code, 'Failed', details))

/** A function that says how many transactions an account has sent since now. */
async function countSends({ address }) {
  const nonce = () => direct.send(getTransactionCount(address, 'pending'))
  const start = await nonce()
  return async () => Number((await nonce()) - start)
}

async function stopMining() {
  await anvil.rpc('evm_setAutomine', false)
  onTestFinished(() => anvil.rpc('evm_setAutomine', true))
}

async function connected(options, walletState) {
  const wallet = installWallet('one', walletState)
  const page = mount(() => ({ account: useWallet(), sending: useSend(options) }))
  await page.result.current.account.connect(wallet)
  await expect.poll(() => page.result.current.account.status).toBe('connected')
  const now = () => page.result.current.sending
  const state = () => expect.poll(now)
  return { ...page, wallet, now, state, sent: await countSends(others[0]) }
}

it('goes through signing and pending to confirmed, and takes no second send meanwhile', async () => {
  const { wallet, now, state, sent } = await connected()
  const prompt = gate()
  wallet.answers.eth_sendTransaction = (usual) => prompt.opened.then(usual)
  await stopMining()
  const { send, reset } = now()
  const blocked = (status) => ({
    status: 'not-sent',
    error: { code: 'react.send-blocked', details: { status } },
  })

  const [outcome, twin] = [send(payment), send(payment)]
  expect(await twin).toMatchObject(blocked('signing'))
  await state().toMatchObject({ status: 'signing' })
  prompt.open()
  await state().toMatchObject({ status: 'pending' })
  reset()
  expect(await send(payment)).toMatchObject(blocked('pending'))
  await anvil.rpc('evm_mine')
  const { status, hash, receipt } = await outcome
  expect([status, receipt.transactionHash]).toEqual(['confirmed', hash])
  await state().toMatchObject({ status, hash, receipt })
  expect(await sent()).toBe(1)
})

it('sends once from an effect that StrictMode runs twice, and sees it through', async () => {
  const sent = await countSends(owner)
  const { result } = mount(() => {
    const { send, status } = useSend({ signer: owner })
    useEffect(() => void send(payment), [send])
    return status
  })
  await expect.poll(() => result.current).toBe('confirmed')
  expect(await sent()).toBe(1)
})

describe('says not-sent', () => {
  const notSent = (code) => ({ status: 'not-sent', error: { code } })

  it('without a wallet', async () => {
    expect(await mount(() => useSend()).result.current.send(payment)).toMatchObject(
      notSent('react.no-wallet'),
    )
  })

  it('for a wallet on another chain', async () => {
    const { now, sent } = await connected({}, { chainId: '0x1' })
    expect(await now().send(payment)).toMatchObject(notSent('rpc.chain-mismatch'))
    expect(await sent()).toBe(0)
  })

  it('after a revert in the estimate or a refusal, and then sends', async () => {
    const { wallet, now, sent } = await connected()
    expect(await now().send(lab.write('store', [1001n]))).toMatchObject(
      notSent('contract.reverted'),
    )
    wallet.answers.eth_sendTransaction = () => Promise.reject({ code: 4001, message: 'No' })
    expect(await now().send(payment)).toMatchObject(notSent('wallet.user-rejected'))
    wallet.answers = {}
    expect(await now().send(payment)).toMatchObject({ status: 'confirmed' })
    expect(await sent()).toBe(1)
  })
})

it('says reverted, with the reason, for a transaction that is mined and fails', async () => {
  const { now } = await connected()
  expect(await now().send(lab.write('store', [1001n], { gasLimit: 99_000n }))).toMatchObject({
    status: 'reverted',
    receipt: { status: 'reverted' },
    error: { details: { name: 'TooLarge' } },
  })
})

it.for([
  ['confirmed', (pending) => pending.speedUp()],
  ['cancelled', (pending) => pending.cancel()],
  [
    'replaced',
    async ({ transaction: { from, nonce } }) => {
      const fee = '0x174876e800'
      const fields = { from, to: lab.address, nonce: `0x${nonce.toString(16)}`, gas: '0x10000' }
      const fees = { maxFeePerGas: fee, maxPriorityFeePerGas: fee }
      return { hash: await anvil.rpc('eth_sendTransaction', { ...fields, ...fees }) }
    },
  ],
])('says %s when that is what took the nonce', async ([status, outbid]) => {
  await stopMining()
  const { result } = mount(() => useSend({ signer: others[1] }))
  const outcome = result.current.send(payment)
  await expect.poll(() => result.current.status).toBe('pending')
  const { hash } = await outbid(result.current.pending)
  await anvil.rpc('evm_mine')
  expect(await outcome).toMatchObject({ status, receipt: { transactionHash: hash } })
})

describe('says unknown', () => {
  it("when a wallet's reply is lost, and sends no more until it is reset", async () => {
    const { wallet, now, sent } = await connected()
    wallet.answers.eth_sendTransaction = (usual) =>
      usual().then(() => Promise.reject(new Error('Port closed')))
    expect(await now().send(payment)).toMatchObject({ status: 'unknown', hash: undefined })
    wallet.answers = {}
    expect(await now().wait()).toMatchObject({ status: 'unknown' })
    expect(await now().send(payment)).toMatchObject({ error: { code: 'react.send-blocked' } })
    await expect.poll(sent).toBe(1)
    now().reset()
    expect(await now().send(payment)).toMatchObject({ status: 'confirmed' })
  })

  it("when a node's reply is lost, and finds the truth by waiting", async () => {
    let isDown = false
    const { client } = watched(async ({ method }, forward) => {
      const result = isDown ? undefined : await forward()
      if (method === 'eth_sendRawTransaction' && !isDown) {
        isDown = true
        page.result.current.stop()
      }
      if (!isDown) return result
      throw new EthwrightError('rpc.connection-failed', 'Cut', { method, inDoubt: true })
    })
    const page = mount(() => useSend({ signer: others[2] }), { client })
    const { status, hash } = await page.result.current.send(payment)
    expect(status).toBe('unknown')
    isDown = false
    expect(await page.result.current.wait()).toMatchObject({
      status: 'confirmed',
      receipt: { transactionHash: hash },
    })
  })

  it('after a timeout, and goes on waiting if asked', async () => {
    await stopMining()
    const { result } = mount(() => useSend({ signer: owner, timeout: 30 }))
    const timedOut = { status: 'unknown', error: { code: 'transaction.timeout' } }
    expect(await result.current.send(payment)).toMatchObject(timedOut)
    await anvil.rpc('evm_mine')
    await expect.poll(() => result.current.wait()).toMatchObject({ status: 'confirmed' })
  })

  it('when it is stopped at the prompt, which stays open', async () => {
    const { wallet, now } = await connected()
    wallet.answers.eth_sendTransaction = () => new Promise(now().stop)
    expect(await now().send(payment)).toMatchObject({ status: 'unknown' })
  })

  it.for([
    ['throws its own error', () => Promise.reject('timed out')],
    [
      'loses its connection',
      () => Promise.reject(new EthwrightError('rpc.timeout', 'Late', { inDoubt: true })),
    ],
    ['gives no hash', async () => 'ok'],
    ['loses a user operation', () => failWith('erc4337.outcome-unknown', {})],
    ['runs out of time for a batch', () => failWith('wallet.calls-timeout', { id: '1' })],
    ['runs out of time for a receipt', () => failWith('transaction.timeout', {})],
    ['fails in a read afterwards', () => failWith('rpc.connection-failed', { inDoubt: false })],
    [
      "passes on a node's unknown words",
      () => failWith('rpc.node-error', { code: -32000, message: 'odd', inDoubt: false }),
    ],
  ])('when a foreign signer that broadcasts %s', async ([, sendTransaction]) => {
    const { result } = mount(() => useSend({ signer: { address: owner.address, sendTransaction } }))
    expect(await result.current.send(payment)).toMatchObject({
      status: 'unknown',
      error: expect.any(Error),
    })
  })
})

it.for([
  ['wallet.user-rejected', {}],
  ['erc4337.rejected', {}],
  ['rpc.node-error', { code: -32000, message: 'insufficient funds for gas', inDoubt: false }],
])('is not sent when a foreign signer that broadcasts throws %s', async ([code, details]) => {
  const signer = { address: owner.address, sendTransaction: () => failWith(code, details) }
  const { result } = mount(() => useSend({ signer }))
  expect(await result.current.send(payment)).toMatchObject({ status: 'not-sent' })
})

it('outlives its component, is found again by its key, and stops with the provider', async () => {
  await stopMining()
  let sending = null
  function Pay() {
    sending = useSend({ key: 'invoice 7', signer: owner })
    return sending.status
  }
  const tree = (child) => createElement(EthwrightProvider, { client: direct }, child)
  const page = render(tree(createElement(Pay)), { reactStrictMode: true })
  const outcome = sending.send(payment)
  await expect.poll(() => page.container.textContent).toBe('pending')
  page.rerender(tree(null))
  page.rerender(tree(createElement(Pay)))
  expect(page.container.textContent).toBe('pending')
  page.unmount()
  expect(await outcome).toMatchObject({ status: 'unknown', error: { code: 'signal.aborted' } })
})
