import { describeValue, EthwrightError } from '@ethwright/primitives'
import { isRecord, unknownKey } from '@ethwright/primitives/internal'
import type { Client } from '@ethwright/rpc-core'

export function invalidArgument(path: string, problem: string) {
  return new EthwrightError('erc4337.invalid-argument', `${path}: ${problem}`, { path })
}

export function unexpected(path: string, expected: string, value: unknown) {
  const found = value instanceof Promise ? 'a promise; await it' : describeValue(value)
  return invalidArgument(path, `expected ${expected}, got ${found}`)
}

/** Refuses all but an object whose keys are among `known`. Values are not shown: one may be a key. */
export function checkKeys(value: unknown, known: readonly string[], path: string): void {
  const names = known.join(', ')
  if (!isRecord(value) || 'then' in value) {
    throw invalidArgument(path, `expected an object with ${names}`)
  }
  const stray = unknownKey(value, known)
  if (stray === undefined) return
  throw invalidArgument(path, `${describeValue(stray)} is not one of ${names}`)
}

export function checkClient(client: Client | undefined, path: string): Client {
  if (typeof client?.send === 'function') return client
  throw invalidArgument(path, 'expected a client, such as createClient({ transport: http(url) })')
}
