// @vitest-environment happy-dom
import { allowFailure } from '@ethwright/contract'
import {
  call,
  createClient,
  defineRequest,
  getBalance,
  getBlockNumber,
  sendRawTransaction,
} from '@ethwright/rpc-core'
import { thrownBy } from '@ethwright/testkit'
import { dehydrate, hydrate, QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { render, renderHook } from '@testing-library/react'
import { createElement, StrictMode } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, it, vi } from 'vitest'
import { EthwrightProvider, requestQuery, useRequest, useSend, useWallet } from '../index.js'
import { gate, startPage } from '../page.fixture.js'

const { anvil, direct, owner, transact, createLab, watched, mount, installWallet } =
  await startPage()
const lab = await createLab()
const dataOf = ({ result }) => expect.poll(() => result.current.map(({ data }) => data))

it.for([
  [true, 1],
  [false, 3],
])(
  'with mergeReads %s, makes %s eth_call for three reads, and none for a render',
  async ([mergeReads, calls]) => {
    const { client, count } = watched()
    const reads = () => [
      lab.read('stored'),
      lab.read('echo', ['0x01']),
      lab.read('owner'),
      lab.read('stored'),
    ]
    const useReads = () => reads().map(useOne)
    const page = mount(useReads, { client, mergeReads })
    await dataOf(page).toEqual([7n, '0x01', owner.address, 7n])
    page.rerender()
    // Unmerged, StrictMode's first mount has sent its calls by the time that it is undone.
    expect(count('eth_call')).toBe(mergeReads ? calls : calls * 2)
  },
)

function useOne(request) {
  const { data, error, status } = useRequest(request)
  return { data, error, status }
}

it('gives each hook its own reading of one call, also of one that fails', async () => {
  const [stored, refused] = [lab.read('stored'), lab.read('refuse', ['no'])]
  const asNumber = defineRequest({ ...call(stored.transaction), decode: Number })
  const requests = [stored, allowFailure(stored), call(stored.transaction), asNumber]
  const failing = [refused, allowFailure(refused), call(refused.transaction)]
  const { result } = mount(() => [...requests, ...failing].map(useOne))
  await expect
    .poll(() => result.current)
    .toMatchObject([
      { data: 7n },
      { data: { status: 'success', result: 7n } },
      { data: `0x${'7'.padStart(64, '0')}` },
      { data: 7 },
      { error: { code: 'contract.reverted', details: { args: ['no'] } } },
      { data: { status: 'failure', error: { code: 'contract.reverted' } } },
      { error: { code: 'rpc.node-error' } },
    ])
})

it("sends nothing without a request, and never shows one request's data for another", async () => {
  const { client, methods } = watched()
  const page = mount((data) => ({ asked: data, ...useOne(data && lab.read('echo', [data])) }), {
    client,
  })
  expect(methods).toEqual([])
  for (const data of ['0x01', '0x02', undefined]) {
    page.rerender(data)
    await expect.poll(() => page.result.current.data).toBe(data)
  }
  expect(page.seen.filter(({ asked, data }) => data !== undefined && data !== asked)).toEqual([])
})

it('reads again at each block or after a receipt, as each hook asks', async () => {
  const own = await createLab()
  const { client, count } = watched()
  let sending = null
  const page = mount(
    () => {
      sending = useSend({ signer: owner })
      return [
        useRequest(own.read('stored'), { refresh: 'block' }).data,
        useRequest(own.read('pair'), { select: ({ a }) => a }).data,
        useRequest(own.read('stored', [], { from: owner.address }), { refresh: false }).data,
      ]
    },
    { client },
  )
  const shown = () => expect.poll(() => page.result.current)
  await shown().toEqual([7n, 7n, 7n])
  const snapshot = await anvil.rpc('evm_snapshot')
  await transact(own.write('store', [8n]))
  await shown().toEqual([8n, 7n, 7n])

  // Polls that find the same block read nothing.
  const [calls, polls] = [count('eth_call'), count('eth_getBlockByNumber')]
  await expect.poll(() => count('eth_getBlockByNumber')).toBeGreaterThan(polls + 3)
  expect(count('eth_call')).toBe(calls)

  await anvil.rpc('evm_revert', snapshot)
  await shown().toEqual([7n, 7n, 7n])
  await sending.send(own.write('store', [9n]))
  await shown().toEqual([9n, 9n, 7n])
})

