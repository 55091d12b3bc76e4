import { seed } from '@ethwright/testkit'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { createRegistry, describeTransaction } from './index.js'
import {
  ALICE,
  BOB,
  describeCall,
  descriptorOf,
  encode,
  linesOf,
  lookUp,
  SHOP,
  USDC,
  warningsOf,
} from './shop.fixture.js'

const PAY = 'pay(address to,uint256 amount,uint32 due,string memo)'
const pay = {
  intent: 'Pay',
  interpolatedIntent: 'Pay {amount} to {to}',
  fields: [
    { path: 'to', label: 'To', format: 'addressName' },
    { path: 'amount', label: 'Amount', format: 'tokenAmount', params: { token: USDC } },
    { path: 'due', label: 'Due', format: 'date', params: { encoding: 'timestamp' } },
    { path: 'memo', label: 'Memo', format: 'raw' },
  ],
}
const registry = createRegistry({ 'shop.json': descriptorOf({ [PAY]: pay }) })
const data = encode(PAY, [BOB, 12_500_000n, 1772323200, 'tea'])
const describeWith = (fields, options = { lookUp }) =>
  describeTransaction(registry, { chainId: 1, to: SHOP, data, ...fields }, options)

it('describes a call', async () => {
  expect(await describeWith({})).toEqual({
    intent: 'Pay',
    interpolatedIntent: `Pay 12.5 USDC to ${BOB}`,
    owner: 'Shop',
    fields: [
      { label: 'To', value: BOB },
      { label: 'Amount', value: '12.5 USDC' },
      { label: 'Due', value: '2026-03-01 00:00:00Z' },
      { label: 'Memo', value: 'tea' },
    ],
    warnings: [],
  })
})

it.for([{ chainId: undefined }, { to: null }, { data: '0x' }, { data: '0x12345678' }])(
  'has nothing for %o',
  async (fields) => {
    expect(await describeWith(fields)).toBeNull()
  },
)

it('warns of ether and of a delegation that go with the call', async () => {
  const { warnings } = await describeWith({ value: 10n ** 18n + 1n, authorizationList: [{}] })
  expect(warnings.map(({ code }) => code)).toEqual(['delegation', 'ether-sent'])
  expect(warnings[1].message).toContain('1.000000000000000001 ETH')
})

it("guesses no currency for a chain that it does not know, and takes the look-up's", async () => {
  const file = descriptorOf({
    'f()': { fields: [{ path: '@.value', label: 'V', format: 'amount' }] },
  })
  file.context.contract.deployments[0].chainId = 987654321
  const transaction = { chainId: 987654321, to: SHOP, data: encode('f()'), value: 15n }
  const show = (chain) =>
    describeTransaction(createRegistry({ file }), transaction, { lookUp: { chain } })
  expect(linesOf(await show())).toEqual(['V: 15'])
  const currency = { symbol: 'X', decimals: 1 }
  expect(linesOf(await show(() => ({ name: 'Ours', currency })))).toEqual(['V: 1.5 X'])
})

describe('calldata that the arguments do not account for', () => {
  const word = (n) => n.toString(16).padStart(64, '0')
  const head = data.slice(0, 10 + 3 * 64)
  const memo = data.slice(10 + 4 * 64)

  it.for([
    ['bytes at the end', `${data}beef`],
    ['a gap before a value', `${head}${word(160)}${word(666)}${memo}`],
  ])('shows the values, and warns of %s', async ([, changed]) => {
    const description = await describeWith({ data: changed })
    expect(description.fields).toHaveLength(4)
    expect(warningsOf(description)).toEqual(['unaccounted-calldata data'])
  })

  it.for([
    ['dirty padding of an address', `${data.slice(0, 10)}ff${data.slice(12)}`],
    ['a number too large for its type', `${data.slice(0, 138)}ff${data.slice(140)}`],
    ['a cut', data.slice(0, 100)],
  ])('shows no value after %s', async ([, changed]) => {
    const description = await describeWith({ data: changed })
    expect(description).toMatchObject({ fields: [], interpolatedIntent: undefined })
    expect(warningsOf(description)).toEqual(['unaccounted-calldata data'])
  })
})

describe('nested calls', () => {
  const RUN = 'run(address to,uint256 value,bytes data)'
  const params = { calleePath: 'to', amountPath: 'value', spenderPath: '@.to' }
  const run = { fields: [{ path: 'data', label: 'Call', format: 'calldata', params }] }
  const files = { 'till.json': descriptorOf({ [PAY]: pay }, { address: ALICE }) }

  it("describes one by its callee's descriptor, and passes its warnings up", async () => {
    const description = await describeCall(RUN, run, [ALICE, 1n, data], { files })
    expect(description.fields[0].value.interpolatedIntent).toBe(`Pay 12.5 USDC to ${BOB}`)
    expect(warningsOf(description)).toEqual(['ether-sent run.data > value'])
  })

  it('shows one to another contract raw, and says where it and its ether go', async () => {
    const description = await describeCall(RUN, run, [BOB, 10n ** 18n, data], { files })
    expect(description.fields[0].value).toBe(data)
    expect(warningsOf(description)).toEqual(['ether-sent run.data', 'undescribed-call run.data'])
    expect(description.warnings[0].message).toBe(`run.data: 1 ETH is sent to ${BOB}`)
  })

  it('takes the selector from a parameter', async () => {
    const fields = [{ ...run.fields[0], params: { ...params, selector: data.slice(0, 10) } }]
    const args = [ALICE, 0n, `0x${data.slice(10)}`]
    const description = await describeCall(RUN, { fields }, args, { files })
    expect(description.fields[0].value.intent).toBe('Pay')
  })

  it("does not ask the look-up about another chain's tokens", async () => {
    const till = structuredClone(files['till.json'])
    till.context.contract.deployments[0].chainId = 10
    const fields = [{ ...run.fields[0], params: { ...params, chainId: 10 } }]
    const description = await describeCall(RUN, { fields }, [ALICE, 0n, data], { files: { till } })
    expect(linesOf(description.fields[0].value)).toContain('Amount: 12500000')
  })

  it('stops at four levels', async () => {
    let inner = '0x'
    for (let i = 0; i < 6; i++) inner = encode(RUN, [SHOP, 0n, inner])
    const description = await describeCall(RUN, run, [SHOP, 0n, inner])
    expect(warningsOf(description)).toEqual([`undescribed-call ${'run.data > '.repeat(4)}run.data`])
  })

  it('shows no value, rather than some, where calls multiply past the limit', async () => {
    let inner = '0x'
    for (let i = 0; i < 4; i++) inner = encode(RUN, [SHOP, 0n, inner])
    const fields = Array(50).fill(run.fields[0])
    const description = await describeCall(RUN, { fields }, [SHOP, 0n, inner])
    expect(description.fields).toEqual([])
    expect(warningsOf(description)).toEqual(['too-large data'])
  })
})

