import { base } from '@ethwright/rpc-core/chains'
import { rejectionOf } from '@ethwright/testkit'
import { expect, it } from 'vitest'
import { switchChain } from '../browser/chain.js'
import { walletSigner } from '../browser/signer.js'
import { getCallsStatus } from '../calls/wait.js'
import { BOB, failWith, HASH, scriptedWallet } from '../scripted.fixture.js'

const UNRECOGNIZED = 'Unrecognized chain ID "0x2105". Try adding the chain first.'
const NOT_AUTHORIZED = 'The requested account and/or method has not been authorized by the user.'

// The code and words, then what they mean for a signature and for a send.
it.each([
  [-32603, 'User refused on device', 'user-rejected', 'user-rejected'],
  [-32603, 'Ledger device: UNKNOWN_ERROR (0x6985)', 'user-rejected', 'user-rejected'],
  [5000, 'Request rejected', 'user-rejected', 'user-rejected'],
  [-32603, NOT_AUTHORIZED, 'unauthorized', 'unauthorized'],
  [-32050, 'Request rejected', 'user-rejected', 'outcome-unknown'],
  [-32000, 'Transaction was rejected', 'user-rejected', 'outcome-unknown'],
  [undefined, 'The transaction was cancelled', 'user-rejected', 'outcome-unknown'],
  [undefined, 'User closed modal', 'user-rejected', 'outcome-unknown'],
  [-32603, 'Wallet is locked', 'unauthorized', 'outcome-unknown'],
  [undefined, 'Please call connect() before request()', 'unauthorized', 'outcome-unknown'],
  [-32603, "Request of type 'x' already pending for origin", 'busy', 'outcome-unknown'],
  [-32603, UNRECOGNIZED, 'unknown-chain', 'outcome-unknown'],
  [-32603, 'The provider is disconnected from all chains.', 'disconnected', 'outcome-unknown'],
  [4900, 'Request rejected', 'disconnected', 'outcome-unknown'],
  [5000, 'Unknown error with request', 'node-error', 'outcome-unknown'],
  [5000, 'Request expired and was cancelled', 'node-error', 'outcome-unknown'],
  [5000, 'The transaction was declined.', 'user-rejected', 'user-rejected'],
  [5000, 'Transaction rejected by the RPC node', 'user-rejected', 'outcome-unknown'],
  [5000, 'Transaction was replaced or cancelled', 'user-rejected', 'outcome-unknown'],
  [-32603, 'Ledger status code 0x6985', 'user-rejected', 'user-rejected'],
  [-32603, 'No reply to {"nonce":"0x6985"}', 'node-error', 'outcome-unknown'],
  [4100, `eth_getTransactionByHash: ${NOT_AUTHORIZED}`, 'unauthorized', 'outcome-unknown'],
  [-32000, 'context canceled', 'node-error', 'outcome-unknown'],
  [-32601, 'method eth_getTransactionReceipt not found', 'unsupported', 'outcome-unknown'],
])('reads %s "%s" as %s, and for a send as %s', async (code, words, ofSignature, ofSend) => {
  const fail = failWith(code, words)
  const signer = await walletSigner(
    scriptedWallet({ personal_sign: fail, eth_sendTransaction: fail }),
  )
  const meaning = async (asked) => (await rejectionOf(asked)).code.split('.')[1]
  expect(await meaning(signer.signMessage('Hi'))).toBe(ofSignature)
  expect(await meaning(signer.sendTransaction({ to: BOB, value: 1n }))).toBe(ofSend)
})

it('doubts a cancellation that names a transaction', async () => {
  const fail = failWith(-32603, 'Transaction cancelled by user', { hash: HASH })
  const signer = await walletSigner(scriptedWallet({ eth_sendTransaction: fail }))
  expect(await rejectionOf(signer.sendTransaction({ to: BOB }))).toMatchObject({
    code: 'wallet.outcome-unknown',
    details: { hash: HASH },
  })
})

it('doubts a refusal whose wrapped error is of a look-up after the broadcast', async () => {
  const originalError = { code: 4200, message: 'eth_getTransactionReceipt is not supported' }
  const fail = failWith(-32602, 'Request failed', { originalError })
  const signer = await walletSigner(scriptedWallet({ eth_sendTransaction: fail }))
  const error = await rejectionOf(signer.sendTransaction({ to: BOB }))
  expect(error.code).toBe('wallet.outcome-unknown')
})

it('does not take a cancelled look at a batch for a refusal of the batch', async () => {
  const wallet = scriptedWallet({ wallet_getCallsStatus: failWith(-32603, 'Request cancelled') })
  expect((await rejectionOf(getCallsStatus(wallet, '0x1'))).code).toBe('rpc.node-error')
})

it.each([
  failWith(-32603, UNRECOGNIZED),
  failWith(undefined, 'Chain 8453 has not been added'),
  failWith(-32603, 'Internal error', { originalError: { message: UNRECOGNIZED } }),
  failWith(-32603, 'Internal error', { cause: { code: 4902 } }),
])('adds a chain that the wallet lacks, however it says so (%#)', async (fail) => {
  const wallet = scriptedWallet({
    wallet_switchEthereumChain: fail,
    wallet_addEthereumChain: () => {
      wallet.script.eth_chainId = '0x2105'
    },
  })
  await switchChain(wallet, base, { rpcUrls: ['https://base.example'] })
  expect(wallet.sent('wallet_addEthereumChain')).toHaveLength(1)
})
