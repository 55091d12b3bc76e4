import { privateKeySigner, randomSigner } from '@ethwright/keystore'
import { createClient, defineChain, http } from '@ethwright/rpc-core'
import { startAnvil } from '@ethwright/testkit'
import {
  BatchingDelegate,
  NestingAccount,
  NestingAccountFactory,
  NestingDelegate,
} from '@ethwright/testkit/contracts/WalletAccounts'
import { sendTransaction } from '@ethwright/transaction'
import { unwrapErc6492Signature, verifyMessage, verifyTypedData } from '@ethwright/verify'
import {
  delegateAccount,
  eip7702Signer,
  erc7739Signer,
  getDelegation,
  safeSigner,
  walletSigner,
} from '@ethwright/wallet'
import * as viem from 'viem'
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { createSafe, deployRaw, sendRaw } from '../safe.fixture.js'
import { mail, openWallet } from './site.fixture.js'

const anvil = await startAnvil()
const client = createClient({ transport: http(anvil.url) })
const peer = viem.createPublicClient({ transport: viem.http(anvil.url) })
const keys = anvil.accounts.map(({ privateKey }) => privateKeySigner(privateKey))
const [alice, bob, carol, dave] = keys
const factory = await deployRaw(anvil, NestingAccountFactory.bytecode)
afterAll(anvil.stop)

const message = 'Héllo'
const note = {
  domain: { name: 'Notes' },
  types: { Note: [{ name: 'tëxt', type: 'string' }] },
  primaryType: 'Note',
  message: { tëxt: 'Hi' },
}

/** Signs a message and typed data, and checks them here, in viem and, if it has code, in the account. */
async function expectAccepted(signer, { isDeployed = true } = {}) {
  const { address } = signer
  const signed = [[viem.hashMessage(message), await signer.signMessage(message)]]
  expect(await verifyMessage({ client, address, message, signature: signed[0][1] })).toBe(true)
  for (const typedData of [mail(), note]) {
    const signature = await signer.signTypedData(typedData)
    expect(await verifyTypedData({ client, address, typedData, signature })).toBe(true)
    signed.push([viem.hashTypedData(typedData), signature])
  }
  for (const [hash, signature] of signed) {
    expect(await peer.verifyHash({ address, hash, signature })).toBe(true)
    expect(viem.isErc6492Signature(signature)).toBe(!isDeployed)
    if (isDeployed) expect(await askAccount(address, hash, signature)).toBe('0x1626ba7e')
  }
}

const askAccount = (address, ...args) =>
  peer.readContract({ address, abi: NestingAccount.abi, functionName: 'isValidSignature', args })

async function nestingAccount(owner) {
  const creation = { abi: NestingAccountFactory.abi, functionName: 'create', args: [owner.address] }
  const factoryData = viem.encodeFunctionData(creation)
  const { result: address } = await peer.simulateContract({ ...creation, address: factory })
  return {
    address,
    deployment: { factory, factoryData },
    deploy: () => sendRaw(anvil, { to: factory, data: factoryData }),
  }
}

const spied = (key) => ({ address: key.address, signTypedData: vi.fn(key.signTypedData) })

