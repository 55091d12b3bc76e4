import type { Timings } from './race.js'

export interface SpeedJob {
  readonly title: string
  /** How many times as fast as the fastest peer Ethwright means to be. */
  readonly goal: number
  /** Whether Ethwright and ox run on their faster cryptography. */
  readonly native?: true
  /** An export condition under which every library is resolved, as a bundler would. */
  readonly condition?: 'browser'
  /** Loads the job only when it is run, since each pulls in all four libraries. */
  run(): Promise<Timings>
}

export const SPEED_JOBS: Readonly<Record<string, SpeedJob>> = {
  'decode-log': {
    title: 'Decode an ERC-20 `Transfer` log',
    goal: 3,
    run: async () => (await import('./abi.js')).decodeTransferLog(),
  },
  'encode-call': {
    title: 'Encode a `transfer` call',
    goal: 3,
    run: async () => (await import('./abi.js')).encodeTransfer(),
  },
  'decode-results': {
    title: 'Decode 100 `(bool,bytes)` results',
    goal: 2.5,
    run: async () => (await import('./abi.js')).decodeResults(),
  },
  'typed-data': {
    title: "`hashTypedData`, the EIP's Mail",
    goal: 4,
    run: async () => (await import('./typed-data.js')).hashMail(),
  },
  'typed-data-browser': {
    title: 'The same, under the `browser` condition',
    goal: 4,
    condition: 'browser',
    run: async () => (await import('./typed-data.js')).hashMail(),
  },
  'parse-transaction': {
    title: 'Parse a signed EIP-1559 transaction',
    goal: 2,
    run: async () => (await import('./signing.js')).parseSigned(),
  },
  sign: {
    title: 'Sign a transaction, pure JavaScript',
    goal: 1,
    run: async () => (await import('./signing.js')).signMany(),
  },
  phrase: {
    title: "Open a phrase's first account",
    goal: 1,
    run: async () => (await import('./keys.js')).openPhrase(),
  },
  keystore: {
    title: "Open a keystore of geth's standard cost",
    goal: 1,
    run: async () => (await import('./keys.js')).openKeystore(),
  },
  'native-sign': {
    title: 'With `native`: sign a transaction',
    goal: 1.2,
    native: true,
    run: async () => (await import('./signing.js')).signMany(),
  },
  'native-recover': {
    title: 'With `native`: recover an address',
    goal: 1.2,
    native: true,
    run: async () => (await import('./signing.js')).recoverSigner(),
  },
  'native-typed-data': {
    title: 'With `native`: `hashTypedData`',
    goal: 4,
    native: true,
    run: async () => (await import('./typed-data.js')).hashMail(),
  },
  block: {
    title: 'Decode a block of 300 transactions, and its receipts',
    goal: 1.5,
    run: async () => (await import('./block.js')).decodeBlock(),
  },
  reads: {
    title: '10,000 contract reads, with `nodeHttp`',
    goal: 1.5,
    run: async () => (await import('./reads.js')).readSingly(),
  },
  'reads-fetch': {
    title: '10,000 contract reads, with `http`',
    goal: 1.5,
    run: async () => (await import('./reads.js')).readSinglyByFetch(),
  },
  'reads-batched': {
    title: '10,000 contract reads, in batches of 100',
    goal: 1.5,
    run: async () => (await import('./reads.js')).readInBatches(),
  },
  import: {
    title: 'Import a program that reads a contract',
    goal: 5,
    run: async () => (await import('./import.js')).importReader(),
  },
}
