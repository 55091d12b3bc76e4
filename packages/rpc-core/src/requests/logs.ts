import type { Hex } from '@ethwright/primitives/core'
import { type LogFilter, toRpcLogFilter } from '../params/log-filter.js'
import { invalidArgument, toQuantity } from '../params/value.js'
import { decodeLogEntry, decodePendingLog, type Log, type PendingLog } from '../reply/log.js'
import {
  type Decoder,
  decodeBoolean,
  decodeHash,
  decodeQuantity,
  listOf,
  presentListOf,
} from '../reply/value.js'
import { type RpcRequest, request } from '../request.js'

/** A filter kept on a node. Nodes forget one after a few idle minutes, or a restart. */
export interface NodeFilter<Kind extends 'logs' | 'hashes' = 'logs' | 'hashes'> {
  readonly id: string
  readonly kind: Kind
}

/** The logs that match a filter (`eth_getLogs`). Those of the pending block may lack a position. */
export function getLogs(
  filter: LogFilter & { readonly toBlock: 'pending' },
): RpcRequest<PendingLog[]>
/** The logs that match a filter (`eth_getLogs`). */
export function getLogs(filter?: LogFilter): RpcRequest<Log[]>
export function getLogs(filter: LogFilter = {}): RpcRequest<PendingLog[]> {
  const params = [toRpcLogFilter(filter)]
  const decode = filter.toBlock === 'pending' ? decodePendingLog : decodeLogEntry
  return request('eth_getLogs', params, listOf(decode))
}

/** Has the node collect matching logs (`eth_newFilter`). */
export function newLogFilter(filter: LogFilter = {}): RpcRequest<NodeFilter<'logs'>> {
  return request('eth_newFilter', [toRpcLogFilter(filter)], filterOf('logs'))
}

/** Has the node collect the hashes of new blocks (`eth_newBlockFilter`). */
export function newBlockFilter(): RpcRequest<NodeFilter<'hashes'>> {
  return request('eth_newBlockFilter', [], filterOf('hashes'))
}

/** Has the node collect the hashes of new pool transactions (`eth_newPendingTransactionFilter`). */
export function newPendingTransactionFilter(): RpcRequest<NodeFilter<'hashes'>> {
  return request('eth_newPendingTransactionFilter', [], filterOf('hashes'))
}

/** What a filter collected since it was last asked (`eth_getFilterChanges`). It is never retried. */
export function getFilterChanges<Kind extends 'logs' | 'hashes'>(
  filter: NodeFilter<Kind>,
): RpcRequest<(Kind extends 'logs' ? Log : Hex)[]> {
  const params = [idOf(filter)]
  const decode = filter.kind === 'logs' ? decodeLogEntry : decodeHash
  // Hardhat answers null for a filter that it does not know, which must not pass for no changes.
  return request('eth_getFilterChanges', params, presentListOf(decode as Decoder<never>))
}

/** All the logs in a filter's range (`eth_getFilterLogs`). */
export function getFilterLogs(filter: NodeFilter<'logs'>): RpcRequest<Log[]> {
  return request('eth_getFilterLogs', [idOf(filter)], presentListOf(decodeLogEntry))
}

/** Removes a filter, and says whether the node still had it (`eth_uninstallFilter`). */
export function uninstallFilter(filter: NodeFilter): RpcRequest<boolean> {
  return request('eth_uninstallFilter', [idOf(filter)], decodeBoolean)
}

function filterOf<Kind extends 'logs' | 'hashes'>(kind: Kind) {
  return (result: unknown): NodeFilter<Kind> => ({
    id: typeof result === 'string' ? result : toQuantity(decodeQuantity(result)),
    kind,
  })
}

function idOf(filter: NodeFilter): string {
  if (typeof filter?.id === 'string') return filter.id
  throw invalidArgument('filter', 'the result of a request such as newLogFilter()', filter)
}
