'use client'

import { describeValue } from '@ethwright/primitives'
import type { RpcRequest } from '@ethwright/rpc-core'
import {
  skipToken,
  type UseQueryOptions,
  type UseQueryResult,
  useQuery,
  useQueryClient,
} from '@tanstack/react-query'
import { useCallback, useEffect } from 'react'
import { useShared } from '../context.js'
import { invalidArgument } from '../errors.js'
import { type CachedReply, fromCached, queryThrough } from './query.js'

/** Options of {@link useRequest}. All but `refresh` are TanStack Query's own. */
export interface UseRequestOptions<Result = unknown, Data = Result>
  extends Omit<
    UseQueryOptions<CachedReply, Error, Data>,
    'queryKey' | 'queryFn' | 'select' | 'initialData' | 'enabled'
  > {
  /**
   * When to read again: after each receipt that a `useSend` gets, which is the default; at each new
   * block as well; or at neither. All hooks share one poll for blocks, which sees reorgs too and
   * rests while the page is hidden.
   */
  readonly refresh?: 'receipt' | 'block' | false | undefined
  /** `false` holds the request back. */
  readonly enabled?: boolean | undefined
  /** Turns the decoded result into `data`. */
  readonly select?: ((result: Result) => Data) | undefined
}

/**
 * The result of any read, as a query. A request is its own key, so it may be made anew in each
 * render. Without one, nothing is sent.
 *
 * @example
 * const { data: balance } = useRequest(address && token.read('balanceOf', [address]))
 */
export function useRequest<Result, Data = Result>(
  request: RpcRequest<Result> | undefined | null | false,
  options: UseRequestOptions<Result, Data> = {},
): UseQueryResult<Data> {
  const { refresh = 'receipt', select, enabled = true, ...others } = options
  if (refresh !== 'receipt' && refresh !== 'block' && refresh !== false) {
    const problem = `expected 'receipt', 'block' or false, got ${describeValue(refresh)}`
    throw invalidArgument('options.refresh', problem)
  }
  const { client, reads } = useShared()
  const query = request ? queryThrough(reads.route, client, request) : undefined
  const decode = useCallback(
    (reply: CachedReply) => {
      // Without a request, only a placeholder gets here, and there is nothing to decode it by.
      if (!request) return undefined as Data
      const result = fromCached(request, reply)
      return select ? select(result) : (result as unknown as Data)
    },
    [request, select],
  )
  const settings: UseQueryOptions<CachedReply, Error, Data> = {
    retry: false,
    ...others,
    queryKey: query?.queryKey ?? ['ethwright', 'no request'],
    queryFn: query?.queryFn ?? skipToken,
    enabled,
    select: decode,
  }

  // This effect comes before the query's own, so that the head is asked for before the first read.
  const { queryHash } = useQueryClient().defaultQueryOptions(settings)
  const trigger = request && enabled ? refresh : false
  useEffect(() => {
    if (!trigger) return
    const again = () => reads.refresh(queryHash)
    const stopReceipts = reads.receipts.add(again)
    const stopHeads = trigger === 'block' ? reads.heads.watch(again) : undefined
    return () => {
      stopReceipts()
      stopHeads?.()
    }
  }, [reads, queryHash, trigger])

  return useQuery(settings)
}
