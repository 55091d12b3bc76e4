import { seed, thrownBy } from '@ethwright/testkit'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import * as rpc from '../index.js'
import { account, word } from '../node.fixture.js'

const { decodeData, decodeQuantity, decodeReceipt, decodeTransaction } = rpc
const position = { blockHash: word(2), blockNumber: '0x3', transactionIndex: '0x0' }
const transaction = {
  ...position,
  hash: word(1),
  from: account(4),
  to: account(5),
  gas: '0x5208',
  gasPrice: '0x7',
  nonce: '0x0',
  value: '0x0',
  input: '0x',
  r: '0x1',
  s: '0x2',
  v: '0x1b',
}
const log = {
  ...position,
  address: account(5),
  topics: [word(6)],
  data: '0x',
  transactionHash: word(1),
  logIndex: '0x1',
}
const receipt = {
  ...position,
  transactionHash: word(1),
  from: account(4),
  gasUsed: '0x1',
  status: '0x1',
  logs: [log],
}
const block = {
  number: '0x3',
  hash: word(2),
  parentHash: word(1),
  timestamp: '0x9',
  transactions: [transaction],
}

describe('values', () => {
  it('reads any quantity as BigInt does', () => {
    const digits = fc.stringMatching(/^[0-9a-fA-F]{1,20}$/)
    fc.assert(
      fc.property(
        digits,
        (text) => void expect(decodeQuantity(`0x${text}`)).toBe(BigInt(`0x${text}`)),
      ),
      { seed, numRuns: 500 },
    )
  })

  it.each([
    '0x',
    '',
    '12',
    1.5,
    -1,
    -1n,
    2 ** 53,
    true,
    '0xg',
    '0x1 ',
    ' 0x1',
    '-0x1',
    '0b1',
    '0x1\n',
    null,
    undefined,
    ['0x1'],
  ])('refuses %o as a quantity', (value) => {
    expect(thrownBy(() => decodeQuantity(value)).code).toBe('rpc.invalid-result')
  })

  it('tells hex digits from every other character, at every position', () => {
    for (let code = 0; code < 300; code++) {
      const character = String.fromCharCode(code)
      for (let at = 0; at < 20; at++) {
        const text = `0x${'a'.repeat(at)}${character}${'1'.repeat(19 - at)}`
        if (/[0-9a-fA-F]/.test(character)) expect(decodeData(text)).toBe(text.toLowerCase())
        else expect(thrownBy(() => decodeData(text)).code).toBe('rpc.invalid-result')
      }
    }
  })
})

describe('a reply that can mean only one thing', () => {
  const filter = { id: '0x1', kind: 'logs' }

  it.each([
    [rpc.getChainId(), 31337, 31337],
    [rpc.getChainId(), '0X7A69', 31337],
    [rpc.getBlockNumber(), 0, 0n],
    [rpc.getGasPrice(), '7', 7n],
    [rpc.getBalance(account(1)), 2n ** 70n, 2n ** 70n],
    [rpc.getStorageAt(account(1), 0), 255, word(255)],
    [rpc.getCode(account(1)), '', '0x'],
    [rpc.getCode(account(1)), '0XAB', '0xab'],
    [rpc.getLogs(), null, []],
    [rpc.getAccounts(), null, []],
    [rpc.getAccounts(), ['AB'.repeat(20)], [`0x${'ab'.repeat(20)}`]],
    [rpc.newBlockFilter(), 17, { id: '0x11', kind: 'hashes' }],
    [rpc.uninstallFilter(filter), '0x1', true],
  ])('is read: case %#', (request, reply, value) => {
    expect(request.decode(reply)).toEqual(value)
  })

  it.each([
    [rpc.getChainId(), '137'],
    [rpc.getBalance(account(1)), 1e18],
    [rpc.getBalance(account(1)), null],
    [rpc.getCode(account(1)), '1234'],
    [rpc.getCode(account(1)), null],
    [rpc.getStorageAt(account(1), 0), '12'],
    [rpc.getAccounts(), [`0x${'ab'.repeat(19)}`]],
    [rpc.getFilterChanges(filter), null],
    [rpc.simulateBlocks([{}]), null],
  ])('is told from one that is ambiguous: case %#', (request, reply) => {
    expect(thrownBy(() => request.decode(reply)).code).toBe('rpc.invalid-result')
  })

  it.each([
    ['transaction', rpc.getTransaction(word(1)), { ...transaction, chainId: '0x0', v: '0x1' }],
    ['receipt', rpc.getReceipt(word(1)), receipt],
    ['block', rpc.getBlock(3, { full: true }), { ...block, nonce: '0x0' }],
  ])('gives the same %s with numbers in place of hex', (_, { decode }, sample) => {
    const toNumber = (_, value) => (/^0x\w{1,4}$/.test(value) ? Number(value) : value)
    const numeric = JSON.parse(JSON.stringify(sample), toNumber)
    expect(numeric).not.toEqual(sample)
    expect(decode(numeric)).toEqual(decode(sample))
  })

  it('gives a receipt its outcome, and no address where there is none', () => {
    const odd = { status: false, to: '0x', contractAddress: '', root: undefined, logs: null }
    expect(decodeReceipt({ ...receipt, ...odd })).toMatchObject({
      status: 'reverted',
      to: null,
      contractAddress: null,
      logs: [],
    })
  })

  it('gives the hashes of whole transactions that were not asked for', () => {
    expect(rpc.getBlock(3).decode(block).transactions).toEqual([word(1)])
  })
})

