import { simpleAccount } from '@ethwright/erc4337'
import { fromEthersSigner } from '@ethwright/interop/ethers'
import { fromViemAccount, toViemAccount } from '@ethwright/interop/viem'
import { privateKeySigner } from '@ethwright/keystore'
import { parseGwei } from '@ethwright/primitives'
import { createClient, http } from '@ethwright/rpc-core'
import { createSender, memoryStore } from '@ethwright/sender'
import { rejectionOf, startAnvil } from '@ethwright/testkit'
import { sendTransaction } from '@ethwright/transaction'
import {
  createWalletProvider,
  delegateAccount,
  eip7702Signer,
  safeSigner,
  sendCalls,
} from '@ethwright/wallet'
import { JsonRpcProvider, NonceManager, Wallet } from 'ethers'
import * as viem from 'viem'
import { privateKeyToAccount, toAccount } from 'viem/accounts'
import { celo, foundry } from 'viem/chains'
import { afterAll, describe, expect, it, onTestFinished } from 'vitest'
import { mail } from '../wallet/site.fixture.js'

const anvil = await startAnvil()
afterAll(anvil.stop)
const client = createClient({ transport: http(anvil.url), chain: foundry, pollInterval: 10 })
const [alice, bob] = anvil.accounts
const to = `0x${'b0'.repeat(20)}`
const own = privateKeySigner(alice.privateKey)
const account = privateKeyToAccount(alice.privateKey)

const accessList = [{ address: to, storageKeys: [`0x${'00'.repeat(31)}01`] }]
const entryPoint = { address: to, version: '0.8' }
const delegation = { chainId: 31337, address: to, nonce: 0 }
const bytes = (size) => `0x${'01'.repeat(size)}`
const blob = { blobs: [bytes(131_072)], commitments: [bytes(48)], proofs: [bytes(48)] }
const common = { chainId: 1, nonce: 7, to, value: 5n, data: '0x1234' }
const fees = { ...common, maxFeePerGas: 9n, maxPriorityFeePerGas: 2n }
const TRANSACTIONS = {
  legacy: { ...common, gasPrice: 9n },
  'legacy without a chain': { ...common, chainId: undefined, gasPrice: 9n },
  eip2930: { ...common, gasPrice: 9n, accessList },
  eip1559: { ...fees, accessList },
  'a creation, all zeros': { chainId: 1, nonce: 0, maxFeePerGas: 0n, maxPriorityFeePerGas: 0n },
  eip4844: { ...fees, maxFeePerBlobGas: 3n, blobVersionedHashes: [bytes(32)] },
}

const order = {
  domain: { name: 'Shop', chainId: 1n, verifyingContract: to, salt: bytes(32) },
  types: {
    Order: [
      { name: 'amounts', type: 'int256[2][]' },
      { name: 'small', type: 'uint8' },
      { name: 'note', type: 'string' },
      { name: 'raw', type: 'bytes' },
      { name: 'open', type: 'bool' },
    ],
    Unused: [{ name: 'x', type: 'address' }],
  },
  message: { amounts: [[-(2n ** 255n), 1]], small: 3, note: '0xé', raw: '0x00ff', open: false },
}

describe.each([
  ['a viem account', async (key) => fromViemAccount(privateKeyToAccount(key)), 2],
  ['an ethers wallet', (key) => fromEthersSigner(new Wallet(key)), 3],
])('%s', async (_, adapt, index) => {
  const signer = await adapt(alice.privateKey)

  it.for(Object.entries(TRANSACTIONS))('signs %s as our own key does', async ([, fields]) => {
    const transaction = { ...fields, gasLimit: 90_000n, from: alice.address }
    expect(await signer.signTransaction(transaction)).toBe(await own.signTransaction(transaction))
  })

  it('signs blobs with their sidecar, and authorizations, as our own key does', async () => {
    const authorization = await signer.signAuthorization({ ...delegation, chainId: 0 })
    expect(authorization).toEqual(await own.signAuthorization({ ...delegation, chainId: 0 }))
    for (const more of [
      { maxFeePerBlobGas: 3n, sidecar: blob },
      { authorizationList: [authorization] },
    ]) {
      const transaction = { ...fees, gasLimit: 90_000n, ...more }
      expect(await signer.signTransaction(transaction)).toBe(await own.signTransaction(transaction))
    }
  })

  it('signs messages and typed data as our own key does', async () => {
    expect(signer.address).toBe(alice.address)
    for (const message of ['héllo', '', '0x41', { raw: '0x41' }, Uint8Array.of(255)]) {
      expect(await signer.signMessage(message)).toBe(await own.signMessage(message))
    }
    for (const typedData of [mail(), order].map((each) => ({ primaryType: 'Order', ...each }))) {
      expect(await signer.signTypedData(typedData)).toBe(await own.signTypedData(typedData))
    }
  })

  it('refuses what our own key refuses', async () => {
    const transaction = { ...fees, gasLimit: 90_000n }
    const codeOf = async (promise) => (await rejectionOf(promise)).code
    expect(await codeOf(signer.signTransaction(fees))).toBe('transaction.unresolved')
    expect(await codeOf(signer.signTransaction({ ...transaction, from: to }))).toBe(
      'transaction.wrong-signer',
    )
    expect(await codeOf(signer.signTransaction({ ...transaction, nonce: 2n ** 60n }))).toBe(
      'interop.unsupported',
    )
    expect(await codeOf(signer.signMessage('hi', { prefix: 'Other' }))).toBe('interop.unsupported')
  })

  it('gets transactions mined, alone, as a delegation and through the sender', async () => {
    const payer = await adapt(anvil.accounts[index].privateKey)
    const types = []
    for (const more of [{ gasPrice: 'fast' }, { gasPrice: 'fast', accessList }, {}]) {
      types.push((await (await sendTransaction(client, payer, { to, ...more })).wait()).type)
    }
    const sender = openSender(payer)
    onTestFinished(() => sender.close())
    const job = await sender.submit({ to, value: 1n }, { id: 'one' })
    expect(await job.wait()).toMatchObject({ from: payer.address, status: 'success' })
    types.push((await (await delegateAccount(client, payer, null)).wait()).type)
    expect(types).toEqual(['legacy', 'eip2930', 'eip1559', 'eip7702'])
  })
})