it('does not settle for an answer that was under way when the block came', async () => {
  const own = await createLab()
  const [asked, slow] = [gate(), gate()]
  const heads = new Set()
  const { client } = watched(async ({ method }, forward) => {
    const result = await forward()
    if (method !== 'eth_call') heads.add(result.hash)
    else await Promise.all([asked.open(), slow.opened])
    return result
  })
  const page = mount(() => useRequest(own.read('stored'), { refresh: 'block' }).data, { client })
  await asked.opened
  await expect.poll(() => heads.size).toBe(1)
  await transact(own.write('store', [8n]))
  await expect.poll(() => heads.size).toBe(2)
  slow.open()
  await expect.poll(() => page.result.current).toBe(8n)
})

it('stops polling with its last hook', async () => {
  const [first, second] = [watched(), watched()]
  const useHeight = () => useRequest(getBlockNumber(), { refresh: 'block' }).data
  const page = mount(useHeight, first)
  await expect.poll(() => first.methods.length).toBeGreaterThan(4)
  page.unmount()
  const { length } = first.methods
  mount(useHeight, second)
  await expect.poll(() => second.methods.length).toBeGreaterThan(8)
  expect(first.methods).toHaveLength(length)
})

it.for([
  ['a broadcast', sendRawTransaction('0x01')],
  ['a send', defineRequest({ method: 'eth_sendTransaction', repeatable: true })],
  ['a signature', defineRequest({ method: 'personal_sign' })],
  ['a write', lab.write('store', [1n])],
])('refuses %s, which the cache would repeat', ([, request]) => {
  expect(thrownBy(() => mount(() => useRequest(request))).code).toBe('react.invalid-argument')
})

it('says so when there is no provider', () => {
  expect(thrownBy(() => renderHook(useWallet)).code).toBe('react.no-provider')
})

it('keeps apart the reads of clients whose chain it does not know', () => {
  const keys = [0, 1].map(() => {
    const client = createClient({ transport: direct.transport })
    return requestQuery(client, getBalance(owner.address)).queryKey
  })
  expect(keys[0]).not.toEqual(keys[1])
})

it("hydrates a server's page from JSON, and only then brings the wallet back", async () => {
  const { client, count } = watched()
  function Page() {
    const { data } = useRequest(lab.read('stored'), { staleTime: Infinity })
    return `${typeof data} ${data} ${useWallet().status}`
  }
  const tree = (cache) => {
    const page = createElement(EthwrightProvider, { client }, createElement(Page))
    return createElement(
      StrictMode,
      {},
      createElement(QueryClientProvider, { client: cache }, page),
    )
  }
  installWallet('one', { isConnected: true })
  window.localStorage.setItem('ethwright.wallet.v1', 'example.one')

  const [server, browser] = [new QueryClient(), new QueryClient()]
  await server.prefetchQuery(requestQuery(client, lab.read('stored')))
  const container = document.createElement('div')
  container.innerHTML = renderToString(tree(server))
  expect(container.textContent).toBe('bigint 7 disconnected')

  hydrate(browser, JSON.parse(JSON.stringify(dehydrate(server))))
  const onRecoverableError = vi.fn()
  render(tree(browser), { container, hydrate: true, onRecoverableError })
  await expect.poll(() => container.textContent).toBe('bigint 7 connected')
  expect(onRecoverableError).not.toHaveBeenCalled()
  expect(count('eth_call')).toBe(1)
})
