import type { RpcErrorVerdict } from '@ethwright/rpc-core'

/** What has been learnt of how many blocks one `eth_getLogs` should span. */
export interface RangeSize {
  /** The span to ask for next. */
  readonly blocks: number
  /** A limit that the provider or the caller stated. */
  readonly cap: number
  /** The last span refused with no stated limit, which may have been for its logs alone. */
  readonly refused: number
  /** Successes still needed before so large a span is tried again. */
  readonly hold: number
  /** The length of the last hold. It doubles while the provider keeps refusing. */
  readonly patience: number
}

/** Replies of about this many logs are efficient, and small enough to hold several. */
const TARGET_LOGS = 4096

export function initialSize(cap: number): RangeSize {
  return { blocks: Math.min(2000, cap), cap, refused: Infinity, hold: 0, patience: 2 }
}

/** The size after `span` blocks gave `count` logs. */
export function afterSuccess(size: RangeSize, span: number, count: number): RangeSize {
  const hold = Math.max(size.hold - 1, 0)
  const fitting = Math.max(Math.floor((span * TARGET_LOGS) / Math.max(count, 1)), 1)
  const doubled = span * 2 >= size.refused && hold ? 0 : span * 2
  // A short range, such as the last of a scan, says little about a long one unless it was full.
  const wanted = count > TARGET_LOGS ? fitting : Math.max(size.blocks, Math.min(doubled, fitting))
  const blocks = Math.min(wanted, size.cap)
  return span >= size.refused ? { ...initialSize(size.cap), blocks } : { ...size, blocks, hold }
}

/** The size after `span` blocks, two or more, were refused. It is always less than `span`. */
export function afterRefusal(
  size: RangeSize,
  span: number,
  { maxRange = span, suggestedRange }: Omit<RpcErrorVerdict, 'kind'>,
): RangeSize {
  const suggested = suggestedRange ? suggestedRange[1] - suggestedRange[0] + 1 : span
  if (maxRange < span) {
    const cap = Math.min(size.cap, maxRange)
    return { ...size, cap, blocks: Math.min(cap, suggested) }
  }
  // Ranges in flight together are refused together, which is one lesson and not several.
  if (size.blocks < span) return size
  const patience = Math.min(size.patience * 2, 64)
  const blocks = suggested < span ? suggested : Math.floor(span / 2)
  return { cap: size.cap, blocks, refused: span, hold: patience, patience }
}
