import { abortable } from '@ethwright/primitives/core'

/** Requests that several callers wait for. One caller's abort must not end them; the last one's must. */
export interface SharedWork {
  /** Whether every caller has left, so that nobody may join any more. */
  readonly isOver: boolean
  /** A signal for one request of the work. Each has its own, since Node warns at eleven listeners. */
  newSignal(): AbortSignal
  /** Waits for `outcome` as one of the callers. */
  join<Result>(outcome: Promise<Result>, signal: AbortSignal | undefined): Promise<Result>
}

export function sharedWork(): SharedWork {
  const controllers: AbortController[] = []
  let callers = 0
  let hasLostCaller = false
  const work = {
    isOver: false,
    newSignal() {
      const controller = new AbortController()
      controllers.push(controller)
      if (work.isOver) controller.abort()
      return controller.signal
    },
    async join<Result>(outcome: Promise<Result>, signal: AbortSignal | undefined) {
      callers++
      try {
        return await abortable(outcome, signal)
      } finally {
        callers--
        if (signal?.aborted) hasLostCaller = true
        if (callers === 0) work.isOver = true
        if (work.isOver && hasLostCaller) for (const controller of controllers) controller.abort()
      }
    },
  }
  return work
}

/** One question to a node, whose answer is shared by those who ask while it is open. */
export interface SharedQuestion<Answer> {
  ask(signal: AbortSignal | undefined): Promise<Answer>
  /** Makes later callers ask anew. Those who are waiting still get their answer. */
  close(): void
}

export function sharedQuestion<Answer>(
  send: (signal: AbortSignal) => Promise<Answer>,
): SharedQuestion<Answer> {
  let open: { readonly work: SharedWork; readonly answer: Promise<Answer> } | undefined
  return {
    ask(signal) {
      if (!open || open.work.isOver) {
        const work = sharedWork()
        open = { work, answer: send(work.newSignal()) }
      }
      return open.work.join(open.answer, signal)
    },
    close() {
      open = undefined
    },
  }
}
