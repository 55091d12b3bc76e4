'use client'

import { describeValue } from '@ethwright/primitives'
import type {
  BroadcastingSigner,
  ResolveOptions,
  TransactionSigner,
  TransactionSource,
  WaitOptions,
} from '@ethwright/transaction'
import { useCallback, useMemo, useState, useSyncExternalStore } from 'react'
import { useShared, useStore } from '../context.js'
import { invalidArgument } from '../errors.js'
import { useWallet } from '../wallet/use-wallet.js'
import { IDLE, Sends } from './sends.js'
import type { SendOutcome, SendState } from './state.js'

/** Options of {@link useSend}. `confirmations` and `timeout` are those of the wait. */
export interface UseSendOptions extends Pick<WaitOptions, 'confirmations' | 'timeout'> {
  /** Hooks with one key share one send, which a component then finds again when it remounts. */
  readonly key?: string | undefined
  /** In place of the connected wallet's account. While this is `undefined`, nothing is sent. */
  readonly signer?: TransactionSigner | BroadcastingSigner | undefined
}

/** What {@link useSend} gives. Its functions never reject. */
export type UseSendResult = SendState & {
  /** Sends once and waits. While the last send may yet be mined, it sends nothing. */
  send(source: TransactionSource, options?: Omit<ResolveOptions, 'signal'>): Promise<SendOutcome>
  /** Waits again for a send whose outcome is `'unknown'` and that has a `hash`. */
  wait(): Promise<SendState>
  /** Stops waiting. Unless nothing had left yet, the outcome is then `'unknown'`. */
  stop(): void
  /** Goes back to `'idle'`, which allows a send after `'unknown'`. One under way is left alone. */
  reset(): void
}

/**
 * Sends a transaction or a contract's operation from the connected account, and says what became of
 * it. Its receipt refreshes the provider's reads.
 *
 * @example
 * const { send, status, error } = useSend()
 * const pay = () => send(token.write('transfer', [to, amount]))
 */
export function useSend(options: UseSendOptions = {}): UseSendResult {
  const { key, signer: given, confirmations, timeout, ...unknown } = options
  const [stray] = Object.keys(unknown)
  if (stray !== undefined) {
    const problem = `${describeValue(stray)} is none of key, signer, confirmations, timeout`
    throw invalidArgument('options', problem)
  }
  const { client, reads } = useShared()
  const sends = useStore(Sends)
  // The signer is that of this render, so a payment leaves from the account that the page shows.
  const connected = useWallet().signer
  const signer = 'signer' in options ? given : connected
  const isConnectedWallet = signer === connected
  const [ownSlot] = useState(() => Symbol())
  const slot = key ?? ownSlot

  const state = useSyncExternalStore(
    sends.listeners.add,
    () => sends.stateOf(slot),
    () => IDLE,
  )
  const send: UseSendResult['send'] = useCallback(
    (source, sendOptions = {}) => {
      const waitOptions = { confirmations, timeout }
      const onReceipt = () => reads.noteReceipt()
      return sends.send(slot, {
        client,
        signer,
        isConnectedWallet,
        source,
        sendOptions,
        waitOptions,
        onReceipt,
      })
    },
    [sends, slot, client, reads, signer, isConnectedWallet, confirmations, timeout],
  )
  const controls = useMemo(
    () => ({
      wait: () => sends.waitAgain(slot),
      stop: () => sends.stop(slot),
      reset: () => sends.reset(slot),
    }),
    [sends, slot],
  )
  return useMemo(() => ({ ...state, ...controls, send }), [state, controls, send])
}
