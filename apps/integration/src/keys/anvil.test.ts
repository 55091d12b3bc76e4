import {
  discoverAccounts,
  hashSigner,
  hdWallet,
  mnemonicSigner,
  privateKeySigner,
  randomSigner,
  watchOnlyWallet,
} from '@ethwright/keystore'
import { createClient, getBalance, getTransactionCount, http } from '@ethwright/rpc-core'
import { startAnvil } from '@ethwright/testkit'
import { SigningKey } from 'ethers'
import { afterAll, expect, it } from 'vitest'

const ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n
const phrase = 'test test test test test test test test test test test junk'
const anvil = await startAnvil()
afterAll(() => anvil.stop())

const base = { chainId: 31337, nonce: 0, to: `0x${'22'.repeat(20)}`, gasLimit: 100_000n }
const fees = { maxFeePerGas: 10n ** 10n, maxPriorityFeePerGas: 1n }

async function mine(signer, fields) {
  const hash = await anvil.rpc(
    'eth_sendRawTransaction',
    await signer.signTransaction({ ...base, ...fields }),
  )
  const receipt = () => anvil.rpc('eth_getTransactionReceipt', hash)
  await expect.poll(receipt).toMatchObject({ from: signer.address, status: '0x1' })
  return receipt()
}

it.each([
  [1, '0x0', { gasPrice: 10n ** 10n }],
  [2, '0x1', { gasPrice: 10n ** 10n, accessList: [{ address: base.to, storageKeys: [] }] }],
  [3, '0x2', fees],
])("mines a transaction from the phrase's account %i, of type %s", async (index, type, fields) => {
  const receipt = await mine(mnemonicSigner(phrase, { index }), fields)
  expect(receipt).toMatchObject({ from: anvil.accounts[index].address, type })
})

it('mines a transaction from a KMS that gives a high s', async () => {
  const { address, privateKey } = anvil.accounts[4]
  const signHash = async (hash) => {
    const { r, s } = new SigningKey(privateKey).sign(hash)
    return { r, s: ORDER - BigInt(s) }
  }
  expect((await mine(hashSigner({ address, signHash }), fees)).from).toBe(address)
})

it('signs an authorization that the chain applies', async () => {
  const authority = randomSigner()
  const authorization = await authority.signAuthorization({
    chainId: 31337,
    address: base.to,
    nonce: 0,
  })
  await mine(privateKeySigner(anvil.accounts[5].privateKey), {
    ...fees,
    authorizationList: [authorization],
  })
  expect(await anvil.rpc('eth_getCode', authority.address, 'latest')).toBe(
    `0xef0100${base.to.slice(2)}`,
  )
})

it("signs a message with the node's own bytes", async () => {
  const { address, privateKey } = anvil.accounts[0]
  expect(await privateKeySigner(privateKey).signMessage('é')).toBe(
    await anvil.rpc('personal_sign', '0xc3a9', address),
  )
})

it('discovers the accounts that have a balance or a nonce, up to the gap', async () => {
  const wallet = hdWallet(phrase, { passphrase: 'unfunded' })
  await anvil.rpc('anvil_setBalance', wallet.account(2).address, 1n)
  await anvil.rpc('anvil_setNonce', wallet.account(22).address, 1n)
  await anvil.rpc('anvil_setBalance', wallet.account(43).address, 1n)

  const client = createClient({ transport: http(anvil.url) })
  const isUsed = async (address) => {
    const [nonce, balance] = await client.batch([getTransactionCount(address), getBalance(address)])
    return nonce > 0n || balance > 0n
  }
  const found = await discoverAccounts(watchOnlyWallet(wallet.xpub()), { isUsed })
  expect(found.map(({ index }) => index)).toEqual([2, 22])
})
