import { parseEther } from '@ethwright/primitives'
import { Mover } from '@ethwright/testkit/contracts/berlin/EtherMovers'
import { resolveTransaction } from '@ethwright/transaction'
import { previewTransaction, streamTransfers } from '@ethwright/transfers'
import { describe, expect, onTestFinished } from 'vitest'
import { it, newAddress } from './rig/index.js'

/** `Mover` logs transfers as a token does, so it stands for one on chains of any age. */
async function setUp(chain) {
  const signer = await chain.account(parseEther('10'))
  const mover = await chain.deploy(signer, Mover)
  const to = newAddress()
  // An estimate finds the least gas that succeeds, at which inner calls may fail in other ways.
  const call = (name, args, value = 0n) => mover.write(name, args, { value, gasLimit: 2_000_000n })
  const fromBlock = (await chain.height()) + 1n
  const held = []
  function follow(options) {
    const selection = { accounts: new Set([to]), tokens: [mover.address], fromBlock, ...options }
    const stream = streamTransfers(chain.client, { ...selection, onError() {} })
    onTestFinished(async () => void (await stream.return()))
    return async () => {
      const height = await chain.height()
      for (let isThere = false; !isThere; ) {
        const { removed, added, blockNumber, caughtUp } = (await stream.next()).value
        for (const transfer of removed) expect(transfer).toEqual(held.pop())
        held.push(...added)
        isThere = caughtUp && blockNumber >= height
      }
      return held.map(({ token, amount }) => (token ? `${amount} tokens` : amount))
    }
  }
  return { signer, mover, to, call, follow, send: (source) => chain.send(signer, source) }
}

describe('a stream of transfers', () => {
  it('gives tokens and direct ether, and takes back what a reorg orphans', async ({ chain }) => {
    const { to, call, follow, send } = await setUp(chain)
    const other = await chain.account()
    const catchUp = follow({ ether: 'direct', fromBlock: (await chain.height()) + 1n })
    await send({ to, value: 5n })
    const rewind = await chain.checkpoint()
    await send(call('pretend', [to, 6n]))
    await send({ to, value: 7n })
    expect(await catchUp()).toEqual([5n, '6 tokens', 7n])

    await chain.hold()
    await rewind()
    await chain.whileMining(chain.send(other, { to, value: 8n }))
    await chain.mine(2)
    expect(await catchUp()).toEqual([5n, 8n])
    expect(await chain.balanceOf(to)).toBe(13n)
  })

  it('finds the ether that contracts send, or says that it cannot', async ({ chain, subject }) => {
    const { mover, to, call, follow, send } = await setUp(chain)
    const { data } = call('pretend', [to, 9n]).transaction
    await send(call('payAroundFailures', [to], 100n))
    await send(call('borrowCode', [to], 100n))
    await send(call('bequeath', [to], 30n))
    await send(call('payAroundCall', [to, mover.address, data]))
    const reading = follow({ ether: 'traced' })()
    if ('block traces' in subject.limits) {
      await expect(reading).rejects.toMatchObject({ code: 'transfers.tracing-unsupported' })
      return
    }
    expect(await reading).toEqual([1n, 2n, 30n, 1n, '9 tokens', 2n])
    expect(await chain.balanceOf(to)).toBe(36n)
  })
})

it('previews transfers without those of failed calls, or says that it cannot', async ({
  chain,
  subject,
}) => {
  const { signer, mover, to, call } = await setUp(chain)
  const preview = (source) => previewTransaction(chain.client, source, { from: signer.address })
  const paying = preview(call('payAroundFailures', [to], 100n))
  if ('previews' in subject.limits) {
    await expect(paying).rejects.toMatchObject({ code: 'transfers.preview-unavailable' })
    return
  }
  expect((await paying).transfers.map(({ amount }) => amount)).toEqual([100n, 1n, 2n])
  const { transaction } = call('pretend', [to, 9n])
  const priced = await resolveTransaction(chain.client, { ...transaction, from: signer.address })
  expect((await preview(priced)).transfers).toEqual([
    { token: mover.address, from: signer.address, to, amount: 9n },
  ])
  expect((await preview(call('payThenRevert', [to, 1n], 1n))).status).toBe('reverted')
})
