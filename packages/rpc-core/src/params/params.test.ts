import { seed, thrownBy } from '@ethwright/testkit'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import * as rpc from '../index.js'
import { account, word } from '../node.fixture.js'

const to = account(1)

it('writes every field of a transaction as nodes take it', () => {
  const transaction = {
    type: 'eip4844',
    from: '0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed',
    to,
    value: 0,
    data: Uint8Array.of(1),
    chainId: 1,
    nonce: 0n,
    gasLimit: 16,
    maxFeePerGas: 2,
    maxPriorityFeePerGas: 0,
    maxFeePerBlobGas: 3,
    blobVersionedHashes: [word(1)],
    accessList: [{ address: to, storageKeys: [new Uint8Array(32)] }],
    authorizationList: [
      { chainId: 0n, address: to, nonce: 1, signature: { r: word(10), s: word(11), yParity: 1 } },
    ],
    sidecar: { blobs: ['0x0B'], commitments: ['0x0c'], proofs: ['0x0d'], version: 1 },
  }
  expect(rpc.toRpcTransaction(transaction)).toStrictEqual({
    type: '0x3',
    from: '0x5aaeb6053f3e94c9b9a09f33669435e7ef1beaed',
    to,
    value: '0x0',
    data: '0x01',
    chainId: '0x1',
    nonce: '0x0',
    gas: '0x10',
    maxFeePerGas: '0x2',
    maxPriorityFeePerGas: '0x0',
    maxFeePerBlobGas: '0x3',
    blobVersionedHashes: [word(1)],
    accessList: [{ address: to, storageKeys: [word(0)] }],
    authorizationList: [
      { chainId: '0x0', address: to, nonce: '0x1', r: '0xa', s: '0xb', yParity: '0x1' },
    ],
    blobs: ['0x0b'],
    commitments: ['0x0c'],
    proofs: ['0x0d'],
  })
  expect(rpc.estimateGas(transaction).params[0]).not.toHaveProperty('blobs')
})

it('leaves policies out', () => {
  for (const gasLimit of ['auto', { marginPercent: 20 }]) {
    const policies = {
      to: null,
      nonce: 'pending',
      gasLimit,
      maxFeePerGas: 'fast',
      gasPrice: 'slow',
      value: undefined,
      block: 5,
    }
    expect(rpc.estimateGas(policies).params).toStrictEqual([{}, '0x5'])
  }
  expect(rpc.estimateGas({ to }).params).toEqual([{ to }])
})

it.each([
  ['transaction.gas', () => rpc.call({ to, gas: 1n })],
  ['transaction.input', () => rpc.call({ to, input: '0x' })],
  ['transaction.blockNumber', () => rpc.call({ to, blockNumber: 1n })],
  ['transaction.constructor', () => rpc.call({ constructor: 1 })],
  ['transaction', () => rpc.call(undefined)],
  ['transaction.value', () => rpc.call({ value: 1.5 })],
  ['transaction.value', () => rpc.call({ value: null })],
  ['transaction.nonce', () => rpc.call({ nonce: '0x1' })],
  ['transaction.type', () => rpc.call({ type: 2 })],
  ['transaction.to', () => rpc.call({ to: '0x5AAeb6053F3E94C9b9A09f33669435E7Ef1BeAed' })],
  [
    'transaction.accessList[0].storageKeys[1]',
    () => rpc.call({ accessList: [{ address: to, storageKeys: [word(1), '0x01'] }] }),
  ],
  [
    `overrides.stateOverrides.${to}.storage`,
    () => rpc.call({}, 'latest', { stateOverrides: { [to]: { storage: {} } } }),
  ],
  ['overrides.stateOverrides', () => rpc.call({}, 'latest', { stateOverrides: new Map() })],
  [
    'overrides.blockOverrides.timestamp',
    () => rpc.call({}, 'latest', { blockOverrides: { timestamp: 1 } }),
  ],
  ['blocks[0].calls[1].gas', () => rpc.simulateBlocks([{ calls: [{}, { gas: 1 }] }])],
  ['address', () => rpc.getBalance('vitalik.eth')],
  ['block', () => rpc.getBalance(to, 'newest')],
  ['block', () => rpc.getBalance(to, -1)],
  ['block', () => rpc.getBalance(to, null)],
  ['block', () => rpc.getBalance(to, { blockNumber: 1, blockHash: word(1) })],
  ['block.requireCanonical', () => rpc.getBlock({ blockHash: word(1), requireCanonical: true })],
  ['hash', () => rpc.getReceipt('0x12')],
  ['slot', () => rpc.getStorageAt(to, `${word(1)}00`)],
  ['percentiles[1]', () => rpc.getFeeHistory(1, 'latest', [50, 50])],
  ['filter.address', () => rpc.getLogs({ address: [] })],
  ['filter.topics[0]', () => rpc.getLogs({ topics: [to] })],
  ['filter.from', () => rpc.getLogs({ from: 1 })],
  ['filter', () => rpc.newLogs({ fromBlock: 1 })],
])('refuses a bad %s by name', (path, build) => {
  expect(thrownBy(build)).toMatchObject({ name: 'EthwrightError', details: { path } })
})

it('builds plain JSON or gives a coded error, whatever a field holds', () => {
  const keys = fc.constantFrom(
    'type',
    'to',
    'value',
    'data',
    'nonce',
    'gasLimit',
    'accessList',
    'authorizationList',
    'sidecar',
    'blobVersionedHashes',
    'block',
  )
  fc.assert(
    fc.property(keys, fc.anything({ withBigInt: true }), (key, value) => {
      let params = []
      try {
        params = rpc.call({ [key]: value }).params
      } catch (error) {
        return void expect(error.name).toBe('EthwrightError')
      }
      expect(JSON.parse(JSON.stringify(params))).toEqual(params)
    }),
    { seed, numRuns: 1000 },
  )
})