describe('transactions', () => {
  it.each([
    [{ v: '0x1b' }, undefined, 0],
    [{ v: '0x1c', chainId: '0x1' }, undefined, 1],
    [{ v: '0x25' }, 1, 0],
    [{ v: '0x26', chainId: null }, 1, 1],
    [{ v: '0x1', chainId: '0x89' }, 137, 1],
    [{ type: '0x1', v: '0x1', chainId: '0x1' }, 1, 1],
    [{ type: '0x2', v: '0x25', yParity: '0x0', chainId: '0x1' }, 1, 0],
  ])('reads the chain and parity in %j', (fields, chainId, yParity) => {
    const decoded = decodeTransaction({ ...transaction, ...fields })
    expect([decoded.chainId, decoded.signature]).toEqual([
      chainId,
      { r: word(1), s: word(2), yParity },
    ])
  })

  it('keeps the fields of other envelopes out', () => {
    const padding = {
      maxFeePerGas: '0x9',
      maxPriorityFeePerGas: '0x1',
      accessList: [],
      blobVersionedHashes: [],
      authorizationList: [],
    }
    expect(decodeTransaction({ ...transaction, ...padding, type: '0x0' })).toEqual(
      decodeTransaction(transaction),
    )
    const typed = decodeTransaction({ ...transaction, ...padding, type: '0x2' })
    expect(typed).toMatchObject({ maxFeePerGas: 9n, effectiveGasPrice: 7n, accessList: [] })
    expect(Object.keys(typed).filter((key) => /^gasPrice|blob|authorization/.test(key))).toEqual([])
  })

  it("keeps an L2's type and fields", () => {
    const extra = { sourceHash: word(9), mint: '0x1', isSystemTx: null }
    const deposit = decodeTransaction({
      ...transaction,
      ...extra,
      type: '0x7e',
      nonce: undefined,
      r: '0x0',
      s: '0x0',
      v: '0x0',
    })
    expect(deposit).toMatchObject({ type: '0x7e', nonce: 0n, extra })
    expect(deposit).not.toHaveProperty('signature')
    expect(
      decodeTransaction({ ...transaction, type: '0xff', r: undefined, s: null }),
    ).not.toHaveProperty('signature')
    expect(rpc.call(deposit).params[0].type).toBe('0x7e')
  })

  it('reads a high s and an authorization that no key signed', () => {
    const s = `0x${'f'.repeat(64)}`
    const authorizationList = [
      { chainId: s, address: account(1), nonce: '0x0', yParity: '0x6d', r: '0x0', s },
    ]
    expect(decodeTransaction({ ...transaction, type: '0x4', s, authorizationList })).toMatchObject({
      signature: { s },
      authorizationList: [{ chainId: 2n ** 256n - 1n, signature: { r: word(0), s, yParity: 109 } }],
    })
  })

  it('gives a pooled transaction no block, even when the node names a zero hash', () => {
    expect(
      decodeTransaction({ ...transaction, blockHash: word(0), blockNumber: null }),
    ).toMatchObject({ blockHash: null, blockNumber: null, transactionIndex: null })
  })

  it('gives an unknown key no say over prototypes', () => {
    const { extra } = decodeTransaction({
      ...transaction,
      ...JSON.parse('{"__proto__":{"a":1},"b":2}'),
    })
    expect([extra.a, extra.b]).toEqual([undefined, 2])
  })
})

