import { defineContract, deploy } from '@ethwright/contract'
import { privateKeySigner } from '@ethwright/keystore'
import { createClient, defineChain } from '@ethwright/rpc-core'
import { nodeHttp } from '@ethwright/rpc-core/node'
import { startAnvil } from '@ethwright/testkit'
import { Lab } from '@ethwright/testkit/contracts/ContractLab'
import { sendTransaction } from '@ethwright/transaction'
import { announceWallet } from '@ethwright/wallet'
import { cleanup, renderHook } from '@testing-library/react'
import { createElement } from 'react'
import { afterAll, afterEach, onTestFinished } from 'vitest'
import { EthwrightProvider } from './index.js'

export const chain = defineChain({ id: 31337, name: 'Anvil' })

/** An anvil with a Lab on it, and ways to put hooks and wallets on a page. */
export async function startPage() {
  const anvil = await startAnvil()
  afterAll(() => anvil.stop())
  afterEach(() => {
    cleanup()
    window.localStorage.clear()
  })
  // The page's own fetch would log each request that is aborted.
  const direct = createClient({ transport: nodeHttp(anvil.url), chain, pollInterval: 10 })
  const [owner, ...others] = anvil.accounts.map(({ privateKey }) => privateKeySigner(privateKey))
  const transact = async (source) => (await sendTransaction(direct, owner, source)).wait()
  async function createLab() {
    const { contractAddress } = await transact(deploy({ ...Lab, args: [7n] }))
    return defineContract({ abi: Lab.abi, address: contractAddress })
  }

  /** A client that notes its methods. `around(call, forward)` stands between it and the node. */
  function watched(around = (_, forward) => forward()) {
    const methods = []
    const request = async (call, options) => {
      methods.push(call.method)
      return around(call, () => direct.transport.request(call, options))
    }
    const client = createClient({ transport: { request }, chain, pollInterval: 10, retry: false })
    return { client, methods, count: (name) => methods.filter((each) => each === name).length }
  }

  /** Renders a hook under the provider, in StrictMode. `seen` has what each render gave. */
  function mount(hook, { initialProps, client = direct, ...props } = {}) {
    const seen = []
    const wrapper = ({ children }) =>
      createElement(EthwrightProvider, { client, ...props }, children)
    function useNoted(given) {
      const value = hook(given)
      seen.push(value)
      return value
    }
    return { seen, ...renderHook(useNoted, { wrapper, initialProps, reactStrictMode: true }) }
  }

  /** A wallet on the node's accounts. `answers` overrides a method, given the way to go on. */
  function installWallet(name, { account = others[0].address, ...given } = {}) {
    const listeners = new Map()
    const state = { isConnected: false, account, chainId: '0x7a69', ...given }
    const emit = (event, value) => {
      for (const listener of listeners.get(event) ?? []) listener(value)
    }
    function usual({ method, params }) {
      if (method === 'eth_requestAccounts') state.isConnected = true
      if (method.endsWith('ccounts')) return state.isConnected ? [state.account] : []
      if (method === 'eth_chainId') return state.chainId
      if (method !== 'wallet_switchEthereumChain') return direct.request({ method, params })
      state.chainId = params[0].chainId
      return null
    }
    const wallet = {
      state,
      emit,
      methods: [],
      answers: {},
      listenerCount: () => [...listeners.values()].reduce((sum, { size }) => sum + size, 0),
      provider: {
        on: (event, listener) => listeners.set(event, new Set(listeners.get(event)).add(listener)),
        removeListener: (event, listener) => listeners.get(event).delete(listener),
        async request(call) {
          wallet.methods.push(call.method)
          const answer = wallet.answers[call.method]
          return answer ? answer(async () => usual(call)) : usual(call)
        },
      },
      select(address) {
        Object.assign(state, { account: address, isConnected: !!address })
        emit('accountsChanged', address ? [address] : [])
      },
    }
    const info = { name, rdns: `example.${name}`, icon: 'data:image/png,' }
    onTestFinished(announceWallet(info, wallet.provider))
    return wallet
  }

  return { anvil, direct, owner, others, transact, createLab, watched, mount, installWallet }
}

/** A promise, and the function that lets it go. */
export function gate() {
  let open = (_) => {}
  const opened = new Promise((resolve) => {
    open = resolve
  })
  return { opened, open }
}
