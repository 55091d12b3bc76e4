import { throwIfAborted } from '@ethwright/primitives'
import { min } from '@ethwright/primitives/internal'
import { type Client, getBlock } from '@ethwright/rpc-core'
import { sendShared } from '../sharing.js'
import type { Rhythm } from './patience.js'

/** The chains of anvil, Hardhat, Ganache and `geth --dev`. */
const DEVELOPMENT_CHAINS = [31337, 1337]
export const ON_DEMAND: Rhythm = { blockTime: 250, isOnDemand: true }
/** Until there are headers to learn from. */
const ASSUMED: Rhythm = { blockTime: 1000, isOnDemand: false }

/** How many block intervals are averaged. Timestamps are whole seconds, so a few would not do. */
const SPAN = 64n
/** A longer average comes from a pause in the chain, and not from its pace. */
const LONGEST_BLOCK_TIME = 15_000
/** What was learnt is kept for this many block times for each interval that it rests on. */
const SHELF_LIFE = 16

interface Learnt {
  readonly chainId: number
  readonly rhythm: Rhythm
  readonly until: number
}

const learnt = /* @__PURE__ */ new WeakMap<Client, Learnt>()

/** The rhythm as far as it is known without asking the node. */
export function knownRhythm({ chain }: Client, chainId: number | undefined): Rhythm | undefined {
  if (chain?.blockTime) return { blockTime: chain.blockTime, isOnDemand: false }
  return chainId !== undefined && DEVELOPMENT_CHAINS.includes(chainId) ? ON_DEMAND : undefined
}

/** The rhythm as it is known, or was last learnt however long ago. It only serves to time requests. */
export function rhythmAtHand(client: Client, chainId: number | undefined): Rhythm | undefined {
  const kept = learnt.get(client)
  return knownRhythm(client, chainId) ?? (kept?.chainId === chainId ? kept?.rhythm : undefined)
}

/** Ganache reads nonce 0 as "the next nonce", and so mines such bytes as often as it gets them. */
export function isMinedEachTime(nonce: bigint, rhythm: Rhythm | undefined): boolean {
  return nonce === 0n && rhythm?.isOnDemand === true
}

/** The chain's rhythm: from the client's `chain`, or else learnt from headers. */
export async function readRhythm(
  client: Client,
  chainId: number | undefined,
  signal: AbortSignal | undefined,
): Promise<Rhythm> {
  const known = knownRhythm(client, chainId)
  if (known) return known
  const id = chainId ?? 0
  const kept = learnt.get(client)
  const before = kept?.chainId === id ? kept : undefined
  if (before && performance.now() < before.until) return before.rhythm

  const { rhythm, intervals } = await measure(client, signal).catch(() => {
    throwIfAborted(signal)
    return { rhythm: before?.rhythm ?? ASSUMED, intervals: 0 }
  })
  const until = performance.now() + rhythm.blockTime * Math.max(intervals * SHELF_LIFE, 1)
  learnt.set(client, { chainId: id, rhythm, until })
  return rhythm
}

async function measure(client: Client, signal: AbortSignal | undefined) {
  const newest = await sendShared(client, getBlock('latest'), signal)
  // The genesis block is left out, as its timestamp is arbitrary.
  const span = min(SPAN, (newest?.number ?? 0n) - 1n)
  const oldest =
    newest && span > 0n ? await sendShared(client, getBlock(newest.number - span), signal) : null
  if (!newest || !oldest) return { rhythm: ASSUMED, intervals: 0 }
  const intervals = Number(span)
  const seconds = Math.max(Number(newest.timestamp - oldest.timestamp), 1)
  const blockTime = Math.min((seconds * 1000) / intervals, LONGEST_BLOCK_TIME)
  return { rhythm: { blockTime, isOnDemand: false }, intervals }
}
