import { defineContract } from '@ethwright/contract'
import { parseGwei } from '@ethwright/primitives'
import { createClient, defineChain, estimateGas, getBlock, http } from '@ethwright/rpc-core'
import { rejectionOf } from '@ethwright/testkit'
import { Gate } from '@ethwright/testkit/contracts/Gate'
import {
  nextBaseFee,
  resolveTransaction,
  sendTransaction,
  suggestFees,
} from '@ethwright/transaction'
import { describe, expect, it } from 'vitest'
import { nodeError, startChain, to } from './chain.fixture.js'

const disable = (proxy, ...methods) =>
  proxy.intercept((call) =>
    methods.includes(call.method) ? nodeError('the method does not exist', -32601) : undefined,
  )

describe('resolving', () => {
  it('keeps every given value, and asks only for the chain', async () => {
    const { client, proxy } = await startChain()
    const given = {
      to,
      value: 1n,
      data: '0x',
      nonce: 9n,
      gasLimit: 1n,
      maxFeePerGas: 2n,
      maxPriorityFeePerGas: 0n,
    }
    expect(await resolveTransaction(client, given)).toEqual({
      ...given,
      type: 'eip1559',
      chainId: 31337,
    })
    expect(proxy.counts).toEqual({ eth_chainId: 1 })
  })

  it('fits the open fee to the given one', async () => {
    const { client, signer } = await startChain()
    const resolve = (fees) => resolveTransaction(client, { from: signer.address, to, ...fees })
    expect(await resolve({ maxFeePerGas: 5n })).toMatchObject({
      maxFeePerGas: 5n,
      maxPriorityFeePerGas: 5n,
    })
    expect((await resolve({ maxPriorityFeePerGas: parseGwei('50') })).maxFeePerGas).toBeGreaterThan(
      parseGwei('50'),
    )
  })

  it('runs its look-ups together', async () => {
    const { client, signer, proxy, calls } = await startChain()
    const methods = ['eth_chainId', 'eth_estimateGas', 'eth_feeHistory', 'eth_getTransactionCount']
    const allArrived = Promise.all(methods.map((method) => calls(method)))
    proxy.intercept(() => allArrived.then(() => undefined))
    expect((await resolveTransaction(client, { from: signer.address, to })).gasLimit).toBe(21_000n)
  })

  it('refuses a node on another chain, a missing recipient and a fee over the cap', async () => {
    const { proxy, signer, send } = await startChain()
    const client = createClient({
      transport: http(proxy.url),
      chain: defineChain({ id: 1, name: 'Ethereum' }),
    })
    expect(await rejectionOf(sendTransaction(client, signer, { to }))).toMatchObject({
      code: 'rpc.chain-mismatch',
      details: { expected: 1, actual: 31337 },
    })
    expect((await rejectionOf(send({ to: undefined, value: 1n }))).details.path).toBe('to')
    const read = defineContract({ abi: Gate.abi, address: to }).read('closed')
    expect((await rejectionOf(send(read))).message).toContain('is a read')
    expect((await rejectionOf(send({ to: 'bob.eth' }))).code).toBe('transaction.unknown-name')
    expect((await rejectionOf(send({ to }, { maxTotalFee: 21_000n }))).code).toBe(
      'transaction.fee-cap',
    )
    expect((await rejectionOf(send({ to }, { maxFee: 1n }))).code).toBe('transaction.unknown-field')
    expect(proxy.counts.eth_sendRawTransaction).toBeUndefined()
  })

  it('sends what it was given, though the caller changes it straight away', async () => {
    const { send, paid } = await startChain()
    const transaction = { to, value: 1n }
    const sending = send(transaction)
    transaction.value = 2n
    await (await sending).wait()
    expect(await paid()).toBe(1n)
  })
})

