import { describeValue, EthwrightError } from '@ethwright/primitives/core'
import { pastLimit } from '../codec/path.js'
import { IDENTIFIER } from '../signature.js'

/** @limit Size of a human-readable ABI, as written and with its structs written out, in parameters and declarations. */
const MAX_PARTS = 262_144

/** Gives a function that adds to one count, and throws once that is past the limit. */
export function createCounter(): (path: string, parts?: number) => void {
  let total = 0
  return (path, parts = 1) => {
    total += parts
    if (total > MAX_PARTS) throw pastLimit(MAX_PARTS, 'parameters and declarations', path)
  }
}

/** A cursor over the words and signs of human-readable signatures. */
export interface Scanner {
  /** What errors call the text. */
  readonly path: string
  /** The token under the cursor, or an empty string at the end. */
  peek(): string
  /** Moves past the token under the cursor, and gives it. */
  next(): string
  /** Moves past the token if it is one of `tokens`, and gives it. */
  take<Token extends string>(...tokens: Token[]): Token | undefined
  expect(token: string): void
  /** Counts one more thing that was read against the limit. */
  count(): void
  identifier(what: string): string
  /** The error for finding the token under the cursor in place of `expected`. */
  unexpected(expected: string): Error
}

export function scan(text: string, path: string, count: (path: string) => void): Scanner {
  // Blank space or a comment, or else a captured token. A comment left open runs to the end.
  const pattern = /\s+|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|([\w$]+|\*\*|"[^"\n]{0,999}"|[\s\S])/uy
  let token = ''
  let offset = 0

  function next(): string {
    const passed = token
    offset += token.length
    token = ''
    while (!token && offset < text.length) {
      pattern.lastIndex = offset
      token = pattern.exec(text)?.[1] ?? ''
      if (!token) offset = pattern.lastIndex
    }
    return passed
  }

  function unexpected(expected: string): Error {
    const found = token ? describeValue(token) : 'the end'
    const message = `${path}: expected ${expected} at character ${offset + 1}, got ${found}`
    return new EthwrightError('abi.syntax', message, { path, offset })
  }

  next()
  return {
    path,
    peek: () => token,
    next,
    count: () => count(path),
    take: <Token>(...tokens: Token[]) =>
      tokens.includes(token as Token) ? (next() as Token) : undefined,
    expect(expected) {
      if (token !== expected) throw unexpected(`"${expected}"`)
      next()
    },
    identifier(what) {
      if (!IDENTIFIER.test(token)) throw unexpected(what)
      return next()
    },
    unexpected,
  }
}
