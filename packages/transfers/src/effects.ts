import type { Address } from '@ethwright/primitives'
import type { CallFrame, CallFrameLog } from '@ethwright/rpc-core/trace'

/** An amount of a token, or of ether where `token` is `null`, that went from one address to another. */
export interface Movement {
  readonly token: Address | null
  readonly from: Address
  readonly to: Address
  readonly amount: bigint
}

/** Something that a call did and that was not undone. */
export type Effect =
  | { readonly kind: 'ether'; readonly movement: Movement }
  /** A call of a chain's own kind, whose value may or may not have moved. */
  | { readonly kind: 'unknown'; readonly movement: Movement }
  | { readonly kind: 'log'; readonly log: CallFrameLog }

/** Anyone can log a transfer of nothing, and an account can pay itself as often as it likes. */
export function changesBalances({ from, to, amount }: Movement): boolean {
  return amount > 0n && from !== to
}

/** What a call did, in order, its own value first. */
export function* effectsOf(frame: CallFrame): Generator<Effect> {
  if (frame.error !== undefined) return
  const kind = kindOfValue(frame.type)
  if (kind && frame.value > 0n) {
    const { from, to, value: amount } = frame
    const movement = { token: null, from, to: to ?? from, amount }
    yield { kind: to ? kind : 'unknown', movement }
  }
  yield* effectsWithin(frame)
}

/** What the code of a successful call did, in order. */
export function* effectsWithin({ calls, logs }: CallFrame): Generator<Effect> {
  let made = 0
  for (const log of logs) {
    const position = Math.min(log.position ?? calls.length, calls.length)
    while (made < position) yield* effectsOf(calls[made++] as CallFrame)
    yield { kind: 'log', log }
  }
  for (const call of calls.slice(made)) yield* effectsOf(call)
}

function kindOfValue(type: string): 'ether' | 'unknown' | undefined {
  switch (type) {
    case 'CALL':
    case 'CREATE':
    case 'CREATE2':
    case 'SELFDESTRUCT':
      return 'ether'
    // These run another's code, and the value that they show stays with the caller.
    case 'DELEGATECALL':
    case 'CALLCODE':
    case 'STATICCALL':
      return undefined
    default:
      return 'unknown'
  }
}
