import { defineChain } from '@ethwright/rpc-core'
import { expect, it } from 'vitest'
import { failWith, scriptedWallet } from '../scripted.fixture.js'
import { addChain, switchChain } from './chain.js'

const devnet = defineChain({ id: 1337, name: 'Devnet', explorer: 'https://explorer.example' })
const rpcUrls = ['https://rpc.example']

/** A wallet that knows only chain 1 until another is added. */
function walletLacking(unknown, { switchesOnAdding = false } = {}) {
  const move = ({ chainId }) => {
    wallet.script.eth_chainId = chainId
  }
  const wallet = scriptedWallet({
    wallet_switchEthereumChain: unknown,
    wallet_addEthereumChain(chain) {
      wallet.script.wallet_switchEthereumChain = move
      if (switchesOnAdding) move(chain)
    },
  })
  return wallet
}

it('does not prompt a wallet that is on the chain', async () => {
  const wallet = scriptedWallet()
  await switchChain(wallet, 1)
  expect(wallet.sent('wallet_switchEthereumChain')).toEqual([])
})

it.each([
  ['plainly', failWith(4902)],
  ['inside an internal error', failWith(-32603, 'No', { originalError: { code: 4902 } })],
])('adds a chain that the wallet says %s it lacks, and then switches', async (_, unknown) => {
  const wallet = walletLacking(unknown)
  await expect(switchChain(wallet, devnet)).rejects.toMatchObject({ code: 'wallet.unknown-chain' })
  await switchChain(wallet, devnet, { rpcUrls })
  expect(wallet.script.eth_chainId).toBe('0x539')
  expect(wallet.sent('wallet_addEthereumChain')).toEqual([
    [
      {
        chainId: '0x539',
        chainName: 'Devnet',
        nativeCurrency: { name: 'Ether', symbol: 'ETH', decimals: 18 },
        rpcUrls,
        blockExplorerUrls: ['https://explorer.example'],
      },
    ],
  ])
})

it('does not ask again when adding has switched too', async () => {
  const wallet = walletLacking(failWith(4902), { switchesOnAdding: true })
  await switchChain(wallet, devnet, { rpcUrls })
  expect(wallet.sent('wallet_switchEthereumChain')).toHaveLength(1)
})

it('does not offer to add a chain that the person refused', async () => {
  const wallet = walletLacking(failWith(4001))
  await expect(switchChain(wallet, devnet, { rpcUrls })).rejects.toMatchObject({
    code: 'wallet.user-rejected',
  })
  expect(wallet.sent('wallet_addEthereumChain')).toEqual([])
})

it('waits for a wallet that answers early, and fails for one that never switches', async () => {
  const answers = ['0x1', '0x1', '0x539']
  await switchChain(
    scriptedWallet({ wallet_switchEthereumChain: null, eth_chainId: () => answers.shift() }),
    1337,
  )
  expect(answers).toEqual([])
  await expect(
    switchChain(scriptedWallet({ wallet_switchEthereumChain: null }), 1337),
  ).rejects.toMatchObject({
    code: 'rpc.chain-mismatch',
  })
})

it('needs a whole chain and a URL to add one', async () => {
  const invalid = { code: 'wallet.invalid-argument' }
  await expect(switchChain(scriptedWallet(), 1337, { rpcUrls })).rejects.toMatchObject(invalid)
  await expect(addChain(scriptedWallet(), devnet, { rpcUrls: [] })).rejects.toMatchObject(invalid)
})
