import { bytesToHex, type Hex } from '@ethwright/primitives'

/** Keeps out an engine that loads but miscomputes, as one built for another platform might. */
export function checkKnownAnswer(job: string, actual: Uint8Array, expected: Hex): void {
  if (bytesToHex(actual) !== expected) throw new Error(`It gave a wrong ${job} in its self-test`)
}
