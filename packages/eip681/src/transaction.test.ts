import { zeroAddress } from '@ethwright/primitives'
import { rejectionOf, seed, thrownBy } from '@ethwright/testkit'
import fc from 'fast-check'
import { encodeFunctionData, parseAbi } from 'viem'
import { expect, it, vi } from 'vitest'
import { parsePaymentUri, paymentTransaction } from './index.js'
import { PAYEE, PAYEE_CHECKSUMMED, requests, TOKEN } from './request.fixture.js'

it('gives only the fields that the link gave', () => {
  const link = `ethereum:${PAYEE}@10?value=1e18&gas=21000`
  expect(paymentTransaction(parsePaymentUri(link))).toStrictEqual({
    to: PAYEE,
    chainId: 10,
    value: 10n ** 18n,
    gasLimit: 21000n,
  })
})

it('encodes calls as viem does', () => {
  const agree = (request) => {
    const { functionName: name, parameters: inputs } = request
    const abi = [{ type: 'function', name, inputs }]
    const data = name && encodeFunctionData({ abi, args: inputs.map(({ value }) => value) })
    expect(paymentTransaction(request).data).toBe(data)
  }
  fc.assert(fc.property(requests({ names: false }), agree), { seed, numRuns: 200 })
})

const named = parsePaymentUri('ethereum:t.eth@10/f?address[]=[a.eth,t.eth]&string=b.eth')

it('resolves each name once, for the chain of the link, and leaves strings alone', async () => {
  const resolveName = vi.fn(async (name) => (name === 't.eth' ? TOKEN : PAYEE_CHECKSUMMED))
  const abi = parseAbi(['function f(address[], string)'])
  expect(await paymentTransaction(named, { resolveName, defaultChainId: 1 })).toStrictEqual({
    to: TOKEN,
    chainId: 10,
    data: encodeFunctionData({ abi, args: [[PAYEE, TOKEN], 'b.eth'] }),
  })
  expect(resolveName.mock.calls).toEqual([
    ['t.eth', { chainId: 10 }],
    ['a.eth', { chainId: 10 }],
  ])
})

it('binds a link without a chain to the chain that its names were resolved for', async () => {
  const resolveName = (_, { chainId }) => (chainId === 8453 ? PAYEE : null)
  expect(
    await paymentTransaction({ target: 'a.eth' }, { resolveName, defaultChainId: 8453 }),
  ).toEqual({ to: PAYEE, chainId: 8453 })
})

it('refuses a name when there is no resolver', async () => {
  const error = { code: 'eip681.needs-resolver', details: { path: 'target', name: 't.eth' } }
  expect(thrownBy(() => paymentTransaction(named))).toMatchObject(error)
  expect(await rejectionOf(paymentTransaction(named, {}))).toMatchObject(error)
})

it.each([
  [null, 'eip681.unknown-name'],
  [zeroAddress, 'eip681.unknown-name'],
  ['other.eth', 'eip681.invalid-value'],
])('refuses a name that resolves to %s', async (address, code) => {
  const resolveName = (name) => (name === 't.eth' ? TOKEN : address)
  expect(await rejectionOf(paymentTransaction(named, { resolveName }))).toMatchObject({
    code,
    details: { path: 'parameters[0][0]' },
  })
})

it('stops waiting for a resolver when aborted', async () => {
  const controller = new AbortController()
  const resolveName = () => new Promise(() => controller.abort())
  const pending = paymentTransaction(named, { resolveName, signal: controller.signal })
  expect((await rejectionOf(pending)).code).toBe('signal.aborted')
})

it('refuses an option that it would ignore', async () => {
  const options = { resolveName: () => PAYEE, chainId: 10 }
  const error = await rejectionOf(paymentTransaction({ target: 'alice.eth' }, options))
  expect(error.message).toContain('"chainId"')
})

it.each(['\u00ad0x', '\u200b0x', '0\ufe0fx', '\uff10x'])(
  'refuses a name that ENS reads as an address: %j',
  (start) => {
    const link = `ethereum:${encodeURIComponent(start)}${PAYEE.slice(2)}.eth`
    expect(() => parsePaymentUri(link)).toThrow('mistaken for an address')
  },
)
