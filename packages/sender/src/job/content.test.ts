import { checksumAddress } from '@ethwright/primitives'
import { thrownBy } from '@ethwright/testkit'
import { signAuthorizationWith } from '@ethwright/transaction'
import { expect, it } from 'vitest'
import { checkChain, firstDifference, toContent } from './content.js'
import { account, key, to } from './sample.fixture.js'

const plain = { to, value: 10n, data: '0xab' }
const differenceFrom = (fields) =>
  firstDifference(toContent(plain, account), toContent({ ...plain, ...fields }, account))

it.for([
  { to: checksumAddress(to), value: 10, data: '0xAB' },
  { data: Uint8Array.of(0xab), from: checksumAddress(account), chainId: 1n },
  { nonce: 'pending', gasLimit: 'auto', accessList: [], gasPrice: undefined },
  { type: 'eip1559', maxFeePerGas: 'standard', maxPriorityFeePerGas: 'standard' },
])('takes another spelling for the same content: %o', (fields) => {
  expect(differenceFrom(fields)).toBeUndefined()
})

it.for([
  { to: account },
  { to: null },
  { value: 11n },
  { data: '0xab00' },
  { gasLimit: 50_000 },
  { gasLimit: { marginPercent: 5 } },
  { gasPrice: 1n },
  { maxFeePerGas: 'fast' },
  { maxPriorityFeePerGas: 1n },
  { accessList: [{ address: to, storageKeys: [] }] },
  { type: 'legacy' },
])('names the field that differs: %o', (fields) => {
  expect([differenceFrom(fields)]).toEqual(Object.keys(fields))
})

it.for([
  ['nonce', { nonce: 3 }],
  ['nonce', { nonce: 'latest' }],
  ['block', { block: 'latest' }],
  ['to', { to: 'bob.eth' }],
  ['to', { to: undefined, data: '0x' }],
  ['type', { blobVersionedHashes: [`0x01${'00'.repeat(31)}`] }],
  ['authorizationList', { authorizationList: [] }],
  [
    'signature',
    { signature: { r: `0x${'11'.repeat(32)}`, s: `0x${'11'.repeat(32)}`, yParity: 0 } },
  ],
  ['data', { data: new Uint8Array(2_097_153) }],
])('refuses by name what a queue cannot send: %s', ([path, fields]) => {
  const error = thrownBy(() => toContent({ ...plain, ...fields }, account))
  expect(error).toMatchObject({ code: 'sender.unsupported', details: { path } })
})

it("refuses another account's transaction, and a misspelt field", () => {
  expect(thrownBy(() => toContent({ ...plain, from: to }, account)).code).toBe(
    'transaction.wrong-signer',
  )
  expect(thrownBy(() => toContent({ ...plain, gas: 1n }, account)).code).toBe(
    'transaction.unknown-field',
  )
})

it('refuses an authorization that the chain would skip', async () => {
  const contentFor = async (chainId) => {
    const authorization = await signAuthorizationWith(key, { chainId, address: to, nonce: 0 })
    return toContent({ to, authorizationList: [authorization] }, to)
  }
  const [anywhere, elsewhere] = [await contentFor(0), await contentFor(5)]
  expect(() => checkChain(anywhere, 1)).not.toThrow()
  expect(thrownBy(() => checkChain(elsewhere, 1)).details.path).toBe('authorizationList[0].chainId')
})
