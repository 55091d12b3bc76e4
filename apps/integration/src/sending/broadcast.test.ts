import { createClient, http } from '@ethwright/rpc-core'
import { rejectionOf } from '@ethwright/testkit'
import { sendTransaction } from '@ethwright/transaction'
import { describe, expect, it } from 'vitest'
import { nodeError, startChain, to } from './chain.fixture.js'

describe('a broadcast', () => {
  const onBroadcast = (proxy, act) =>
    proxy.intercept((call, forward) =>
      call.method === 'eth_sendRawTransaction' ? act(forward) : undefined,
    )

  it.for([
    ['a lost reply', 'dropReply'],
    ['a garbled reply', 'garble'],
    ['"already known"', nodeError('already known')],
    ['"nonce too low"', nodeError('nonce too low')],
    ['an internal error', nodeError('internal error', -32603)],
    ['an error in unknown words', nodeError('upstream hung up')],
  ])('that the node took succeeds once, despite %s every time', async ([, reply]) => {
    const { send, proxy, paid, minedCount } = await startChain()
    onBroadcast(proxy, (forward) => forward().then(() => reply))
    await (await send({ to, value: 1n })).wait()
    expect([await paid(), await minedCount()]).toEqual([1n, 1n])
  })

  it('is never signed again when a lagging node cannot confirm that it was ours', async () => {
    const { client, signer, proxy, mine, paid } = await startChain()
    await mine(10)
    proxy.setFaults({ lag: 5 })
    onBroadcast(proxy, (forward) => forward().then(() => nodeError('nonce too low')))
    proxy.intercept((call) =>
      call.method === 'eth_getTransactionByHash' ? { result: null } : undefined,
    )
    const nonces = []
    const counting = {
      ...signer,
      signTransaction: (tx) => nonces.push(tx.nonce) && signer.signTransaction(tx),
    }
    const error = await rejectionOf(sendTransaction(client, counting, { to, value: 1n }))
    expect(error.code).toBe('transaction.outcome-unknown')
    expect([nonces, await paid()]).toEqual([[0n], 1n])
  })

  it.for([true, false])(
    'of unknown fate carries its hash and strands nothing (arrived: %s)',
    async (arrived) => {
      const { send, proxy, anvil, paid } = await startChain()
      const heal = proxy.intercept(async (call, forward) => {
        if (call.method === 'eth_sendRawTransaction' && arrived) await forward()
        if (/sendRaw|ByHash/.test(call.method))
          return call.method.includes('send') ? 'refuse' : nodeError('busy')
      })
      const error = await rejectionOf(send({ to, value: 1n }))
      heal()
      expect(error).toMatchObject({
        code: 'transaction.outcome-unknown',
        details: { transaction: { nonce: 0n } },
      })
      expect(error.details.transaction.signature).toBeUndefined()
      await (await send({ to, value: 1n })).wait()
      expect((await anvil.rpc('eth_getTransactionReceipt', error.details.hash)) !== null).toBe(
        arrived,
      )
      expect(await paid()).toBe(arrived ? 2n : 1n)
    },
  )

  it.for([undefined, 0])(
    'that a gateway repeated is ours, though look-ups by hash lag behind the count (nonce: %s)',
    async (nonce) => {
      const { send, proxy, paid, minedCount } = await startChain()
      const stop = onBroadcast(proxy, async (forward) => {
        stop()
        await forward()
        await expect.poll(minedCount).toBe(1n)
        return nodeError('nonce too low')
      })
      proxy.intercept(({ method }) =>
        /ByHash|Receipt/.test(method) ? { result: null } : undefined,
      )
      const pending = await send({ to, value: 1n, nonce })
      expect([pending.transaction.nonce, await paid()]).toEqual([0n, 1n])
    },
  )

  it.for(['context deadline exceeded', 'upstream 1 timed out, upstream 2 is rate limited'])(
    'that a gateway gave up on is of unknown fate (%s)',
    async (words) => {
      const { send, proxy } = await startChain('--no-mining')
      onBroadcast(proxy, (forward) => forward().then(() => nodeError(words)))
      proxy.intercept(({ method }) => (/ByHash/.test(method) ? { result: null } : undefined))
      expect((await rejectionOf(send({ to }))).code).toBe('transaction.outcome-unknown')
    },
  )

  it('that fails in unknown words is looked for more than once', async () => {
    const { send, proxy, paid } = await startChain()
    onBroadcast(proxy, (forward) => forward().then(() => nodeError('Post "sequencer": EOF')))
    let misses = 2
    proxy.intercept(({ method }) =>
      /ByHash|Receipt/.test(method) && misses-- > 0 ? { result: null } : undefined,
    )
    await (await send({ to, value: 1n })).wait()
    expect(await paid()).toBe(1n)
  })

  it('of bytes that went out before is of unknown fate when it is refused', async () => {
    const { send, proxy } = await startChain('--no-mining')
    const { hash, transaction } = await send({ to, value: 1n })
    onBroadcast(proxy, () => nodeError('txpool is full'))
    proxy.intercept(({ method }) => (/ByHash/.test(method) ? { result: null } : undefined))
    expect(await rejectionOf(send(transaction))).toMatchObject({
      code: 'transaction.outcome-unknown',
      details: { hash },
    })
  })

  it('that is aborted in flight is of unknown fate', async () => {
    const { send, proxy } = await startChain()
    const controller = new AbortController()
    onBroadcast(proxy, () => controller.abort())
    const error = await rejectionOf(send({ to }, { signal: controller.signal }))
    expect(error).toMatchObject({
      code: 'transaction.outcome-unknown',
      cause: { code: 'signal.aborted' },
    })
  })

  it('by a wallet keeps the error with which the wallet meets an abort', async () => {
    const { client, wallet } = await startChain()
    const controller = new AbortController()
    const doubt = new Error('the request may have gone out')
    wallet.sendTransaction = async () => {
      controller.abort()
      await client.request({ method: 'eth_chainId' })
      throw doubt
    }
    const sending = sendTransaction(client, wallet, { to }, { signal: controller.signal })
    expect(await rejectionOf(sending)).toBe(doubt)
  })

  it('that repeats a payment names the earlier one when it is refused', async () => {
    const { send, mine } = await startChain('--no-mining')
    const { hash, transaction } = await send({ to, value: 1n })
    await mine()
    const error = await rejectionOf(send({ ...transaction, gasLimit: 22_000 }))
    expect(error.code).toBe('transaction.rejected')
    expect(error.message).toContain(`It repeats ${hash}`)
  })

  it('that keeps meeting unknown words is of unknown fate, and holds up no later send', async () => {
    const { send, proxy, paid } = await startChain()
    proxy.intercept(({ method, params }) =>
      method === 'eth_sendRawTransaction' && params[0].includes('c0ffee00c0ffee')
        ? nodeError('the moon is in the wrong phase')
        : undefined,
    )
    const error = await rejectionOf(send({ to, value: 2n, data: '0xc0ffee00c0ffee' }))
    expect(error.code).toBe('transaction.outcome-unknown')
    expect(error.message).toContain('the moon is in the wrong phase')
    await (await send({ to, value: 1n })).wait()
    expect(await paid()).toBe(1n)
  })

  it('that could not connect is rejected, and its error shows only the origin', async () => {
    const { proxy, signer } = await startChain()
    const client = createClient({ transport: http(`${proxy.url}/v2/KEY?apikey=KEY`) })
    const cutting = {
      ...signer,
      signTransaction: async (tx) => {
        await proxy.pause()
        await expect
          .poll(() => fetch(proxy.url).catch((error) => error.cause.code))
          .toBe('ECONNREFUSED')
        return signer.signTransaction(tx)
      },
    }
    const error = await rejectionOf(sendTransaction(client, cutting, { to }))
    expect(error.code).toBe('transaction.rejected')
    expect(JSON.stringify([error, error.cause])).not.toContain('KEY')
  })

  it('does not happen when the signer signs something else', async () => {
    const { client, signer, proxy } = await startChain()
    const faulty = {
      ...signer,
      signTransaction: (tx) => signer.signTransaction(Object.assign(tx, { value: 9n })),
    }
    expect((await rejectionOf(sendTransaction(client, faulty, { to }))).code).toBe(
      'transaction.altered',
    )
    expect(proxy.counts.eth_sendRawTransaction).toBeUndefined()
  })
})
