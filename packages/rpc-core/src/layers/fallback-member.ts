import { EthwrightError } from '@ethwright/primitives/core'
import { decodeNumber, decodeQuantity } from '../reply/value.js'
import type { Transport } from '../transport.js'
import { type SharedQuestion, sharedQuestion } from './shared-work.js'

/** One of a fallback's nodes, and what is known of it. */
export interface Member {
  readonly transport: Transport
  readonly index: number
  readonly chainId: SharedQuestion<number>
  readonly head: SharedQuestion<bigint>
  /** Whether it has passed its checks since it last rested. */
  isChecked: boolean
  /** Its last head, or a higher block that it has shown since. It is -1 before any. */
  height: bigint
  /** The highest block that it has ever shown. */
  peak: bigint
  /** Whether it failed its last check. */
  isUnreachable: boolean
  /** When its peak last rose, or its height was last compared with the others'. */
  trustedAt: number
  failures: number
  restsUntil: number
}

export function toMember(transport: Transport, index: number): Member {
  const question = <Answer>(method: string, decode: (result: unknown) => Answer) =>
    sharedQuestion(async (signal) => decode(await transport.request({ method }, { signal })))
  return {
    transport,
    index,
    chainId: question('eth_chainId', decodeNumber),
    head: question('eth_blockNumber', decodeQuantity),
    isChecked: false,
    height: -1n,
    peak: -1n,
    isUnreachable: false,
    trustedAt: performance.now(),
    failures: 0,
    restsUntil: 0,
  }
}

export function isResting(member: Member): boolean {
  return member.restsUntil > performance.now()
}

/** Puts a member last for a while: `cooldown`, doubled for each rest in a row, or `leastWait`. */
export function rest(member: Member, cooldown: number, leastWait = 0): void {
  // Calls that fail together are one outage.
  if (isResting(member)) return
  const backoff = cooldown * 2 ** Math.min(member.failures++, 4)
  member.restsUntil = performance.now() + Math.max(backoff, leastWait)
}

export function setHeight(member: Member, height: bigint): void {
  member.height = height
  // A node that creeps up from a fall is still below what has been seen.
  if (height <= member.peak) return
  member.peak = height
  member.trustedAt = performance.now()
}

/** The highest block that the members other than `member` have shown. */
export function heightOfOthers(members: readonly Member[], member: Member): bigint {
  let highest = -1n
  for (const other of members) {
    if (other !== member && other.height > highest) highest = other.height
  }
  return highest
}

/** The first that is not resting, or else the highest of those that can be reached, or of all. */
export function bestOf(members: readonly Member[]): Member {
  const ready = members.find((member) => !isResting(member))
  if (ready) return ready
  const reachable = members.filter((member) => !member.isUnreachable)
  const candidates = reachable.length > 0 ? reachable : members
  return candidates.reduce((best, member) => (member.height > best.height ? member : best))
}

export function chainMismatch({ index }: Member, expected: number, actual: number) {
  const message = `transports[${index}] is on chain ${actual}, not chain ${expected}; check its URL`
  return new EthwrightError('rpc.chain-mismatch', message, { expected, actual })
}
