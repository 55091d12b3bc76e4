import { describe, expect, it } from 'vitest'
import { ALICE, BOB, describeCall, linesOf, USDC, warningsOf } from './shop.fixture.js'

const raw = (path, more) => ({ path, label: path, format: 'raw', ...more })
const amount = (path, tokenPath) => ({
  path,
  label: 'Pay',
  format: 'tokenAmount',
  params: { tokenPath },
})

describe('paths', () => {
  const list = (...paths) =>
    describeCall('f(uint8[] a)', { fields: paths.map((path) => raw(path)) }, [[5, 6, 7]])

  it.for([
    ['a.[]', '5 6 7'],
    ['#.a', '5 6 7'],
    ['a[0]', '5'],
    ['a.[-1]', '7'],
    ['a.[1:]', '6 7'],
    ['a.[:-1]', '5 6'],
    ['a.[3]', ''],
    ['a.length', '3'],
  ])('%s selects "%s"', async ([path, expected]) => {
    expect((await list(path)).fields.map(({ value }) => value).join(' ')).toBe(expected)
  })

  it('warns of each item that is left out', async () => {
    expect(warningsOf(await list('a.[0]'))).toEqual(['hidden-field f.a[1]', 'hidden-field f.a[2]'])
    expect(warningsOf(await list('a.length'))).toEqual(['hidden-field f.a'])
  })

  it('gives no description by a descriptor that names a field the type lacks', async () => {
    expect(await list('b')).toBeNull()
  })

  it('cuts bytes, and warns unless the slices cover them', async () => {
    const route = `${USDC}0001f4${BOB.slice(2)}`.toLowerCase()
    const fields = [amount('n', 'route.[0:20]'), raw('route.[-20:]', { format: 'addressName' })]
    const show = (all) => describeCall('f(uint256 n,bytes route)', { fields: all }, [1n, route])
    const partly = await show(fields)
    expect(linesOf(partly)).toEqual(['Pay: 0.000001 USDC', `route.[-20:]: ${BOB}`])
    expect(warningsOf(partly)).toEqual(['hidden-field f.route'])
    expect(warningsOf(await show([...fields, raw('route.[20:23]')]))).toEqual([])
  })

  it('warns of flags above an address in a word, and not of zeros', async () => {
    const fields = [raw('word.[-20:]', { format: 'addressName' })]
    const show = (word) => describeCall('f(uint256 word)', { fields }, [word])
    expect(warningsOf(await show(BigInt(BOB)))).toEqual([])
    expect(warningsOf(await show(BigInt(BOB) + 2n ** 255n))).toEqual(['hidden-field f.word'])
  })

  it('reads the container', async () => {
    const fields = ['@.from', '@.value', '@.chainId'].map((path) => raw(path))
    const transaction = { from: ALICE, value: 0 }
    const description = await describeCall('f()', { fields }, [], { transaction })
    expect(linesOf(description)).toEqual([`@.from: ${ALICE}`, '@.value: 0', '@.chainId: 1'])
    expect(linesOf(await describeCall('f()', { fields }, []))[0]).toBe('@.from: Sender')
  })
})

describe('arrays and groups', () => {
  const signature = 'f(uint256[] n,address[] tokens)'
  const args = [
    [1n, 2n],
    [BOB, USDC],
  ]

  it.for(['tokens.[]', 'tokens'])('pairs each item with its own in %s', async (path) => {
    const format = { fields: [amount('n.[]', path)] }
    const description = await describeCall(signature, format, args)
    expect(linesOf(description)).toEqual(['Pay: 1', 'Pay: 0.000002 USDC'])
    expect(await describeCall(signature, format, [[1n, 2n], [USDC]])).toBeNull()
  })

  it('bundles arrays of one length, and no others', async () => {
    const format = { fields: [{ iteration: 'bundled', fields: [raw('tokens.[]'), raw('n.[]')] }] }
    const { fields } = await describeCall(signature, format, args)
    expect(fields.map(({ value }) => value)).toEqual([BOB, '1', USDC, '2'])
    expect(await describeCall(signature, format, [[], [BOB]])).toBeNull()
  })

  it('goes through a group for each item, under its headings', async () => {
    const inner = [
      { ...amount('n.[]', 'token'), separator: 'Part {index}' },
      amount('#.fee', '#.coin'),
    ]
    const description = await describeCall(
      'f((address token,uint256[] n)[] legs,uint256 fee,address coin)',
      { fields: [{ path: 'legs.[]', label: 'Legs', fields: inner }] },
      [
        [
          [USDC, [1_000_000n]],
          [BOB, [2n]],
        ],
        3n,
        BOB,
      ],
    )
    expect(linesOf(description).join('|')).toBe(
      'Legs: |Part 0: |Pay: 1 USDC|Pay: 3|Part 0: |Pay: 2|Pay: 3',
    )
  })
})

