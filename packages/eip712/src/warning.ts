/** What a warning is about. */
export type TypedDataWarningCode =
  | 'undeclared-key'
  | 'empty-domain'
  | 'missing-chain-id'
  | 'unexpected-chain-id'
  | 'unlimited-approval'
  | 'never-expiring-approval'

/** Something that a person should know before signing. `message` is safe to show as it is. */
export interface TypedDataWarning {
  readonly code: TypedDataWarningCode
  /** The value that it is about, such as `message.details[1].amount`. */
  readonly path: string
  readonly message: string
}

export function warning(code: TypedDataWarningCode, path: string, text: string): TypedDataWarning {
  return { code, path, message: `${path}: ${text}` }
}
