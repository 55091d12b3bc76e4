import { type Address, checksumAddress, type Hex } from '@ethwright/primitives'
import { inspectSiweMessage } from '@ethwright/siwe'
import { invalidArgument } from '../errors.js'
import { type ApprovalWarning, type MessageApproval, warning } from './approval.js'

/** The site's origin as text, which whoever gave it can no longer change. */
export function readOrigin(origin: unknown): string | undefined {
  if (origin === undefined) return undefined
  // Browsers give this for a sandboxed frame or a file. No sign-in matches it.
  if (origin === 'null') return origin
  const text = typeof origin === 'string' || origin instanceof URL ? `${origin}` : ''
  if (/^[a-z][a-z\d+.-]*:\/\//i.test(text)) return text
  throw invalidArgument('origin', 'expected a scheme and host, such as "https://example.com"')
}

/** The checks that ERC-4361 asks of a wallet. A message that is no sign-in passes them all. */
export function reviewSignIn(
  data: Hex,
  account: Address,
  origin: string,
): Pick<MessageApproval, 'signIn' | 'warnings'> {
  const report = inspectSiweMessage({ raw: data }, { origin })
  if (!report.isSignIn) return { warnings: [] }

  const warnings: ApprovalWarning[] = []
  if (report.origin && !report.origin.matches) {
    const problem = `may sign you in to another site. ${report.origin.reason}`
    warnings.push(warning('sign-in-origin', 'message', problem))
  }
  const { address } = report.fields
  if (address.status !== 'missing' && address.raw.toLowerCase() !== account) {
    const problem = `is a sign-in for another account than ${checksumAddress(account)}`
    warnings.push(warning('sign-in-account', 'message', problem))
  }
  const [fault] = report.problems
  if (fault) {
    const problem = `reads as a sign-in, but does not follow ERC-4361 (${fault.message})`
    warnings.push(warning('sign-in-malformed', 'message', problem))
  }
  return { ...(report.message && { signIn: report.message }), warnings }
}
