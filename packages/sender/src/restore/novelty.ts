/*
 * A queue that has jobs and has never used a nonce may be new, or a backup from before its first
 * payment. Only a process that found it empty can tell, and it vouches for as long as it has it open.
 */
import type { Ledger } from '../ledger.js'
import type { QueueOwner, Store } from '../store/store.js'

const foundEmpty = new WeakMap<Store, Set<QueueOwner>>()

/** Notes that a queue which was just opened is empty, if it is, until `closing` is aborted. */
export async function vouchIfEmpty(store: Store, ledger: Ledger, closing: AbortSignal) {
  if (!(await ledger.isBlank()) || closing.aborted) return
  const owners = foundEmpty.get(store) ?? new Set()
  foundEmpty.set(store, owners.add(ledger.owner))
  closing.addEventListener('abort', () => owners.delete(ledger.owner))
}

export function isNewQueue(store: Store, owner: QueueOwner): boolean {
  return sameAs(store, owner).length > 0
}

/** Once the queue has been used, finding it unused again means that it was restored. */
export function stopVouching(store: Store, owner: QueueOwner): void {
  for (const each of sameAs(store, owner)) foundEmpty.get(store)?.delete(each)
}

function sameAs(store: Store, { chainId, account }: QueueOwner): QueueOwner[] {
  const owners = [...(foundEmpty.get(store) ?? [])]
  return owners.filter((each) => each.chainId === chainId && each.account === account)
}
