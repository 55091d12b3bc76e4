import { describe, expect, it } from 'vitest'
import { inspectTypedData, parseTypedData } from './index.js'
import { mail } from './mail.fixture.js'
import { sample } from './sample.fixture.js'

const found = (typedData, options) =>
  inspectTypedData(typedData, options).map(({ code, path }) => `${code} ${path}`)
const max = (bits) => 2n ** BigInt(bits) - 1n
const address = mail.message.to.wallet
const soon = 1_900_000_000

it('finds nothing in the example of the EIP', () => {
  expect(found(mail, { chainId: 1n })).toEqual([])
})

describe('undeclared keys', () => {
  it('reports them at every level, before and after parsing', () => {
    const typedData = sample(
      { EIP712Domain: 'uint256 chainId', M: 'P[] x', P: 'bool y' },
      {
        x: [{ y: true }, { y: true, z: null }],
        totalOriginalConsiderationItems: 2,
        unset: undefined,
      },
    )
    const expected = [
      'domain.name',
      'message.totalOriginalConsiderationItems',
      'message.x[1].z',
    ].map((path) => `undeclared-key ${path}`)
    expect(found(typedData)).toEqual(expected)
    expect(found(parseTypedData(JSON.stringify(typedData)))).toEqual(expected)
  })

  it('reports the whole message when only the domain is signed', () => {
    const typedData = parseTypedData(sample({}, { amount: 1 }, { primaryType: 'EIP712Domain' }))
    expect(found(typedData)).toEqual(['undeclared-key message.amount'])
  })

  it('keeps a hostile key out of the terminal', () => {
    const [{ message }] = inspectTypedData(
      sample({ M: '' }, { [`\x1b\u202e${'a'.repeat(999)}`]: 1 }),
    )
    expect(message).toMatch(/^message\["\\u001b\\u\{202e\}a{62}…"\]: is not in the types/)
  })
})

describe('the domain', () => {
  it('warns of an empty one', () => {
    expect(found({ ...mail, domain: {} })).toEqual([
      'empty-domain domain',
      'missing-chain-id domain.chainId',
    ])
  })

  it('warns of another chain', () => {
    expect(inspectTypedData(mail, { chainId: 10 })).toEqual([
      {
        code: 'unexpected-chain-id',
        path: 'domain.chainId',
        message: 'domain.chainId: the signature is for chain 1, not chain 10',
      },
    ])
  })

  it('does not count a chain id that is present but not signed', () => {
    expect(found(sample({ EIP712Domain: 'string name', M: '' }, {}), { chainId: 1 })).toEqual([
      'missing-chain-id domain.chainId',
      'undeclared-key domain.chainId',
    ])
  })
})

describe('approvals', () => {
  const erc2612 = (value, deadline, extra) =>
    sample(
      { Permit: 'address owner,address spender,uint256 value,uint256 nonce,uint256 deadline' },
      { ...extra, owner: address, spender: address, value, nonce: 0, deadline },
      { primaryType: 'Permit' },
    )
  const dai = (allowed, expiry) =>
    sample(
      { Permit: 'address holder,address spender,uint256 nonce,uint256 expiry,bool allowed' },
      { holder: address, spender: address, nonce: 0, expiry, allowed },
      { primaryType: 'Permit' },
    )
  const permit2 = {
    PermitSingle: 'PermitDetails details,address spender,uint256 sigDeadline',
    PermitBatch: 'PermitDetails[] details,address spender,uint256 sigDeadline',
    PermitDetails: 'address token,uint160 amount,uint48 expiration,uint48 nonce',
    PermitWitnessTransferFrom:
      'TokenPermissions permitted,address spender,uint256 nonce,uint256 deadline,bytes32 witness',
    TokenPermissions: 'address token,uint256 amount',
  }
  const details = (amount, expiration) => ({ token: address, amount, expiration, nonce: 0 })
  const allowance = (primaryType, details, sigDeadline) =>
    sample(permit2, { details, spender: address, sigDeadline }, { primaryType })
  const transfer = (amount, deadline) =>
    sample(
      permit2,
      {
        permitted: { token: address, amount },
        spender: address,
        nonce: 0,
        deadline,
        witness: new Uint8Array(32),
      },
      { primaryType: 'PermitWitnessTransferFrom' },
    )

  it.each([
    ['an ordinary ERC-2612 permit', erc2612(10n ** 30n, soon), [], []],
    ['the largest ERC-2612 permit', erc2612(max(256), max(256)), ['value'], ['deadline']],
    [
      'one just below the largest',
      erc2612(`${max(256) - 1n}`, 9_999_999_999),
      ['value'],
      ['deadline'],
    ],
    ['the largest uint96', erc2612(max(96), soon), ['value'], []],
    ['a DAI permit', dai(true, soon), ['allowed'], []],
    ['a DAI permit with no expiry', dai(true, 0), ['allowed'], ['expiry']],
    ['a DAI revocation', dai(false, 0), [], []],
    ['a Permit2 allowance for one block', allowance('PermitSingle', details(5, 0), soon), [], []],
    [
      'a Permit2 signature with no deadline',
      allowance('PermitSingle', details(5, 0), max(256)),
      [],
      ['sigDeadline'],
    ],
    [
      'a Permit2 batch',
      allowance('PermitBatch', [details(5, soon), details(max(160), max(48))], soon),
      ['details[1].amount'],
      ['details[1].expiration'],
    ],
    ['a Permit2 transfer', transfer(max(256), soon), ['permitted.amount'], []],
    ['a Permit2 transfer with no deadline', transfer(5, max(256)), [], ['deadline']],
    ['what is no approval', sample({ M: 'uint256 value' }, { value: max(256) }), [], []],
  ])('judges %s', (_, typedData, unlimited, endless) => {
    expect(found(typedData)).toEqual([
      ...unlimited.map((field) => `unlimited-approval message.${field}`),
      ...endless.map((field) => `never-expiring-approval message.${field}`),
    ])
  })

  it('is not put off by an unsigned key that says nothing is allowed', () => {
    expect(found(erc2612(max(256), soon, { allowed: false }))).toContain(
      'unlimited-approval message.value',
    )
  })

  it('does not let a flood of other warnings push one out', () => {
    const flood = Object.fromEntries(Array.from({ length: 500 }, (_, i) => [`key${i}`, i]))
    const warnings = found(erc2612(max(256), soon, flood))
    expect(warnings).toHaveLength(101)
    expect(warnings).toContain('unlimited-approval message.value')
  })
})
