import type { Session } from '../session.js'
import { findOldestProbe, type Probe } from './probe.js'
import type { Reader } from './reader.js'

/** Readies the reader for ranges from `from` to `to`, or throws if the node lacks their start. */
export async function proveOldEnd(session: Session, reader: Reader, from: number, to: number) {
  const known = reader.oldEnd
  if (known && known.from <= from && (known.probe || to <= known.to)) return
  reader.oldEnd = { from, to, probe: await findOldestProbe(session, from, to) }
}

/** The probe to send with a range, unless the range ends before any block that may have logs. */
export function probeFor({ oldEnd }: Reader, from: number, to: number): Probe | undefined {
  if (oldEnd?.renewed && oldEnd.renewed.height <= from) return oldEnd.renewed
  return oldEnd?.probe && oldEnd.probe.height <= to ? oldEnd.probe : undefined
}

/** A probe from the range itself, for a node that has failed an older one. */
export async function renewProbe(session: Session, { oldEnd }: Reader, from: number, to: number) {
  const probe = await findOldestProbe(session, from, to)
  if (oldEnd && probe) oldEnd.renewed = probe
  return probe
}