describe('receipts and logs', () => {
  it('never mistakes a missing status for an outcome', () => {
    expect(decodeReceipt({ ...receipt, status: undefined, root: word(8) })).toMatchObject({
      status: 'unknown',
      root: word(8),
    })
    expect(decodeReceipt({ ...receipt, status: '0x0' }).status).toBe('reverted')
    expect(thrownBy(() => decodeReceipt({ ...receipt, status: '0x2' })).details.field).toBe(
      'status',
    )
  })

  it('keeps L2 fields as they came', () => {
    const extra = { l1FeeScalar: '0.684', l1Fee: null }
    expect(decodeReceipt({ ...receipt, ...extra, blobGasUsed: '0x2' })).toMatchObject({
      extra,
      blobGasUsed: 2n,
    })
  })

  it('reads a receipt without a block as none, and an empty object as a bad reply', () => {
    const { decode } = rpc.getReceipt(word(1))
    expect(decode({ ...receipt, blockHash: null, blockNumber: null })).toBeNull()
    expect(thrownBy(() => decode({})).code).toBe('rpc.invalid-result')
  })

  it('allows a log no position only when pending ones were asked for', () => {
    const pending = [{ ...log, blockHash: null, logIndex: null }]
    expect(rpc.getLogs({ toBlock: 'pending' }).decode(pending)).toMatchObject([
      { blockHash: null, logIndex: null },
    ])
    expect(thrownBy(() => rpc.getLogs().decode(pending)).code).toBe('rpc.invalid-result')
    expect(rpc.getLogs().decode([{ ...log, removed: true }])[0].removed).toBe(true)
  })
})

describe('blocks and fees', () => {
  it('reads a pending block with nulls, but no sealed one', () => {
    const raw = {
      ...block,
      number: null,
      hash: null,
      nonce: null,
      miner: null,
      logsBloom: null,
      transactions: [],
    }
    expect(rpc.getBlock('pending').decode(raw)).toMatchObject({
      number: null,
      hash: null,
      nonce: null,
      miner: null,
    })
    expect(thrownBy(() => rpc.getBlock('latest').decode(raw)).details.field).toBe('number')
  })

  it('reads withdrawals and unknown fields', () => {
    const withdrawals = [
      { index: '0x1', validatorIndex: '0x2', address: account(3), amount: '0x4' },
    ]
    expect(
      rpc
        .getBlock(3, { full: true })
        .decode({ ...block, withdrawals, logsBloom: '0x', l1BlockNumber: '0x5' }),
    ).toMatchObject({
      withdrawals: [{ index: 1n, validatorIndex: 2n, address: account(3), amount: 4n }],
      extra: { l1BlockNumber: '0x5' },
    })
  })

  it('reads a fee history with its lists missing', () => {
    expect(
      rpc.getFeeHistory(1).decode({ oldestBlock: '0x0', gasUsedRatio: null, reward: [null, []] }),
    ).toEqual({
      oldestBlock: 0n,
      baseFeePerGas: [],
      gasUsedRatio: [],
      reward: [[], []],
      baseFeePerBlobGas: [],
      blobGasUsedRatio: [],
    })
  })

  it("reads a node's progress", () => {
    expect(
      rpc
        .getSyncing()
        .decode({ startingBlock: '0x0', currentBlock: '0x1', highestBlock: '0x2', stages: [] }),
    ).toEqual({
      startingBlock: 0n,
      currentBlock: 1n,
      highestBlock: 2n,
      extra: { stages: [] },
    })
  })
})

it.each([
  [
    'transaction',
    rpc.getTransaction(word(1)),
    { ...transaction, type: '0x4', accessList: [], authorizationList: [] },
  ],
  ['receipt', rpc.getReceipt(word(1)), receipt],
  ['block', rpc.getBlock(3, { full: true }), { ...block, withdrawals: [], nonce: '0x0' }],
])('decodes a mangled %s whole, or gives a coded error', (_, { decode }, sample) => {
  const isWhole = (value) =>
    typeof value === 'object' && value
      ? Object.values(value).every(isWhole)
      : value !== undefined && !Number.isNaN(value)
  const junk = fc.oneof(fc.jsonValue(), fc.stringMatching(/^0x[0-9a-g]{0,70}$/))
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(sample)), junk, (key, value) => {
      let decoded = null
      try {
        decoded = decode({ ...sample, [key]: value })
      } catch (error) {
        return void expect(error.code).toBe('rpc.invalid-result')
      }
      expect(isWhole(decoded)).toBe(true)
    }),
    { seed, numRuns: 500 },
  )
})
