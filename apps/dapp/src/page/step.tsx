import { isError } from '@ethwright/primitives'
import { useWallet } from '@ethwright/react'
import type { WalletSigner } from '@ethwright/wallet'
import { type ReactNode, useRef, useState } from 'react'
import type { Market } from './market.js'

/** How a step went, for the line under its form. */
export interface Report {
  readonly state: 'idle' | 'busy' | 'done' | 'refused' | 'unknown' | 'failed'
  readonly text: string
}

/** What a step that signs is given. It is disabled while there is no signer. */
export interface SigningProps {
  readonly market: Market
  readonly signer: WalletSigner | undefined
}

export const IDLE: Report = { state: 'idle', text: '' }
export const BUSY: Report = { state: 'busy', text: 'Waiting for the wallet and the chain…' }

export function reportOf(error: unknown): Report {
  if (isError(error, 'wallet.user-rejected')) {
    return { state: 'refused', text: 'You declined in the wallet.' }
  }
  return { state: 'failed', text: error instanceof Error ? error.message : `${error}` }
}

interface StepProps {
  readonly id: string
  readonly title: string
  readonly report: Report
  readonly enabled: boolean
  readonly onSubmit?: (form: FormData) => void
  readonly children: ReactNode
  /** What goes under the report. */
  readonly footer?: ReactNode
}

/** One of the page's forms. */
export function Step({ id, title, report, enabled, onSubmit, children, footer }: StepProps) {
  return (
    <form
      id={id}
      className="card step"
      data-state={report.state}
      onSubmit={(event) => {
        event.preventDefault()
        onSubmit?.(new FormData(event.currentTarget))
      }}
    >
      <h2>{title}</h2>
      <fieldset className="row" disabled={!enabled}>
        {children}
      </fieldset>
      <output>{report.text}</output>
      {footer}
    </form>
  )
}

/** The properties of a {@link Step} that runs `action`, and shows the text that it gives. */
export function useAction(
  signer: WalletSigner | undefined,
  action: (signer: WalletSigner, form: FormData) => Promise<string>,
) {
  const [report, setReport] = useState(IDLE)
  const isRunning = useRef(false)
  async function onSubmit(form: FormData) {
    // A double click must not put two prompts before the person.
    if (!signer || isRunning.current) return
    isRunning.current = true
    setReport(BUSY)
    setReport(
      await action(signer, form).then((text): Report => ({ state: 'done', text }), reportOf),
    )
    isRunning.current = false
  }
  return { report, onSubmit, enabled: signer !== undefined }
}

/** A function that has the wallet go to the demo's chain, which it adds if need be. */
export function useMoveToChain({ chain, rpcUrl }: Market): () => Promise<void> {
  const { switchChain } = useWallet()
  return async () => {
    if (await switchChain({ rpcUrls: [rpcUrl] })) return
    throw new Error(`The wallet has to be on the chain “${chain.name}”.`)
  }
}
