import { keccak256, parseGwei } from '@ethwright/primitives'
import { createClient, http } from '@ethwright/rpc-core'
import { anvil, mainnet } from '@ethwright/rpc-core/chains'
import { rejectionOf } from '@ethwright/testkit'
import { resolveTransaction, sendTransaction, waitForTransaction } from '@ethwright/transaction'
import { describe } from 'vitest'
import { nodeError } from '../sending/chain.fixture.js'
import { hidesPool, holdsUnseen, onBroadcast, refuses } from './habits.fixture.js'
import { it, LONG, outcomeOf, payment, soon, submitAll, until } from './network.fixture.js'

describe.concurrent('a node that replays the chain an hour late', () => {
  it.for([
    { name: 'a send, after a dearer one', earlier: { maxFeePerGas: 'fast' } },
    { name: 'a resolved transaction, after one like it', isResolved: true },
    {
      name: 'a resolved transaction, after a cheaper one',
      isResolved: true,
      earlier: { maxFeePerGas: 'slow' },
    },
    { name: "a send at the 'latest' nonce", fields: { nonce: 'latest' } },
  ])('does not pass off an old payment as $name', async (row, { start, expect }) => {
    const flags = ['--timestamp', `${Math.floor(Date.now() / 1000) - 3600}`]
    const network = await start({ chain: mainnet, flags })
    const { signer, rpc } = network
    await network.miner.pause()
    const resolve = (fields) =>
      resolveTransaction(network.connect(), { ...payment(1), from: signer.address, ...fields })
    const earlier = await signer.signTransaction(await resolve(row.earlier))
    const pending = await network.send(
      row.isResolved ? await resolve() : { ...payment(1), ...row.fields },
    )
    await rpc('anvil_dropTransaction', pending.hash)
    await rpc('eth_sendRawTransaction', earlier)
    network.miner.resume()
    expect(await rejectionOf(pending.wait(soon))).toMatchObject({
      code: 'transaction.outcome-unknown',
      details: { receipt: { transactionHash: keccak256(earlier) } },
    })
  })
})

describe.concurrent('a development node that is wound back', () => {
  it.for([0, 3])(
    'replays nothing on a fork, after %i more blocks',
    async (blocks, { start, expect }) => {
      const network = await start({ chain: mainnet })
      const { rpc, signer, proxy } = network
      await network.miner.pause()
      await rpc('evm_setAutomine', true)
      const client = createClient({ transport: http(proxy.url), chain: mainnet, pollInterval: 40 })
      const pay = async (index) => outcomeOf(await sendTransaction(client, signer, payment(index)))
      const snapshot = await rpc('evm_snapshot')
      await pay(1)
      await rpc('evm_revert', snapshot)
      if (blocks) await rpc('anvil_mine', BigInt(blocks))
      expect([await pay(2), await network.paid(1, 2)]).toEqual(['paid', [0n, 2n]])
    },
  )

  it('replays nothing on a fork that was waited for by hash', async ({ start, expect }) => {
    const network = await start({ chain: mainnet })
    const snapshot = await network.rpc('evm_snapshot')
    const { hash } = await network.send(payment(1))
    await until(async () => (await network.nonceOf()) === 1n)
    await waitForTransaction(network.client, hash)
    await network.rpc('evm_revert', snapshot)
    expect(await outcomeOf(await network.send(payment(2)))).toBe('paid')
    expect(await network.paid(1, 2)).toEqual([0n, 2n])
  })

  it('takes the same payment again at a named nonce', async ({ start, expect }) => {
    const network = await start({ chain: anvil, isChainGiven: false })
    const snapshot = await network.rpc('evm_snapshot')
    await network.rpc('anvil_mine', 1000n)
    await outcomeOf(await network.send(payment(1)))
    await network.rpc('evm_revert', snapshot)
    expect(await outcomeOf(await network.send({ ...payment(1), nonce: 0n }))).toBe('paid')
  })
})

