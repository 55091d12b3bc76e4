import type { Blocker, QueueStats } from '@ethwright/sender'

/** What a payout with each blocker waits for. */
export const WAITS_FOR: Readonly<Record<Blocker, string>> = {
  'insufficient-funds': 'funds',
  'fee-cap': 'gas to cost less than --max-fee-per-gas',
  'nonce-taken': 'proof of what took its nonce',
  'earlier-nonce': "another program's transaction",
  refused: 'the node to take it',
  signer: 'a signature',
  'passed-over': 'a block to take it',
  stalled: 'the node to show a new block',
  'insufficient-tokens': 'tokens',
  paused: 'the queue to be resumed',
  held: 'your word on whether it was already paid',
  'unknown-nonces': 'a node that can show what the account sent before',
}

/** What holds up a queue, if anything does. */
export function describeBlockers({ blockedBy }: QueueStats): string | undefined {
  const blockers = (Object.keys(WAITS_FOR) as Blocker[]).filter((blocker) => blockedBy[blocker] > 0)
  return blockers.map((blocker) => WAITS_FOR[blocker]).join(' and ') || undefined
}