describe('the gas limit', () => {
  async function limitFor(flags, gas, gasLimit) {
    const { client, signer, deployGate } = await startChain(...flags)
    const gate = defineContract({ abi: Gate.abi, address: await deployGate() })
    const transaction = {
      ...gate.read('needGas', [gas]).transaction,
      from: signer.address,
      gasLimit,
    }
    const estimate = await client.send(estimateGas(transaction))
    return { estimate, limit: (await resolveTransaction(client, transaction)).gasLimit }
  }

  it.for([
    ['auto', 120n],
    [{ marginPercent: 0 }, 100n],
    [{ marginPercent: 75 }, 175n],
  ])('under %j has its margin', async ([policy, percent]) => {
    const { estimate, limit } = await limitFor([], 100_000n, policy)
    expect(Number(limit)).toBe(Math.ceil(Number(estimate * percent) / 100))
  })

  it("stops at Osaka's cap only on a chain that has it, and always at the block's limit", async () => {
    expect((await limitFor(['--hardfork', 'osaka'], 15_000_000n)).limit).toBe(16_777_216n)
    expect((await limitFor(['--hardfork', 'prague'], 15_000_000n)).limit).toBeGreaterThan(
      18_000_000n,
    )
    expect((await limitFor(['--gas-limit', '5000000'], 4_500_000n)).limit).toBe(5_000_000n)
  })
})

describe('the fee oracle', () => {
  /** Five blocks that are half full of tips from 1 to 10 gwei, and two empty ones. */
  async function chainWithTips() {
    const chain = await startChain('--no-mining', '--gas-limit', '420000')
    for (let block = 0; block < 5; block++) {
      for (const [index, { address }] of chain.anvil.accounts.entries()) {
        const fees = {
          maxPriorityFeePerGas: parseGwei(`${index + 1}`),
          maxFeePerGas: parseGwei('50'),
        }
        await chain.anvil.rpc('eth_sendTransaction', { from: address, to, gas: 21_000n, ...fees })
      }
      await chain.mine()
    }
    await chain.mine(2)
    return chain
  }
  const tipsOf = ({ slow, standard, fast }) =>
    [slow, standard, fast].map((fees) => fees.maxPriorityFeePerGas)

  it('takes percentiles of the tips in busy blocks, with headroom over the next base fee', async () => {
    const { client, mine } = await chainWithTips()
    const fees = await suggestFees(client, { percentiles: [15, 45, 95] })
    expect(tipsOf(fees)).toEqual(['2', '5', '10'].map((gwei) => parseGwei(gwei)))
    await mine()
    const { baseFeePerGas } = await client.send(getBlock())
    expect(fees.baseFeePerGas).toBe(baseFeePerGas)
    expect(fees.standard.maxFeePerGas).toBe(baseFeePerGas * 2n + parseGwei('5'))
    expect(fees.maxFeePerBlobGas).toBeGreaterThan(0n)
  })

  it("falls back to the node's tip, then its gas price, then an error", async () => {
    const { client, proxy, anvil } = await chainWithTips()
    const nodeTip = BigInt(await anvil.rpc('eth_maxPriorityFeePerGas'))
    expect(tipsOf(await suggestFees(client, { blockCount: 2 }))[0]).toBe(nodeTip)
    disable(proxy, 'eth_feeHistory')
    expect(tipsOf(await suggestFees(client))[0]).toBe(nodeTip)
    disable(proxy, 'eth_maxPriorityFeePerGas')
    const { slow, baseFeePerGas } = await suggestFees(client)
    expect(slow.maxPriorityFeePerGas + baseFeePerGas).toBe(BigInt(await anvil.rpc('eth_gasPrice')))
    disable(proxy, 'eth_gasPrice')
    expect((await rejectionOf(suggestFees(client))).code).toBe('transaction.fees-unavailable')
  })

  it.for([
    { oldestBlock: '0x0', gasUsedRatio: null },
    { oldestBlock: '0x1', gasUsedRatio: [0.5], baseFeePerGas: ['0x7'], reward: [[]] },
    { oldestBlock: '0x1', gasUsedRatio: [0.5], reward: null },
    { oldestBlock: '0x1', gasUsedRatio: [0.5], reward: [['0x0', '0x0', '0x0']] },
  ])('gives fees that get mined when the history is %j', async (result) => {
    const { proxy, send } = await startChain()
    proxy.intercept((call) => (call.method === 'eth_feeHistory' ? { result } : undefined))
    const pending = await send({ to })
    await pending.wait()
    expect(pending.transaction.maxPriorityFeePerGas).toBeGreaterThan(0n)
  })

  it('works out the next base fee as the chain does, rising and falling', async () => {
    const { client, send, mine } = await startChain('--no-mining', '--gas-limit', '84000')
    for (const count of [0, 1, 2, 3, 4, 0]) {
      const expected = nextBaseFee(await client.send(getBlock()))
      for (let i = 0; i < count; i++) await send({ to })
      await mine()
      const block = await client.send(getBlock())
      if (block.number > 1n) expect(block.baseFeePerGas).toBe(expected)
    }
  })
})
