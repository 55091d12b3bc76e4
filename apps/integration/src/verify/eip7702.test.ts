import { RevertingAccount } from '@ethwright/testkit/contracts/VerifyAccounts'
import { explainSignature } from '@ethwright/verify'
import { createWalletClient, http, zeroAddress } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { foundry } from 'viem/chains'
import { expect, it } from 'vitest'
import { deployRaw } from '../safe.fixture.js'
import { message, setOwner, signBy, startChain } from './chain.fixture.js'

const { anvil, client, deployOwned } = await startChain()
const [alice, bob, session, sponsor] = anvil.accounts

async function delegate(account, contractAddress, call = { to: zeroAddress }) {
  const wallet = createWalletClient({
    chain: foundry,
    transport: http(anvil.url),
    account: privateKeyToAccount(sponsor.privateKey),
  })
  const authorization = await wallet.signAuthorization({
    account: privateKeyToAccount(account.privateKey),
    contractAddress,
  })
  const hash = await wallet.sendTransaction({
    ...call,
    gas: 200_000n,
    authorizationList: [authorization],
  })
  await expect
    .poll(async () => (await anvil.rpc('eth_getTransactionReceipt', hash))?.status)
    .toBe('0x1')
}

const explain = async ({ address }, signer, options) =>
  explainSignature({ address, message, signature: await signBy(signer), client, ...options })

it('follows an account into delegation and out of it', async () => {
  const code = await deployOwned(zeroAddress)
  const byKey = { valid: true, method: 'key' }
  expect(await explain(alice, alice)).toEqual(byKey)
  expect((await explain(alice, session)).reason).toBe('wrong-signer')

  await delegate(alice, code, { to: alice.address, data: setOwner(session.address) })
  const block = BigInt(await anvil.rpc('eth_blockNumber'))
  expect(await explain(alice, alice)).toEqual(byKey)
  expect(await explain(alice, session)).toEqual({ valid: true, method: 'erc1271', delegate: code })
  expect(await explain(alice, bob)).toMatchObject({ reason: 'contract-rejected', delegate: code })

  await delegate(alice, zeroAddress)
  expect((await explain(alice, session)).reason).toBe('wrong-signer')
  expect((await explain(alice, session, { block })).valid).toBe(true)
})

it("accepts the account's own key though its code reverts", async () => {
  const code = await deployRaw(anvil, RevertingAccount.bytecode)
  await delegate(bob, code)
  expect(await explain(bob, bob)).toEqual({ valid: true, method: 'key' })
  expect(await explain(bob, session)).toMatchObject({ reason: 'contract-reverted', delegate: code })
})
