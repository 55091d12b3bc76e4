import { parseGwei } from '@ethwright/primitives'
import { base, mainnet } from '@ethwright/rpc-core/chains'
import { sendTransaction } from '@ethwright/transaction'
import { describe } from 'vitest'
import { holdsUnseen, isIndexing, onBroadcast, prunesState, routesTo } from './habits.fixture.js'
import { it, LONG, outcomeOf, payment, soon, submitAll, until } from './network.fixture.js'

const NONCE = 'eth_getTransactionCount'
const BROADCAST = 'eth_sendRawTransaction'

/** A network, and a second node of its chain that has seen none of its transactions. */
async function startWithLaggard(start, options) {
  const laggard = await start(options)
  await laggard.miner.pause()
  return { network: await start(options), laggard }
}

describe.concurrent('a new client that repeats a payment behind a lagging node', () => {
  const fixed = { maxFeePerGas: parseGwei('10'), maxPriorityFeePerGas: parseGwei('1') }
  it.for([
    { name: 'the same bytes', stale: [NONCE], fees: fixed, isChainGiven: false },
    { name: 'the same bytes', stale: [NONCE, BROADCAST], fees: fixed },
    { name: 'new fees', stale: [NONCE, BROADCAST], isChainGiven: false },
    { name: 'new fees', stale: [NONCE, BROADCAST, 'eth_getBlockByNumber'], age: LONG },
  ])(
    'is not given the old receipt, with $name and stale $stale',
    async (row, { start, expect }) => {
      const { network, laggard } = await startWithLaggard(start, { chain: mainnet, ...row })
      const pay = async () => {
        const transaction = { ...payment(1), ...row.fees }
        return (await sendTransaction(network.connect(), network.signer, transaction)).wait(soon)
      }
      await pay()
      await network.miner.blocks(row.age ?? 3)
      const stale = new Set(row.stale)
      routesTo(network, laggard, ({ method }) => stale.delete(method))

      const outcome = await pay().then(
        () => 'paid',
        (error) => error.code,
      )
      const [received] = await network.paid(1)
      expect([
        ['paid', 2n],
        ['transaction.replaced', 1n],
        ['transaction.outcome-unknown', 1n],
      ]).toContainEqual([outcome, received])
    },
  )
})

describe.concurrent('a sender whose URL leads for a while to a node far behind', () => {
  it.for([
    { mined: [1], isChainGiven: false },
    { mined: [1, 2, 3], isChainGiven: true },
  ])('fills no nonce that jobs $mined used, and falls idle', async (row, { start, expect }) => {
    const { network, laggard } = await startWithLaggard(start, { chain: base, ...row })
    const sender = network.open({ reorgDepth: 4 })
    for (const job of await submitAll(sender, ...row.mined))
      await job.wait({ final: true, ...soon })
    await network.rpc('anvil_mine', 144n)
    const recover = routesTo(network, laggard, () => true)
    prunesState(network)

    const [job] = await submitAll(sender, 9)
    await network.miner.blocks(LONG)
    recover()
    await job.wait({ final: true, ...soon })
    await network.miner.blocks(10)
    expect((await sender.list()).filter(({ final }) => !final)).toEqual([])
    network.proxy.resetCounts()
    await network.miner.blocks(10)
    expect(network.proxy.counts).toEqual({})
    expect(await network.nonceOf()).toBe(BigInt(row.mined.length + 1))
  })
})

describe.concurrent.each([
  { message: 'transaction indexing is in progress', isChainGiven: false },
  { message: 'node is still indexing transactions', isChainGiven: true },
])('a node that answers "$message" for what it lacks', (row) => {
  it('shows a wait the copy that sped it up', async ({ start, expect }) => {
    const network = await start({ chain: mainnet, ...row })
    isIndexing(network, row.message)
    await network.miner.pause()
    const pending = await network.send(payment(1))
    const faster = await pending.speedUp()
    network.miner.resume()
    expect((await pending.wait(soon)).transactionHash).toBe(faster.hash)
  })

  it('shows the sender an earlier copy that was mined', async ({ start, expect }) => {
    const network = await start({ chain: mainnet, ...row })
    isIndexing(network, row.message)
    const copies = new Set()
    onBroadcast(network, (_, bytes) => void copies.add(bytes))
    holdsUnseen(network, () => false)
    const sender = network.open()
    const [job] = await submitAll(sender, 1)
    await until(() => copies.size > 1)

    const [first] = copies
    const hash = await network.rpc(BROADCAST, first)
    expect(await outcomeOf(job)).toBe('paid')
    expect((await sender.status(job.id)).receipt.transactionHash).toBe(hash)
  })
})