describe('a signature on anything else', () => {
  const wrong = { code: 'interop.wrong-signature' }

  it("is not used when it is another key's", async () => {
    const signer = fromViemAccount({ ...privateKeyToAccount(bob.privateKey), address: to })
    await expect(signer.signTransaction({ ...fees, gasLimit: 1n })).rejects.toMatchObject(wrong)
    await expect(signer.signMessage('hi')).rejects.toMatchObject(wrong)
    await expect(signer.signTypedData(mail())).rejects.toMatchObject(wrong)
    await expect(signer.signAuthorization(delegation)).rejects.toMatchObject(wrong)
  })

  it('is not broadcast when the account changed a field', async () => {
    const signTransaction = (transaction) => account.signTransaction({ ...transaction, value: 9n })
    const signer = fromViemAccount(toAccount({ ...account, signTransaction }))
    const count = () => anvil.rpc('eth_getTransactionCount', alice.address, 'pending')
    const before = await count()
    await expect(sendTransaction(client, signer, { to, value: 1n })).rejects.toMatchObject(wrong)
    expect(await count()).toBe(before)
  })

  it("is not used when ethers puts a domain's fields in its own order", async () => {
    const EIP712Domain = [
      { name: 'version', type: 'string' },
      { name: 'name', type: 'string' },
    ]
    const types = { ...mail().types, EIP712Domain }
    const typedData = { ...mail(), types, domain: { name: 'A', version: '1' } }
    const signer = await fromEthersSigner(new Wallet(alice.privateKey))
    await expect(signer.signTypedData(typedData)).rejects.toMatchObject(wrong)
    expect(await fromViemAccount(account).signTypedData(typedData)).toBe(
      await own.signTypedData(typedData),
    )
  })
})

describe('our signer as a viem account', () => {
  const adapted = toViemAccount(own)
  const base = { chainId: 1, nonce: 7, to, value: 5n, gas: 90_000n }
  const priced = { ...base, maxFeePerGas: 9n, maxPriorityFeePerGas: 2n }

  it("signs all that viem's own does, with the same result", async () => {
    const authorization = await adapted.signAuthorization(delegation)
    expect(await account.signAuthorization(delegation)).toMatchObject(authorization)
    const sidecars = [{ blob: blob.blobs[0], commitment: bytes(48), proof: bytes(48) }]
    const blobVersionedHashes = viem.sidecarsToVersionedHashes({ sidecars })
    for (const transaction of [
      { ...base, gasPrice: 9n },
      { ...base, gasPrice: 9n, chainId: undefined },
      { ...base, gasPrice: 9n, accessList },
      { ...priced, to: undefined, data: '0x6000' },
      { ...priced, maxFeePerBlobGas: 3n, blobVersionedHashes },
      { ...priced, maxFeePerBlobGas: 3n, blobVersionedHashes, sidecars },
      { ...priced, authorizationList: [authorization] },
    ]) {
      const expected = await account.signTransaction(transaction)
      expect(await adapted.signTransaction(transaction)).toBe(expected)
    }
    expect(adapted.address).toBe(account.address)
    for (const [method, argument] of [
      ['sign', { hash: bytes(32) }],
      ['signMessage', { message: 'héllo' }],
      ['signMessage', { message: { raw: '0x41' } }],
      ['signTypedData', mail()],
    ]) {
      expect(await adapted[method](argument)).toBe(await account[method](argument))
    }
  })

  it("serves viem's wallet client", async () => {
    const wallet = viem
      .createWalletClient({ account: adapted, chain: foundry, transport: viem.http(anvil.url) })
      .extend(viem.publicActions)
    const signature = await wallet.signTypedData(mail())
    expect(await viem.verifyTypedData({ ...mail(), address: alice.address, signature })).toBe(true)
    const hash = await wallet.sendTransaction({ to, value: 1n })
    const receipt = await wallet.waitForTransactionReceipt({ hash, pollingInterval: 10 })
    expect(receipt).toMatchObject({ from: alice.address, status: 'success' })
  })

  it("refuses a chain's own type, and does not sign it as another", async () => {
    const options = { serializer: celo.serializers.transaction }
    const signing = adapted.signTransaction({ ...priced, feeCurrency: to }, options)
    await expect(signing).rejects.toMatchObject({ code: 'transaction.unsupported-type' })
  })
})

