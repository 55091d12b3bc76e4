import { parseEther, parseGwei } from '@ethwright/primitives'
import { base, mainnet, scroll } from '@ethwright/rpc-core/chains'
import { rejectionOf, seededRandom } from '@ethwright/testkit'
import { FjordOracle, IsthmusOracle, ScrollOracle } from '@ethwright/testkit/contracts/FeeOracles'
import { estimateCost, resolveWholeBalance } from '@ethwright/transaction'
import { describe } from 'vitest'
import { payee } from '../sender/chain.fixture.js'
import { onBroadcast } from './habits.fixture.js'
import { it, outcomeOf, payment, soon, submitAll, until } from './network.fixture.js'

const L1_BLOCK = '0x4200000000000000000000000000000000000015'
const word = (value) => `0x${value.toString(16).padStart(64, '0')}`

const random = seededRandom(1)
const incompressible = Uint8Array.from({ length: 1000 }, () => random() * 256)

/** anvil charges the OP Stack's real fees, at the prices in `L1Block`. These are the oracles'. */
async function startOpStack(start, { fork, ...options }) {
  const network = await start({ chain: base, flags: ['--network', 'optimism'], ...options })
  const store = (slot, value) =>
    network.rpc('anvil_setStorageAt', L1_BLOCK, word(slot), word(value))
  await network.rpc('anvil_setCode', L1_BLOCK, '0x00')
  // anvil asks an L1 fee even of a call, whose sender is the zero address.
  await network.rpc('anvil_setBalance', `0x${'00'.repeat(20)}`, parseEther('100'))
  await store(1n, parseGwei('10000')) // L1's base fee
  await store(3n, 1_000_000n << 96n) // its scalar, in millionths
  // The operator's price for gas, in millionths, and its constant.
  if (fork === 'Isthmus') await store(8n, (4_000_000_000n << 64n) | parseEther('0.002'))
  const oracle = fork === 'Isthmus' ? IsthmusOracle : FjordOracle
  await network.rpc('anvil_setCode', base.feeOracle.address, oracle.deployedBytecode)
  return network
}

async function startScroll(start, options) {
  const network = await start({ chain: scroll, ...options })
  await network.rpc('anvil_setCode', scroll.feeOracle.address, ScrollOracle.deployedBytecode)
  return network
}

describe.concurrent.each([
  { fork: 'Fjord', isChainGiven: true, operatorFee: 0n },
  { fork: 'Isthmus', isChainGiven: true, operatorFee: parseEther('0.002') + 21_000n * 4000n },
  { fork: 'Isthmus', isChainGiven: false, operatorFee: parseEther('0.002') + 21_000n * 4000n },
])('the OP Stack at $fork (chain given: $isChainGiven)', (row) => {
  // The least that is charged for data: 100 bytes, of 16 gas each.
  const l1Fee = 1600n * parseGwei('10000')

  it('counts its fees in maxTotalFee', async ({ start, expect }) => {
    const network = await startOpStack(start, row)
    const maxTotalFee = l1Fee + row.operatorFee
    const error = await rejectionOf(network.send(payment(1), { maxTotalFee }))
    expect(error.code).toBe('transaction.fee-cap')
    expect(network.proxy.counts.eth_sendRawTransaction).toBeUndefined()
    const pending = await network.send(payment(1), { maxTotalFee: maxTotalFee * 2n })
    expect(await outcomeOf(pending)).toBe('paid')
  })

  it('takes no more than the estimated cost, and over half of it', async ({ start, expect }) => {
    const network = await startOpStack(start, row)
    const { client, signer, balanceOf } = network
    for (const transaction of [payment(1), { ...payment(2), data: incompressible }]) {
      const cost = await estimateCost(client, { ...transaction, from: signer.address })
      expect(cost.maxFee).toBe(cost.gasFee + cost.l1Fee + cost.operatorFee)
      expect(cost.maxCost).toBe(cost.maxFee + transaction.value)
      expect(cost.operatorFee).toBeGreaterThanOrEqual(row.operatorFee)
      expect(cost.operatorFee).toBeLessThanOrEqual(row.operatorFee * 2n)

      const before = await balanceOf(signer.address)
      await (await network.send(transaction)).wait(soon)
      const spent = before - (await balanceOf(signer.address))
      expect(spent).toBeGreaterThan(l1Fee + row.operatorFee)
      expect(spent).toBeLessThanOrEqual(cost.maxCost)
      expect(spent).toBeGreaterThan(cost.maxCost / 2n)
    }
  })

  it('mines the send of a whole balance', async ({ start, expect }) => {
    const network = await startOpStack(start, row)
    const from = network.signer.address
    await network.rpc('anvil_setBalance', from, parseEther('1'))
    const transaction = await resolveWholeBalance(network.client, { from, to: payee(1) })
    expect(await outcomeOf(await network.send(transaction))).toBe('paid')
    expect(await network.paid(1)).toEqual([transaction.value])
    expect(await network.balanceOf(from)).toBeLessThan(l1Fee)
  })

  it('makes the sender wait until it can pay those fees too', async ({ start, expect }) => {
    const network = await startOpStack(start, row)
    const fund = (balance) => network.rpc('anvil_setBalance', network.signer.address, balance)
    await fund(l1Fee + row.operatorFee - 1n)
    const sender = network.open()
    const [job] = await submitAll(sender, 1)
    const status = await until(async () => {
      const status = await sender.status(job.id)
      return (status.blockedBy || status.state !== 'queued') && status
    })
    expect(status).toMatchObject({ state: 'queued', blockedBy: 'insufficient-funds' })
    await fund(parseEther('1'))
    expect(await outcomeOf(job)).toBe('paid')
  })
})

describe.concurrent.each([{ isChainGiven: true }, { isChainGiven: false }])(
  'Scroll (chain given: $isChainGiven)',
  (row) => {
    it('counts its L1 fee in maxTotalFee', async ({ start, expect }) => {
      const network = await startScroll(start, row)
      const sending = network.send(payment(1), { maxTotalFee: parseEther('0.005') })
      expect((await rejectionOf(sending)).code).toBe('transaction.fee-cap')
    })

    it('is estimated to charge for the signature too', async ({ start, expect }) => {
      const network = await startScroll(start, row)
      const transaction = { ...payment(1), from: network.signer.address }
      const cost = await estimateCost(network.client, transaction)
      let charged = 0n
      onBroadcast(network, (_, bytes) => {
        charged = BigInt(bytes.length / 2 - 1) * parseEther('0.0001')
      })
      await network.send(transaction)
      expect(cost.l1Fee).toBeGreaterThanOrEqual(charged)
      expect(cost.l1Fee).toBeLessThanOrEqual(charged * 2n)
      expect(cost.operatorFee).toBe(0n)
    })
  },
)

it('counts only gas on a chain that is no rollup', async ({ start, expect }) => {
  const { client, signer } = await start({ chain: mainnet, isChainGiven: false })
  const transaction = { ...payment(1), from: signer.address, maxFeePerGas: parseGwei('10') }
  const gasFee = 21_000n * parseGwei('10')
  expect(await estimateCost(client, transaction)).toMatchObject({
    gasFee,
    l1Fee: 0n,
    operatorFee: 0n,
    maxFee: gasFee,
    maxCost: gasFee + 1n,
  })
})
