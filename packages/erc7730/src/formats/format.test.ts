import * as viemChains from 'viem/chains'
import { describe, expect, it } from 'vitest'
import { ALICE, BOB, describeCall, USDC, warningsOf } from '../shop.fixture.js'
import { MORE_CHAINS } from './chains.js'

const ETHER = '0xEeeeeEeeeEeEeeEeEeEeeEEEeeeeEeeeeeeeEEeE'
const ZERO = `0x${'0'.repeat(40)}`
const token = USDC
const metadata = { enums: { mode: { 1: 'stable', True: 'Yes' } }, constants: { unit: 'bps' } }
const known = {
  localName: (address) => (address === BOB.toLowerCase() ? 'Bob' : undefined),
  ensName: async (address) => (address === ALICE.toLowerCase() ? 'vitalik.eth' : null),
  collection: () => 'BoredApeYachtClub',
  blockTime: (height) => (height === 19332140n ? 1709197235 : undefined),
}

async function show(type, value, format, params, lookUp = known, more = {}) {
  const fields = [{ path: 'x', label: 'X', format, params, ...more }]
  const description = await describeCall(`f(${type} x)`, { fields }, [value], { metadata, lookUp })
  return [description.fields[0].value, ...description.warnings.map(({ code }) => code)]
}

// Where ERC-7730 has an example of a format, it is here.
it.for([
  ['uint256', 1000n, 'raw', {}, '1000'],
  ['int8', -3, 'raw', {}, '-3'],
  ['bool', false, 'raw', {}, 'false'],
  ['bytes', '0x123456789a', 'raw', {}, '0x123456789a'],
  ['address', BOB.toLowerCase(), 'raw', {}, BOB],
  ['string', 'a\n\u202e\\u{a}', 'raw', {}, 'a\\u{a}\\u{202e}\\\\u{a}'],
  ['(string a,uint8[] b)', ['x", b', [1, 2]], 'raw', {}, '(a: "x\\", b", b: [1, 2])'],
  ['uint256', 0x2c1c986f1c48000n, 'amount', {}, '0.19866144 ETH'],
  ['uint256', 10n ** 30n + 1n, 'amount', {}, '1000000000000.000000000000000001 ETH'],
  ['uint256', 1_000_000n, 'tokenAmount', { token }, '1 USDC'],
  ['uint256', 254n, 'tokenAmount', { token, threshold: '0xff' }, '0.000254 USDC'],
  ['uint256', 1n, 'tokenAmount', { token, chainId: 1 }, '0.000001 USDC'],
  [
    'uint256',
    2n * 10n ** 15n,
    'tokenAmount',
    { token: ETHER, nativeCurrencyAddress: [ZERO, ETHER.toLowerCase()] },
    '0.002 ETH',
  ],
  ['uint256', 1036n, 'nftName', { collection: BOB }, 'BoredApeYachtClub #1036'],
  ['uint256', 1709191632n, 'date', { encoding: 'timestamp' }, '2024-02-29 07:27:12Z'],
  ['uint256', 19332140n, 'date', { encoding: 'blockheight' }, '2024-02-29 09:00:35Z'],
  ['uint256', 8250n, 'duration', {}, '02:17:30'],
  ['uint256', 604_800n, 'duration', {}, '168:00:00'],
  ['uint256', 10n, 'unit', { base: 'h' }, '10h'],
  ['uint256', 15n, 'unit', { base: 'd', decimals: 1 }, '1.5d'],
  ['uint256', 36_000n, 'unit', { base: 's', prefix: true }, '36ks'],
  ['uint256', 1_234_567_891n, 'unit', { base: 'W', prefix: true }, '1.234567891GW'],
  ['int256', -2n, 'unit', { base: 's', decimals: 4, prefix: true }, '-200µs'],
  ['uint256', 5n, 'unit', { base: '$.metadata.constants.unit' }, '5bps'],
  ['uint8', 1, 'enum', { $ref: '$.metadata.enums.mode' }, 'stable'],
  ['bool', true, 'enum', { $ref: '$.metadata.enums.mode' }, 'Yes'],
  ['uint256', 1n, 'chainId', {}, 'Ethereum Mainnet'],
  ['uint256', 8453n, 'chainId', {}, 'Base'],
  ['address', ALICE, 'addressName', {}, 'vitalik.eth'],
  ['address', BOB, 'addressName', {}, 'Bob'],
  ['address', ALICE, 'addressName', { sources: ['local'] }, ALICE],
  ['address', BOB, 'addressName', { sources: ['ens'] }, BOB],
  ['uint256', BigInt(BOB), 'addressName', {}, 'Bob'],
  ['address', ZERO, 'addressName', { senderAddress: ZERO }, 'Sender'],
  ['address', USDC, 'tokenTicker', {}, 'USDC'],
  [
    'bytes',
    '0x00010000010114d8da6bf26964af9d7eed9e03e53415d37aa96045',
    'interoperableAddressName',
    {},
    `${ALICE}@eip155:1#4CA88C9C`,
  ],
])('shows the %s %s as %s', async ([type, value, format, params, expected]) => {
  expect(await show(type, value, format, params)).toEqual([expected])
})

