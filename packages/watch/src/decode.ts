import { EthwrightError, escapeText } from '@ethwright/primitives'
import type { Log } from '@ethwright/rpc-core'
import type { LogOptions } from './options.js'
import { type Session, warn } from './session.js'

/** The events in `logs`. Anyone can emit a log that does not decode, so one is only reported. */
export function decodeAll<Event>(
  session: Session,
  options: LogOptions<Event>,
  logs: Log[],
): Event[] {
  if (!options.decodeLog) return logs as Event[]
  const events: Event[] = []
  for (const log of logs) {
    try {
      events.push(options.decodeLog(log))
    } catch (cause) {
      const which = `${log.removed ? 'Retracted log' : 'Log'} ${log.logIndex} of block ${log.blockNumber}`
      const reason = cause instanceof Error ? `: ${escapeText(cause.message)}` : ''
      const message = `${which}, from ${log.address}, does not decode${reason}`
      const report = session.onError ?? warn
      report(new EthwrightError('watch.undecodable-log', message, { log }, cause))
    }
  }
  return events
}
