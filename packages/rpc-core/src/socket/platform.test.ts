import { thrownBy } from '@ethwright/testkit'
import { afterEach, expect, it, vi } from 'vitest'
import { parseEndpoint } from '../transports/endpoint.js'
import { socketOpener } from './platform.js'

afterEach(() => vi.unstubAllGlobals())

it("leaves credentials in the URL for a browser's WebSocket, and refuses headers", async () => {
  const Socket = vi.fn()
  vi.stubGlobal('WebSocket', Socket)
  const url = 'wss://me:pass@node.example/key'
  await socketOpener(parseEndpoint(url, 'ws'), url)(100)
  expect(Socket.mock.calls).toEqual([[url]])
  expect(
    thrownBy(() => socketOpener(parseEndpoint(url, 'ws', { key: '1' }), url)).details.path,
  ).toBe('headers')
})