it.for([
  [
    'uint256',
    255n,
    'tokenAmount',
    { token, threshold: '0xff' },
    'Unlimited USDC',
    'unlimited-amount',
  ],
  [
    'uint256',
    2n ** 96n - 1n,
    'tokenAmount',
    { token },
    '79228162514264337593543.950335 USDC',
    'unlimited-amount',
  ],
  ['uint256', 7n, 'tokenAmount', { token: BOB }, '7', 'unknown-token'],
  ['uint256', 7n, 'tokenAmount', {}, '7', 'unknown-token'],
  ['uint256', 7n, 'tokenAmount', { token, chainId: 10 }, '7', 'unknown-token'],
  ['address', BOB, 'tokenTicker', {}, BOB, 'unknown-token'],
  ['uint256', 987654321n, 'chainId', {}, '987654321', 'unknown-chain'],
  [
    'uint48',
    2 ** 48 - 1,
    'date',
    { encoding: 'timestamp' },
    '281474976710655',
    'unformatted-value',
  ],
  ['uint256', 5n, 'date', { encoding: 'blockheight' }, '5', 'unformatted-value'],
  ['uint8', 2, 'enum', { $ref: '$.metadata.enums.mode' }, '2', 'unformatted-value'],
  [
    'string',
    'toString',
    'enum',
    { $ref: '$.metadata.enums.mode' },
    'toString',
    'unformatted-value',
  ],
  ['uint256', 2n ** 160n, 'addressName', {}, `${2n ** 160n}`, 'unformatted-value'],
  ['string', '100', 'amount', {}, '100', 'unformatted-value'],
  ['bytes', '0x0001', 'interoperableAddressName', {}, '0x0001', 'unformatted-value'],
  ['uint256', 1n, 'colour', {}, '1', 'unformatted-value'],
])('warns of the %s %s as %s', async ([type, value, format, params, ...expected]) => {
  expect(await show(type, value, format, params)).toEqual(expected)
})

it('gives the real amount when a threshold hides one that is not unlimited', async () => {
  const params = { token, threshold: 0, message: '1' }
  const fields = [{ path: 'x', label: 'Pay', format: 'tokenAmount', params }]
  const { warnings } = await describeCall('f(uint256 x)', { fields }, [5_000_000_000n])
  expect(warnings[0].message).toBe('f.x: stands for 5000 USDC')
})

it('shows a placeholder for an encrypted value, never its bytes as an amount', async () => {
  const encryption = { scheme: 'fhevm', fallbackLabel: '[Encrypted Amount]' }
  const shown = await show('uint256', 1n, 'tokenAmount', { token }, known, { encryption })
  expect(shown).toEqual(['[Encrypted Amount]', 'unformatted-value'])
})

