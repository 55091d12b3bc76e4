import { arbitrum, base } from '@ethwright/rpc-core/chains'
import { rejectionOf } from '@ethwright/testkit'
import { describe } from 'vitest'
import { payee } from '../sender/chain.fixture.js'
import { nodeError } from '../sending/chain.fixture.js'
import { holdsUnseen, refuses } from './habits.fixture.js'
import { it, LONG, outcomeOf, outcomesOf, payment, submitAll, until } from './network.fixture.js'

const ODD_WORDS = 'policy 17 says no'

describe.concurrent('a replica that loses the reply of its sequencer', () => {
  it.for([
    { message: '502 Bad Gateway: error code: 502' },
    { message: 'Post "https://archive.invalid": EOF', isChainGiven: false },
    { message: 'error sending request for url (https://sequencer.invalid/)', code: -32603 },
    { message: 'connection closed before message completed', code: 3 },
    { message: ODD_WORDS, isChainGiven: false },
  ])('leaves the outcome unknown, and is paid once: $message', async (row, { start, expect }) => {
    const network = await start({ chain: base, ...row })
    let isBroken = true
    const reply = (answer) => (isBroken ? nodeError(row.message, row.code) : answer)
    holdsUnseen(network, () => !isBroken, reply)

    const error = await rejectionOf(network.send(payment(1)))
    expect(error.code).toBe('transaction.outcome-unknown')
    isBroken = false
    expect(await outcomeOf(await network.send(error.details.transaction))).toBe('paid')
    expect(await outcomeOf(await network.send(payment(2)))).toBe('paid')
    expect(await network.paid(1, 2)).toEqual([1n, 2n])
  })
})

describe.concurrent('the sender', () => {
  it.for([
    { message: 'sequencer temporarily not available' },
    { message: 'Post "https://sequencer.invalid": dial tcp: connect: connection refused' },
    { message: '503 Service Unavailable', isChainGiven: false },
    {
      message:
        'Transaction pool not enabled. (Either txpool explicitly disabled, or node not yet in sync).',
    },
    { message: ODD_WORDS },
  ])('pays every job after all broadcasts have met: $message', async (row, { start, expect }) => {
    const network = await start({ chain: arbitrum, ...row })
    const recover = refuses(network, () => row.message)
    const jobs = await submitAll(network.open(), 1, 2, 3)
    await network.miner.blocks(LONG)
    expect(network.errors).not.toEqual([])
    recover()
    expect(await outcomesOf(jobs)).toEqual(['paid', 'paid', 'paid'])
    expect(await network.paid(1, 2, 3)).toEqual([1n, 2n, 3n])
  })

  it.for([{ isChainGiven: true }, { isChainGiven: false }])(
    'ends a job for unknown words while the node takes its others (chain given: $isChainGiven)',
    async (row, { start, expect }) => {
      const network = await start({ chain: arbitrum, ...row })
      refuses(network, ({ to }) => to === payee(1) && ODD_WORDS)
      const jobs = await submitAll(network.open(), 1, 2, 3)
      expect(await outcomesOf(jobs)).toEqual(['sender.rejected', 'paid', 'paid'])
      expect(await network.paid(1, 2, 3)).toEqual([0n, 2n, 3n])
    },
  )

  it('keeps a job that meets unknown words if the node took others only before', async ({
    start,
    expect,
  }) => {
    const network = await start({ chain: arbitrum })
    const sender = network.open()
    expect(await outcomesOf(await submitAll(sender, 1))).toEqual(['paid'])
    const relent = refuses(network, ({ to }) => to === payee(2) && ODD_WORDS)
    const [job] = await submitAll(sender, 2)
    await network.miner.blocks(LONG)
    expect(await sender.status(job.id)).toMatchObject({ state: 'pending', blockedBy: 'refused' })
    relent()
    expect(await outcomeOf(job)).toBe('paid')
  })

  it.for([{ isChainGiven: true }, { isChainGiven: false }])(
    'says so when the head stops, and goes on with it (chain given: $isChainGiven)',
    async (row, { start, expect }) => {
      const network = await start({ chain: arbitrum, ...row })
      await network.miner.pause()
      const stoppedAt = performance.now()
      const sender = network.open()
      const [job] = await submitAll(sender, 1)
      await until(async () => (await sender.status(job.id)).blockedBy === 'stalled')
      expect(performance.now() - stoppedAt).toBeGreaterThanOrEqual(10_000)
      await until(() => network.errors.some(({ code }) => code === 'sender.stalled'))

      network.miner.resume()
      expect(await outcomeOf(job)).toBe('paid')
      expect((await sender.status(job.id)).blockedBy).toBeUndefined()
    },
  )
})
