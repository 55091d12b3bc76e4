import { randomSigner } from '@ethwright/keystore'
import { parseEther } from '@ethwright/primitives'
import { arbitrum, gnosis, mainnet, zksync } from '@ethwright/rpc-core/chains'
import { rejectionOf } from '@ethwright/testkit'
import { describe } from 'vitest'
import { quantity, refuses, refusesWithCode3, remembersRefusals } from './habits.fixture.js'
import { it, outcomeOf, outcomesOf, payment, submitAll, until } from './network.fixture.js'

describe.concurrent('a refusal in the words of a known node', () => {
  it('is reported with its kind, and leaves the nonce free', async ({ start, expect }) => {
    const network = await start({ chain: mainnet })
    for (const [message, kind] of [
      ['address already reserved', 'txpool-full'],
      ['future transaction tries to replace pending', 'txpool-full'],
      ['pending transaction type conflict', 'txpool-full'],
      ['gapped-nonce tx from delegated accounts', 'nonce-too-high'],
      ['max fee per blob gas less than block blob gas fee', 'fee-too-low'],
      ['gas limit reached', 'gas-too-high'],
      ['Transaction fee cap exceeded', 'fee-too-high'],
      ["failed to forward tx to sequencer. Error message: 'invalid sender'", 'invalid-transaction'],
    ]) {
      const relent = refuses(network, () => message)
      const error = await rejectionOf(network.send(payment(1)))
      expect(error, message).toMatchObject({ code: 'transaction.rejected', details: { kind } })
      relent()
    }
    const pending = await network.send(payment(2))
    expect(pending.transaction.nonce).toBe(0n)
    expect(await outcomeOf(pending)).toBe('paid')
  })
})

describe.concurrent('a node that calls the bytes that it refused "already known"', () => {
  it.for([
    { message: 'pending transaction type conflict', code: 'transaction.rejected' },
    { message: 'a filter of a later release', code: 'transaction.outcome-unknown' },
  ])('makes a send end as $code after: $message', async (row, { start, expect }) => {
    const network = await start({ chain: gnosis, isChainGiven: false })
    await network.miner.pause()
    remembersRefusals(network, () => row.message)
    expect((await rejectionOf(network.send(payment(1)))).code).toBe(row.code)
  })

  it.for([
    { message: 'transaction invalid, intrinsic gas too low' },
    { message: 'IntrinsicGas', isChainGiven: false },
    { message: 'transaction too large' },
  ])('holds up no later job after: $message', async (row, { start, expect }) => {
    const network = await start({ chain: gnosis, ...row })
    remembersRefusals(network, ({ gasLimit }) => gasLimit < 21_000n && row.message)
    const sender = network.open()
    const bad = await sender.submit({ ...payment(1), gasLimit: 20_000n }, { id: 'bad' })
    const jobs = [bad, ...(await submitAll(sender, 2))]
    expect(await outcomesOf(jobs)).toEqual(['sender.rejected', 'paid'])
  })

  it('has the sender report the refusal, which only its first try hears', async ({
    start,
    expect,
  }) => {
    const network = await start({ chain: gnosis })
    await network.miner.pause()
    remembersRefusals(network, () => 'transaction too large')
    const heard = []
    const sender = network.open({ onError: (error) => heard.push(error.message) })
    await submitAll(sender, 1)
    await until(async () => (await sender.status('job-1')).blockedBy === 'refused')
    expect(heard[0]).toContain('transaction too large')
  })
})

describe.concurrent.each([{ isChainGiven: true }, { isChainGiven: false }])(
  'a chain that gives code 3 to every refusal (chain given: $isChainGiven)',
  (row) => {
    it('lets a send catch up with a count that was stale', async ({ start, expect }) => {
      const network = await start({ chain: zksync, ...row })
      await network.rpc('eth_sendTransaction', { from: network.signer.address, ...payment(1) })
      await until(async () => (await network.nonceOf()) === 1n)
      refusesWithCode3(network)
      const catchUp = network.proxy.intercept(({ method }) => {
        if (method !== 'eth_getTransactionCount') return
        catchUp()
        return { result: '0x0' }
      })
      expect(await outcomeOf(await network.send(payment(2)))).toBe('paid')
    })

    it('names a lack of funds as that', async ({ start, expect }) => {
      const network = await start({ chain: zksync, ...row })
      refusesWithCode3(network)
      const error = await rejectionOf(network.send({ ...payment(1), value: 10n ** 30n }))
      expect(error.code).not.toBe('transaction.would-revert')
      expect(error.message).toMatch(/insufficient/i)
    })

    it('lets the sender wait for funds', async ({ start, expect }) => {
      const network = await start({ chain: zksync, ...row })
      refusesWithCode3(network)
      const signer = randomSigner()
      const sender = network.open({ signer })
      const [job] = await submitAll(sender, 1)
      await until(async () => {
        const { blockedBy, state } = await sender.status(job.id)
        return blockedBy === 'insufficient-funds' || state === 'failed'
      })
      await network.rpc('anvil_setBalance', signer.address, parseEther('1'))
      expect(await outcomeOf(job)).toBe('paid')
    })
  },
)

describe.concurrent('a chain that charges for L1 data in gas', () => {
  // The gas for L1 data when the first, second and third copy arrive. It was 5,000 at the estimate.
  it.for([
    { rises: [15_000n] },
    { rises: [15_000n, 30_000n] },
    { rises: [15_000n, 30_000n, 90_000n], isChainGiven: false },
  ])('gets a copy with more gas after $rises.length rises', async (row, { start, expect }) => {
    const network = await start({ chain: arbitrum, ...row })
    let l1Gas = 5000n
    network.proxy.intercept(async ({ method }, forward) => {
      if (method !== 'eth_estimateGas') return
      return { result: quantity(BigInt((await forward()).result) + l1Gas) }
    })
    const limits = new Set()
    refuses(network, ({ gasLimit }) => {
      limits.add(gasLimit)
      l1Gas = row.rises[limits.size - 1] ?? l1Gas
      return gasLimit < 21_000n + l1Gas && 'intrinsic gas too low'
    })
    expect(await outcomesOf(await submitAll(network.open(), 1))).toEqual(['paid'])
    expect(await network.paid(1)).toEqual([1n])
    expect(await network.nonceOf()).toBe(1n)
  })
})
