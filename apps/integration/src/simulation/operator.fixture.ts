import { isError } from '@ethwright/primitives'
import { createSender, type JobStatus, memoryStore, type Sender } from '@ethwright/sender'
import { signer } from './connection.fixture.js'
import {
  type Attempt,
  type Stage,
  type Story,
  storyOf,
  transactionOf,
  type Verdict,
} from './story.fixture.js'

/** The blocks between the starts of two rounds of jobs. */
const ROUND_LENGTH = 5

/** Pays through the durable sender, and restarts it on the same store. */
export async function payBySender(stage: Stage): Promise<void> {
  const { clock, scenario } = stage
  const { blockTime, market } = scenario.network
  const store = memoryStore()
  const open = () =>
    createSender({
      client: stage.newClient(),
      signer,
      store,
      // So high that it is not what keeps the fees near the market.
      maxFeePerGas: (market.baseFee + market.tip) * 1000n,
      confirmations: scenario.confirmations,
      reorgDepth: scenario.confirmations + 1,
      onStatus: (status) => record(stage, status),
      onError: (error) => {
        if (!isError(error)) stage.note(`the sender reports ${String(error)}`)
      },
    })
  let sender = open()

  async function restart() {
    for (const time of scenario.restarts) {
      await clock.sleep(time - clock.now())
      stage.note('the sender restarts')
      await sender.close()
      sender = open()
    }
  }
  async function pay(story: Story, start: number) {
    await clock.sleep(start)
    story.attempts.push({ startedAt: clock.now(), hashes: new Set(), isDenied: false })
    while (story.verdict.kind === 'unfinished') {
      story.verdict = await follow(sender, story)
      if (story.verdict.kind === 'unfinished') await clock.sleep(blockTime)
    }
  }
  const paying = scenario.rounds.flatMap(({ payments }, round) =>
    payments.map(({ id, after }) =>
      pay(storyOf(stage, id) as Story, round * ROUND_LENGTH * blockTime + after),
    ),
  )
  await Promise.all([restart(), ...paying])

  // The jobs that the sender made for itself must end too.
  const list = () => sender.list().catch(endure)
  let jobs = await list()
  for (; !jobs?.every(({ final }) => final); jobs = await list()) await clock.sleep(blockTime)
  for (const job of jobs) record(stage, job)
  await sender.close()
}

/** Submitting an id again gives the same job, so that is the answer to any doubt. */
async function follow(sender: Sender, { payment }: Story): Promise<Verdict> {
  const job = await sender.submit(transactionOf(payment), { id: payment.id }).catch((error) => {
    if (!isError(error, 'sender.closed')) endure(error)
  })
  if (!job) return { kind: 'unfinished' }
  try {
    return { kind: 'paid', receipt: await job.wait({ final: true }) }
  } catch (error) {
    if (!isError(error)) throw error
    if (isError(error, 'sender.closed')) return { kind: 'unfinished' }
    if (isError(error, 'sender.duplicated')) {
      return { kind: 'undecided', receipt: error.details.receipt }
    }
    return { kind: 'failed', reason: error.code }
  }
}

/** A sender without a `chain` must ask for the chain id before it can open its store. */
function endure(error: unknown): undefined {
  if (!isError(error) || !error.code.startsWith('rpc.')) throw error
}

function record(stage: Stage, { id, state, final, nonce, blockedBy, hashes, ...job }: JobStatus) {
  const attempt: Attempt | undefined = storyOf(stage, id)?.attempts[0]
  for (const hash of hashes) attempt?.hashes.add(hash)
  const facts = [
    state,
    nonce !== undefined && `nonce ${nonce}`,
    blockedBy && `blocked by ${blockedBy}`,
    job.cancelling && 'cancelling',
    job.error?.code,
    final && 'final',
  ]
  stage.note(`${id} of ${job.transaction.value ?? 0}: ${facts.filter(Boolean).join(', ')}`)
}
