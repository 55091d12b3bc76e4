import { parseGwei } from '@ethwright/primitives'
import { base, mainnet } from '@ethwright/rpc-core/chains'
import { describe } from 'vitest'
import { hidesPool, holdsUnseen, refuses } from './habits.fixture.js'
import { it, LONG, outcomesOf, payment, submitAll } from './network.fixture.js'

const noncesOf = (sent) => sent.map(({ transaction }) => transaction.nonce)
/** A payment that would replace any of a lower index, if it were given the same nonce. */
const outbidding = (index) => ({
  ...payment(index),
  maxFeePerGas: parseGwei('10') * BigInt(index),
  maxPriorityFeePerGas: parseGwei('2') * BigInt(index),
})
const bothWays = [{ isChainGiven: true }, { isChainGiven: false }]

describe.concurrent('a replica with no pool', () => {
  it.for([
    { name: 'a faster payment', second: { ...payment(2), maxFeePerGas: 'fast' }, paid: [1n, 2n] },
    { name: 'an equal payment', second: payment(1), paid: [2n, 0n], isChainGiven: false },
  ])('mines $name after the one that it hides', async (row, { start, expect }) => {
    const network = await start({ chain: base, ...row })
    hidesPool(network)
    await network.miner.pause()
    const sent = [await network.send(payment(1)), await network.send(row.second)]
    network.miner.resume()
    expect(noncesOf(sent)).toEqual([0n, 1n])
    expect(await outcomesOf(sent)).toEqual(['paid', 'paid'])
    expect(await network.paid(1, 2)).toEqual(row.paid)
  })
})

describe.concurrent('a private relay that holds transactions for 25 blocks', () => {
  it.for(bothWays)(
    'mines each send (chain given: $isChainGiven)',
    async (row, { start, expect }) => {
      const network = await start({ chain: mainnet, ...row })
      holdsUnseen(network, (_, age) => age >= 25)
      await network.miner.pause()
      const sent = [await network.send(outbidding(1)), await network.send(outbidding(2))]
      network.miner.resume()
      const early = outcomesOf(sent)
      await network.miner.blocks(15)
      const late = await network.send(outbidding(3))
      expect(noncesOf([...sent, late])).toEqual([0n, 1n, 2n])
      expect([...(await early), ...(await outcomesOf([late]))]).toEqual(['paid', 'paid', 'paid'])
      expect(await network.paid(1, 2, 3)).toEqual([1n, 2n, 3n])
    },
  )

  it("mines each of the sender's jobs, and nothing else", async ({ start, expect }) => {
    const network = await start({ chain: mainnet })
    holdsUnseen(network, (_, age) => age >= 25)
    const jobs = await submitAll(network.open(), 1, 2, 3)
    expect(await outcomesOf(jobs)).toEqual(['paid', 'paid', 'paid'])
    expect(await network.paid(1, 2, 3)).toEqual([1n, 2n, 3n])
    expect(await network.nonceOf()).toBe(3n)
  })
})

describe.concurrent('a pool that evicts', () => {
  it.for([
    { evicted: [1], blocks: 1 },
    { evicted: [1, 2], blocks: 15, isChainGiven: false },
  ])(
    'is sent $evicted again by the next send, $blocks blocks on',
    async (row, { start, expect }) => {
      const network = await start({ chain: mainnet, ...row })
      await network.miner.pause()
      const sent = []
      for (const index of row.evicted) sent.push(await network.send(payment(index)))
      await network.rpc('anvil_dropAllTransactions')
      network.miner.resume()
      await network.miner.blocks(row.blocks)

      const next = await network.send(payment(9))
      expect(next.transaction.nonce).toBe(BigInt(sent.length))
      expect(new Set(await outcomesOf([next, ...sent]))).toEqual(new Set(['paid']))
      expect(await network.paid(...row.evicted, 9)).toEqual([...row.evicted, 9].map(BigInt))
    },
  )
})

describe.concurrent("geth's one place for a delegated account", () => {
  const delegate = ({ rpc, signer }) =>
    rpc('anvil_setCode', signer.address, `0xef0100${'99'.repeat(20)}`)

  it.for(bothWays)(
    'overwrites no payment that it keeps outside the pool (chain given: $isChainGiven)',
    async (row, { start, expect }) => {
      const network = await start({ chain: mainnet, ...row })
      await delegate(network)
      // The first is pooled. Each later one is answered with its hash, and put in when there is room.
      await network.miner.pause()
      const sent = [await network.send(payment(1))]
      holdsUnseen(network, () => true)
      for (const index of [2, 3, 4]) sent.push(await network.send(outbidding(index)))
      network.miner.resume()
      expect(noncesOf(sent)).toEqual([0n, 1n, 2n, 3n])
      expect(await outcomesOf(sent)).toEqual(['paid', 'paid', 'paid', 'paid'])
    },
  )

  it.for([
    { gapped: 'gapped-nonce tx from delegated accounts' },
    { gapped: 'NotCurrentNonceForDelegation', isChainGiven: false },
    { gapped: 'one at a time, please' },
  ])('ends no job that is only behind another: $gapped', async (row, { start, expect }) => {
    const network = await start({ chain: mainnet, ...row })
    await delegate(network)
    let isFull = true
    refuses(network, async ({ nonce }) => {
      const mined = await network.nonceOf()
      if (nonce <= mined) return isFull && 'txpool is full'
      const isBusy = (await network.nonceOf('pending')) > mined
      return isBusy ? 'in-flight transaction limit reached for delegated accounts' : row.gapped
    })
    const jobs = await submitAll(network.open(), 1, 2, 3)
    await network.miner.blocks(LONG)
    isFull = false
    expect(await outcomesOf(jobs)).toEqual(['paid', 'paid', 'paid'])
  })
})
