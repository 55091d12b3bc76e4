import { inspect } from 'node:util'
import { rejectionOf } from '@ethwright/testkit'
import { afterEach, expect, it, vi } from 'vitest'
import { askGateways } from './gateway.js'
import { toPolicy } from './options.js'

// Every fetch here only records what it is given: nothing makes a connection.

const PUBLIC = 'https://gateway.example/secret-path?secret-query'
const sender = `0x${'11'.repeat(20)}`
const answer = () => Response.json({ data: '0x01' })
const redirect = (location, status = 302) => new Response(null, { status, headers: { location } })

function ask(urls, respond = answer, { signal, ...options } = {}) {
  const fetch = vi.fn(async (url, init) => respond(url, init))
  const policy = { ...toPolicy({ fetch, ...options }), signal }
  const result = askGateways({ sender, urls, data: '0xab' }, policy)
  return { result, fetch }
}

afterEach(() => vi.useRealTimers())

const FORBIDDEN = [
  'http://gateway.example/',
  'https://localhost/',
  'https://0x7f.1/',
  'https://192.168.0.1/',
  'https://[::ffff:a9fe:1]/',
  'https://gateway.example@10.0.0.1/',
  'https://10.0.0.1\\@gateway.example/',
  'https://user:secret@gateway.example/',
  'file:///secret',
  'data:application/json,{"data":"0x"}',
  'https://',
]

it.each([...FORBIDDEN, 'https://{data}/'])('never fetches %s', async (url) => {
  const { result, fetch } = ask([url])
  const error = await rejectionOf(result)
  expect(error.code).toBe('ens.gateway-refused')
  expect(inspect(error)).not.toContain('secret')
  expect(fetch).not.toHaveBeenCalled()
})

it.each([...FORBIDDEN, '//127.0.0.1/'])('never follows a redirect to %s', async (url) => {
  const { result, fetch } = ask([PUBLIC], () => redirect(url))
  expect((await rejectionOf(result)).code).toBe('ens.gateway-refused')
  expect(fetch).toHaveBeenCalledOnce()
})

it('passes over a forbidden URL, sends no credentials, and lets fetch follow nothing', async () => {
  const { result, fetch } = ask(['https://localhost/', PUBLIC])
  expect(await result).toBe('0x01')
  const init = expect.objectContaining({ redirect: 'manual', credentials: 'omit' })
  expect(fetch.mock.calls).toEqual([[PUBLIC, init]])
})

it.each([{ type: 'opaqueredirect' }, { redirected: true }])(
  'refuses a redirect that it could not check: %o',
  async (response) => {
    expect((await rejectionOf(ask([PUBLIC], () => response).result)).code).toBe(
      'ens.gateway-refused',
    )
  },
)

it('lets allowUrl decide, but never on other schemes', async () => {
  const never = ask([PUBLIC], answer, { allowUrl: async () => false })
  expect((await rejectionOf(never.result)).details).toEqual({ origin: 'https://gateway.example' })
  const always = ask(['file:///a', 'http://gateway.example/'], answer, { allowUrl: () => true })
  expect(await always.result).toBe('0x01')
  expect(always.fetch.mock.calls.map(([url]) => url)).toEqual(['http://gateway.example/'])
})

it('bounds redirects and URLs', async () => {
  const { result, fetch } = ask(Array(100).fill(PUBLIC), () => redirect('/again'))
  expect((await rejectionOf(result)).details.reason).toBe('too-many-redirects')
  expect(fetch).toHaveBeenCalledTimes(8 * 4)
})

it('stops reading an endless reply, and drops the connection', async () => {
  const body = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(65_536)) })
  const { result, fetch } = ask([PUBLIC], () => new Response(body))
  expect((await rejectionOf(result)).details.reason).toBe('too-large')
  expect(fetch.mock.calls[0][1].signal.aborted).toBe(true)
})

it('bounds a reply where there are no streams', async () => {
  const respond = () => ({ ok: true, headers: new Headers(), text: async () => '{"data":"0x01"}' })
  expect(await ask([PUBLIC], respond, { maxReplySize: 15 }).result).toBe('0x01')
  const { result } = ask([PUBLIC], respond, { maxReplySize: 14 })
  expect((await rejectionOf(result)).details.reason).toBe('too-large')
})

const silent = () => new Promise(() => {})

it.each([
  ['never answers', silent],
  ['never finishes', () => new Response(new ReadableStream())],
])('gives up on a gateway that %s', async (_, respond) => {
  vi.useFakeTimers()
  const failure = rejectionOf(ask([PUBLIC], respond).result)
  await vi.advanceTimersByTimeAsync(10_000)
  expect((await failure).details.reason).toBe('timeout')
})

it('leaves no timer after an answer or an abort, and tries no more URLs', async () => {
  vi.useFakeTimers()
  await ask([PUBLIC]).result
  const controller = new AbortController()
  const respond = () => new Promise(() => controller.abort())
  const { result, fetch } = ask([PUBLIC, PUBLIC], respond, { signal: controller.signal })
  expect((await rejectionOf(result)).code).toBe('signal.aborted')
  expect(fetch).toHaveBeenCalledOnce()
  await vi.advanceTimersByTimeAsync(0)
  expect(vi.getTimerCount()).toBe(0)
})

it.each([
  ['connection-failed', (url) => Promise.reject(new Error(`no route to ${url}`))],
  ['http-error', (url) => Response.json({ message: url }, { status: 500 })],
  ['invalid-reply', (url) => new Response(url)],
  ['invalid-reply', () => Response.json(null)],
  ['invalid-reply', () => Response.json({ data: '0x1' })],
])('reports %s with the origin alone', async (reason, respond) => {
  const error = await rejectionOf(ask([PUBLIC, 'https://localhost/'], respond).result)
  expect(error.details).toMatchObject({ reason, origin: 'https://gateway.example' })
  expect(inspect(error)).not.toContain('secret')
})
