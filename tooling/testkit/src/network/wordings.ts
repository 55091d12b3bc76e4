import type { NetworkTransaction } from './transaction.js'

/** The refusals of geth's pool and RPC layer. */
export const REFUSALS = {
  known: 'already known',
  underpriced: 'replacement transaction underpriced',
  full: 'txpool is full',
  gas: 'intrinsic gas too low',
  funds: 'insufficient funds for gas * price + value',
  sender: 'invalid sender',
  usedNonce: ({ nonce }: NetworkTransaction, next: bigint) =>
    `nonce too low: next nonce ${next}, tx nonce ${nonce}`,
  tipFloor: ({ maxPriorityFeePerGas }: NetworkTransaction, floor: bigint) =>
    `transaction gas price below minimum: gas tip cap ${maxPriorityFeePerGas}, minimum needed ${floor}`,
  feeCap: (fee: bigint, cap: bigint) =>
    `tx fee (${(Number(fee) / Number(cap)).toFixed(2)} ether) exceeds the configured cap (1.00 ether)`,
}

/** Words that no node is known to use, so that no classifier can have learnt them. */
const STRANGE = [
  'ERR_LANE_7: courier went quiet',
  'le relais ne répond pas',
  'could not hand over payload',
  'shard handoff E4112',
]

/** What a node says when its link to the sequencer breaks during a broadcast. */
export const FORWARDING_FAILURES = {
  'known-words': [
    '502 Bad Gateway: error code: 502',
    'Post "https://sequencer.invalid": EOF',
    'Post "https://sequencer.invalid": context deadline exceeded',
    'error sending request for url (https://sequencer.invalid/)',
  ],
  'strange-words': STRANGE,
}

/** What a node says while the sequencer is away. */
export const OUTAGES = {
  'known-words': [
    'sequencer temporarily not available',
    'Post "https://sequencer.invalid": dial tcp 127.0.0.1:443: connect: connection refused',
    '503 Service Unavailable',
    'Transaction pool not enabled. (Either txpool explicitly disabled, or node not yet in sync).',
  ],
  'strange-words': STRANGE,
}
