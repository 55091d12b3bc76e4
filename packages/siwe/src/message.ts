import type { Address, Integer } from '@ethwright/primitives'

/** The fields of a sign-in message, as a caller may give them. */
export interface SiweMessageInput {
  /** The scheme of the site's origin. Wallets assume `https` when it is absent. */
  readonly scheme?: string | undefined
  /** The site's host, with its port unless that is the default: `location.host`. */
  readonly domain: string
  readonly address: string
  /** One line for the user to agree to. */
  readonly statement?: string | undefined
  readonly uri: string
  readonly version?: '1' | undefined
  readonly chainId: Integer
  /** At least eight letters and digits, chosen by the server. See `generateSiweNonce`. */
  readonly nonce: string
  /** A date, or RFC 3339 text. The default is now. */
  readonly issuedAt?: Date | string | undefined
  readonly expirationTime?: Date | string | undefined
  readonly notBefore?: Date | string | undefined
  readonly requestId?: string | undefined
  readonly resources?: readonly string[] | undefined
}

/** A parsed sign-in message. Times stay as they were written, since their text is what is signed. */
export interface SiweMessage extends SiweMessageInput {
  readonly scheme?: string
  readonly address: Address
  readonly statement?: string
  readonly version: '1'
  readonly chainId: number
  readonly issuedAt: string
  readonly expirationTime?: string
  readonly notBefore?: string
  readonly requestId?: string
  readonly resources?: readonly string[]
}

/** The name of one field of a sign-in message. */
export type SiweField = keyof SiweMessage

/** The option that every reader and writer of messages takes. */
export interface SiweOptions {
  /**
   * Accepts what can mean only one thing, though ERC-4361 does not allow it: an address with no
   * checksum, a statement in any printable characters, other blank lines or order of fields. A
   * statement of several lines, control characters, a failed checksum, and a repeated or unknown
   * field are still refused. `createSiweMessage` always writes the standard layout.
   */
  readonly lenient?: boolean | undefined
}

/** Each field's text, unchecked. That of `resources` is its lines, with their dashes. */
export type RawFields = { [Field in SiweField]?: string | undefined }
