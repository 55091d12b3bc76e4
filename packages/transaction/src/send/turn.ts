import { sleep } from '@ethwright/primitives'
import { type Client, getTransactionCount } from '@ethwright/rpc-core'
import { timeOf } from '../evidence/patience.js'
import { readRhythm } from '../evidence/rhythm.js'
import type { Account } from './account.js'

/** An account, while one send holds its turn. */
export interface Turn {
  readonly client: Client
  readonly account: Account
  readonly signal: AbortSignal | undefined
}

export function rhythmOf({ client, account, signal }: Turn) {
  return readRhythm(client, account.chainId, signal)
}

export function pendingCount({ client, account, signal }: Turn): Promise<bigint> {
  return client.send(getTransactionCount(account.address, 'pending'), { signal })
}

/** Asks until an answer `isSettled`, or the nodes behind the URL have had time to agree. */
export async function askPatiently<Answer>(
  turn: Turn,
  ask: () => Promise<Answer>,
  isSettled: (answer: Answer) => boolean,
): Promise<Answer> {
  const start = performance.now()
  let answer = await ask()
  if (isSettled(answer)) return answer
  const rhythm = await rhythmOf(turn)
  do {
    await sleep(timeOf('retry', rhythm), turn.signal)
    answer = await ask()
  } while (!isSettled(answer) && performance.now() - start < timeOf('lag', rhythm))
  return answer
}
