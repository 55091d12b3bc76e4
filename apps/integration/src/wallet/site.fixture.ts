import { privateKeySigner } from '@ethwright/keystore'
import { createClient, http } from '@ethwright/rpc-core'
import { createWalletProvider } from '@ethwright/wallet'

/** A wallet of anvil's first two accounts. `shown` collects what `answer` is asked after connecting. */
export function openWallet(anvil, { url = anvil.url, ...options } = {}) {
  const client = createClient({ transport: http(url), retry: false })
  const wallet = {
    shown: [],
    answer: (_request) => true,
    call: (method, ...params) => provider.request({ method, params }),
    async connect() {
      await wallet.call('eth_requestAccounts')
      wallet.shown.length = 0
      return wallet
    },
  }
  const provider = createWalletProvider({
    client,
    signers: anvil.accounts.slice(0, 2).map(({ privateKey }) => privateKeySigner(privateKey)),
    approve(request) {
      wallet.shown.push(request)
      return wallet.answer(request)
    },
    ...options,
  })
  return Object.assign(wallet, { client, provider })
}

/** Typed data whose primary struct sorts after one that it holds, and before another. */
export const mail = (chainId = 31337) => ({
  domain: { name: 'Ether Mail', version: '1', chainId },
  types: {
    Mail: [
      { name: 'to', type: 'Person[]' },
      { name: 'file', type: 'Attachment' },
    ],
    Person: [{ name: 'name', type: 'string' }],
    Attachment: [{ name: 'size', type: 'uint256' }],
  },
  primaryType: 'Mail',
  message: { to: [{ name: 'Bob' }], file: { size: '7' } },
})
