import { inspect } from 'node:util'
import { gzipSync } from 'node:zlib'
import { rejectionOf, thrownBy } from '@ethwright/testkit'
import { describe, expect, it, vi } from 'vitest'
import * as rpc from '../index.js'
import { serve } from '../node.fixture.js'
import { nodeHttp } from './node-http.js'

const raw = (status, body, headers) => (_, response) =>
  void response.writeHead(status, headers).end(body)
const everythingIn = (value) =>
  inspect(value, { depth: 20, showHidden: true }) + JSON.stringify(value)

const withKeys = (url) =>
  `${url.replace('//', '//SECRETuser:SECRETpass@')}/v2/SECRETpath?apikey=SECRETquery`

describe.each([
  ['http', rpc.http],
  ['nodeHttp', nodeHttp],
])('%s', (_, http) => {
  const connect = (url, options) =>
    rpc.createClient({ transport: http(url, options), retry: false })
  const errorFrom = async (answer, options) =>
    rejectionOf(connect((await serve(answer)).url, options).send(rpc.getChainId()))

  it('sends headers, and the credentials in the URL as basic authentication', async () => {
    const { url, requests } = await serve(({ id }) => ({ id, result: '0x1' }))
    await connect(`${url.replace('//', '//me:p%40ss%C3%A9%@')}/v2?k=1`, {
      headers: { 'X-Key': 'abc\n' },
    }).send(rpc.getChainId())
    expect(requests).toMatchObject([
      {
        url: '/v2?k=1',
        body: { jsonrpc: '2.0', method: 'eth_chainId', params: [] },
        headers: {
          'x-key': 'abc',
          'content-type': 'application/json',
          authorization: `Basic ${Buffer.from('me:p@ssé%').toString('base64')}`,
        },
      },
    ])
  })

  it.each([
    ['HTML', raw(200, '<html>Sign in</html>')],
    ['an empty body', raw(200, '')],
    ['cut-off JSON', raw(200, '{"id":1,"result":"0x')],
    ['null', raw(200, 'null')],
    ['a wrong id', ({ id }) => ({ id: id + 1, result: '0x1' })],
    [
      "another request's error",
      ({ id }) => ({ id: id + 1, error: { code: 3, message: 'reverted' } }),
    ],
    ['no result', ({ id }) => ({ id })],
  ])('gives a coded error for %s', async (_, answer) => {
    expect(await errorFrom(answer)).toMatchObject({
      code: 'rpc.invalid-reply',
      details: { inDoubt: true },
    })
  })

  it('takes a result beside a null error, under an id turned into text', async () => {
    const { url } = await serve(({ id }) => ({ id: `${id}`, result: '0x1', error: null }))
    expect(await connect(url).send(rpc.getChainId())).toBe(1)
  })

  it.each([200, 400, 500])(
    'keeps a JSON-RPC error that comes with HTTP %i and no id',
    async (httpStatus) => {
      const error = { code: -32000, message: 'no\u001b[2J', data: { a: [1] } }
      const thrown = await errorFrom(raw(httpStatus, JSON.stringify({ id: null, error })))
      expect(thrown).toMatchObject({
        code: 'rpc.node-error',
        details: { ...error, httpStatus, inDoubt: httpStatus === 500 },
      })
      expect(thrown.message).not.toContain('\u001b')
    },
  )

  it.each([
    [429, false],
    [401, false],
    [413, false],
    [408, true],
    [502, true],
    [504, true],
  ])('says whether a request that met HTTP %i is in doubt', async (httpStatus, inDoubt) => {
    expect(await errorFrom(raw(httpStatus, 'no'))).toMatchObject({
      code: 'rpc.http-error',
      details: { httpStatus, inDoubt },
    })
  })

  it('tells a refused connection from a broken one', async () => {
    const { url, server } = await serve((_, response) => void response.destroy())
    const attempt = () => rejectionOf(connect(url).send(rpc.getChainId()))
    expect(await attempt()).toMatchObject({
      code: 'rpc.connection-failed',
      details: { inDoubt: true },
    })
    await new Promise((resolve) => server.close(resolve))
    expect(await attempt()).toMatchObject({
      code: 'rpc.connection-failed',
      details: { inDoubt: false },
    })
  })

  it('reads Retry-After as seconds or as a date', async () => {
    const waitFor = async (value) =>
      (await errorFrom(raw(429, '', { 'retry-after': value }))).details.retryAfterMs
    expect([await waitFor('2'), await waitFor('0'), await waitFor('soon')]).toEqual([
      2000,
      0,
      undefined,
    ])
    expect((await waitFor(new Date(Date.now() + 3_600_000).toUTCString())) / 3_600_000).toBeCloseTo(
      1,
      1,
    )
  })

  it('times out on a body that never ends', async () => {
    expect((await errorFrom((_, response) => void response.write('{'), { timeout: 30 })).code).toBe(
      'rpc.timeout',
    )
  })

  it('hangs up when aborted', async () => {
    const controller = new AbortController()
    const closed = vi.fn()
    const { url } = await serve((_, response) => {
      response.on('close', closed)
      controller.abort('enough')
    })
    expect(await rejectionOf(connect(url).send(rpc.getChainId(), controller))).toMatchObject({
      code: 'signal.aborted',
      cause: 'enough',
    })
    await expect.poll(() => closed).toHaveBeenCalled()
  })

  it('stops reading a reply that passes the cap', async () => {
    const endless = (_, response) => void response.write(' '.repeat(2000))
    expect((await errorFrom(endless, { maxReplySize: 1000 })).code).toBe('rpc.reply-too-large')
  })

  describe('a batch', () => {
    const echo = (value) => rpc.defineRequest({ method: 'echo', params: [value], repeatable: true })

    it('is one request, matched by id, and only its unanswered calls are sent again', async () => {
      const { url, requests } = await serve((calls) =>
        calls
          .map(({ id, params }) => ({ id, result: params[0] }))
          .reverse()
          .slice(0, 2),
      )
      const client = rpc.createClient({ transport: http(url), retry: { delay: 0 } })
      expect(await client.batch([1, 2, 3, 4].map(echo))).toEqual([1, 2, 3, 4])
      expect(requests.map(({ body }) => body.map(({ params }) => params[0]))).toEqual([
        [1, 2, 3, 4],
        [1, 2],
      ])
      expect(await client.batch([])).toEqual([])
    })

    it("never gives one call's revert to a call whose reply is missing", async () => {
      const { url } = await serve(([{ id }]) => [{ id, error: { code: 3, message: 'reverted' } }])
      const requests = [1, 2].map((each) => ({ ...echo(each), recover: ({ code }) => code }))
      expect(await connect(url).batch(requests)).toEqual(['rpc.node-error', 'rpc.invalid-reply'])
    })

    it.each([
      ['an object', (error) => ({ id: null, error })],
      ['an array of one', (error, id) => [{ id, error }]],
    ])('passes a refusal in %s to every call', async (_, wrap) => {
      const { url } = await serve(([{ id }]) =>
        wrap({ code: -32600, message: 'batch too large' }, id),
      )
      const recover = (error) => rpc.classifyRpcError(error).kind
      expect(await connect(url).batch([1, 2].map((each) => ({ ...echo(each), recover })))).toEqual([
        'batch-too-large',
        'batch-too-large',
      ])
    })
  })

  describe('secrets', () => {
    const headers = { 'x-api-key': 'SECRETheader' }
    const quote = ({ url, headers }) =>
      `${url} ${url.slice(4, 14)} ${headers['x-api-key']} ${headers.authorization}`

    it.each([
      [
        'a 403 that quotes the request',
        (_, response, request) => void response.writeHead(403).end(quote(request)),
      ],
      [
        'a JSON-RPC error that quotes it',
        ({ id }, _, request) => ({
          id,
          error: { code: 1, message: quote(request), data: { at: [quote(request)] } },
        }),
      ],
      ['a page that quotes it', (_, response, request) => void response.end(quote(request))],
      ['a broken connection', (_, response) => void response.destroy()],
    ])('stay out of the error for %s', async (_, answer) => {
      const { url, requests } = await serve(answer)
      const client = connect(withKeys(url), { headers })
      const error = await rejectionOf(client.send(rpc.getChainId()))
      expect(error.message).toContain(url)
      expect(everythingIn([error, client])).not.toMatch(/SECRET|\/v2/)
      expect(everythingIn(error)).not.toContain(requests[0].headers.authorization.slice(6))
    })
  })

  it('reads a compressed reply, and caps its true size', async () => {
    const result = 'a'.repeat(100_000)
    const { url } = await serve(
      ({ id }, response) =>
        void response
          .writeHead(200, { 'content-encoding': 'gzip' })
          .end(gzipSync(JSON.stringify({ id, result }))),
    )
    expect(await connect(url).send(rpc.getClientVersion())).toBe(result)
    expect(
      (await rejectionOf(connect(url, { maxReplySize: 5000 }).send(rpc.getClientVersion()))).code,
    ).toBe('rpc.reply-too-large')
  })

  it('gives a coded error when the connection breaks in the middle of a reply', async () => {
    const error = await errorFrom(
      (_, response) => void response.write('{"id":1', () => response.destroy()),
    )
    expect(error).toMatchObject({ code: 'rpc.connection-failed', details: { inDoubt: true } })
  })
})

