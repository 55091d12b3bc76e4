import { toJsonText } from './json-text.js'

declare global {
  /**
   * Maps each error code to its details. Every Ethwright package adds its own codes by declaration
   * merging, so a program knows exactly the codes of the packages that it imports.
   */
  interface EthwrightErrors {}
}

/** A stable name for one kind of failure, such as `'abi.out-of-range'`. */
export type ErrorCode = keyof EthwrightErrors

/** The error that every Ethwright package throws. Branch on `code`: messages may be reworded. */
export class EthwrightError<Code extends ErrorCode = ErrorCode> extends Error {
  override readonly name = 'EthwrightError'
  declare readonly code: Code
  declare readonly details: EthwrightErrors[Code]

  constructor(code: Code, message: string, details: EthwrightErrors[Code], cause?: unknown) {
    super(message, cause === undefined ? undefined : { cause })
    this.code = code
    this.details = details
  }

  /** The error as plain JSON, with each `bigint` as a decimal string, so that loggers can take it. */
  toJSON(): { name: string; code: Code; message: string; details: unknown } {
    const details = toJsonText(this.details)
    return { name: this.name, code: this.code, message: this.message, details: JSON.parse(details) }
  }
}

/** The union of the errors with the given codes, which a `switch` on `code` narrows. */
export type ErrorOf<Code extends ErrorCode> = Code extends unknown ? EthwrightError<Code> : never

/**
 * Whether `error` came from Ethwright and, if a code is given, has that code. Unlike `instanceof`,
 * it holds when two copies of this package are installed.
 *
 * @example
 * if (isError(error, 'address.checksum')) console.log(error.details.path)
 */
export function isError<Code extends ErrorCode = ErrorCode>(
  error: unknown,
  code?: Code,
): error is ErrorOf<Code> {
  const candidate = error as Partial<EthwrightError> | null | undefined
  return candidate?.name === 'EthwrightError' && (code === undefined || candidate.code === code)
}
