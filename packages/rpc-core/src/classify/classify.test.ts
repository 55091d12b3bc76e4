import { loadVectors, seed } from '@ethwright/testkit'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { failed } from '../node.fixture.js'
import { classifyRpcError } from './classify.js'
import { findRevert } from './revert.js'

const recorded = loadVectors('../reference/node-errors.json')
const logs = { method: 'eth_getLogs' }

describe.skipIf(!recorded)('recorded errors', () => {
  it.each(recorded ?? [])(
    '$source: $error.message',
    ({ error, method, httpStatus, kind, ...rest }) => {
      const verdict = { kind, ...rest.expect }
      expect(classifyRpcError(error, { method, httpStatus })).toEqual(verdict)
      expect(classifyRpcError(failed('rpc.node-error', { ...error, method, httpStatus }))).toEqual(
        verdict,
      )
    },
  )

  it('are reverts when a contract gives them as its reason', () => {
    for (const { error } of recorded) {
      expect(
        classifyRpcError({ code: -32000, message: `execution reverted: ${error.message}` }).kind,
      ).toBe('reverted')
    }
  })
})

it.each([
  ['nonce-too-low', 'Nonce has already been used'],
  ['nonce-too-low', 'invalid nonce; got 3, expected 5'],
  ['nonce-too-low', 'NONCE_TOO_LOW'],
  ['nonce-too-low', 'Transaction nonce is too low. Try incrementing the nonce.'],
  [
    'nonce-too-high',
    "the tx doesn't have the correct nonce. account has nonce of: 5 tx has nonce of: 9",
  ],
  ['nonce-too-high', 'Transaction nonce is too far in the future'],
  ['nonce-too-high', 'NonceTooFarInFuture'],
  ['already-known', 'Transaction with the same hash was already imported.'],
  ['already-known', 'tx already in mempool'],
  ['already-known', 'known transaction: 6f1c'],
  ['replacement-underpriced', 'ReplacementNotAllowed'],
  ['replacement-underpriced', 'replacement fee too low'],
  ['replacement-underpriced', 'FeeTooLowToCompete'],
  [
    'fee-too-low',
    'max fee per gas less than block base fee: address 0x1, maxFeePerGas: 1, baseFee: 7',
  ],
  ['fee-too-low', 'gasPrice too low'],
  ['insufficient-funds', 'InsufficientFunds, Account balance: 1, cumulative cost: 2'],
  ['insufficient-funds', 'insufficient balance for transfer'],
  ['insufficient-funds', 'EVM error: OutOfFunds'],
  ['gas-too-low', 'Intrinsic gas exceeds gas limit'],
  ['gas-too-low', 'IntrinsicGas'],
  ['gas-too-high', 'Transaction gas limit is 40000000 and exceeds block gas limit of 30000000'],
  ['gas-too-high', 'GasLimitExceeded'],
  ['txpool-full', 'mempool is full'],
  ['user-rejected', 'Transaction was cancelled by user'],
  ['rate-limited', 'Your app has exceeded its compute units per second capacity.'],
  ['rate-limited', 'Too Many Requests'],
  ['rate-limited', 'You have reached your daily quota'],
  ['batch-too-large', 'too many RPC calls in batch request'],
  ['batch-too-large', 'Batch size limit exceeded'],
  ['block-not-found', 'block range extends beyond current head block'],
  ['block-not-found', 'cannot query unfinalized data'],
  ['block-not-found', 'header for hash not found'],
  ['state-pruned', 'state at block #12 is pruned'],
  ['state-pruned', 'required historical state unavailable (reexec=128)'],
  ['filter-not-found', 'Filter with id: 7 does not exist.'],
  ['method-unsupported', 'Method not found'],
  ['method-unsupported', 'the method evm_revert does not exist/is not available'],
  ['method-unsupported', 'the method eth_newFilter does not exist/is not available'],
  ['method-unsupported', 'the method eth_getBlockReceipts does not exist/is not available'],
  ['unknown', 'gas required exceeds allowance (30000000)'],
  ['unknown', 'limit exceeded'],
  ['unknown', 'Internal error'],
  ['unknown', 'unknown transaction type'],
  ['invalid-transaction', 'invalid sender'],
  ['fee-too-high', 'tx fee (1.10 ether) exceeds the configured cap (1.00 ether)'],
  ['unknown', 'invalid project id, see https://node.example/security'],
])('reads as %s: %s', (kind, message) => {
  expect(classifyRpcError({ code: -32000, message }).kind).toBe(kind)
})

