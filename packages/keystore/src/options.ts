import { describeValue, EthwrightError } from '@ethwright/primitives'
import { isRecord, unknownKey } from '@ethwright/primitives/internal'

export function invalidOption(option: string, problem: string) {
  return new EthwrightError('keystore.invalid-option', `${option}: ${problem}`, { option })
}

/**
 * Refuses options that would otherwise be ignored. Other libraries say `addressIndex` or `password`
 * where we say `index` and `passphrase`, and ignoring either would open another account.
 */
export function checkOptions(options: unknown, known: readonly string[], name = 'options'): void {
  if (options === undefined) return
  const expected = known.join(', ')
  if (!isRecord(options)) {
    // The value is not shown, as it may be a passphrase.
    throw invalidOption(name, `expected an object with any of ${expected}`)
  }
  const stray = unknownKey(options, known)
  if (stray === undefined) return
  throw invalidOption(name, `${describeValue(stray)} is not one of ${expected}`)
}
