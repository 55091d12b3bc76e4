import type { ApprovalRequest } from '@ethwright/wallet'
import { element } from '../dom.js'
import type { Market } from '../market.js'
import { describeRequest } from './describe.js'

let earlier: Promise<unknown> = Promise.resolve()

/** Shows requests one at a time. Closing the dialog in any way but Approve is a refusal. */
export function askForApproval(request: ApprovalRequest, market: Market): Promise<boolean> {
  const answer = earlier.then(() => show(request, market))
  earlier = answer.catch(() => undefined)
  return answer
}

async function show(request: ApprovalRequest, market: Market): Promise<boolean> {
  const { title, details } = await describeRequest(request, market)
  const reject = element('button', 'secondary', 'Reject')
  const approve = element('button', '', 'Approve')
  const described = 'description' in request ? request.description.warnings : []
  const messages = new Set([...request.warnings, ...described].map(({ message }) => message))
  const warnings = [...messages].map((message) => element('li', '', message))
  const dialog = element('dialog', 'wallet', [
    element('p', 'wallet-name', `Demo wallet · chain ${request.chainId}`),
    element('h2', '', title),
    element('div', 'details', [element('ul', 'warnings', warnings), ...details]),
    element('div', 'choices', [reject, approve]),
  ])
  dialog.ariaLabel = title
  // A key press meant for the page must not approve.
  reject.autofocus = true
  reject.addEventListener('click', () => dialog.close())
  approve.addEventListener('click', () => dialog.close('approved'))
  document.body.append(dialog)
  dialog.showModal()
  return new Promise((resolve) => {
    dialog.addEventListener('close', () => {
      dialog.remove()
      resolve(dialog.returnValue === 'approved')
    })
  })
}
