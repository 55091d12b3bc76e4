import { escapeText } from '@ethwright/primitives'
import type { Eip1193Provider } from '@ethwright/rpc-core'
import { invalidArgument } from '../errors.js'

/** What a wallet says about itself (EIP-6963). Any script on the page can say the same. */
export interface WalletInfo {
  /** Tells wallets apart for the life of the page. */
  readonly uuid: string
  readonly name: string
  /** A `data:image/…` URI, or empty if the wallet gave anything else. Show it only in an `<img>`. */
  readonly icon: string
  /** A reversed domain name such as `io.metamask`, by which to remember the person's choice. */
  readonly rdns: string
}

/** A wallet that has announced itself. */
export interface DiscoveredWallet {
  readonly info: WalletInfo
  readonly provider: Eip1193Provider
}

const ANNOUNCE = 'eip6963:announceProvider'
const REQUEST = 'eip6963:requestProvider'
const ICON = /^data:image\//i

/** @limit Wallets that `discoverWallets` lists. Later ones are ignored. */
const MAX_WALLETS = 256

/**
 * Calls `onChange` with all the wallets found so far, each time one announces itself, until the
 * returned function is called. Where there is no window, as on a server, it finds none.
 *
 * @example
 * const stop = discoverWallets((wallets) => showButtons(wallets))
 */
export function discoverWallets(onChange: (wallets: DiscoveredWallet[]) => void): () => void {
  const found = new Map<string, DiscoveredWallet>()
  const listen = (event: Event) => {
    const wallet = readAnnouncement((event as CustomEvent).detail)
    // The first to claim a uuid keeps it, so that a later script cannot take a wallet's place.
    if (!wallet || found.has(wallet.info.uuid) || found.size >= MAX_WALLETS) return
    found.set(wallet.info.uuid, wallet)
    onChange([...found.values()])
  }
  globalThis.window?.addEventListener?.(ANNOUNCE, listen)
  globalThis.window?.dispatchEvent?.(new Event(REQUEST))
  return () => globalThis.window?.removeEventListener?.(ANNOUNCE, listen)
}

/** Makes a wallet discoverable on this page, until the returned function is called. */
export function announceWallet(
  info: Omit<WalletInfo, 'uuid'> & { readonly uuid?: string | undefined },
  provider: Eip1193Provider,
): () => void {
  const detail = readAnnouncement({ info: { ...info, uuid: info?.uuid ?? randomUuid() }, provider })
  if (!detail) throw invalidArgument('info', 'expected { name, icon, rdns }, and then a provider')
  if (!detail.info.icon) throw invalidArgument('info.icon', 'expected a data:image/… URI')
  const announce = () => window.dispatchEvent(new CustomEvent(ANNOUNCE, { detail }))
  window.addEventListener(REQUEST, announce)
  announce()
  return () => window.removeEventListener(REQUEST, announce)
}

function readAnnouncement(detail: unknown): DiscoveredWallet | undefined {
  const { info, provider } = Object(detail)
  const { uuid, name, icon, rdns } = Object(info)
  const isNamed = [uuid, name, rdns].every((text) => typeof text === 'string' && text)
  if (!isNamed || typeof provider?.request !== 'function') return undefined
  // An icon on a server would tell that server of every visit.
  const inline = typeof icon === 'string' && ICON.test(icon.trim()) ? icon.trim() : ''
  const checked = { uuid, name: escapeText(name), icon: inline, rdns: escapeText(rdns) }
  return Object.freeze({ info: Object.freeze(checked), provider })
}

// Pages served over plain HTTP lack `crypto.randomUUID`.
function randomUuid(): string {
  const digit = () => (crypto.getRandomValues(new Uint8Array(1))[0] as number) & 15
  return 'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'.replace(/x/g, () => digit().toString(16))
}