describe('visibility', () => {
  const show = (visible, to) =>
    describeCall('f(address to)', { fields: [raw('to', { visible })] }, [to])

  it.for([
    ['never', []],
    [{ ifNotIn: [BOB] }, []],
    [{ mustMatch: [BOB.toLowerCase()] }, []],
    ['optional', [`to: ${BOB}`]],
    [{ ifNotIn: [ALICE] }, [`to: ${BOB}`]],
  ])('follows %j, and warns of whatever it hides', async ([visible, lines]) => {
    const description = await show(visible, BOB)
    expect(linesOf(description)).toEqual(lines)
    expect(warningsOf(description)).toEqual(lines.length ? [] : ['hidden-field f.to'])
  })

  it('gives no description where a value must match and does not', async () => {
    expect(await show({ mustMatch: [ALICE] }, BOB)).toBeNull()
  })
})

it('takes a constant from a map, and gives no description for a key that it lacks', async () => {
  const token = { map: '$.metadata.maps.coins', keyPath: 'pool' }
  const format = { fields: [{ path: 'n', label: 'Pay', format: 'tokenAmount', params: { token } }] }
  const options = { metadata: { maps: { coins: { values: { 7: USDC } } } } }
  const show = (pool) => describeCall('f(uint256 n,uint8 pool)', format, [1n, pool], options)
  expect(linesOf(await show(7))).toEqual(['Pay: 0.000001 USDC'])
  expect(await show(8)).toBeNull()
})

it("lets a field's tokenPath replace its definition's token", async () => {
  const definitions = { pay: { label: 'Pay', format: 'tokenAmount', params: { token: BOB } } }
  const fields = [{ path: 'n', $ref: '$.display.definitions.pay', params: { tokenPath: 'coin' } }]
  const description = await describeCall('f(uint256 n,address coin)', { fields }, [1n, USDC], {
    definitions,
  })
  expect(linesOf(description)).toEqual(['Pay: 0.000001 USDC'])
})

it.for([
  ['Pay {n.[]} to {#.to}', `Pay 1 and 2 to ${BOB}`],
  ['Pay {{{n[1]}}} at {$.metadata.owner}', 'Pay {2} at Shop'],
  ['Say {memo}', 'Say {to}'],
  ['Keep {secret}', undefined],
  ['Pay {nothing}', undefined],
  ['Pay {n.[2]}', undefined],
  ['Pay {to', undefined],
])('interpolates "%s"', async ([interpolatedIntent, expected]) => {
  const fields = [raw('n.[]'), raw('to'), raw('memo'), raw('secret', { visible: 'never' })]
  const description = await describeCall(
    'f(uint8[] n,address to,string memo,uint8 secret)',
    { interpolatedIntent, fields },
    [[1, 2], BOB, '{to}', 9],
  )
  expect(description.interpolatedIntent).toBe(expected)
})

describe('signed text in a sentence', () => {
  const sentenceOf = async (interpolatedIntent, memo) => {
    const format = { interpolatedIntent, fields: [raw('memo'), raw('to')] }
    return (await describeCall('f(string memo,address to)', format, [memo, BOB])).interpolatedIntent
  }

  it.for(['tea to alice.eth', 'tea\u2800to\u2800Alice', 'tea\u00a0', '_'.repeat(300)])(
    'cannot pass for the rest of it, or push that out of sight: %s',
    async (memo) => {
      expect(await sentenceOf('Pay for {memo} to {to}', memo)).toBeUndefined()
      expect(await sentenceOf('Pay {to} for {memo}', memo)).toBe(`Pay ${BOB} for ${memo}`)
    },
  )

  it('may stand anywhere if it is one word', async () => {
    expect(await sentenceOf('Pay for {memo} to {to}', 'tea')).toBe(`Pay for tea to ${BOB}`)
  })
})

it("counts an array's items in a sentence, as ERC-7730's airdrop does", async () => {
  const interpolatedIntent = 'Airdrop to {all[0]} ({all.length} in all)'
  const format = { interpolatedIntent, fields: [raw('all[0]')] }
  const description = await describeCall('f(address[] all)', format, [[BOB, ALICE]])
  expect(description.interpolatedIntent).toBe(`Airdrop to ${BOB} (2 in all)`)
})

it("takes mustBe, as the schema spells ERC-7730's mustMatch, and null in a rule", async () => {
  const fields = [raw('a', { visible: { mustBe: [null, 1] } })]
  expect(linesOf(await describeCall('f(uint8 a)', { fields }, [1]))).toEqual([])
  expect(await describeCall('f(uint8 a)', { fields }, [0])).toBeNull()
})

it('shows a constant that is a fraction', async () => {
  const fields = [{ label: 'Fee', value: 0.25 }]
  expect(linesOf(await describeCall('f()', { fields }, []))).toEqual(['Fee: 0.25'])
})