describe.concurrent('one misleading answer', () => {
  it('of a block between two counts does not make a hidden pool an open one', async ({
    start,
    expect,
  }) => {
    const network = await start({ chain: mainnet })
    let isFirstReady = false
    holdsUnseen(network, ({ nonce }, age) => (nonce === 0n ? isFirstReady : age > LONG))
    hidesPool(network)
    const first = await network.send(payment(1))
    const stop = network.proxy.intercept(async ({ method, params }, forward) => {
      if (method !== 'eth_getTransactionCount' || params[1] !== 'latest') return
      stop()
      const stale = await forward()
      isFirstReady = true
      await network.miner.blocks(2)
      return stale
    })
    expect(await outcomeOf(first)).toBe('paid')
    expect(await outcomeOf(await network.send(payment(2)))).toBe('paid')
  })

  it.for(['upstream request failed', 'relay hiccup'])(
    "with a gateway's own code 2 is no refusal: %s",
    async (message, { start, expect }) => {
      const network = await start({ chain: mainnet })
      holdsUnseen(
        network,
        () => false,
        () => nodeError(message, 2),
      )
      expect((await rejectionOf(network.send(payment(1)))).code).toBe('transaction.outcome-unknown')
    },
  )

  it("of a far higher head does not stop the sender's bumps", async ({ start, expect }) => {
    const network = await start({ chain: mainnet })
    holdsUnseen(network, (transaction) => transaction.maxPriorityFeePerGas > parseGwei('1.3'))
    const sender = network.open()
    const stop = network.proxy.intercept(async ({ method, params }, forward) => {
      if (method !== 'eth_getBlockByNumber' || params[0] !== 'latest') return
      stop()
      return { result: { ...(await forward()).result, number: '0x1000000' } }
    })
    const [job] = await submitAll(sender, 1)
    expect(await outcomeOf(job)).toBe('paid')
  })

  it.for([3, 'finalized'])(
    'from a node on an orphaned branch gives no confirmations of %s',
    async (confirmations, { start, expect }) => {
      const network = await start({ chain: mainnet, flags: ['--slots-in-an-epoch', '2'] })
      const pending = await network.send(payment(1))
      const { blockNumber } = await pending.wait(soon)
      await network.miner.pause()
      const head = BigInt(await network.rpc('eth_blockNumber'))
      // anvil's finalized block is two epochs back, which makes it the receipt's own if it can be.
      if (head < blockNumber + 4n) await network.rpc('anvil_mine', blockNumber + 4n - head)
      const orphan = `0x${'ab'.repeat(32)}`
      network.proxy.intercept(async ({ method, params }, forward) => {
        const isOwnBlock =
          method === 'eth_getBlockByNumber' && Number(params[0]) === Number(blockNumber)
        if (!isOwnBlock && method !== 'eth_getTransactionReceipt') return
        return {
          result: { ...(await forward()).result, [isOwnBlock ? 'hash' : 'blockHash']: orphan },
        }
      })
      const error = await rejectionOf(pending.wait({ confirmations, timeout: 1500 }))
      expect(error.code).toBe('transaction.timeout')
    },
  )
})

describe.concurrent('an evicted transaction', () => {
  async function evict(network) {
    await network.miner.pause()
    const pending = await network.send(payment(1))
    await until(async () => {
      const { message } = await rejectionOf(pending.wait({ timeout: 500 }))
      return message.includes('is still pending')
    })
    await network.rpc('anvil_dropTransaction', pending.hash)
    network.miner.resume()
    return pending
  }

  it('gives up its nonce when the node keeps refusing its bytes', async ({ start, expect }) => {
    const network = await start({ chain: mainnet })
    const evicted = await evict(network)
    refuses(network, ({ value }) => value === 1n && 'transaction underpriced')
    expect(await outcomeOf(await network.send(payment(2)))).toBe('paid')
    expect(await outcomeOf(evicted)).toBe('transaction.replaced')
  })

  it('keeps its nonce through an outage', async ({ start, expect }) => {
    const network = await start({ chain: mainnet })
    await evict(network)
    onBroadcast(network, ({ value }) => (value === 1n ? nodeError('relay hiccup') : undefined))
    expect((await network.send(payment(2))).transaction.nonce).toBe(1n)
  })

  it('is not called dropped just after a faster copy was taken', async ({ start, expect }) => {
    const network = await start({ chain: mainnet })
    holdsUnseen(network, () => false)
    const pending = await network.send(payment(1))
    const briefly = async (timeout) =>
      (await rejectionOf(pending.wait({ timeout, droppedAfter: 3000 }))).code
    await briefly(2000)
    await network.miner.blocks(15)
    await pending.speedUp()
    expect(await briefly(1000)).toBe('transaction.timeout')
  })

  it('is called dropped in the end, however short each wait is', async ({ start, expect }) => {
    const network = await start({ chain: mainnet })
    const evicted = await evict(network)
    const waitBriefly = async () => (await rejectionOf(evicted.wait({ timeout: 400 }))).code
    await expect.poll(waitBriefly).toBe('transaction.dropped')
  })
})
