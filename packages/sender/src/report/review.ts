import type { Ledger } from '../ledger.js'

/**
 * Rewrites the rows that are filed as confirmed although their tokens logged no payment. Each is
 * read as failed in any case, but lists and counts go by how rows are filed.
 */
export async function reviewConfirmed(ledger: Ledger): Promise<void> {
  if ((await ledger.base()).notes.isReviewed) return
  for await (const { id, state } of ledger.scan({ state: 'confirmed' })) {
    if (state !== 'confirmed') await ledger.update(id, (job) => ({ ...job }))
  }
  await ledger.updateNotes((notes) => ({ ...notes, isReviewed: true }))
}