it('asks each question once, in lowercase, and stops when aborted', async () => {
  const asked = []
  const controller = new AbortController()
  const token = (address) => {
    asked.push(address)
    controller.abort()
    return new Promise(() => {})
  }
  const twice = descriptorOf({ [PAY]: { fields: [pay.fields[1], pay.fields[1]] } })
  const transaction = { chainId: 1, to: SHOP, data }
  const options = { lookUp: { token }, signal: controller.signal }
  const described = describeTransaction(createRegistry({ twice }), transaction, options)
  await expect(described).rejects.toMatchObject({ code: 'signal.aborted' })
  expect(asked).toEqual([USDC.toLowerCase()])
})

it('names a wrong argument', async () => {
  const code = 'erc7730.invalid-argument'
  await expect(describeWith({}, { lookup: lookUp })).rejects.toMatchObject({ code })
  await expect(describeWith({}, { lookUp: () => {} })).rejects.toMatchObject({ code })
  await expect(describeTransaction({}, { data })).rejects.toMatchObject({ code })
  await expect(describeTransaction(registry, data)).rejects.toMatchObject({ code })
})

describe('properties', () => {
  const hex = (size) =>
    fc
      .uint8Array({ minLength: size, maxLength: size })
      .map((bytes) => `0x${Buffer.from(bytes).toString('hex')}`)
  const values = [hex(20), fc.bigInt(0n, 2n ** 256n - 1n), fc.nat(), fc.string({ unit: 'binary' })]
  const show = (args) => describeWith({ data: encode(PAY, args) })

  it('changes the field of any value that changes, if only by one', async () => {
    const property = fc.asyncProperty(
      fc.tuple(...values),
      fc.tuple(...values),
      async (args, others) => {
        const before = await show(args)
        for (const [i, other] of [...others.entries(), [1, args[1] ^ 1n], [2, args[2] ^ 1]]) {
          if (other === args[i]) continue
          const after = await show(args.with(i, other))
          expect(after.fields[i]).not.toEqual(before.fields[i])
        }
      },
    )
    await fc.assert(property, { seed })
  })

  it('changes the description when any byte of the arguments changes', async () => {
    const before = await describeWith({})
    for (let at = 10; at < data.length; at += 2) {
      const byte = (Number.parseInt(data.slice(at, at + 2), 16) ^ 1).toString(16).padStart(2, '0')
      const changed = data.slice(0, at) + byte + data.slice(at + 2)
      expect(await describeWith({ data: changed })).not.toEqual(before)
    }
  })

  it('gives null on any other chain, and for any other address', async () => {
    const chainIds = fc.bigInt(2n, 2n ** 64n)
    const property = fc.asyncProperty(chainIds, hex(20), async (chainId, to) => {
      expect(await describeWith({ chainId })).toBeNull()
      expect(await describeWith({ to })).toBeNull()
    })
    await fc.assert(property, { seed })
  })

  it('lets no control or bidirectional character through, whoever wrote it', async () => {
    const unsafe = fc.constantFrom('\n', '\x1b', '\x85', '\u202e', '\u2066', '\u200b', '\u2028')
    const property = fc.asyncProperty(fc.string(), unsafe, async (start, character) => {
      const text = start.replace(/[{}$]/g, '') + character
      const field = (path, format, params) => ({ path, label: text, format, params })
      const fields = [
        field('to', 'addressName'),
        field('memo', 'raw'),
        field('due', 'enum', { $ref: '$.metadata.enums.e' }),
        field('due', 'unit', { base: text }),
        field('due', 'nftName', { collection: BOB }),
        field('due', 'chainId'),
        field('amount', 'tokenAmount', { token: USDC, threshold: 0, message: text }),
        { label: text, fields: [{ label: text, value: text }] },
      ]
      const format = { intent: { [text]: text }, interpolatedIntent: `${text}{memo}`, fields }
      const currency = { symbol: text, decimals: 0 }
      const description = await describeCall(PAY, format, [BOB, 1n, 7, text], {
        metadata: { owner: text, enums: { e: { 7: text } } },
        lookUp: {
          token: () => currency,
          localName: () => text,
          collection: () => text,
          chain: () => ({ name: text, currency }),
        },
      })
      JSON.stringify(description, (_, value) => {
        if (typeof value === 'string') expect(value).not.toContain(character)
        return value
      })
    })
    await fc.assert(property, { seed })
  })
})
