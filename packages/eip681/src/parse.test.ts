import { seed, thrownBy } from '@ethwright/testkit'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { formatPaymentUri, parsePaymentUri } from './index.js'
import {
  expectRefusedOrStable,
  PAYEE,
  PAYEE_CHECKSUMMED,
  requests,
  TOKEN,
} from './request.fixture.js'

const call = (query) => parsePaymentUri(`ethereum:${TOKEN}/f?${query}`)
const refusal = (link) => thrownBy(() => parsePaymentUri(link))

describe('the target', () => {
  it('reads the token example of the standard', () => {
    expect(parsePaymentUri(`ethereum:${TOKEN}/transfer?address=${PAYEE}&uint256=1`)).toStrictEqual({
      target: TOKEN,
      functionName: 'transfer',
      parameters: [
        { type: 'address', value: PAYEE },
        { type: 'uint256', value: 1n },
      ],
    })
  })

  it.each([
    `ethereum:${PAYEE}@5?value=1`,
    `ethereum:pay-${PAYEE_CHECKSUMMED}@5?value=1`,
    `ETHEREUM:${PAYEE}@5/?value=1&`,
    `\ufeff ethereum:${PAYEE}@5?value=1\r\n`,
    `ethereum:${PAYEE}%405%3Fvalue%3D1`,
    encodeURIComponent(`ethereum:${PAYEE}@5?value=1`),
  ])('reads %j', (link) => {
    const request = { target: PAYEE, chainId: 5, value: 1n, parameters: [] }
    expect(parsePaymentUri(link)).toStrictEqual(request)
  })

  it('keeps names as they are written', () => {
    expect(parsePaymentUri('ethereum:pay-Caf%C3%A9.eth').target).toBe('Café.eth')
    expect(call('address=name.eth').parameters).toEqual([{ type: 'address', value: 'name.eth' }])
  })

  it.each([
    '',
    PAYEE.slice(0, -1),
    `${PAYEE}0`,
    `${PAYEE}.eth`,
    `swap-${PAYEE}`,
    'alice',
    'alice..eth',
    'al%20ice.eth',
    'alice%E2%80%AE.eth',
  ])('refuses %j', (target) => {
    expect(refusal(`ethereum:${target}?value=1`)).toMatchObject({
      code: 'eip681.invalid-value',
      details: { path: 'target' },
    })
  })

  it('refuses a mistyped address, and says that its checksum failed', () => {
    expect(refusal(`ethereum:${PAYEE_CHECKSUMMED.replace('359', '358')}`)).toMatchObject({
      message: expect.stringContaining('fails its checksum'),
      cause: { code: 'address.checksum' },
    })
  })

  it.each(['', '0', '0x0', '0x', 'a', '8453abc', '-1', '1e3', '9007199254740992'])(
    'refuses the chain %j',
    (chain) => {
      expect(refusal(`ethereum:${PAYEE}@${chain}`).details).toEqual({ path: 'chainId' })
    },
  )
})

describe('numbers', () => {
  it.each([
    ['2.014e18', 2_014_000_000_000_000_000n],
    ['1.000000000000000001e18', 1_000_000_000_000_000_001n],
    ['1e18', 10n ** 18n],
    ['+.5E1', 5n],
    ['1e+21', 10n ** 21n],
    ['007', 7n],
  ])('reads %s exactly', (text, value) => {
    expect(call(`value=${text}&uint256=${text}`)).toMatchObject({ value, parameters: [{ value }] })
  })

  it.each([
    '',
    '1.5',
    '1.25e1',
    '1e',
    '1e-1',
    '-1',
    '1,5',
    '0x',
    '-0x1',
    '1%20',
    '1e78',
    '1e99999999',
  ])('refuses the amount %j', (text) => {
    expect(refusal(`ethereum:${PAYEE}?value=${text}`)).toMatchObject({
      code: 'eip681.invalid-value',
      details: { path: 'value' },
    })
  })

  it('quotes a huge amount as it was written', () => {
    expect(thrownBy(() => call('value=1e999')).message).toMatch(/got "1e999"$/)
  })

  it('takes gas as another name for gasLimit', () => {
    expect(call('gas=21e3&gasPrice=5e9')).toMatchObject({ gasLimit: 21000n, gasPrice: 5000000000n })
  })

  it.each(['value=1&value=2', 'value=0&value=2', 'gas=1&gasLimit=2'])('refuses %s', (query) => {
    expect(thrownBy(() => call(query)).code).toBe('eip681.invalid-key')
  })
})

