import { setCryptoBackend } from '@ethwright/primitives'
import { thrownBy } from '@ethwright/testkit'
import { concat, hexToBytes, keccak256, stringToHex } from 'viem'
import { afterEach, describe, expect, it } from 'vitest'
import { hashStruct, hashTypedData, parseTypedData } from './index.js'
import { mail } from './mail.fixture.js'
import { sample, single } from './sample.fixture.js'

function refusal(typedData) {
  const { code, details, message } = thrownBy(() => hashTypedData(typedData))
  expect(message.startsWith(details.path.slice(0, 80))).toBe(true)
  return [code, details.path]
}

describe('refusals', () => {
  it.each([
    ['bool', 'false', 'eip712.invalid-value'],
    ['bool', 1, 'eip712.invalid-value'],
    ...['', ' 1', '1e3', '0x', '1.0', '0b1', 1.5, 2 ** 53, Number.NaN, true, [1]].map((value) => [
      'uint256',
      value,
      'eip712.invalid-value',
    ]),
    ['uint8', 256, 'eip712.out-of-range'],
    ['uint8', -1, 'eip712.out-of-range'],
    ['int8', 128, 'eip712.out-of-range'],
    ['int8', '-129', 'eip712.out-of-range'],
    ['uint256', 2n ** 256n, 'eip712.out-of-range'],
    ['bytes', 'hello', 'hex.invalid'],
    ['bytes', '0x123', 'hex.invalid'],
    ['bytes4', '0x12', 'hex.wrong-size'],
    ['string', 5, 'text.invalid'],
    ['string', 'cut \ud83d', 'text.invalid'],
    ['address', '0x1234', 'address.invalid'],
    ['address', mail.message.from.wallet.replace('CD', 'cD'), 'address.checksum'],
    ['uint8[2]', [1, 2, 3], 'eip712.invalid-value'],
    ['uint8[]', '12', 'eip712.invalid-value'],
    ['uint8', undefined, 'eip712.missing-field'],
    ['string', null, 'eip712.missing-field'],
  ])('refuses the %s %o', (type, value, code) => {
    expect(refusal(single(type, value))).toEqual([code, 'message.x'])
  })

  it('says what did not fit, and where', () => {
    const typedData = sample(
      { M: 'P[] to', P: 'uint8 amount' },
      { to: [{ amount: 1 }, { amount: 300 }] },
    )
    expect(thrownBy(() => hashTypedData(typedData)).message).toBe(
      'message.to[1].amount: 300 does not fit uint8 (0 to 255)',
    )
  })

  it('refuses a hole in an array, and an array in place of a struct', () => {
    expect(refusal(single('bool[]', Array(1)))).toEqual(['eip712.missing-field', 'message.x[0]'])
    expect(refusal(sample({ M: 'uint8 length' }, [1]))).toEqual(['eip712.invalid-value', 'message'])
  })

  it('never pads a salt', () => {
    expect(refusal({ ...mail, domain: { salt: '0x89' } })).toEqual([
      'hex.wrong-size',
      'domain.salt',
    ])
  })

  it('refuses a domain that lacks a declared field', () => {
    const typedData = sample({ EIP712Domain: 'string version', M: '' }, {})
    expect(refusal(typedData)).toEqual(['eip712.missing-field', 'domain.version'])
  })

  it.each([
    'uint',
    'int[]',
    'uint7',
    'uint08',
    'uint0',
    'int264',
    'bytes0',
    'bytes33',
    'byte',
    'tuple',
    'bool[',
    'bool[01]',
    'bool[-1]',
    'bool[]x',
    '[]',
    'Nobody',
  ])('refuses the type %s', (type) => {
    expect(refusal(single(type, 1))).toEqual(['eip712.invalid-type', 'types.M[0].type'])
  })

  it.each(['a,b', 'a b', 'a)', 'a[0]', 'a\n', 'a\u202e', 'a\u3164', '', 5])(
    'refuses the name %j',
    (name) => {
      const inField = { ...sample({}, { [name]: true }), types: { M: [{ name, type: 'bool' }] } }
      expect(refusal(inField)).toEqual(['eip712.invalid-type', 'types.M[0].name'])
      const inType = {
        ...sample({}, { x: {} }),
        types: { M: [{ name: 'x', type: name }], [name]: [] },
      }
      expect(refusal(inType)).toEqual(['eip712.invalid-type', 'types.M[0].type'])
    },
  )

  it('refuses a repeated field, and a struct named as a built-in type', () => {
    expect(refusal(sample({ M: 'bool x,uint8 x' }, {}))).toEqual([
      'eip712.invalid-type',
      'types.M[1].name',
    ])
    expect(refusal(sample({ M: 'address x', address: '' }, {}))).toEqual([
      'eip712.invalid-type',
      'types.address',
    ])
  })

  it.each([
    ['names no struct', { M: '' }, 'Other'],
    ['is inherited by every object', { M: '' }, 'constructor'],
    ['is left out with two candidates', { M: '', N: '' }, undefined],
    ['is left out with no struct', {}, undefined],
    ['is left out with a cycle', { M: 'N[] n', N: 'M[] m' }, undefined],
    ['is left out with a cycle and a bystander', { M: 'N[] n', N: 'M[] m', O: '' }, undefined],
  ])('refuses a primary type that %s', (_, structs, primaryType) => {
    expect(refusal(sample(structs, {}, { primaryType }))).toEqual([
      'eip712.primary-type',
      'primaryType',
    ])
  })

  it.each(['types', 'domain'])('refuses typed data without %s', (key) => {
    expect(refusal({ ...mail, [key]: undefined })).toEqual(['eip712.invalid-value', key])
  })
})

