import { describe, expect, it } from 'vitest'
import { transientWait } from '../retry.js'
import { nodeError } from '../transports/json-rpc.js'
import { classifyRpcError } from './classify.js'
import { findRevert } from './revert.js'

const method = 'eth_sendRawTransaction'
const thrown = (message, fields, context) =>
  nodeError({ code: -32000, message, ...fields }, { method, ...context })
const kindOf = (...error) => classifyRpcError(thrown(...error)).kind

// The wordings are those in each node's source, with sample values. The kinds are model-labelled.
const REFUSALS = {
  geth: {
    'nonce-too-high': ['gapped-nonce tx from delegated accounts'],
    'fee-too-low': [
      'max fee per blob gas less than block blob gas fee',
      'transaction gas price below minimum: blob fee cap 0, minimum needed 1',
      'fee cap less than base fee',
    ],
    'fee-too-high': ['tx fee (1.10 ether) exceeds the configured cap (1.00 ether)'],
    'insufficient-funds': [
      'insufficient funds for gas * price + value: balance 500, queued cost 404, tx cost 503, overshot 407',
    ],
    'gas-too-low': ['insufficient gas for floor data gas cost: intrinsic cost 1, floor: 2'],
    'gas-too-high': ['gas limit reached'],
    'txpool-full': [
      'txpool is full',
      'future transaction tries to replace pending',
      'address already reserved',
      'authority already reserved',
      'in-flight transaction limit reached for delegated accounts',
    ],
    'invalid-transaction': [
      'oversized data: transaction size 138074, limit 131072',
      'max initcode size exceeded: code size 49153, limit 49152',
      'invalid sender: invalid chain id for signer: have 5 want 1',
      'invalid transaction v, r, s values',
      'only replay-protected (EIP-155) transactions allowed over RPC',
      'transaction type does not supported EIP-155 protected signatures',
      'transaction type not supported: type 4 rejected, pool not yet in Prague',
      'max priority fee per gas higher than max fee per gas',
      'max fee per gas higher than 2^256-1',
      'nonce has max value',
      'negative value',
      'gas uint64 overflow',
      'sender not an eoa',
      'typed transaction too short',
      'rlp: value size exceeds available input length',
      'transaction chain id or signature value exceeds 256 bits',
      'blobless blob transaction',
      'missing sidecar in blob transaction',
      'blob transaction without sidecar',
      'transaction blob limit exceeded: blob count 7, limit 6',
      'Wrong sidecar format: unexpected sidecar version, want: 1, got: 0',
      'blob sidecar conversion failed: invalid scalar',
      'legacy blob sidecar unsupported post-osaka',
      'invalid number of 2 blobs compared to 1 commitments',
      'blob 0: computed hash 0x01aa mismatches transaction one 0x01bb',
      'KZG verification error: invalid proof',
      'set code tx must have at least one authorization tuple',
      'EIP-7702 transaction with empty auth list',
      'EIP-7702 transaction cannot be used to create contract',
    ],
  },
  reth: {
    'fee-too-low': ['transaction priority fee below minimum required priority fee 1'],
    'fee-too-high': [
      'tx fee (1100000000000000000 wei) exceeds the configured cap (1000000000000000000 wei)',
    ],
    'gas-too-high': ['exceeds max transaction gas limit', 'intrinsic gas too high'],
    'invalid-transaction': [
      'empty transaction data',
      'failed to decode signed transaction',
      'invalid transaction signature',
      'invalid chain ID',
      'sender is not an EOA',
      'transactions before Berlin should not have access list',
      'blob hash version mismatch',
      'blob transaction is a create transaction',
      'blob transaction exceeds max blobs per block; got 10',
      'too many blobs in transaction: have 7, permitted 6',
      'blob sidecar not found for EIP4844 transaction',
      'unexpected eip-4844 sidecar after osaka',
      'no items in authorization list for EIP7702 transaction',
      'EIP-7702 authorization list has invalid fields',
    ],
  },
  Nethermind: {
    'nonce-too-high': ['nonce too far in future', 'delegation nonce gap'],
    'gas-too-low': [
      'transaction invalid, intrinsic gas too low',
      'transaction invalid, gas below floor data cost',
    ],
    'gas-too-high': [
      'gas limit reached, Gas limit: 100, gas limit of rejected tx: 150',
      'transaction invalid, TxGasLimitCapExceeded: Gas limit 20000000 exceeded cap of 16777216.',
    ],
    'txpool-full': [
      'pending transaction type conflict',
      'PendingTxsOfConflictingType',
      'delegation authority has pending transaction',
      'DelegatorHasPendingTx',
      'NotCurrentNonceForDelegation',
    ],
    'invalid-transaction': [
      'failed to recover sender',
      'FailedToResolveSender',
      'SenderIsContract',
      'transaction cost overflow',
      'Int256Overflow',
      'transaction too large',
      'MaxTxSizeExceeded',
      'unsupported transaction type',
      'transaction invalid',
      'transaction invalid, InvalidTxChainId: Expected 1, got 5.',
      'Invalid, InvalidTxSignature: Signature is invalid.',
      'transaction invalid, InvalidMaxPriorityFeePerGas: Cannot be higher than maxFeePerGas.',
      'InvalidBlobProof: Proofs do not match the blobs.',
      'IncompleteBlobData: Blob transaction sidecar data is incomplete.',
    ],
  },
  Besu: {
    'nonce-too-high': ['An invalid transaction with a lower nonce exists'],
    'fee-too-low': [
      'Gas price below current base fee',
      'blob gas price below current blob base fee',
    ],
    'fee-too-high': ['Transaction fee cap exceeded'],
    'insufficient-funds': ['Upfront gas cost exceeds account balance'],
    'invalid-transaction': [
      'Invalid signature',
      'Invalid transaction type',
      'Wrong chainId',
      'ChainId not supported',
      'ChainId is required',
      'Transaction size exceeds the maximum allowed size',
      'Max priority fee per gas exceeds max fee per gas',
      'Total blob gas too high',
      'Sender account not authorized to send transactions',
      'Plugin has marked the transaction as invalid',
    ],
  },
  'op-geth, bor and Nitro': {
    'nonce-too-low': ['nonce too low: address 0x33, tx: 8089 state: 8090'],
    'nonce-too-high': ['conditional transaction nonce is not executable'],
    'gas-too-high': ['exceeds maximum per-transaction gas limit'],
    'txpool-full': ['conditional transaction budget exceeded'],
    'method-unsupported': ['publishing transactions not supported by this endpoint'],
    'invalid-transaction': ['transaction sender is not on the whitelist'],
  },
}

