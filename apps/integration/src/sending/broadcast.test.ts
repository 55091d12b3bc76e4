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

  it('that is refused twice in the same unknown words is rejected', async () => {
    const { send, proxy } = await startChain()
    onBroadcast(proxy, () => nodeError('sender is not on the list'))
    const error = await rejectionOf(send({ to }))
    expect(error.code).toBe('transaction.rejected')
    expect(error.message).toContain('sender is not on the list')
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