describe('limits', () => {
  afterEach(() => setCryptoBackend({}))

  function countHashedBytes() {
    const count = { bytes: 0 }
    setCryptoBackend({
      keccak256(bytes) {
        count.bytes += bytes.length
        return keccak256(bytes, 'bytes')
      },
    })
    return count
  }

  const tree = (depth, width = 1) => {
    let node = { kids: [] }
    for (let i = 1; i < depth; i++) node = { kids: Array(width).fill(node) }
    return node
  }

  it('hashes 100,000 structs with a fixed amount of hashing for each', () => {
    const { types, message } = sample(
      { M: 'P[] x', P: 'bool y' },
      { x: Array(100_000).fill({ y: false }) },
    )
    const item = keccak256(concat([keccak256(stringToHex('P(bool y)')), `0x${'00'.repeat(32)}`]))
    const items = keccak256(Buffer.concat(Array(100_000).fill(hexToBytes(item))))
    const expected = keccak256(concat([keccak256(stringToHex('M(P[] x)P(bool y)')), items]))
    const count = countHashedBytes()
    expect(hashStruct(types, 'M', message)).toBe(expected)
    expect(count.bytes).toBeLessThan(100_000 * 96 + 200)
  })

  it('accepts 256 levels and no more', () => {
    expect(hashTypedData(sample({ M: 'M[] kids' }, tree(128)))).toMatch(/^0x/)
    expect(refusal(sample({ M: 'M[] kids' }, tree(129)))[0]).toBe('eip712.limit')
  })

  const cyclic = { kids: [] }
  cyclic.kids.push(cyclic)
  const chain = Object.fromEntries(
    Array.from({ length: 10_000 }, (_, i) => [`S${i}`, `S${i + 1} x`]),
  )

  it.each([
    ['a value 10,000 deep', () => sample({ M: 'M[] kids' }, tree(10_000))],
    ['a value that holds itself', () => sample({ M: 'M[] kids' }, cyclic)],
    ['a small object that unfolds to 2^60 values', () => sample({ M: 'M[] kids' }, tree(60, 2))],
    ['an array of four billion items', () => single('bool[]', Array(4e9))],
    ['a string past the size', () => single('string', 'a'.repeat(2 ** 25))],
    ['types 10,000 deep', () => sample({ M: 'S0 x', ...chain }, {})],
    ['a type string past its length', () => single(`bool${'[]'.repeat(20_000)}`, [])],
  ])('refuses %s before it hashes anything', (_, make) => {
    const count = countHashedBytes()
    const error = thrownBy(() => hashTypedData(make()))
    expect(error.code).toBe('eip712.limit')
    expect(error.message.length).toBeLessThan(200)
    expect(count.bytes).toBe(0)
  })

  it('refuses JSON that is too deep or too large, and an undeclared value that holds itself', () => {
    expect(thrownBy(() => parseTypedData('['.repeat(10_000))).code).toBe('file.limit')
    expect(thrownBy(() => parseTypedData(' '.repeat(2 ** 25 + 1))).code).toBe('file.limit')
    expect(thrownBy(() => parseTypedData(sample({ M: '' }, cyclic))).code).toBe('eip712.limit')
  })
})
