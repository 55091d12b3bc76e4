import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const onPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  )

/** Chromium's program: the one that `CHROMIUM_PATH` names, or else one on the `PATH`. */
export const chromiumPath = process.env.CHROMIUM_PATH || onPath.find(existsSync)

/** A headless Chromium that can reach nothing but loopback. */
export function launchChromium() {
  return chromium.launch({
    executablePath: chromiumPath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  })
}

/**
 * Runs in the page, as an extension's script does. It announces a wallet that starts on chain 1 and
 * uses the node's accounts, and that tests control through `window.extension`.
 */
export function injectWallet({ name, account }) {
  const listeners = new Map()
  const state = { accounts: [account], chainId: '0x1', known: ['0x1'] }
  const provider = {
    on: (event, listener) => listeners.set(event, listener),
    removeListener: (event) => listeners.delete(event),
    async request({ method, params }) {
      if (method.endsWith('ccounts')) return state.accounts
      if (method === 'eth_chainId') return state.chainId
      if (method === 'wallet_addEthereumChain') {
        state.rpcUrl = params[0].rpcUrls[0]
        state.known.push(params[0].chainId)
        return null
      }
      if (method === 'wallet_switchEthereumChain') {
        if (!state.known.includes(params[0].chainId)) throw { code: 4902, message: 'Unknown' }
        state.chainId = params[0].chainId
        return null
      }
      const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method, params })
      const headers = { 'content-type': 'application/json' }
      const reply = await (await fetch(state.rpcUrl, { method: 'POST', headers, body })).json()
      if (state.losesReplies && method === 'eth_sendTransaction') throw new Error('Port closed')
      return reply.result
    },
  }
  window.extension = {
    loseReplies() {
      state.losesReplies = true
    },
    select(accounts) {
      state.accounts = accounts
      listeners.get('accountsChanged')(accounts)
    },
  }
  const info = { uuid: crypto.randomUUID(), name, rdns: 'example.wallet', icon: '' }
  window.addEventListener('eip6963:requestProvider', () => {
    window.dispatchEvent(
      new CustomEvent('eip6963:announceProvider', { detail: { info, provider } }),
    )
  })
}