describe('a Safe', () => {
  it('accepts its threshold of owners in any order, and no more are asked', async () => {
    const { address } = await createSafe(anvil, { owners: [alice, bob, carol], threshold: 2 })
    const owners = [dave, alice, alice, carol, bob].map(spied)
    await expectAccepted(safeSigner({ client, address, owners }))
    expect(owners.map(({ signTypedData }) => signTypedData.mock.calls.length)).toEqual([
      0, 0, 3, 3, 0,
    ])
  })

  it('is wrapped for ERC-6492 until it is deployed', async () => {
    const safe = await createSafe(anvil, { owners: [alice, bob], deployed: false })
    const { address, factory, factoryData } = safe
    await expect(
      safeSigner({ client, address, owners: [alice, bob] }).signMessage(message),
    ).rejects.toMatchObject({ code: 'wallet.no-code' })
    const signer = safeSigner({
      client,
      address,
      owners: [alice, bob],
      deployment: { factory, factoryData },
    })
    await expectAccepted(signer, { isDeployed: false })
    const early = unwrapErc6492Signature(await signer.signMessage(message))
    await safe.deploy()
    await expectAccepted(signer)
    expect(early.signature).toBe(await signer.signMessage(message))
  })

  it('can be owned by a browser wallet, another Safe and an ERC-7739 account', async () => {
    const inner = await createSafe(anvil, { owners: [bob, carol] })
    const nesting = await nestingAccount(dave)
    await nesting.deploy()
    const owners = [
      await walletSigner(openWallet(anvil).provider),
      safeSigner({ client, address: inner.address, owners: [bob, carol] }),
      erc7739Signer({ client, address: nesting.address, owner: dave }),
    ]
    const { address } = await createSafe(anvil, { owners })
    await expectAccepted(safeSigner({ client, address, owners }))
  })

  it('asks nobody when the owners are too few, or the contract or chain is wrong', async () => {
    const { address } = await createSafe(anvil, { owners: [alice, bob] })
    const owners = [spied(alice), spied(carol)]
    const sign = (options) =>
      safeSigner({ client, address, owners, ...options }).signMessage(message)
    await expect(sign()).rejects.toMatchObject({
      code: 'wallet.too-few-owners',
      details: { threshold: 2, found: 1 },
    })
    await expect(sign({ address: factory })).rejects.toMatchObject({
      code: 'wallet.wrong-account-type',
    })
    const mainnet = createClient({
      transport: http(anvil.url),
      chain: defineChain({ id: 1, name: 'Ethereum' }),
    })
    await expect(sign({ client: mainnet })).rejects.toMatchObject({ code: 'rpc.chain-mismatch' })
    expect(owners[0].signTypedData).not.toHaveBeenCalled()
  })

  it('signs messages, and refuses transactions, as an account of a wallet', async () => {
    const { address } = await createSafe(anvil, { owners: [alice] })
    const { provider } = openWallet(anvil, {
      signers: [safeSigner({ client, address, owners: [alice] })],
    })
    const signer = await walletSigner(provider)
    await expectAccepted(signer)
    await expect(signer.sendTransaction({ to: bob.address })).rejects.toMatchObject({
      code: 'wallet.unsupported',
    })
  })
})

describe('an ERC-7739 account', () => {
  it('accepts its owner before and after it is deployed', async () => {
    const { address, deployment, deploy } = await nestingAccount(alice)
    expect(() => erc7739Signer({ client, address, owner: alice, deployment })).toThrow('domain:')
    const domain = { name: 'NestingAccount', version: '2' }
    await expectAccepted(erc7739Signer({ client, address, owner: alice, deployment, domain }), {
      isDeployed: false,
    })
    await deploy()
    await expectAccepted(erc7739Signer({ client, address, owner: alice }))
  })

  it("shows its owner's wallet the app's message, as it was when signing began", async () => {
    const { address, deploy } = await nestingAccount(bob)
    await deploy()
    const wallet = await openWallet(anvil).connect()
    const owner = await walletSigner(wallet.provider, { address: bob.address })
    const typedData = mail()
    const signing = erc7739Signer({ client, address, owner }).signTypedData(typedData)
    typedData.message.to[0].name = 'Mallory'
    expect(await askAccount(address, viem.hashTypedData(mail()), await signing)).toBe('0x1626ba7e')
    expect(wallet.shown[0].typedData.message.contents.to).toEqual([{ name: 'Bob' }])
  })

  it('gives an error in place of a signature that would not pass', async () => {
    const { address, deploy } = await nestingAccount(carol)
    await deploy()
    await expect(
      erc7739Signer({ client, address, owner: alice }).signTypedData(mail()),
    ).rejects.toMatchObject({
      code: 'wallet.signature-refused',
      details: { reason: 'contract-rejected' },
    })
    const clash = {
      ...note,
      types: { TypedDataSign: note.types.Note },
      primaryType: 'TypedDataSign',
    }
    for (const typedData of [clash, { ...note, primaryType: 'EIP712Domain' }]) {
      await expect(
        erc7739Signer({ client, address, owner: carol }).signTypedData(typedData),
      ).rejects.toMatchObject({ code: 'wallet.invalid-argument' })
    }
  })
})