const ZKSYNC = {
  'nonce-too-low': ['nonce too low. allowed nonce range: 4 - 24, actual: 3'],
  'nonce-too-high': ['nonce too high. allowed nonce range: 427 - 477, actual: 527'],
  'already-known': ['known transaction. transaction with hash 0x60 is already in the system'],
  'replacement-underpriced': [
    'insertion of another transaction with the same nonce is in progress',
  ],
  'insufficient-funds': [
    'insufficient funds for gas + value. balance: 1, fee: 2, value: 3',
    'insufficient balance for transfer',
    'not enough balance to cover the fee. error message: 0x',
  ],
  'fee-too-low': ['max fee per gas less than block base fee'],
  'gas-too-low': ['intrinsic gas too low', 'not enough gas to publish compressed bytecodes'],
  'gas-too-high': ['exceeds block gas limit'],
  'invalid-transaction': [
    "invalid sender. can't start a transaction from a non-account",
    'Failed to serialize transaction: max fee per gas higher than 2^64-1',
    'transaction type 3 not supported',
    'too many factory dependencies in the transaction. 65 provided, while only 64 allowed',
    'contract deployer address 0x33 is not in the allow list',
    'failed paymaster validation. error message: no',
  ],
  unknown: [
    'server shutting down',
    'internal error',
    'Request timeout',
    'words of a later release',
  ],
}

const OUTAGES = [
  'Post "https://sequencer.invalid": EOF',
  'Post "https://sequencer.invalid": dial tcp 127.0.0.1:443: connect: connection refused',
  'Post "https://sequencer.invalid": net/http: HTTP/1.x transport connection broken',
  'unexpected EOF',
  'EOF',
  'read tcp 127.0.0.1:5->127.0.0.1:6: read: connection reset by peer',
  'context canceled',
  "invalid character '<' looking for beginning of value",
  'error sending request for url (https://sequencer.invalid/)',
  'HTTP error 520 with body: ',
  'Request rejected `502`',
  'connect ECONNREFUSED 127.0.0.1:8545',
  '502 Bad Gateway: error code: 502',
  '503 Service Unavailable',
  '403 Forbidden',
  'sequencer temporarily not available',
  'failed to publish transaction to any of the forwarding targets',
  'currently not accepting transactions due to expected surplus being below threshold',
  'Transaction pool not enabled. (Either txpool explicitly disabled, or node not yet in sync).',
  'Initial sync is still in progress',
  'node is syncing',
  // Each of these has words that a rule would otherwise take.
  'Post "https://archive.invalid/noreverts": EOF',
  'Post "https://rate-limit.invalid/": EOF',
  '503 Service Unavailable: queue is full',
  '402 Payment Required: insufficient balance',
  '401 Unauthorized: invalid signature',
  '405 Method Not Allowed',
  'node is syncing, so its state is not available',
  'no node took it: [a: i/o timeout, b: insufficient funds for gas * price + value]',
]

