import { hasPostgres, startPostgres } from '@ethwright/testkit'
import { expect, it, onTestFinished } from 'vitest'
import { payee, scratchFile, startChain } from './chain.fixture.js'
import { expectPaidOnce, startWorker } from './process.fixture.js'

const payees = Array.from({ length: 60 }, (_, index) => payee(index))

async function shareOneKey(storage) {
  const chain = await startChain('--no-mining')
  // The chain moves only while the test looks, so the work cannot end before the harm is done.
  const mining = (read) =>
    expect.poll(() => chain.mine().then(read), { interval: 50, timeout: 60_000 })
  const options = { maxInFlight: 4, reorgDepth: 2 }
  const settings = {
    ...storage,
    url: chain.anvil.url,
    key: chain.anvil.accounts[0].privateKey,
    options,
  }

  // Each has payouts of its own and payouts that another submits too.
  const paused = startWorker({ ...settings, payees: payees.slice(0, 30), freezeAtSignature: 6 })
  await mining(() => paused.said.frozen).toBe(1)
  const rivals = [payees.slice(10), payees.slice(10).toReversed()].map((own) =>
    startWorker({ ...settings, payees: own }),
  )
  const busiest = () => rivals.toSorted((a, b) => b.said.pending - a.said.pending)
  await expect.poll(() => rivals.every(({ said }) => said.started)).toBe(true)
  await mining(() => busiest()[0].said.pending).toBeGreaterThan(7)
  const [killed, survivor] = busiest()
  expect(await killed.kill()).toBe('SIGKILL')

  // The queue moves on past the nonces that the paused process had chosen.
  const { pending } = survivor.said
  await mining(() => survivor.said.pending).toBeGreaterThan(pending)
  paused.thaw()
  await mining(() => paused.said.fenced).toBeGreaterThan(0)
  await mining(() => paused.said.finished && survivor.said.finished).toBe(1)
  expect([await paused.exited, await survivor.exited]).toEqual([0, 0])
  await expectPaidOnce(chain, payees)
}

it.skipIf(!hasPostgres())(
  'pays each job once from three processes on PostgreSQL, one killed and one paused',
  async () => {
    const postgres = await startPostgres()
    onTestFinished(() => postgres.stop())
    await shareOneKey({ database: postgres.connection })
  },
)

it('pays each job once from three processes on one SQLite file, one killed and one paused', async () => {
  await shareOneKey({ file: scratchFile('jobs.db') })
})
