import { parseEther, parseGwei } from '@ethwright/primitives'
import { rejectionOf } from '@ethwright/testkit'
import { Lab } from '@ethwright/testkit/contracts/berlin/ContractLab'
import { sendTransaction, suggestFees } from '@ethwright/transaction'
import { describe, expect } from 'vitest'
import { it, newAddress } from './rig/index.js'

describe('fees', () => {
  it('are enough at every speed, in order, and not far above the going price', async ({
    chain,
  }) => {
    const signer = await chain.account()
    const going = BigInt(await chain.rpc('eth_gasPrice'))
    const { slow, standard, fast } = await suggestFees(chain.client)
    const offers = [slow, standard, fast].map((fees) => fees.maxFeePerGas ?? fees.gasPrice)
    expect(offers).toEqual(offers.toSorted((a, b) => Number(a - b)))

    for (const fees of [slow, standard, fast]) {
      const receipt = await chain.send(signer, { to: newAddress(), ...fees })
      expect(receipt.effectiveGasPrice).toBeLessThanOrEqual(going * 5n + parseGwei('2'))
    }
  })

  it.for([
    ['legacy', '0x0'],
    ['eip2930', '0x1'],
    ['eip1559', '0x2'],
  ])('are paid as the receipt says by a transaction of type %s', async ([type, id], { chain }) => {
    if (type === 'eip1559') chain.needs('base fee')
    const signer = await chain.account()
    const before = await chain.balanceOf(signer.address)
    const receipt = await chain.send(signer, { type, to: newAddress(), value: 3n })

    expect((await chain.rpc('eth_getTransactionByHash', receipt.transactionHash)).type).toBe(id)
    const fee = receipt.gasUsed * receipt.effectiveGasPrice + BigInt(receipt.extra?.l1Fee ?? 0)
    expect(before - (await chain.balanceOf(signer.address))).toBe(3n + fee)
  })

  it('keep to maxTotalFee', async ({ chain }) => {
    const signer = await chain.account()
    const sent = sendTransaction(chain.client, signer, { to: newAddress() }, { maxTotalFee: 1n })
    await expect(sent).rejects.toMatchObject({ code: 'transaction.fee-cap' })
    expect(await chain.nonceOf(signer)).toBe(1n)
  })
})

describe('parallel sends', () => {
  it('are each mined once, in the order of the calls', async ({ chain }) => {
    const signer = await chain.newAccount()
    const to = newAddress()
    const sent = await Promise.all(
      Array.from({ length: 20 }, () => sendTransaction(chain.client, signer, { to, value: 1n })),
    )
    await Promise.all(sent.map((pending) => pending.wait()))
    expect(sent.map(({ transaction }) => Number(transaction.nonce))).toEqual([...sent.keys()])
    expect(await chain.balanceOf(to)).toBe(20n)
  })

  it('queue up in the pool, and leave no gap where one cannot be sent', async ({ chain }) => {
    const signer = await chain.account()
    const lab = await chain.deploy(signer, Lab, 0n)
    const to = newAddress()
    const pay = () => sendTransaction(chain.client, signer, { to, value: 1n })
    await chain.hold()
    const [first, error, second] = await Promise.all([
      pay(),
      rejectionOf(sendTransaction(chain.client, signer, lab.write('store', [1001n]))),
      pay(),
    ])
    // This one starts when the node alone knows of the others.
    const sent = [first, second, await pay()]
    await chain.whileMining(Promise.all(sent.map((pending) => pending.wait())))

    expect(error.code).toBe('contract.reverted')
    expect(sent.map(({ transaction }) => transaction.nonce)).toEqual([2n, 3n, 4n])
    expect(await chain.balanceOf(to)).toBe(3n)
  })

  it('catch up with another program that uses the key', async ({ chain }) => {
    const signer = await chain.account()
    const payment = { to: newAddress(), value: 1n }
    await (await sendTransaction(chain.connect(), signer, payment)).wait()
    await chain.send(signer, payment)
    expect(await chain.balanceOf(payment.to)).toBe(2n)
  })
})

describe('a broadcast', () => {
  it.for([
    ['insufficient-funds', { value: parseEther('2'), gasLimit: 21_000n }],
    ['gas-too-low', { gasLimit: 20_000n }],
  ])('that is refused as %s frees its nonce', async ([kind, fields], { chain }) => {
    const signer = await chain.account()
    const to = newAddress()
    const error = await rejectionOf(chain.send(signer, { to, ...fields }))
    expect(error).toMatchObject({ code: 'transaction.rejected', details: { kind } })
    await chain.send(signer, { to, value: 1n })
    expect([await chain.balanceOf(to), await chain.nonceOf(signer)]).toEqual([1n, 2n])
  })

  it('is refused at a nonce that is used', async ({ chain }) => {
    const signer = await chain.account()
    await chain.send(signer, { to: newAddress() })
    const error = await rejectionOf(chain.send(signer, { to: newAddress(), nonce: 1n }))
    expect(error).toMatchObject({
      code: 'transaction.rejected',
      details: { kind: 'nonce-too-low' },
    })
  })

  it.for([
    ['mined', 'account'],
    ['pooled', 'account'],
    ['mined as the first of its account', 'newAccount'],
  ])('whose reply is lost pays once, when it was %s', async ([state, open], { chain }) => {
    const signer = await chain[open]()
    const before = await chain.nonceOf(signer)
    const { client, intercept } = await chain.link()
    const remove = intercept(({ method }) => {
      if (method !== 'eth_sendRawTransaction') return undefined
      remove()
      return 'dropReply'
    })
    if (state === 'pooled') await chain.hold()
    const to = newAddress()
    const pending = await sendTransaction(client, signer, { to, value: 1n })
    await chain.whileMining(pending.wait({ confirmations: 2 }))
    expect([await chain.balanceOf(to), await chain.nonceOf(signer)]).toEqual([1n, before + 1n])
  })
})
