import {
  describeValue,
  EthwrightError,
  isError,
  type SignalOptions,
  sleep,
  throwIfAborted,
} from '@ethwright/primitives'
import { defineRequest, type Eip1193Provider } from '@ethwright/rpc-core'
import { walletOf } from '../browser/connection.js'
import { checkOptions, invalidArgument } from '../errors.js'
import { ask } from '../remote/remote.js'
import { type CallsStatus, decodeCallsStatus } from './status.js'

/** Options of {@link waitForCalls}. */
export interface WaitForCallsOptions extends SignalOptions {
  /** Milliseconds until `wallet.calls-timeout`. The default is an hour. */
  readonly timeout?: number | undefined
  /** Milliseconds between questions to the wallet. The default is 1,000. */
  readonly pollInterval?: number | undefined
}

const FAILURES: Partial<Record<CallsStatus['status'], string>> = {
  'not-sent': 'was not sent, and the wallet will not try again',
  reverted: 'reverted, so none of its calls took effect',
  partial: 'reverted in part, so some of its calls may have taken effect',
}

/** Where a batch stands now, as its wallet tells it (`wallet_getCallsStatus`). */
export async function getCallsStatus(
  provider: Eip1193Provider,
  id: string,
  options?: SignalOptions,
): Promise<CallsStatus> {
  const signal = options?.signal
  checkId(id)
  const decode = (result: unknown) => decodeCallsStatus(id, result)
  const request = defineRequest({ method: 'wallet_getCallsStatus', params: [id], decode })
  return ask(walletOf(provider), request, signal)
}

/**
 * The status of a batch once every call has succeeded. Otherwise it throws `wallet.calls-failed`,
 * `wallet.calls-timeout` or, if the wallet cannot say, `wallet.outcome-unknown`. A wallet that is
 * locked or fails for a while only prolongs the wait.
 */
export async function waitForCalls(
  provider: Eip1193Provider,
  id: string,
  options: WaitForCallsOptions = {},
): Promise<CallsStatus> {
  checkId(id)
  checkOptions(options, ['timeout', 'pollInterval', 'signal'])
  const { timeout = 3_600_000, pollInterval = 1000, signal } = options
  for (const [name, value] of Object.entries({ timeout, pollInterval })) {
    if (!(value > 0)) throw invalidArgument(`options.${name}`, 'expected milliseconds above zero')
  }
  throwIfAborted(signal)
  const ended = new AbortController()
  const end = () => ended.abort()
  signal?.addEventListener('abort', end)
  sleep(timeout, ended.signal).then(end, end)
  let lastFailure: unknown
  try {
    for (; ; await sleep(pollInterval, ended.signal)) {
      const found = await getCallsStatus(provider, id, { signal: ended.signal }).catch((error) => {
        if (!mayPass(error)) throw statusUnknown(id, error)
        lastFailure = error
      })
      if (found?.status === 'success') return found
      const problem = found && FAILURES[found.status]
      if (problem) throw new EthwrightError('wallet.calls-failed', `The batch ${problem}`, found)
    }
  } catch (error) {
    if (!isError(error, 'signal.aborted')) throw error
    throwIfAborted(signal)
    const message = `The batch was not mined within ${timeout} ms. It still may be, so do not send it again`
    throw new EthwrightError('wallet.calls-timeout', message, { id }, lastFailure)
  } finally {
    end()
    signal?.removeEventListener('abort', end)
  }
}

function mayPass(error: unknown): boolean {
  // 5730 is an id that the wallet does not know, and -32602 one that it cannot read.
  if (isError(error, 'rpc.node-error')) return ![5730, -32602].includes(error.details.code ?? 0)
  if (!isError(error)) return false
  const { code } = error
  return code === 'wallet.disconnected' || code === 'wallet.busy' || code === 'wallet.unauthorized'
}

/** The wallet's own error would read as a refusal of the batch, which may well have been mined. */
function statusUnknown(id: string, cause: unknown): unknown {
  if (!isError(cause)) return cause
  if (cause.code === 'signal.aborted' || cause.code === 'rpc.invalid-argument') return cause
  const message = `The wallet cannot say what became of the batch. Look at the account's transactions before sending it again. Last failure: ${cause.message}`
  const details = { method: 'wallet_getCallsStatus', id }
  return new EthwrightError('wallet.outcome-unknown', message, details, cause)
}

function checkId(id: string): void {
  if (typeof id !== 'string') throw invalidArgument('id', `expected text, got ${describeValue(id)}`)
}
