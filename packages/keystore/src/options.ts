import { describeValue, EthwrightError } from '@ethwright/primitives'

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
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    // The value is not shown, as it may be a passphrase.
    throw invalidOption(name, `expected an object with any of ${expected}`)
  }
  for (const key of Object.keys(options)) {
    if (known.includes(key)) continue
    throw invalidOption(name, `${describeValue(key)} is not one of ${expected}`)
  }
}