const connect = (url, options) =>
  rpc.createClient({ transport: rpc.http(url, options), retry: false })

it('times out on a fetch that ignores its signal', async () => {
  const client = connect('http://127.0.0.1', { timeout: 1, fetch: () => new Promise(() => {}) })
  expect((await rejectionOf(client.send(rpc.getChainId()))).code).toBe('rpc.timeout')
})

it('reads characters that are split between chunks', async () => {
  const bytes = [...Buffer.from('{"id":1,"result":"é€😀"}')].map((byte) => Uint8Array.of(byte))
  const fetch = async () => new Response(ReadableStream.from(bytes))
  expect(await connect('http://127.0.0.1', { fetch }).send(rpc.getClientVersion())).toBe('é€😀')
})

it('refuses parameters that JSON cannot carry', async () => {
  const error = await rejectionOf(
    connect('http://127.0.0.1', { fetch: vi.fn() }).request({ method: 'a', params: [1n] }),
  )
  expect(error).toMatchObject({ code: 'rpc.invalid-argument', details: { path: 'params' } })
})

it("keeps secrets out of the error when a custom fetch's own holds them", async () => {
  const fetch = (url) => Promise.reject(new Error(`request to ${url} failed`))
  expect(
    everythingIn(
      await rejectionOf(connect(withKeys('http://127.0.0.1'), { fetch }).send(rpc.getChainId())),
    ),
  ).not.toMatch(/SECRET|\/v2/)
})

it.each([
  () => rpc.http('node.example/SECRET'),
  () => rpc.http('wss://node.example/SECRET'),
  () => rpc.webSocket('https://node.example/SECRET'),
  () => rpc.http(undefined),
  () => rpc.http('https://node.example', { headers: { key: 'SECRET\nother: 1' } }),
  () => rpc.fallback(['https://node.example/SECRET']),
])('keeps secrets out of the refusal of %s', (build) => {
  const error = thrownBy(build)
  expect(error.code).toBe('rpc.invalid-argument')
  expect(everythingIn(error)).not.toContain('SECRET')
})
