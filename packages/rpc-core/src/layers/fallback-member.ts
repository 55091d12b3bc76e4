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
  /** When its height last rose, or was last compared with the others'. */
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
  if (height > member.height) member.trustedAt = performance.now()
  member.height = height
}

/** The highest block that the members other than `member` have shown. */
export function heightOfOthers(members: readonly Member[], member: Member): bigint {
  let highest = -1n
  for (const other of members) {
    if (other !== member && other.height > highest) highest = other.height
  }
  return highest
}

/** The first that is not resting, or else the one that has shown the highest block. */
export function bestOf(members: readonly Member[]): Member {
  const ready = members.find((member) => !isResting(member))
  return ready ?? members.reduce((best, member) => (member.height > best.height ? member : best))
}

export function chainMismatch({ index }: Member, expected: number, actual: number) {
  const message = `transports[${index}] is on chain ${actual}, not chain ${expected}; check its URL`
  return new EthwrightError('rpc.chain-mismatch', message, { expected, actual })
}
