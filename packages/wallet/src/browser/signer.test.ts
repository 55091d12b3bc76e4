import { rejectionOf } from '@ethwright/testkit'
import { privateKeyToAccount } from 'viem/accounts'
import { describe, expect, it } from 'vitest'
import { ALICE, BOB, failWith, HASH, scriptedWallet } from '../scripted.fixture.js'
import { walletSigner } from './signer.js'

const alice = privateKeyToAccount(
  '0xac0974bec39a17e36ba4a6b4d238ff944bacb478cbed5efcae784d7bf4f2ff80',
)
const payment = { to: BOB, value: 1n, chainId: 1 }

describe('connecting', () => {
  it('takes the selected account, or the one asked for, in lowercase', async () => {
    const wallet = scriptedWallet()
    expect((await walletSigner(wallet)).address).toBe(ALICE.toLowerCase())
    expect((await walletSigner(wallet, { address: BOB })).address).toBe(BOB.toLowerCase())
  })

  it('does not open the wallet when told not to prompt', async () => {
    const wallet = scriptedWallet({ eth_accounts: [] })
    await expect(walletSigner(wallet, { prompt: false })).rejects.toMatchObject({
      code: 'wallet.unauthorized',
    })
    expect(wallet.sent('eth_requestAccounts')).toEqual([])
  })

  it('refuses an account that the wallet did not give', async () => {
    const wallet = scriptedWallet({ eth_requestAccounts: [ALICE] })
    await expect(walletSigner(wallet, { address: BOB })).rejects.toMatchObject({
      code: 'wallet.unauthorized',
    })
  })

  it('lists the accounts of a provider that has no step of connecting', async () => {
    const wallet = scriptedWallet({ eth_requestAccounts: failWith(-32601), eth_accounts: [BOB] })
    expect((await walletSigner(wallet)).address).toBe(BOB.toLowerCase())
  })

  it.each([
    [4001, 'No', 'wallet.user-rejected'],
    [-32603, 'User rejected the request.', 'wallet.user-rejected'],
    [4100, 'No', 'wallet.unauthorized'],
    [-32002, 'Already processing eth_requestAccounts. Please wait.', 'wallet.busy'],
    [4900, 'No', 'wallet.disconnected'],
    [-32603, 'Broken', 'rpc.node-error'],
  ])('reports %i "%s" as %s, and asks once', async (number, text, code) => {
    const wallet = scriptedWallet({ eth_requestAccounts: failWith(number, text) })
    await expect(walletSigner(wallet)).rejects.toMatchObject({ code })
    expect(wallet.sent('eth_requestAccounts')).toHaveLength(1)
  })

  it('says so when there is no wallet, or an option is misspelt', async () => {
    await expect(walletSigner(undefined)).rejects.toThrow('is a wallet installed?')
    await expect(walletSigner(scriptedWallet(), { account: BOB })).rejects.toThrow('"account"')
  })
})

describe('signing', () => {
  it('sends text that looks like hex as text', async () => {
    const wallet = scriptedWallet({
      personal_sign: (raw) => alice.signMessage({ message: { raw } }),
    })
    const signature = await (await walletSigner(wallet)).signMessage('0x41')
    expect(signature).toBe(await alice.signMessage({ message: '0x41' }))
  })

  it("gives a Ledger's v as 27 or 28, and a contract wallet's bytes unchanged", async () => {
    const usual = await alice.signMessage({ message: 'hi' })
    const ledger = usual.slice(0, -2) + (usual.endsWith('1b') ? '00' : '01')
    const wallet = scriptedWallet({ personal_sign: ledger })
    expect(await (await walletSigner(wallet)).signMessage('hi')).toBe(usual)
    const contract = await walletSigner(wallet, { address: BOB })
    for (const bytes of [ledger, '0x', usual + usual.slice(2)]) {
      wallet.script.personal_sign = bytes
      expect(await contract.signMessage('hi')).toBe(bytes)
    }
  })

  it('writes out the domain type, and leaves out what is not signed', async () => {
    const wallet = scriptedWallet({ eth_signTypedData_v4: '0x' })
    const types = { M: [{ name: 'n', type: 'uint256' }] }
    const message = { n: 2n ** 64n, note: 'harmless' }
    await (await walletSigner(wallet)).signTypedData({ domain: { chainId: 1n }, types, message })
    expect(JSON.parse(wallet.sent('eth_signTypedData_v4')[0][1])).toEqual({
      types: { EIP712Domain: [{ name: 'chainId', type: 'uint256' }], ...types },
      primaryType: 'M',
      domain: { chainId: 1 },
      message: { n: '18446744073709551616' },
    })
  })
})