describe('text that others choose', () => {
  const amountOf = (answer) => show('uint256', 15n, 'tokenAmount', { token }, { token: answer })

  it.for([
    'USDC to alice.eth',
    'USDC-to-alice.eth',
    '000',
    '000USDC',
    '.5',
    'USD\u0421',
    'USDC\u202e',
    '\u05d0',
    'A'.repeat(100),
  ])('keeps the symbol %j out of the amount', async (symbol) => {
    const shown = await amountOf(() => ({ symbol, decimals: 1 }))
    expect(shown).toEqual([`1.5 of token ${USDC}`, 'doubtful-name'])
  })

  it.for(['1INCH', 'USDC.e', 'USD₮0', 'PT-sUSDE-29MAY2025', '$DG'])('takes %s', async (symbol) => {
    expect(await amountOf(() => ({ symbol, decimals: 1n }))).toEqual([`1.5 ${symbol}`])
  })

  it('gives the address of a token that the data names, if its symbol is only its own word', async () => {
    const lookUp = { token: () => ({ symbol: 'USDC', decimals: 6, unverified: true }) }
    const field = (params) => ({ path: 'x', label: 'X', format: 'tokenAmount', params })
    const by = (params) =>
      describeCall('f(uint256 x,address coin)', { fields: [field(params)] }, [1n, BOB], { lookUp })
    const [{ message }] = (await by({ tokenPath: 'coin' })).warnings
    expect(message).toBe(`f.x: only the token ${BOB} itself says that it is USDC`)
    expect(warningsOf(await by({ token }))).toEqual(['hidden-field f.coin'])
  })

  it('drops the spaces that pad a symbol', async () => {
    expect(await amountOf(() => ({ symbol: ' MKR  ', decimals: 1 }))).toEqual(['1.5 MKR'])
  })

  it("warns of a token that is named as the chain's currency", async () => {
    const shown = await amountOf(() => ({ symbol: 'ETH', decimals: 1 }))
    expect(shown).toEqual(['1.5 ETH', 'doubtful-name'])
  })

  it.for([undefined, null, '6', -1, 1.5, 256])(
    'guesses nothing from decimals of %j',
    async (decimals) => {
      expect(await amountOf(() => ({ symbol: 'T', decimals }))).toEqual(['15', 'unknown-token'])
    },
  )

  it('takes a look-up that fails for one that does not know', async () => {
    expect(await amountOf(() => Promise.reject(new Error('down')))).toEqual(['15', 'unknown-token'])
  })

  it('shows the address in place of a name that imitates another', async () => {
    const lookUp = {
      ensName: () => `${ALICE.toLowerCase()}.eth`,
      collection: () => 'Ape #1 to Bob',
    }
    expect(await show('address', BOB, 'addressName', {}, lookUp)).toEqual([BOB, 'doubtful-name'])
    const nft = await show('uint256', 7n, 'nftName', { collection: BOB }, lookUp)
    expect(nft).toEqual([`${BOB} #7`, 'doubtful-name'])
  })

  it("takes a descriptor's token for its own contract only", async () => {
    const options = { metadata: { token: { ticker: 'OWN', decimals: 1 } } }
    const field = (params) => ({ path: 'x', label: 'X', format: 'tokenAmount', params })
    const fields = [field({ tokenPath: '@.to' }), field({ token: BOB })]
    const description = await describeCall('f(uint256 x)', { fields }, [15n], options)
    expect(description.fields.map(({ value }) => value)).toEqual(['1.5 OWN', '15'])
    expect(warningsOf(description)).toEqual(['unknown-token f.x'])
  })
})

it("agrees with viem on each chain's currency", () => {
  for (const [id, [, symbol]] of Object.entries(MORE_CHAINS)) {
    const chains = Object.values(viemChains).filter((chain) => chain.id === Number(id))
    const currencies = chains.map((chain) => chain.nativeCurrency)
    expect(currencies).toContainEqual(expect.objectContaining({ symbol, decimals: 18 }))
  }
})

it.for([
  ['uint8', 10, '0x0A'],
  ['bytes4', '0xa9059cbb', '0xA9059CBB'],
  ['address', BOB, `0x${BOB.slice(2).toUpperCase()}`],
])('finds a %s under a key in hex, in an enum and in a map', async ([type, value, key]) => {
  const words = { [key]: 'found' }
  const fields = [
    { path: 'x', label: 'X', format: 'enum', params: { $ref: '$.metadata.enums.e' } },
    { label: 'Y', value: { map: '$.metadata.maps.m', keyPath: 'x' } },
  ]
  const metadata = { enums: { e: words }, maps: { m: { values: words } } }
  const description = await describeCall(`f(${type} x)`, { fields }, [value], { metadata })
  expect(description.fields.map((field) => field.value)).toEqual(['found', 'found'])
})

it("reads senderAddress in an interoperable address on the call's own chain", async () => {
  const on = (chain) => `0x0001000001${chain}14${ZERO.slice(2)}`
  const showOn = (chain) =>
    show('bytes', on(chain), 'interoperableAddressName', { senderAddress: ZERO })
  expect(await showOn('01')).toEqual(['Sender'])
  expect((await showOn('0a'))[0]).toContain('@eip155:10#')
})

it('gives the address of a collection in the data that has only its own word for its name', async () => {
  const describeWith = (params, unverified) =>
    describeCall(
      'f(address c,uint256 id)',
      { fields: [{ path: 'id', label: 'NFT', format: 'nftName', params }] },
      [BOB, 7n],
      { lookUp: { collection: () => ({ name: 'Apes', unverified }) } },
    )
  const description = await describeWith({ collectionPath: 'c' }, true)
  expect(description.fields[0].value).toBe('Apes #7')
  expect(warningsOf(description)).toEqual(['unverified-contract f.id'])
  expect(description.warnings[0].message).toContain(BOB)
  expect(warningsOf(await describeWith({ collectionPath: 'c' }, false))).toEqual([])
  expect(warningsOf(await describeWith({ collection: BOB }, true))).toEqual(['hidden-field f.c'])
})
