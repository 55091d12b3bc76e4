import {
  erc20Payment,
  formatPaymentUri,
  parsePaymentUri,
  paymentTransaction,
} from '@ethwright/eip681'
import { resolveAddress } from '@ethwright/ens'
import { rejectionOf } from '@ethwright/testkit'
import { Token } from '@ethwright/testkit/contracts/Token'
import { expect, it } from 'vitest'
import { startChain, startEnsChain } from '../ens/chain.fixture.js'

const l1 = await startEnsChain()
const l2 = await startChain(10)
const [PAYEE, ON_L1, ON_L2] = ['c0', 'c1', 'c2'].map((byte) => `0x${byte.repeat(20)}`)
const token = await l2.install(Token, 'Token', 'TOK', 100n)
await l1.setAddress('shop', 60, ON_L1)
await l1.setAddress('shop', 0x8000000a, ON_L2)
await l1.setAddress('token', 0x8000000a, token.address)
const resolveName = (name, options) => resolveAddress(l1.client, name, options)

it('pays the exact amount, with the gas that the link suggests', async () => {
  const link = `ethereum:${PAYEE}@10?value=1.000000000000000001e18&gas=3e4&gasPrice=2e9`
  const receipt = await l2.send(paymentTransaction(parsePaymentUri(link)))
  expect(await l2.balanceOf(PAYEE)).toBe(10n ** 18n + 1n)
  expect(await l2.anvil.rpc('eth_getTransactionByHash', receipt.transactionHash)).toMatchObject({
    gas: '0x7530',
    gasPrice: '0x77359400',
  })
})

it("pays a token to a name, by their addresses on the link's chain", async () => {
  const payment = erc20Payment({ token: 'token.eth', to: 'shop.eth', amount: 25n, chainId: 10 })
  const request = parsePaymentUri(formatPaymentUri(payment))
  await l2.send(await paymentTransaction(request, { resolveName }))
  expect(await l2.client.send(token.read('balanceOf', [ON_L2]))).toBe(25n)
})

it('cannot send on one chain what was resolved for another', async () => {
  const request = parsePaymentUri('ethereum:shop.eth?value=1')
  const transaction = await paymentTransaction(request, { resolveName, defaultChainId: 1 })
  expect(transaction.to).toBe(ON_L1)
  expect((await rejectionOf(l2.send(transaction))).code).toMatch(/chain-mismatch$/)
})
