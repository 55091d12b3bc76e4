import { sleep } from '@ethwright/primitives'
import { classifyRpcError, type FailureDetails } from '@ethwright/rpc-core'
import { type Answer, afterAnswer, broadcastOnce, type Delivery } from '../evidence/delivery.js'
import { lookUp } from '../evidence/look-up.js'
import { isMinedEachTime, knownRhythm } from '../evidence/rhythm.js'
import type { Signed } from './signing.js'
import type { Turn } from './turn.js'

const ATTEMPTS = 6
/** Unknown words may be a passing fault, but more likely they will only come again. */
const UNEXPLAINED_ATTEMPTS = 2
const FIRST_DELAY = 100
const LONGEST_DELAY = 30_000

/**
 * Sends the same bytes until a node answers for them, and adds the answers to what was known
 * `before`. The client's own retry is off, because it would hide whether a refusal such as "nonce
 * too low" could be due to our own earlier attempt.
 */
export async function broadcast(
  turn: Turn,
  signed: Signed,
  before: Delivery | undefined,
): Promise<Delivery> {
  const { client, signal } = turn
  const { serialized, hash } = signed
  let delivery = before
  let unexplained = 0
  for (let attempt = 1; ; attempt++) {
    if (delivery?.standing === 'in-doubt' && (await couldBeMinedAgain(turn, signed)))
      return delivery
    const answer = await broadcastOnce(client, serialized, { retry: false, signal })
    delivery = afterAnswer(delivery, answer, hash)
    if (answer.said === 'accepted' || answer.said === 'known' || answer.said === 'refused') break
    if (answer.said === 'unexplained') unexplained++
    if (unexplained === UNEXPLAINED_ATTEMPTS) break
    if (attempt === ATTEMPTS || isPermanent(answer)) break

    const asked = classifyRpcError(answer.error).retryAfterMs ?? 0
    const delay = asked + FIRST_DELAY * 2 ** (attempt - 1 - Math.random())
    if (delay > LONGEST_DELAY) break
    await sleep(delay, signal).catch(() => undefined)
    if (signal?.aborted) break
  }
  return delivery
}

/** Whether a repeat could pay twice: the node mines such bytes each time, and may have them. */
async function couldBeMinedAgain({ client, account, signal }: Turn, signed: Signed) {
  if (!isMinedEachTime(signed.transaction.nonce, knownRhythm(client, account.chainId))) return false
  return lookUp(client, signed, signal).then(
    (found) => found !== null,
    () => true,
  )
}

/** Whether the request was turned away as it will be again, as for a wrong API key. */
function isPermanent(answer: Answer): boolean {
  if (answer.said !== 'unreached') return false
  const { kind } = classifyRpcError(answer.error)
  const { httpStatus = 0 }: Partial<FailureDetails> = Object(answer.error).details
  const isClientError = httpStatus >= 400 && httpStatus < 500
  return kind === 'method-unsupported' || (isClientError && kind !== 'rate-limited')
}