describe('sending', () => {
  async function failedSend(answer, transaction = payment, options = {}) {
    const wallet = scriptedWallet({ eth_sendTransaction: answer })
    const error = await rejectionOf(
      (await walletSigner(wallet)).sendTransaction(transaction, options),
    )
    return { error, attempts: wallet.sent('eth_sendTransaction').length }
  }

  it.each(['0x1', 1, '1'])('names the account and chain to a wallet on chain %j', async (id) => {
    const wallet = scriptedWallet({ eth_chainId: id, eth_sendTransaction: HASH })
    expect(await (await walletSigner(wallet)).sendTransaction(payment)).toBe(HASH)
    expect(wallet.sent('eth_sendTransaction')).toEqual([
      [
        {
          from: ALICE.toLowerCase(),
          to: BOB.toLowerCase(),
          value: '0x1',
          data: '0x',
          chainId: '0x1',
        },
      ],
    ])
  })

  it('refuses another chain or sender before the wallet is asked', async () => {
    expect(await failedSend(HASH, { ...payment, chainId: 10 })).toMatchObject({
      error: { code: 'rpc.chain-mismatch', details: { expected: 10, actual: 1 } },
      attempts: 0,
    })
    expect(await failedSend(HASH, { ...payment, from: BOB })).toMatchObject({
      error: { code: 'transaction.wrong-signer' },
      attempts: 0,
    })
  })

  it.each([
    ['a refusal', failWith(4001), 'wallet.user-rejected'],
    ['a refusal with no code', failWith(undefined, 'User denied'), 'wallet.user-rejected'],
    ['a locked wallet', failWith(4100), 'wallet.unauthorized'],
    ['bad parameters', failWith(-32602), 'rpc.node-error'],
    [
      'a lack of funds',
      failWith(-32603, 'insufficient funds for gas * price + value'),
      'rpc.node-error',
    ],
    ['an internal error', failWith(-32603), 'wallet.outcome-unknown'],
    ['an error without a code', failWith(undefined), 'wallet.outcome-unknown'],
    ['an expired request', failWith(-32000, 'Request expired'), 'wallet.outcome-unknown'],
    ["a node's timeout", failWith(-32002, 'request timed out'), 'wallet.outcome-unknown'],
    ['a lost connection', failWith(4900), 'wallet.outcome-unknown'],
    ['a known transaction', failWith(-32000, 'already known'), 'wallet.outcome-unknown'],
    ['a nonce that was just used', failWith(-32000, 'nonce too low'), 'wallet.outcome-unknown'],
    ['a rate limit on its own retry', failWith(-32005, 'rate limited'), 'wallet.outcome-unknown'],
    ['a node out of reach', failWith(-32002, 'RPC endpoint not found'), 'wallet.outcome-unknown'],
    [
      'a refusal inside an internal error',
      failWith(-32603, 'No', { originalError: { code: 4001 } }),
      'wallet.user-rejected',
    ],
    ['a reply that is no hash', 'ok', 'wallet.outcome-unknown'],
  ])('reports %s, after one attempt', async (_, answer, code) => {
    expect(await failedSend(answer)).toMatchObject({ error: { code }, attempts: 1 })
  })

  it("doubts a used nonce that it was given, which the wallet's first attempt may have used", async () => {
    const { error } = await failedSend(failWith(-32000, 'nonce too low'), { ...payment, nonce: 3n })
    expect(error.code).toBe('wallet.outcome-unknown')
  })

  it('says that an abort may come too late, once the wallet has the request', async () => {
    const controller = new AbortController()
    const hang = () => new Promise(() => controller.abort())
    const { signal } = controller
    expect((await failedSend(hang, payment, { signal })).error.code).toBe('wallet.outcome-unknown')
    expect(await failedSend(HASH, payment, { signal })).toMatchObject({
      error: { code: 'signal.aborted' },
      attempts: 0,
    })
  })
})

describe('the options of a signature', () => {
  it('stop the wait for a prompt that nobody answers', async () => {
    const controller = new AbortController()
    const { signal } = controller
    const ignore = () => new Promise(() => {})
    const signer = await walletSigner(
      scriptedWallet({ personal_sign: ignore, eth_signTypedData_v4: ignore }),
    )
    const typedData = { domain: { name: 'T' }, types: { M: [] }, message: {} }
    const asked = [
      signer.signMessage('Hi', { signal }),
      signer.signTypedData(typedData, { signal }),
    ]
    controller.abort()
    for (const error of await Promise.all(asked.map(rejectionOf)))
      expect(error.code).toBe('signal.aborted')
  })

  it('cannot hold a prefix, which the wallet would not use', async () => {
    const signer = await walletSigner(scriptedWallet())
    expect((await rejectionOf(signer.signMessage('Hi', { prefix: 'X' }))).code).toBe(
      'wallet.invalid-argument',
    )
  })
})
