import { expect, onTestFinished } from 'vitest'
import { streamTransfers } from './stream.js'

/** A consumer that holds what a stream delivers, and fails on a repeat or a false retraction. */
export function createLedger() {
  const held = []
  const errors = []
  const ledger = {
    held,
    errors,
    removed: [],
    cursor: undefined,
    payments: () => held.map(({ token, from, to, amount }) => [token, from, to, amount]),

    apply({ removed, added, cursor }) {
      for (const transfer of removed) expect(transfer).toEqual(held.pop())
      ledger.removed.push(...removed)
      held.push(...added)
      expect(new Set(held.map(({ id }) => id)).size).toBe(held.length)
      ledger.cursor = JSON.parse(JSON.stringify(cursor))
    },

    /** Starts a stream at the cursor, and gives a function that reads it up to a height. */
    open(client, options) {
      const onError = (error) => errors.push(error)
      const stream = streamTransfers(client, { onError, ...options, cursor: ledger.cursor })
      onTestFinished(async () => void (await stream.return()))
      return async (height?) => {
        for (;;) {
          const { value: update } = await stream.next()
          ledger.apply(update)
          if (update.caughtUp && (height === undefined || update.blockNumber === height)) return
        }
      }
    },

    async catchUp(client, options) {
      await ledger.open(client, options)()
      return ledger
    },
  }
  return ledger
}
