import type { Address, Hex } from '@ethwright/primitives'
import { type Eip1193Provider, getAccounts } from '@ethwright/rpc-core'
import { checkOptions, invalidArgument } from '../errors.js'
import { decodeChainId } from '../remote/remote.js'

/** The events of EIP-1193, each with its value. */
export interface WalletEvents {
  accountsChanged: Address[]
  chainChanged: Hex
  connect: { chainId: Hex }
  disconnect: Error
  message: { type: string; data: unknown }
}

/** An EIP-1193 provider with its events. */
export interface WalletProvider extends Eip1193Provider {
  on<Name extends keyof WalletEvents>(
    event: Name,
    listener: (value: WalletEvents[Name]) => void,
  ): this
  removeListener<Name extends keyof WalletEvents>(
    event: Name,
    listener: (value: WalletEvents[Name]) => void,
  ): this
}

/** What {@link watchWallet} reports. */
export interface WalletListener {
  /** The connected accounts, the selected one first. None means locked or disconnected. */
  readonly onAccounts?: ((accounts: Address[]) => void) | undefined
  readonly onChain?: ((chainId: number) => void) | undefined
  /** The wallet can reach no chain. Its accounts may still be connected. */
  readonly onDisconnect?: (() => void) | undefined
}

/**
 * Reports a wallet's changes until the returned function is called. An event that is malformed, or
 * that repeats the last one, is dropped.
 *
 * @example
 * const stop = watchWallet(provider, { onAccounts: ([selected]) => show(selected) })
 */
export function watchWallet(provider: Eip1193Provider, listener: WalletListener): () => void {
  checkOptions(listener, ['onAccounts', 'onChain', 'onDisconnect'], 'listener')
  const emitter = provider as WalletProvider
  if (typeof emitter?.on !== 'function') throw invalidArgument('provider', 'emits no events')
  const handlers = [
    ['accountsChanged', onChange(getAccounts().decode, listener.onAccounts)],
    ['chainChanged', onChange(decodeChainId, listener.onChain)],
    ['disconnect', () => listener.onDisconnect?.()],
  ] as const
  for (const [event, handler] of handlers) emitter.on(event, handler)
  return () => {
    for (const [event, handler] of handlers) emitter.removeListener(event, handler)
  }
}

function onChange<Value>(decode: (raw: unknown) => Value, report?: (value: Value) => void) {
  let last: string | undefined
  return (raw: unknown) => {
    let value: Value
    try {
      value = decode(raw)
    } catch {
      return
    }
    if (`${value}` === last) return
    last = `${value}`
    report?.(value)
  }
}
