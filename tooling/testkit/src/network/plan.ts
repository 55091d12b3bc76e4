/** Slots from `from` up to `until`. A slot is one block time, and slot 0 begins the history. */
export interface Span {
  readonly from: number
  readonly until: number
}

export function isDuring(span: Span | undefined, slot: number): boolean {
  return span !== undefined && slot >= span.from && slot < span.until
}

/** What others pay, and how much of the chain they use. */
export interface MarketPlan {
  /** The base fee that the chain keeps returning to. */
  readonly baseFee: bigint
  /** The going tip, which is also what nodes suggest. */
  readonly tip: bigint
  /** Whether most blocks are empty, so that the base fee rests on a minimum. */
  readonly isQuiet: boolean
  /** The share of strangers' transfers that tip thousands of times too much. */
  readonly outlandishShare: number
  /** The least tip that any pool takes, ever. Blocks show lower ones, as Polygon's do. */
  readonly tipFloor?: bigint | undefined
  /** Full blocks, which mostly pass the account by. */
  readonly spike?: Span | undefined
}

/** A node's link to the sequencer, while it is bad. */
export interface ForwardingPlan extends Span {
  /** The share of broadcasts that fail. */
  readonly share: number
  /** What may become of the bytes when one does. */
  readonly fates: readonly ('never-arrive' | 'arrive' | 'arrive-late')[]
  readonly words: 'known-words' | 'strange-words'
}

/** One node's habits. */
export interface NodePlan {
  /** How many slots it is behind. */
  readonly lag?: number | undefined
  /** It takes no new block. */
  readonly stall?: Span | undefined
  /** Milliseconds until it hears of a transaction that was given to another node. */
  readonly hearsAfter?: number | undefined
  /** For good, it passes on the sequencer's verdicts and shows nothing that is pending. */
  readonly hidesPool?: boolean | undefined
  /** For good, it calls any bytes "already known" that it has judged since its last block. */
  readonly remembersRefused?: boolean | undefined
  readonly forwarding?: ForwardingPlan | undefined
  /** The share of requests that are lost on the way there or back. */
  readonly lossShare?: number | undefined
  readonly indexing?: Span | undefined
  readonly fullPool?: Span | undefined
  /** A floor of its own, which its suggestion meets. */
  readonly tipFloor?: bigint | undefined
  /** The most that gas limit times fee cap may be. */
  readonly feeCap?: bigint | undefined
}

/** A network and all its faults. Those that are not said to last end at `calmFrom`. */
export interface NetworkPlan {
  readonly seed: number
  readonly chainId: number
  /** In milliseconds. */
  readonly blockTime: number
  /** The first slot without faults. */
  readonly calmFrom: number
  /** The account's nonce when the history begins. */
  readonly firstNonce: bigint
  readonly market: MarketPlan
  readonly nodes: readonly NodePlan[]
  /** The URL picks a node for each request, or for all of them in runs of this many slots. */
  readonly stickyFor?: number | undefined
  /** For good, the chain names a transaction by another hash than that of its bytes. */
  readonly renames?: boolean | undefined
  /** Broadcasts fail. In a `halt` no block is made either, and in a `total-outage` nothing answers. */
  readonly outage?:
    | (Span & {
        readonly kind: 'send-outage' | 'halt' | 'total-outage'
        readonly words: 'known-words' | 'strange-words'
      })
    | undefined
  /** The chance, in each slot, that a pooled transaction is forgotten. */
  readonly evictionShare?: number | undefined
  /** The share of blocks that pass the account by. */
  readonly congestionShare?: number | undefined
  /** The most blocks that a reorg removes. */
  readonly deepestReorg?: number | undefined
  /** Slots in which another program with the key gets a transaction of its own mined. */
  readonly rivalSlots?: readonly number[] | undefined
}