const cases = (kinds) =>
  Object.entries(kinds).flatMap(([kind, messages]) => messages.map((message) => [kind, message]))

describe.each(Object.entries(REFUSALS))('%s', (_, kinds) => {
  it.each(cases(kinds))('refuses with %s: %s', (kind, message) => {
    const error = thrown(message)
    expect(classifyRpcError(error)).toEqual({ kind })
    expect(error.details.inDoubt).toBe(false)
    expect(transientWait(error)).toBeUndefined()
  })
})

describe('code 3', () => {
  it.each(cases(ZKSYNC))('is %s where ZKsync says: %s', (kind, message) => {
    const fields = { code: 3, data: '0x' }
    const wrapped = { code: -32603, data: { ...fields, message } }
    for (const error of [thrown(message, fields), thrown('Internal JSON-RPC error.', wrapped)]) {
      expect(classifyRpcError(error)).toEqual({ kind })
      expect(findRevert(error)).toBeUndefined()
    }
  })

  it.each([
    [{ code: 3 }, {}],
    [{ code: 3, message: '', data: '0x' }, { revertData: '0x' }],
    [{ code: 3, message: 'Execution error' }, {}],
    [
      { code: 3, message: 'execution reverted: insufficient funds', data: '0x' },
      { revertData: '0x' },
    ],
    [{ code: 3, message: 'insufficient funds', data: '0x1234abcd' }, { revertData: '0x1234abcd' }],
    [{ code: -32603, message: 'Internal JSON-RPC error.', data: { code: 3 } }, {}],
  ])('is a revert in %j', (error, revert) => {
    expect(findRevert(error)).toEqual(revert)
    expect(classifyRpcError(error)).toEqual({ kind: 'reverted', ...revert })
  })
})

describe('a forwarder', () => {
  it.each(OUTAGES)('gives no verdict, under any code, with: %s', (message) => {
    for (const code of [-32000, -32602, 1, 3]) {
      const error = thrown(message, { code })
      expect(classifyRpcError(error)).toEqual({ kind: 'unknown' })
      expect(error.details.inDoubt).toBe(true)
      expect(transientWait(error)).toBe(0)
    }
  })

  it.each([
    ['nonce-too-low', 'nonce too low'],
    ['already-known', 'already known'],
    ['replacement-underpriced', 'replacement transaction underpriced'],
    ['insufficient-funds', 'insufficient funds for gas * price + value'],
    ['fee-too-high', 'tx fee (2.00 ether) exceeds the configured cap (1.00 ether)'],
    ['invalid-transaction', 'invalid sender'],
    ['rate-limited', 'over rate limit'],
    ['rate-limited', '429 Too Many Requests'],
  ])('passes on %s when it quotes: %s', (kind, answer) => {
    for (const message of [
      `failed to forward tx to sequencer, please try again. Error message: '${answer}'`,
      `400 Bad Request: {"jsonrpc":"2.0","error":{"code":-32000,"message":"${answer}"}}`,
    ]) {
      expect(kindOf(message)).toBe(kind)
      expect(thrown(message).details.inDoubt).toBe(false)
    }
  })

  it('is not blamed for the reason of a revert', () => {
    for (const reason of OUTAGES) {
      const error = thrown(`execution reverted: ${reason}`)
      expect(classifyRpcError(error).kind).toBe('reverted')
      expect(error.details.inDoubt).toBe(false)
      expect(transientWait(error)).toBeUndefined()
    }
  })
})

it('takes "invalid params" for a verdict only on raw bytes, from a node that is well', () => {
  const fields = { code: -32602 }
  expect(kindOf('Invalid params', fields)).toBe('invalid-transaction')
  expect(kindOf('nonce too low', fields)).toBe('nonce-too-low')
  expect(kindOf('Invalid params', fields, { method: 'eth_estimateGas' })).toBe('unknown')
  expect(kindOf('Invalid params', fields, { httpStatus: 502 })).toBe('unknown')
  expect(kindOf('upstream gave up', fields)).toBe('unknown')
  expect(kindOf('invalid API key', fields)).toBe('unknown')
})

it.each([
  ['connection pool is full'],
  ['worker queue overflow'],
  ['invalid transaction nonce'],
  ['JWT has an invalid signature'],
  ['your IP address is banned'],
  ['Transaction processing could not be completed due to an exception'],
  ['invalid chain id', { code: 4902 }, { method: 'eth_sendTransaction' }],
  ['invalid signature', {}, { method: 'personal_ecRecover' }],
])('finds no fault with a transaction in: %s', (...error) => {
  expect(kindOf(...error)).toBe('unknown')
})
