import { createClient, getBlockNumber } from '@ethwright/rpc-core'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, it, vi } from 'vitest'
import { EthwrightProvider, useEvents, useRequest, useSend, useWallet } from './index.js'

it('renders every hook where there is no window, and asks the node nothing', async () => {
  const request = vi.fn()
  const client = createClient({ transport: { request } })
  function Page() {
    const read = useRequest(getBlockNumber(), { refresh: 'block' })
    return [read, useWallet(), useSend(), useEvents({})].map(({ status }) => status).join(' ')
  }
  const html = renderToString(createElement(EthwrightProvider, { client }, createElement(Page)))
  expect(html).toBe('pending disconnected idle loading')
  await new Promise(setImmediate)
  expect(request).not.toHaveBeenCalled()
})

it('names a missing client', () => {
  expect(() => renderToString(createElement(EthwrightProvider))).toThrow('client: expected one')
})
