import { privateKeyToAddress, signHash } from '@ethwright/primitives'
import { signTransactionWith } from '@ethwright/transaction'

// The first of anvil's well-known development keys.
const KEY = '0xac0974bec39a17e36ba4a6b4d238ff944bacb478cbed5efcae784d7bf4f2ff80'

export const account = privateKeyToAddress(KEY)
export const key = { address: account, signHash: (hash) => signHash(hash, KEY) }
export const signer = { address: account, signTransaction: (tx) => signTransactionWith(key, tx) }
export const to = '0x5aaeb6053f3e94c9b9a09f33669435e7ef1beaed'

export const policy = { maxFeePerGas: 1000n, leastWindow: 1, maxInFlight: 4, bumpAfter: 3 }

export const price = (maxFeePerGas, maxPriorityFeePerGas) => ({
  type: 'eip1559',
  maxFeePerGas,
  maxPriorityFeePerGas,
})

export function marketAt(baseFeePerGas, tip = 10n) {
  const at = (factor, maxPriorityFeePerGas) => ({
    maxFeePerGas: baseFeePerGas * factor + maxPriorityFeePerGas,
    maxPriorityFeePerGas,
  })
  return { baseFeePerGas, slow: at(1n, tip), standard: at(2n, tip), fast: at(3n, tip * 2n) }
}

export const fundingAt = (baseFee, balance = 10n ** 18n) => ({ balance, market: marketAt(baseFee) })

/** Block 100 of one a second, with one confirmation asked for and a depth of ten. The pool holds nonce 5. */
export const viewWith = (changes) => ({
  head: 100n,
  highest: changes?.head ?? 100n,
  movedAt: 0,
  rhythm: { blockTime: 1000, isOnDemand: false },
  confirmedUpTo: 100n,
  finalUpTo: 91n,
  count: 5n,
  pendingCount: 6n,
  funding: fundingAt(100n),
  now: 0,
  ...changes,
})

export const queuedJob = (id, content) => ({
  id,
  transaction: { to, value: 1n, data: '0x', ...content },
  submittedAt: 0,
  state: 'queued',
})

export function pendingJob({
  nonce = 5n,
  offers = price(210n, 10n),
  content = {},
  ...changes
} = {}) {
  const copies = [{ hash: '0x01', price: offers, gasLimit: 21_000n, cancels: false }]
  const slot = { nonce, copies, serialized: '0x02' }
  return { ...queuedJob(`job-${nonce}`, content), state: 'pending', slot, ...changes }
}
