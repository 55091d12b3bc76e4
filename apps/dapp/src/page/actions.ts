import { buildPermit, erc20Transfer, submitPermit } from '@ethwright/contract'
import { type Address, checksumAddress, parseEther } from '@ethwright/primitives'
import { getBalance } from '@ethwright/rpc-core'
import { createSiweMessage } from '@ethwright/siwe'
import { sendTransaction } from '@ethwright/transaction'
import { nodeSigner, type WalletSigner } from '@ethwright/wallet'
import { callApi } from './api.js'
import type { Market } from './market.js'

const UNLIMITED = 2n ** 256n - 1n
const PERMIT_LIFETIME = 3600

/** A new account has nothing on this chain, so the shop gives it tokens, and ether for fees. */
export async function fund({ client, shop, token, parse }: Market, to: Address): Promise<void> {
  const [tokens, ether] = await client.batch([token.read('balanceOf', [to]), getBalance(to)])
  const gifts = [
    ...(ether ? [] : [{ to, value: parseEther('1') }]),
    ...(tokens ? [] : [erc20Transfer({ token: token.address, to, amount: parse('1000') })]),
  ]
  for (const gift of gifts) {
    await (await sendTransaction(client, nodeSigner(client, shop), gift)).wait()
  }
}

export async function signIn({ chain }: Market, signer: WalletSigner): Promise<string> {
  const { nonce } = await callApi<{ nonce: string }>('nonce', {})
  const message = createSiweMessage({
    scheme: 'http',
    domain: location.host,
    uri: location.origin,
    address: signer.address,
    statement: 'Sign in to the Ethwright dapp.',
    chainId: chain.id,
    nonce,
  })
  const signature = await signer.signMessage(message)
  const { address } = await callApi<{ address: Address }>('sign-in', { message, signature })
  return `The server verified ${checksumAddress(address)}`
}

export async function permit(
  market: Market,
  signer: WalletSigner,
  form: FormData,
  moveToChain: () => Promise<void>,
): Promise<string> {
  const { client, token, shop } = market
  const typedData = await buildPermit(client, {
    token: token.address,
    owner: signer.address,
    spender: shop,
    value: form.has('unlimited') ? UNLIMITED : market.parse(`${form.get('amount')}`),
    deadline: Math.floor(Date.now() / 1000) + PERMIT_LIFETIME,
  })
  await moveToChain()
  const signature = await signer.signTypedData(typedData)
  // The point of a permit is that its spender pays for the transaction.
  const submission = submitPermit(typedData, signature)
  await (await sendTransaction(client, nodeSigner(client, shop), submission)).wait()
  const allowance = await client.send(token.read('allowance', [signer.address, shop]))
  return `The shop may spend ${allowance === UNLIMITED ? 'any amount' : market.format(allowance)}`
}
