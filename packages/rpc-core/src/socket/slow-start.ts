/** Bounds the calls in flight after a socket broke under many, lest the next break take them all. */
export interface SlowStart {
  /** Whether calls are being held back. */
  readonly isActive: boolean
  begin(): void
  /** Writes as many of the oldest calls as there is room for. */
  flush(): void
  /** Notes an answer. Each round of answers makes room for one more call. */
  widen(): void
}

const FULL_SPEED = 32
// Room also grows with time, so that one slow call cannot hold up the rest.
const WIDEN_AFTER = 100

export function slowStart<Call>(calls: Map<unknown, Call>, write: (call: Call) => void): SlowStart {
  let room = FULL_SPEED
  let timer: ReturnType<typeof setTimeout> | undefined

  function flush() {
    clearTimeout(timer)
    let left = room < FULL_SPEED ? Math.floor(room) : calls.size
    for (const call of calls.values()) {
      if (left-- > 0) write(call)
      else {
        timer = setTimeout(widenBy, WIDEN_AFTER, 1)
        return
      }
    }
  }

  function widenBy(step: number) {
    if (room >= FULL_SPEED) return
    room += step
    flush()
  }

  return {
    get isActive() {
      return room < FULL_SPEED
    },
    begin() {
      room = 1
    },
    flush,
    widen: () => widenBy(1 / room),
  }
}
