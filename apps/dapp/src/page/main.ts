import { checksumAddress } from '@ethwright/primitives'
import type { Eip1193Provider } from '@ethwright/rpc-core'
import {
  type DiscoveredWallet,
  discoverWallets,
  type WalletSigner,
  walletSigner,
  watchWallet,
} from '@ethwright/wallet'
import { fund, permit, signIn, transfer } from './actions.js'
import { installDemoWallet } from './demo-wallet/install.js'
import { element, find } from './dom.js'
import { followTransfers } from './feed.js'
import { loadMarket } from './market.js'
import { Step } from './step.js'

const connecting = new Step('connect')
const market = await loadMarket().catch((error) => {
  connecting.fail(error)
  throw error
})
let wallets: DiscoveredWallet[] = []
let signer: WalletSigner | undefined
let stopWatching: (() => void) | undefined
let balanceReads = 0

const steps = Object.entries({ 'sign-in': signIn, permit, transfer }).map(([id, action]) => {
  const step = new Step(id)
  // The form is disabled while there is no signer.
  step.onSubmit((form) => action(market, signer as WalletSigner, form))
  return step
})

connecting.onSubmit(async (form) => {
  const { info, provider } = wallets[Number(form.get('wallet'))] as DiscoveredWallet
  const connected = await walletSigner(provider)
  follow(provider)
  await useSigner(connected)
  return `Connected to ${info.name}`
})

function follow(provider: Eip1193Provider): void {
  stopWatching?.()
  stopWatching = watchWallet(provider, {
    async onAccounts([address]) {
      if (address === signer?.address) return
      if (!address) connecting.show('idle')
      try {
        await useSigner(address && (await walletSigner(provider, { address, prompt: false })))
      } catch (error) {
        connecting.fail(error)
      }
    },
  })
}

async function useSigner(next: WalletSigner | undefined): Promise<void> {
  signer = next
  find('#account').textContent = next ? checksumAddress(next.address) : 'No wallet is connected'
  find('#balance').textContent = '–'
  for (const step of steps) {
    step.enabled = false
    step.show('idle')
  }
  if (next) await fund(market, next.address)
  await showBalance()
  if (next === signer) for (const step of steps) step.enabled = next !== undefined
}

async function showBalance(): Promise<void> {
  const read = ++balanceReads
  if (!signer) return
  const balance = await market.client.send(market.token.read('balanceOf', [signer.address]))
  // A slow answer must not overwrite a newer one, or another account's.
  if (read === balanceReads) find('#balance').textContent = market.format(balance)
}

function walletButton({ info }: DiscoveredWallet, index: number): HTMLButtonElement {
  const icons = info.icon ? [Object.assign(element('img', ''), { src: info.icon, alt: '' })] : []
  const button = element('button', 'secondary', [...icons, element('span', '', info.name)])
  return Object.assign(button, { name: 'wallet', value: `${index}` })
}

find('#token-name').textContent = market.tokenName
find<HTMLInputElement>('[name=to]').value = checksumAddress(market.shop)
discoverWallets((found) => {
  wallets = found
  find('#wallets').replaceChildren(...found.map(walletButton))
})
installDemoWallet(market.client)
followTransfers(market, () => showBalance().catch((error) => connecting.fail(error))).catch(
  (error) => connecting.fail(error),
)