it("adapts ethers' signer for a node's account, which broadcasts by itself", async () => {
  const provider = new JsonRpcProvider(anvil.url)
  onTestFinished(() => provider.destroy())
  const signer = await fromEthersSigner(await provider.getSigner(5))
  const receipt = await (await sendTransaction(client, signer, { to, value: 1n })).wait()
  expect(receipt.from).toBe(anvil.accounts[5].address)
  const key = privateKeySigner(anvil.accounts[5].privateKey)
  expect(await signer.signTypedData(mail())).toBe(await key.signTypedData(mail()))
})

describe.each([
  ['a viem account', account, 'fromViemAccount(account)'],
  ["a wallet's viem account", toAccount(alice.address), 'walletSigner'],
  [
    'a viem client',
    viem.createWalletClient({ account, transport: viem.http(anvil.url) }),
    'fromViemAccount(client.account)',
  ],
  ['an ethers wallet', new Wallet(alice.privateKey), 'fromEthersSigner'],
  ['a wrapped ethers wallet', new NonceManager(new Wallet(alice.privateKey)), 'fromEthersSigner'],
])('%s without its adapter', (_, signer, adapter) => {
  it.for(
    Object.entries({
      sendTransaction: () => sendTransaction(client, signer, { to }),
      createSender: () => openSender(signer),
      delegateAccount: () => delegateAccount(client, signer, null),
      'a sponsor': () => delegateAccount(client, own, null, { sponsor: signer }),
      eip7702Signer: () => eip7702Signer({ client, owner: signer }),
      sendCalls: () => sendCalls(client, signer, [{ to }]),
      createWalletProvider: () => createWalletProvider({ client, signers: [signer], approve() {} }),
      simpleAccount: () => simpleAccount({ client, owner: signer, factory: to, entryPoint }),
      toViemAccount: () => toViemAccount(signer),
    }),
  )('is told of it by %s', async ([, use]) => {
    const error = await rejectionOf((async () => use())())
    expect(error.message).toContain(adapter)
    expect(error.code).toMatch(/\.invalid/)
  })
})

describe.each([
  ['spreads a viem account', { ...account, ...own }],
  ['replaces one method of a viem account', { ...account, signTransaction: own.signTransaction }],
  ["spreads a wallet's viem account", { ...toAccount(alice.address), ...own }],
  ['spreads a viem client', { ...viem.createClient({ transport: viem.http(anvil.url) }), ...own }],
  [
    "extends ethers' wallet",
    new (class extends Wallet {
      signTransaction(transaction) {
        return own.signTransaction(transaction)
      }
    })(alice.privateKey),
  ],
])("a program's own signer that %s", (_, signer) => {
  it('sends', async () => {
    const receipt = await (await sendTransaction(client, signer, { to })).wait()
    expect(receipt.from).toBe(alice.address)
  })

  it('serves the sender', async () => {
    const sender = await openSender(signer)
    onTestFinished(() => sender.close())
    const job = await sender.submit({ to }, { id: 'one' })
    expect((await job.wait()).from).toBe(alice.address)
  })
})

it("names the adapter once a key service's viem account has signed something else", async () => {
  const signer = toAccount({ ...account, signTransaction: (each) => account.signTransaction(each) })
  const error = await rejectionOf(sendTransaction(client, signer, { to, nonce: 0 }))
  expect(error.code).toBe('transaction.altered')
  expect(error.message).toContain('fromViemAccount(account)')
})

it.for([undefined, 'ok', '0x12', { hash: bytes(32) }])(
  'does not know the outcome when a signer that broadcasts answers %j',
  async (answer) => {
    const signer = { address: alice.address, sendTransaction: async () => answer }
    await expect(sendTransaction(client, signer, { to })).rejects.toMatchObject({
      code: 'transaction.outcome-unknown',
      details: { hash: '0x' },
    })
  },
)

it("takes a viem account as a Safe's owner, since it signs typed data as ours do", () => {
  const open = (owner) => safeSigner({ client, address: to, owners: [owner] })
  expect(open(account).address).toBe(to)
  expect(() => open(new Wallet(alice.privateKey))).toThrow('fromEthersSigner')
})

function openSender(signer) {
  return createSender({ client, signer, store: memoryStore(), maxFeePerGas: parseGwei('500') })
}
