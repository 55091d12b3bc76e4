import { seed, thrownBy } from '@ethwright/testkit'
import fc from 'fast-check'
import { hashTypedData as viemHash } from 'viem'
import { expect, it } from 'vitest'
import { formatTypedData, hashTypedData, printTypedData } from './index.js'
import { mail } from './mail.fixture.js'
import { anyTypedData, sample, single } from './sample.fixture.js'

it('prints one value to a line, in the order of the types', () => {
  const typedData = sample(
    { M: 'P[] to,bytes data,int8[] none,bool ok', P: 'string name,address wallet' },
    { ok: false, none: [], data: '0xAB', to: [{ name: 'Bob', wallet: `0x${'b'.repeat(40)}` }] },
  )
  expect(printTypedData(typedData).split('\n')).toEqual([
    'domain (EIP712Domain)',
    '  name (string): "T"',
    '  chainId (uint256): 1',
    'message (M)',
    '  to (P[])',
    '    [0] (P)',
    '      name (string): "Bob"',
    `      wallet (address): ${mail.message.to.wallet}`,
    '  data (bytes): 0xab',
    '  none (int8[]): empty',
    '  ok (bool): false',
  ])
})

it('gives nodes of name, type, path and value', () => {
  expect(formatTypedData(single('uint8[]', ['0x10'])).message).toEqual({
    name: 'message',
    type: 'M',
    path: 'message',
    value: [
      {
        name: 'x',
        type: 'uint8[]',
        path: 'message.x',
        value: [{ name: '[0]', type: 'uint8', path: 'message.x[0]', value: '16' }],
      },
    ],
  })
})

it('shows nothing that is not hashed', () => {
  const domain = { name: 'T', version: 'decoy', chainId: 1 }
  const typedData = sample(
    { EIP712Domain: 'string name', M: 'bool x' },
    { x: true, y: 'decoy' },
    { domain },
  )
  expect(printTypedData(typedData)).toBe(
    'domain (EIP712Domain)\n  name (string): "T"\nmessage (M)\n  x (bool): true',
  )
  expect(Object.keys(formatTypedData({ ...mail, primaryType: 'EIP712Domain' }))).toEqual(['domain'])
})

it.each([
  ['pay \u202e001', String.raw`"pay \u{202e}001"`],
  ['\x1b[2J\u200b', String.raw`"\u{1b}[2J\u{200b}"`],
  ['a"\n  y (bool): true', String.raw`"a\"\u{a}  y (bool): true"`],
  [String.raw`\u{a}`, String.raw`"\\u{a}"`],
  ['naïve 日本 🚀', '"naïve 日本 🚀"'],
])('prints the string %j as %s', (text, printed) => {
  expect(printTypedData(single('string', text)).split('\n').at(-1)).toBe(`  x (string): ${printed}`)
})

it('shows a missing struct as missing under compat', () => {
  expect(printTypedData(sample({ M: 'M next' }, {}), { compat: 'metamask' })).toContain(
    'next (M): missing',
  )
})

it('refuses to print a small payload that would become a huge text', () => {
  const name = 'P'.repeat(16_000)
  const typedData = sample({ M: `${name}[] x`, [name]: '' }, { x: Array(10_000).fill({}) })
  expect(thrownBy(() => printTypedData(typedData))).toMatchObject({
    code: 'eip712.limit',
    details: { limit: 2 ** 24 },
  })
})

it('shows enough to compute the digest from the display alone', () => {
  const readBack = ({ type, value }, types) => {
    if (type.endsWith(']')) return value.map((item) => readBack(item, types))
    if (Array.isArray(value)) {
      types[type] = value.map(({ name, type }) => ({ name, type }))
      return Object.fromEntries(value.map((field) => [field.name, readBack(field, types)]))
    }
    if (type === 'bool') return value === 'true'
    if (type !== 'string') return type.includes('int') ? BigInt(value) : value
    return value.replace(/\\(?:u\{(\w+)\}|\\)/g, (_, code) =>
      code ? String.fromCodePoint(Number(`0x${code}`)) : '\\',
    )
  }
  const faithful = (typedData) => {
    const tree = formatTypedData(typedData)
    // An empty array shows no item, so its struct's definition has to come from the input.
    const types = { ...typedData.types }
    const shown = { domain: readBack(tree.domain, types), message: readBack(tree.message, types) }
    expect(viemHash({ ...shown, types, primaryType: tree.message.type })).toBe(
      hashTypedData(typedData),
    )
  }
  fc.assert(fc.property(anyTypedData({ recursive: true }), faithful), { seed })
})