describe('parameters', () => {
  it('keeps repeated types in order', () => {
    expect(call(`address=${TOKEN}&uint=1&value=2&address=${PAYEE}`).parameters).toEqual([
      { type: 'address', value: TOKEN },
      { type: 'uint256', value: 1n },
      { type: 'address', value: PAYEE },
    ])
  })

  const words = ['ab', 'cd'].map((byte) => `0x${byte.repeat(32)}`)
  it.each([
    ['int256[]=[7,8,9]', [7n, 8n, 9n]],
    ['int256[2]=[ -7 , 8e1 ]', [-7n, 80n]],
    ['uint8[]=[]', []],
    ['string[]=["a,b","c"]', ['a,b', 'c']],
    ['string[]=[a,b,c]', ['a', 'b', 'c']],
    ['string[]=[a b, "", "]\\""]', ['a b', '', ']"']],
    ['string[][]=[["a"],["b","c"]]', [['a'], ['b', 'c']]],
    ['bool[2][1]=[[true,0]]', [[true, false]]],
    [`bytes32[]=[${words}]`, words],
    [`address[]=[a.eth,${PAYEE_CHECKSUMMED}]`, ['a.eth', PAYEE]],
    ['bytes=0xAB', '0xab'],
    ['uint48=7', 7],
    ['string=[1]', '[1]'],
    ['string=a+b=c d', 'a+b=c d'],
    ['string=0x41', '0x41'],
    ['string=', ''],
  ])('reads %s, however much of the link is percent-encoded', (query, value) => {
    const link = `ethereum:${TOKEN}/f?${query}`
    for (const form of [link, encodeURI(link), encodeURIComponent(link)]) {
      expect(parsePaymentUri(form).parameters).toEqual([{ type: query.split('=')[0], value }])
    }
  })

  it('decodes text once, so that it never becomes another parameter', () => {
    expect(call('string=%26value%3D1%2526')).toStrictEqual({
      target: TOKEN,
      functionName: 'f',
      parameters: [{ type: 'string', value: '&value=1%26' }],
    })
  })

  it.each([
    ['int256[3]=[7,8]', ''],
    ['uint8=256', ''],
    ['uint256=abc', ''],
    ['bool=yes', ''],
    ['bytes=hello', ''],
    ['bytes32=0x89', ''],
    ['address=0x1234', ''],
    ['uint8[]=1', ''],
    ['uint8[]=[1', ''],
    ['uint8[]=[1,]', ''],
    ['uint8[]=[1]2', ''],
    ['uint8[]=[[1]]', ''],
    ['string[]=[a,,b]', ''],
    ['string[]=["a]', ''],
    ['string[]=["a""b"]', ''],
    ['string[]=["\\ud800"]', '[0]'],
    ['uint8[][]=[[1],[2,300]]', '[1][1]'],
  ])('refuses %s, and says where', (query, place) => {
    expect(thrownBy(() => call(`bool=true&${query}`))).toMatchObject({
      code: 'eip681.invalid-value',
      details: { path: `parameters[1]${place}` },
    })
  })

  it.each(['uint257', 'adress', 'from', '__proto__', 'uint8 x', '(bool,bool)', 'fixed128x18', ''])(
    'refuses the key %j',
    (key) => expect(thrownBy(() => call(`${key}=1`)).code).toBe('eip681.invalid-key'),
  )

  it.each(['?uint256=1', '/f(uint256)?uint256=1', '/a/b'])('refuses the function in %s', (tail) => {
    expect(refusal(`ethereum:${TOKEN}${tail}`).details).toEqual({ path: 'functionName' })
  })
})

describe('broken links', () => {
  it.each([
    undefined,
    'alice.eth',
    `bitcoin:${PAYEE}`,
    `ethereum:${PAYEE}?value`,
    `ethereum:${PAYEE}/f?string=%ff`,
    `ethereum:${PAYEE}/f?string=100%`,
    `ethereum:${PAYEE}/f?string=#&value=1`,
    `ethereum:${PAYEE}/f?string=a\nb`,
  ])('refuses %j', (link) => expect(refusal(link).code).toBe('eip681.malformed'))

  it.each(['1', '[', '"', '\\"', ' ', '%2', '[]', '[1', '@', 'a.'])(
    'refuses a megabyte of %j by its length, and a run just under the limit by its content',
    (unit) => {
      for (const start of ['', 'a.eth/f?uint', 'a.eth/f?uint8=', 'a.eth/f?string[]=["']) {
        const link = (size) => `ethereum:${start}${unit.repeat(size / unit.length)}/!`
        expect(refusal(link(2 ** 20)).code).toBe('eip681.limit')
        expect(refusal(link(65_000)).code).toMatch(/^eip681\.(malformed|invalid)/)
      }
    },
  )

  it('refuses a type that nests too deeply', () => {
    const query = `uint8${'[]'.repeat(9000)}=${'['.repeat(9000)}${']'.repeat(9000)}`
    expect(thrownBy(() => call(query)).code).toBe('eip681.invalid-key')
  })

  it('gives a coded error, or a request that survives writing, for a mangled link', () => {
    const junk = fc.string({ unit: fc.constantFrom(...'0e.,"[]\\&=?%/@ x\ud800'), maxLength: 3 })
    const mangle = (request, ...change) =>
      expectRefusedOrStable(formatPaymentUri(request), ...change)
    fc.assert(fc.property(requests({ names: true }), fc.nat(), fc.nat(3), junk, mangle), {
      seed,
      numRuns: 1000,
    })
  })
})
