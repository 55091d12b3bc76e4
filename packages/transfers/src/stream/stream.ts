import type { Client } from '@ethwright/rpc-core'
import type { StreamUpdate } from '@ethwright/watch'
import {
  createReader,
  followBounded,
  iterate,
  logSource,
  type Session,
  warn,
} from '@ethwright/watch/internal'
import { TRANSFER } from '../token-events.js'
import { type StreamTransfersOptions, toSelection } from './options.js'
import { transferSource } from './source.js'
import type { Transfer } from './transfer.js'

/** Larger than a stream of logs has, since what does not fit cannot be asked for again. */
const USUAL_CURSOR_SIZE = 4_194_304

/**
 * Every transfer of some tokens and of ether to some accounts, once and in order. `removed` holds
 * exactly what earlier updates added and a reorg has orphaned, whatever the accounts are by then.
 * It catches up from a block or a cursor and then stays live, as `streamLogs` does.
 *
 * @example
 * const options = { accounts, tokens: [usdc], ether: 'traced', cursor } as const
 * for await (const { removed, added, cursor } of streamTransfers(client, options)) {
 *   save(removed, added, cursor)
 * }
 */
export function streamTransfers(
  client: Client,
  options: StreamTransfersOptions,
): AsyncGenerator<StreamUpdate<Transfer>, void, undefined> {
  return iterate(client, options, (session) => stream(session, options))
}

async function* stream(session: Session, options: StreamTransfersOptions) {
  const selection = toSelection(options)
  const { tokens } = selection
  const reader = tokens.length
    ? createReader({ ...options, address: tokens, topics: [TRANSFER] })
    : undefined
  // They wait here, since the stream would take an `onError` that throws for a failed read.
  const problems: Error[] = []

  const updates = followBounded(session, options, USUAL_CURSOR_SIZE, (size) => {
    const tokenLogs = reader && logSource(session, reader, size)
    return transferSource(session, selection, tokenLogs, size, (problem) => problems.push(problem))
  })
  const report = session.onError ?? warn
  for await (const update of updates) {
    for (const problem of problems.splice(0)) report(problem)
    yield update
  }
}
