import { erc20Transfer, receiptEvents } from '@ethwright/contract'
import { checksumAddress, toAddress } from '@ethwright/primitives'
import { type SendState, useSend } from '@ethwright/react'
import type { Market } from './market.js'
import {
  BUSY,
  IDLE,
  type Report,
  reportOf,
  type SigningProps,
  Step,
  useAction,
  useMoveToChain,
} from './step.js'

export function Transfer({ market, signer }: SigningProps) {
  // With a key, a send that is under way is found again when the person comes back to its account.
  const sending = useSend({ key: `transfer from ${signer?.address}` })
  const moveToChain = useMoveToChain(market)
  const action = useAction(signer, async (_, form) => {
    if (sending.status !== 'unknown') sending.reset()
    const to = toAddress(`${form.get('to')}`.trim(), 'Recipient')
    const amount = market.parse(`${form.get('amount')}`)
    await moveToChain()
    await sending.send(erc20Transfer({ token: market.token.address, to, amount }))
    return ''
  })
  const isUnknown = sending.status === 'unknown'
  const untilSent = action.report.state === 'done' ? IDLE : action.report

  return (
    <Step
      id="transfer"
      title="Send tokens"
      onSubmit={action.onSubmit}
      enabled={action.enabled && !isUnknown}
      report={describe(sending, market) ?? untilSent}
      footer={
        isUnknown && (
          <p className="row">
            {sending.hash && (
              <button type="button" onClick={sending.wait}>
                Keep waiting
              </button>
            )}
            <button type="button" className="secondary" onClick={sending.reset}>
              I have checked my wallet
            </button>
          </p>
        )
      }
    >
      <label className="wide">
        Recipient{' '}
        <input
          name="to"
          className="mono"
          spellCheck={false}
          defaultValue={checksumAddress(market.shop)}
        />
      </label>
      <label>
        Amount <input name="amount" defaultValue="12.5" inputMode="decimal" />
      </label>
      <button type="submit">Send</button>
    </Step>
  )
}

function describe(sending: SendState, { token, format }: Market): Report | undefined {
  switch (sending.status) {
    case 'idle':
      return undefined
    case 'signing':
      return BUSY
    case 'pending':
      return { state: 'busy', text: `Waiting for ${sending.hash} to be mined…` }
    case 'confirmed': {
      const [transfer] = receiptEvents(token, sending.receipt, 'Transfer')
      const block = `block ${sending.receipt.blockNumber}`
      if (!transfer) return { state: 'failed', text: `It is in ${block}, but moved no tokens.` }
      return { state: 'done', text: `Sent ${format(transfer.args.value)} in ${block}` }
    }
    case 'unknown':
      return {
        state: 'unknown',
        text: 'This payment may have been made. Check before you send it again.',
      }
    default:
      return reportOf(sending.error)
  }
}
