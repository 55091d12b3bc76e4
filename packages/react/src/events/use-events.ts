'use client'

import { describeValue } from '@ethwright/primitives'
import { toJsonText } from '@ethwright/primitives/internal'
import type { Log } from '@ethwright/rpc-core'
import type { LogSelection, StreamLogsOptions } from '@ethwright/watch'
import { useEffect, useMemo, useRef, useState } from 'react'
import { useShared } from '../context.js'
import { invalidArgument } from '../errors.js'
import { follow, LOADING, type Progress } from './follow.js'

/** Which logs to follow. A contract's `eventFilter` is one. */
export interface EventsFilter<Event = Log> extends LogSelection {
  readonly decodeLog?: ((log: Log) => Event) | undefined
}

/** Options of {@link useEvents}. All but `limit` are those of `streamLogs`. */
export interface UseEventsOptions
  extends Omit<StreamLogsOptions, keyof EventsFilter | 'cursor' | 'signal'> {
  /** How many of the newest events to give. The default is 1,000. */
  readonly limit?: number | undefined
}

/** What {@link useEvents} gives. */
export interface UseEventsResult<Event = Log> {
  /** The events that are on the chain, oldest first. */
  readonly events: readonly Event[]
  /** `'idle'` without a filter. A stream that is `'reconnecting'` goes on by itself. */
  readonly status: 'idle' | 'loading' | 'live' | 'reconnecting' | 'failed'
  /** Why it is reconnecting, or has failed. */
  readonly error?: Error | undefined
}

const IDLE: Progress<never> = { entries: [], status: 'idle' }

/**
 * A live list of events, from which a reorg takes back those that it orphans. It starts after the
 * newest block, or at `fromBlock`. The filter may be made anew in each render.
 *
 * @example
 * const { events } = useEvents(eventFilter(token, 'Transfer', { to }), { fromBlock: 0n })
 */
export function useEvents<Event = Log>(
  filter: EventsFilter<Event> | undefined | null | false,
  options: UseEventsOptions = {},
): UseEventsResult<Event> {
  const { limit = 1000, ...streamOptions } = options
  if (!Number.isSafeInteger(limit) || limit < 1) {
    throw invalidArgument('options.limit', `expected 1 or more, got ${describeValue(limit)}`)
  }
  const { client } = useShared()
  const settings = filter ? { ...filter, ...streamOptions } : undefined
  // Functions are left out of this text, so a new one restarts nothing. The newest is always used.
  const text = toJsonText(settings)
  const latest = useRef<StreamLogsOptions<Event>>({})
  useEffect(() => {
    latest.current = settings ?? {}
  })

  const stream = useMemo(() => (text ? { client, limit } : undefined), [client, text, limit])
  const [found, setFound] = useState<{ stream: unknown; progress: Progress<Event> }>()
  useEffect(() => {
    if (!stream) return
    const controller = new AbortController()
    const show = (progress: Progress<Event>) => {
      if (!controller.signal.aborted) setFound({ stream, progress })
    }
    follow(stream, latest, show, controller.signal)
    return () => controller.abort()
  }, [stream])

  // One filter's events are never given for another, even for one render.
  const unstarted = stream ? LOADING : IDLE
  const { entries, status, error } = found && found.stream === stream ? found.progress : unstarted
  const events = useMemo(() => entries.slice(-limit).map(({ event }) => event), [entries, limit])
  return useMemo(() => ({ events, status, error }), [events, status, error])
}