it.each([
  ['exceed maximum block range: 5000', { maxRange: 5000 }],
  ['Requested range exceeds maximum RPC range limit', {}],
  ['Block range limit exceeded. Max: 2,000 blocks', { maxRange: 2000 }],
  ['ranges over 10000 blocks are not supported on freetier', { maxRange: 10_000 }],
  ['GetLogs query must be smaller than size 1024', { maxRange: 1024 }],
  ['eth_getLogs and eth_newFilter are limited to a 10,000 blocks range', { maxRange: 10_000 }],
  [
    'Under the Free tier plan, you can make eth_getLogs requests with up to a 10 block range.',
    { maxRange: 10 },
  ],
  [
    'Block range too large: 5001 blocks requested, the limit is 5000. Use an archive plan.',
    { maxRange: 5000 },
  ],
  ['requested too many blocks from 5 to 9000, maximum is set to 2048', { maxRange: 2048 }],
  ['block range [10, 9000] exceeds the limit of 800', { maxRange: 800 }],
  ['query returned more than 20000 results', {}],
  ['response size should not greater than 10000000 bytes', {}],
])('reads the log cap in: %s', (message, hints) => {
  expect(classifyRpcError({ message }, logs)).toEqual({ kind: 'log-range-too-large', ...hints })
})

it.each([
  'exceed max topics',
  'invalid block range params',
  'invalid params: fromBlock is greater than toBlock',
  'limit exceeded',
])('does not advise a smaller range for: %s', (message) => {
  expect(classifyRpcError({ message }, logs).kind).toBe('unknown')
})

it('does not blame a batch for the size of one log query in it', () => {
  const error = { message: 'query exceeds max block range 100' }
  expect(classifyRpcError(error, { method: 'batch' }).kind).not.toBe('batch-too-large')
})

it.each([
  [1, 'nonce-too-low'],
  [2, 'nonce-too-high'],
  [806, 'fee-too-low'],
  [809, 'insufficient-funds'],
  [1000, 'already-known'],
])("knows the specification's code %i only as the answer to a send", (code, kind) => {
  expect(classifyRpcError({ code, message: 'no' }, { method: 'eth_sendRawTransaction' }).kind).toBe(
    kind,
  )
  expect(classifyRpcError({ code, message: 'no' }, { method: 'eth_call' }).kind).toBe('unknown')
})

it('reads failures that are not JSON-RPC errors', () => {
  const limited = failed('rpc.http-error', { httpStatus: 429, retryAfterMs: 2000 })
  expect(classifyRpcError(limited)).toEqual({ kind: 'rate-limited', retryAfterMs: 2000 })
  expect(classifyRpcError(failed('rpc.http-error', { ...logs, httpStatus: 413 })).kind).toBe(
    'log-range-too-large',
  )
  expect(classifyRpcError(failed('rpc.reply-too-large', logs)).kind).toBe('log-range-too-large')
  expect(classifyRpcError(failed('rpc.timeout', logs)).kind).toBe('unknown')
})

it('never takes a transaction hash for revert data', () => {
  const hash = `0x${'ab'.repeat(32)}`
  expect(findRevert({ code: 4, message: 'timed out waiting', data: hash })).toBeUndefined()
  expect(
    findRevert({ message: 'VM Exception: revert', data: { result: hash, txHash: hash } }),
  ).toEqual({})
})

it('keeps revert data of any length', () => {
  const data = `0x${'ab'.repeat(5_000_000)}`
  expect(findRevert({ code: 3, data }).revertData === data).toBe(true)
})

it('gives a verdict for anything at all', () => {
  const cyclic = { message: 'nonce too low', data: {} }
  cyclic.data.self = cyclic
  expect(classifyRpcError(cyclic).kind).toBe('nonce-too-low')
  const anything = fc.anything({ withBigInt: true, withNullPrototype: true })
  const errors = fc.oneof(
    anything,
    fc.record({ code: anything, message: anything, data: anything }),
  )
  fc.assert(
    fc.property(
      errors,
      (error) => void expect(classifyRpcError(error, logs).kind).toBeTypeOf('string'),
    ),
    { seed, numRuns: 500 },
  )
})
