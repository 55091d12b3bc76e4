/** What a test may need of a node. */
export type Feature =
  | 'base fee'
  | 'block hashes'
  | 'block traces'
  | 'controls'
  | 'delegation'
  | 'eviction'
  | 'first replacement'
  | 'node accounts'
  | 'node fees'
  | 'personal_sign'
  | 'previews'
  | 'typed data'

/** The features that a node lacks, each with the reason that a skipped test gives. */
export type Limits = Readonly<Partial<Record<Feature, string>>>

/** The limits of each kind of node. docs/nodes.md has a row for each. */
export const LIMITS = {
  geth: {
    personal_sign: 'It has no `personal_sign`; `eth_sign` signs the same bytes',
    'typed data': 'It does not sign typed data for its own accounts',
  },
  hardhat: {
    'block traces':
      "It cannot trace a block's calls, so a stream of transfers cannot be `'traced'`",
  },
  hardhat2: {
    previews: 'It has no call tracer and no `eth_simulateV1`, so it cannot preview a transaction',
  },
  ganache: {
    'block traces':
      "It cannot trace a block's calls, so a stream of transfers cannot be `'traced'`",
    previews: 'It has no call tracer and no `eth_simulateV1`, so it cannot preview a transaction',
    'block hashes': 'It reads state only by block number or tag, not by hash',
    delegation: 'Its newest fork is Shanghai, so it has no EIP-7702',
    eviction: 'It cannot be made to drop a transaction from its pool',
    'first replacement':
      "It cannot replace an account's first transaction: it reads nonce 0 as the next nonce, and mines both",
    personal_sign: 'It has no `personal_sign`; `eth_sign` signs the same bytes',
  },
  anvil: {},
  berlin: {
    'base fee': 'The chain has no base fee, so transactions are legacy or EIP-2930',
    delegation: 'The chain has no EIP-7702',
    'node fees': 'anvil refuses `eth_sendTransaction` there unless it is given a `gasPrice`',
  },
} as const satisfies Record<string, Limits>
