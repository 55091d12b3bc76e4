import { escapeText } from '@ethwright/primitives/core'

/** What a transaction or typed data will do. All of its text is safe to show as it is. */
export interface Description {
  /** The action in a word or two, such as `Approve`. */
  readonly intent: string
  /** A sentence with the values in it, if the descriptor has one and all of them could be shown. */
  readonly interpolatedIntent: string | undefined
  /** Whose contract it is, by the descriptor's word. */
  readonly owner: string | undefined
  readonly fields: readonly DescriptionField[]
  /** Those of nested calls are here too. Show them all. */
  readonly warnings: readonly DescriptionWarning[]
}

/** One line of a description. A heading has an empty `value`. */
export interface DescriptionField {
  readonly label: string
  /** Text, or the description of a nested call. */
  readonly value: string | Description
}

/** What a warning is about. */
export type DescriptionWarningCode =
  | 'unaccounted-calldata'
  | 'hidden-field'
  | 'ether-sent'
  | 'delegation'
  | 'unlimited-amount'
  | 'unknown-token'
  | 'unknown-chain'
  | 'doubtful-name'
  | 'bad-checksum'
  | 'unformatted-value'
  | 'undescribed-call'
  | 'unverified-contract'
  | 'several-descriptors'
  | 'too-large'

/** Something that a person should know beside the description. */
export interface DescriptionWarning {
  readonly code: DescriptionWarningCode
  /** The value that it is about, such as `approve.amount` or `message.details[1].token`. */
  readonly path: string
  readonly message: string
}

/** @limit Warnings of each code in a description. The rest are left out. */
const MAX_WARNINGS = 100

export function warning(
  code: DescriptionWarningCode,
  path: string,
  text: string,
): DescriptionWarning {
  return { code, path, message: escapeText(`${path}: ${text}`) }
}

/** The warnings with no repeats. They are counted by code, so that one kind cannot push out another. */
export function distinct(warnings: readonly DescriptionWarning[]): DescriptionWarning[] {
  const seen = new Map<DescriptionWarningCode, Set<string>>()
  return warnings.filter(({ code, path }) => {
    const paths = seen.get(code) ?? new Set()
    if (paths.has(path) || paths.size >= MAX_WARNINGS) return false
    seen.set(code, paths.add(path))
    return true
  })
}