describe('an EIP-7702 account', () => {
  it('follows its delegate as that changes', async () => {
    const owner = keys[5]
    const signer = eip7702Signer({ client, owner })
    const plain = await owner.signMessage(message)
    expect(await client.send(getDelegation(owner.address))).toBeNull()
    expect(await signer.signMessage(message)).toBe(plain)

    for (const { bytecode } of [BatchingDelegate, NestingDelegate]) {
      const delegate = await deployRaw(anvil, bytecode)
      await (await delegateAccount(client, owner, delegate)).wait()
      expect(await client.send(getDelegation(owner.address))).toBe(delegate)
      await expectAccepted(signer)
    }
    expect(await askAccount(owner.address, viem.hashMessage(message), plain)).toBe('0xffffffff')

    const pending = await sendTransaction(client, signer, { to: bob.address, value: 1n })
    expect(await pending.wait()).toMatchObject({ from: owner.address })

    await (await delegateAccount(client, owner, null)).wait()
    expect(await anvil.rpc('eth_getCode', owner.address, 'latest')).toBe('0x')
    expect(await signer.signMessage(message)).toBe(plain)
  })

  it("is delegated and called at a sponsor's cost, and signs by key if the code cannot check", async () => {
    const owner = randomSigner()
    const data = viem.encodeFunctionData({ abi: NestingAccountFactory.abi, args: [alice.address] })
    const receipt = await (
      await delegateAccount(client, owner, factory, { sponsor: bob, data })
    ).wait()
    expect(receipt).toMatchObject({ from: bob.address, to: owner.address })
    // One nonce for the authorization, and one for the contract that the call created.
    expect(await anvil.rpc('eth_getTransactionCount', owner.address, 'latest')).toBe('0x2')
    expect(await eip7702Signer({ client, owner }).signTypedData(note)).toBe(
      await owner.signTypedData(note),
    )
  })

  it('is not delegated with a call while an earlier transaction is unmined', async () => {
    const owner = { ...keys[6], signAuthorization: vi.fn() }
    await anvil.rpc('evm_setAutomine', false)
    onTestFinished(() => anvil.rpc('evm_setAutomine', true))
    await sendTransaction(client, keys[6], { to: bob.address })
    await expect(delegateAccount(client, owner, factory, { data: '0x01' })).rejects.toMatchObject({
      code: 'wallet.account-pending',
    })
    expect(owner.signAuthorization).not.toHaveBeenCalled()
    await anvil.rpc('evm_mine')
  })

  it("refuses a node that is not on the client's chain", async () => {
    const chain = defineChain({ id: 1, name: 'Ethereum' })
    const signer = eip7702Signer({
      client: createClient({ transport: http(anvil.url), chain }),
      owner: bob,
    })
    await expect(signer.signMessage(message)).rejects.toMatchObject({ code: 'rpc.chain-mismatch' })
  })

  it('is never delegated to an address without code, and a contract is not delegated', async () => {
    await expect(delegateAccount(client, alice, bob.address)).rejects.toMatchObject({
      code: 'wallet.no-code',
    })
    await expect(delegateAccount(client, alice, undefined)).rejects.toMatchObject({
      code: 'address.invalid',
    })
    expect(await client.send(getDelegation(factory))).toBeNull()
  })
})

it('asks no further owner of a Safe once the signal is aborted', async () => {
  const controller = new AbortController()
  const answered = vi.fn()
  const first = {
    address: alice.address,
    async signTypedData(typedData) {
      controller.abort()
      return alice.signTypedData(typedData).finally(answered)
    },
  }
  const second = { address: bob.address, signTypedData: vi.fn() }
  const deployment = { factory, factoryData: '0x' }
  const safe = safeSigner({
    client,
    address: randomSigner().address,
    owners: [first, second],
    deployment,
  })
  await expect(safe.signMessage(message, { signal: controller.signal })).rejects.toMatchObject({
    code: 'signal.aborted',
  })
  await vi.waitFor(() => expect(answered).toHaveBeenCalled())
  await client.send(getDelegation(alice.address))
  expect(second.signTypedData).not.toHaveBeenCalled()
})

it('signs for a site only while that is on the chain of the account', async () => {
  const other = await startAnvil('--chain-id', '1337')
  onTestFinished(other.stop)
  const { address, deploy } = await nestingAccount(keys[7])
  await deploy()
  const wallet = await openWallet(anvil, {
    signers: [erc7739Signer({ client, address, owner: keys[7] })],
    otherClients: [createClient({ transport: http(other.url) })],
  }).connect()
  const signature = await wallet.call('personal_sign', '0x41', address)
  expect(await verifyMessage({ client, address, message: 'A', signature })).toBe(true)

  await wallet.call('wallet_switchEthereumChain', { chainId: '0x539' })
  await expect(wallet.call('personal_sign', '0x41', address)).rejects.toMatchObject({ code: 4901 })
  await expect(wallet.call('eth_signTypedData_v4', address, mail(1337))).rejects.toMatchObject({
    code: 4901,
  })
  expect(wallet.shown.map(({ type }) => type)).toEqual(['message', 'switch-chain'])
})
