import type { Hex } from '@ethwright/primitives'
import type { Receipt } from '@ethwright/rpc-core'
import type { Candidate } from '../evidence/look-up.js'
import type { BroadcastingSigner } from '../signer.js'

/**
 * Asks a wallet for the receipts of the hashes that it gave. A wallet may be locked, gone or silent,
 * so no look waits for it: its answer is used by a later one.
 */
export class WalletWitness {
  readonly #asking = new Set<Hex>()
  readonly #receipts = new Map<Hex, Receipt | null>()

  constructor(
    private readonly wallet: BroadcastingSigner | undefined,
    private readonly signal: AbortSignal,
  ) {}

  /** A receipt that the wallet last gave for one of the candidates. */
  ask(candidates: readonly Candidate[]) {
    if (!this.wallet?.getReceipt) return undefined
    for (const { hash } of candidates) this.#refresh(hash)
    for (const candidate of candidates) {
      const receipt = this.#receipts.get(candidate.hash)
      if (receipt && BigInt(receipt.blockHash)) return { candidate, receipt }
    }
    return undefined
  }

  async #refresh(hash: Hex): Promise<void> {
    if (this.#asking.has(hash)) return
    this.#asking.add(hash)
    try {
      const receipt = await this.wallet?.getReceipt?.(hash, { signal: this.signal })
      this.#receipts.set(hash, receipt ?? null)
    } catch {
      // The node is still asked, and the wallet again at the next look.
    } finally {
      this.#asking.delete(hash)
    }
  }
}
