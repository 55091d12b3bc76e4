import { parseEther, parseGwei } from '@ethwright/primitives'
import { mainnet, polygon } from '@ethwright/rpc-core/chains'
import { describe } from 'vitest'
import { holdsUnseen, quantity, refuses } from './habits.fixture.js'
import {
  it,
  LONG,
  outcomeOf,
  outcomesOf,
  payment,
  soon,
  submitAll,
  until,
} from './network.fixture.js'

describe.concurrent("a quiet chain whose only sample is a stranger's huge tip", () => {
  it.for([
    { outliers: 1, speed: 'standard', isChainGiven: false },
    { outliers: 1, speed: 'fast' },
    { outliers: 3, speed: 'standard' },
  ])('is paid the usual $speed price after $outliers of them', async (row, { start, expect }) => {
    const network = await start({ chain: mainnet, ...row })
    const { anvil, miner, rpc } = network
    await miner.pause()
    const tip = parseGwei('50000')
    for (let count = 0; count < row.outliers; count++) {
      const fees = { maxPriorityFeePerGas: tip, maxFeePerGas: tip * 2n }
      await rpc('eth_sendTransaction', { from: anvil.accounts[1].address, ...payment(9), ...fees })
      await rpc('anvil_mine', 2n)
    }
    // By the second payment the stranger has left the history, and the first is the only sample.
    for (const index of [1, 2]) {
      const pending = await network.send({ ...payment(index), maxFeePerGas: row.speed })
      await rpc('anvil_mine', 9n)
      // anvil suggests a tip of 1 gwei, and its base fee is below that.
      expect((await pending.wait(soon)).effectiveGasPrice).toBeLessThan(parseGwei('20'))
    }
  })
})

describe.concurrent('a pool whose lowest tip is above what blocks show', () => {
  async function startPolygon(start, row) {
    const network = await start({ chain: polygon, flags: ['--base-fee', '100'], ...row })
    const suggested = parseGwei('30')
    network.proxy.intercept(async ({ method, params }, forward) => {
      if (method === 'eth_maxPriorityFeePerGas') return { result: quantity(suggested) }
      if (method === 'eth_gasPrice') return { result: quantity(suggested + 100n) }
      if (method !== 'eth_feeHistory') return
      const { result } = await forward()
      const tips = params[2].map((rank) => quantity(rank < 60 ? parseGwei('2') : suggested))
      const gasUsedRatio = result.gasUsedRatio.map(() => 0.4)
      return { result: { ...result, gasUsedRatio, reward: gasUsedRatio.map(() => tips) } }
    })
    const refused = []
    refuses(network, ({ maxPriorityFeePerGas: tip }) => {
      if (tip >= parseGwei('25')) return
      refused.push(tip)
      return `transaction gas price below minimum: gas tip cap ${tip}, minimum needed 25000000000`
    })
    return { network, refused }
  }

  it.for([
    { speed: 'standard', isChainGiven: true },
    { speed: 'slow', isChainGiven: true },
    { speed: 'standard', isChainGiven: false },
    { speed: 'slow', isChainGiven: false },
  ])('takes a $speed send (chain given: $isChainGiven)', async (row, { start, expect }) => {
    const { network } = await startPolygon(start, row)
    const pending = await network.send({ ...payment(1), maxFeePerGas: row.speed })
    expect(await outcomeOf(pending)).toBe('paid')
  })

  it.for([{ isChainGiven: true }, { isChainGiven: false }])(
    "takes the sender's first copy (chain given: $isChainGiven)",
    async (row, { start, expect }) => {
      const { network, refused } = await startPolygon(start, row)
      expect(await outcomesOf(await submitAll(network.open(), 1))).toEqual(['paid'])
      expect(refused).toEqual([])
    },
  )
})

describe.concurrent("a spike that takes a job's next copy past the node's cap on fees", () => {
  it.for([
    { message: 'tx fee (1.85 ether) exceeds the configured cap (1.00 ether)' },
    { message: 'Transaction fee cap exceeded', isChainGiven: false },
    { message: 'that is more than we allow' },
  ])('leaves the pooled copy to be mined afterwards: $message', async (row, { start, expect }) => {
    const network = await start({ chain: polygon, ...row })
    let baseFee = parseGwei('200')
    network.miner.beforeBlock(() => network.rpc('anvil_setNextBlockBaseFeePerGas', baseFee))
    await network.miner.blocks(2)
    let refusals = 0
    refuses(network, ({ gasLimit, maxFeePerGas }) => {
      if (gasLimit * maxFeePerGas <= parseEther('1')) return
      refusals++
      return row.message
    })
    // anvil forgets what is under the base fee, where geth keeps it.
    let hasPassed = false
    const held = holdsUnseen(network, () => hasPassed)
    const sender = network.open({ maxFeePerGas: parseGwei('2000') })
    const job = await sender.submit({ ...payment(1), gasLimit: 2_000_000n }, { id: 'large' })
    await until(() => held.size > 0)

    baseFee = parseGwei('600')
    await until(() => refusals > 0)
    await network.miner.blocks(LONG)
    baseFee = parseGwei('200')
    await network.miner.blocks(2)
    hasPassed = true
    expect(await outcomeOf(job)).toBe('paid')
    expect(await network.paid(1)).toEqual([1n])
  })
})
