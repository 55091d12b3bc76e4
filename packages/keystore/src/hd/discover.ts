import {
  type Address,
  abortable,
  describeValue,
  EthwrightError,
  type SignalOptions,
  throwIfAborted,
} from '@ethwright/primitives'
import { checkOptions, invalidOption } from '../options.js'
import type { PathScheme } from './path.js'
import type { HdAccount, HdWallet } from './wallet.js'
import type { WatchOnlyWallet } from './watch-only.js'

/** Options of {@link discoverAccounts}. */
export interface DiscoverOptions extends SignalOptions {
  /** Whether the account has a history. Up to 20 calls are pending at once. */
  readonly isUsed: (address: Address) => boolean | Promise<boolean>
  /** How many unused accounts in a row end the search. 20 by default, as in BIP-44. */
  readonly gapLimit?: number | undefined
  /** `'bip44'` by default. */
  readonly scheme?: PathScheme | undefined
}

/** A used account, with its index in the scheme that was searched. */
export interface DiscoveredAccount extends HdAccount {
  readonly index: number
}

/** @limit Accounts that one discovery looks at, in accounts. */
const MAX_SEARCHED = 100_000
const AT_ONCE = 20

/**
 * The used accounts of a wallet, in order, up to the first run of `gapLimit` unused ones. If
 * `isUsed` fails, so does the search: an unanswered question is never taken for an unused account.
 */
export async function discoverAccounts(
  wallet: HdWallet | WatchOnlyWallet,
  options: DiscoverOptions,
): Promise<DiscoveredAccount[]> {
  checkOptions(options, ['isUsed', 'gapLimit', 'scheme', 'signal'])
  if (typeof options?.isUsed !== 'function') throw invalidOption('isUsed', 'expected a function')
  const { isUsed, gapLimit = 20, scheme, signal } = options
  if (!Number.isInteger(gapLimit) || gapLimit < 1) {
    throw invalidOption('gapLimit', `expected a positive integer, got ${describeValue(gapLimit)}`)
  }
  const check = async (index: number) => {
    const account = { index, ...wallet.account({ index, scheme }) }
    const answer = await isUsed(account.address)
    if (typeof answer === 'boolean') return answer ? [account] : []
    throw invalidOption('isUsed', `must give true or false, and gave ${describeValue(answer)}`)
  }

  const used: DiscoveredAccount[] = []
  for (let next = 0, end = gapLimit; next < end; ) {
    throwIfAborted(signal)
    if (end > MAX_SEARCHED) {
      const message = `Discovery would look at more than ${MAX_SEARCHED} accounts; check isUsed and gapLimit`
      throw new EthwrightError('keystore.limit', message, { limit: MAX_SEARCHED })
    }
    const checks = Array.from({ length: Math.min(AT_ONCE, end - next) }, (_, i) => check(next + i))
    used.push(...(await abortable(Promise.all(checks), signal)).flat())
    next += checks.length
    end = (used.at(-1)?.index ?? -1) + 1 + gapLimit
  }
  return used
}
