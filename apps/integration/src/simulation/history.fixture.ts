import { createClient } from '@ethwright/rpc-core'
import {
  createNetwork,
  inVirtualTime,
  Journal,
  type MinedRecord,
  type Network,
} from '@ethwright/testkit/network'
import { payByManual } from './caller.fixture.js'
import { decode, signer, transportTo } from './connection.fixture.js'
import { payBySender } from './operator.fixture.js'
import type { Scenario } from './scenario.fixture.js'
import type { Driver, Story } from './story.fixture.js'

/** Blocks after the faults by which all must have ended: several times the longest patience. */
const GRACE_BLOCKS = 300
/** And milliseconds on top, for the waits that have a least length however fast blocks come. */
const GRACE_TIME = 120_000
/** Blocks after the callers have left, in which bytes that are still about can be mined. */
const AFTERMATH = 50

/** What callers were told in one run of a scenario, beside what the chain holds in the end. */
export interface History {
  readonly scenario: Scenario
  readonly pollInterval: number | undefined
  readonly stories: readonly Story[]
  readonly roundStarts: readonly number[]
  readonly mined: readonly MinedRecord[]
  /** `crashed` means an error that the manual does not foresee. */
  readonly end: 'in-time' | 'overdue' | 'crashed'
  readonly journal: Journal
}

export async function runHistory(
  scenario: Scenario,
  pollInterval: number | undefined,
  drive: Driver = scenario.driver === 'sender' ? payBySender : payByManual(),
): Promise<History> {
  const { seed, chain, network: plan, rounds } = scenario
  const journal = new Journal()
  const stories = rounds.flatMap(({ payments }) =>
    payments.map(
      (payment): Story => ({
        payment,
        attempts: [],
        replaced: [],
        verdict: { kind: 'unfinished' },
      }),
    ),
  )
  const roundStarts: number[] = []
  const calmAt = plan.calmFrom * plan.blockTime
  const deadline = calmAt + GRACE_BLOCKS * plan.blockTime + GRACE_TIME
  let network!: Network
  let endedAt = deadline
  let end = 'overdue' as History['end']

  await inVirtualTime({ seed, deadline }, async (clock) => {
    network = createNetwork({ plan, account: signer.address, clock, journal, decode })
    const note = (text: string) => journal.note(clock.now(), text)
    const newClient = () => createClient({ transport: transportTo(network), chain, pollInterval })
    try {
      await drive({ scenario, clock, stories, roundStarts, newClient, note })
      end = 'in-time'
    } catch (error) {
      note(`the caller gives up on ${error instanceof Error ? error.stack : error}`)
      end = 'crashed'
    }
    endedAt = clock.now()
  })
  journal.note(calmAt, 'the faults stop')
  const mined = network.mined(Math.max(endedAt, calmAt) + AFTERMATH * plan.blockTime)
  return { scenario, pollInterval, stories, roundStarts, mined, end, journal }
}
