import { createClient, http } from '@ethwright/rpc-core'
import { explainSignature, wrapErc6492Signature } from '@ethwright/verify'
import { createPublicClient, getContractAddress, http as viemHttp, zeroAddress } from 'viem'
import { expect, it } from 'vitest'
import { createSafe, deployRaw, sendRaw } from '../safe.fixture.js'
import { hash, message, setOwner, signBy, startChain } from './chain.fixture.js'

const { anvil, client, deployOwned, planOwned } = await startChain()
const old = await startChain('--hardfork', 'berlin')
const [alice, bob] = anvil.accounts

const explain = async (account, signer, options) => {
  const signature = wrapErc6492Signature({ ...account, signature: await signBy(signer) })
  return explainSignature({ address: account.address, message, signature, client, ...options })
}

it('verifies an undeployed Safe in one call that changes nothing, and again once deployed', async () => {
  const safe = await createSafe(anvil, { owners: [alice, bob], deployed: false })
  const bare = await safe.sign(hash)
  const claim = {
    address: safe.address,
    message,
    signature: wrapErc6492Signature({ ...safe, signature: bare }),
  }
  const methods = []
  const transport = http(anvil.url)
  const counting = createClient({
    transport: {
      request: (call, options) => methods.push(call.method) && transport.request(call, options),
    },
  })

  expect(await explainSignature({ ...claim, client: counting })).toEqual({
    valid: true,
    method: 'erc6492',
  })
  expect(methods).toEqual(['eth_call'])
  expect(await anvil.rpc('eth_getCode', safe.address, 'latest')).toBe('0x')
  expect((await explainSignature({ ...claim, signature: bare, client })).reason).toBe('no-code')
  expect(await createPublicClient({ transport: viemHttp(anvil.url) }).verifyMessage(claim)).toBe(
    true,
  )

  await safe.deploy()
  expect(await explainSignature({ ...claim, client })).toEqual({ valid: true, method: 'erc1271' })
})

it("refuses a stranger's signature for an undeployed account", async () => {
  expect((await explain(await planOwned(alice.address), bob)).reason).toBe('contract-rejected')
})

it('refuses a factory call that deploys some other account', async () => {
  const { address } = await planOwned(alice.address)
  expect((await explain({ ...(await planOwned(bob.address)), address }, bob)).reason).toBe(
    'no-code',
  )
})

it('gives the reason of a factory that reverts', async () => {
  const account = await planOwned(alice.address)
  const factoryData = account.factoryData.replace(alice.address.slice(2), zeroAddress.slice(2))
  expect(await explain({ ...account, factoryData }, alice)).toMatchObject({
    reason: 'no-code',
    message: expect.stringContaining('no owner'),
  })
})

it('gives a verdict though the account and the factory each burn all their gas', async () => {
  const burner = await deployRaw(anvil, '0x60fe60005360016000f3')
  expect(
    (await explain({ address: burner, factory: burner, factoryData: '0x' }, alice)).reason,
  ).toBe('contract-reverted')
})

it('refuses the first owner once the deployed account has another', async () => {
  const account = await planOwned(alice.address)
  await sendRaw(anvil, { to: account.factory, data: account.factoryData })
  await sendRaw(anvil, { from: alice.address, to: account.address, data: setOwner(bob.address) })
  expect((await explain(account, alice)).valid).toBe(false)
  expect((await explain(account, bob)).method).toBe('erc1271')
})

it('prepares an account that is deployed but not ready', async () => {
  const address = await deployOwned(zeroAddress)
  const account = { address, factory: address, factoryData: setOwner(alice.address) }
  expect(await explain(account, alice)).toEqual({ valid: true, method: 'erc6492' })
})

it('runs on a chain from before PUSH0', async () => {
  await expect(old.anvil.rpc('eth_call', { data: '0x5f' })).rejects.toThrow()
  // Written out, as the compiled test contracts use PUSH0: an account that returns the magic word,
  // and a factory that passes its calldata to CREATE.
  const yes = '631626ba7e60e01b60005260206000f3'
  const factory = `0x${'fa'.repeat(20)}`
  await old.anvil.rpc('anvil_setCode', factory, '0x3660006000373660006000f0')
  const address = getContractAddress({ from: factory, nonce: 0n })
  const account = { address, factory, factoryData: `0x6f${yes}60005260106010f3` }
  expect(await explain(account, alice, { client: old.client })).toEqual({
    valid: true,
    method: 'erc6492',
  })
})
