import { randomSigner } from '@ethwright/keystore/signers'
import { announceWallet, createWalletProvider } from '@ethwright/wallet'
import type { Market } from '../market.js'
import { askForApproval } from './dialog.js'
import { descriptionOptions } from './words.js'

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 96 96">
  <rect width="96" height="96" rx="24" fill="#4f46e5"/>
  <path d="M48 16 70 48 48 80 26 48Z" fill="#c7d2fe"/><path d="M48 16 70 48H26Z" fill="#fff"/>
</svg>`

/**
 * Announces a wallet with one throwaway key, which the page then finds like any other. A real
 * wallet keeps its keys and its dialog where the page's scripts cannot reach them.
 */
export function installDemoWallet(market: Market): void {
  const provider = createWalletProvider({
    client: market.client,
    signers: [randomSigner()],
    approve: (request) => askForApproval(request, market),
    origin: location.origin,
    ...descriptionOptions(market),
  })
  const icon = `data:image/svg+xml,${encodeURIComponent(ICON)}`
  announceWallet({ name: 'Demo wallet', rdns: 'localhost.demo-wallet', icon }, provider)
}
