import type { IncomingMessage, ServerResponse } from 'node:http'
import { json } from 'node:stream/consumers'
import type { Client } from '@ethwright/rpc-core'
import { generateSiweNonce, verifySiweMessage } from '@ethwright/siwe'
import type { Settings } from '../settings.js'

type Route = (request: IncomingMessage, response: ServerResponse) => unknown

const MOST_NONCES = 1000
const LARGEST_BODY = 100_000

/** The server's side of the page: its settings, and Sign-In with Ethereum. */
export function createApi(client: Client, settings: Settings) {
  const unused = new Set<string>()

  const issueNonce: Route = (_, response) => {
    const nonce = generateSiweNonce()
    unused.add(nonce)
    if (unused.size > MOST_NONCES) unused.delete(unused.values().next().value as string)
    // The cookie ties the nonce to this browser, so a signature is of no use in another.
    response.setHeader('set-cookie', `nonce=${nonce}; HttpOnly; SameSite=Strict; Path=/api`)
    return { nonce }
  }

  const signIn: Route = async (request) => {
    const { cookie = '', host = '', 'content-length': size } = request.headers
    const nonce = /(?:^|; )nonce=(\w+)/.exec(cookie)?.[1] ?? ''
    if (!unused.delete(nonce)) throw new Error('The nonce is unknown or used up; sign in again')
    if (!(Number(size) <= LARGEST_BODY)) throw new Error('The request is too large')
    const { message, signature } = Object(await json(request))
    // A server must know its own name: the sender of a request can put any in the Host header.
    const name = host.startsWith('localhost:') ? 'localhost' : '127.0.0.1'
    const domain = `${name}:${request.socket.localPort}`
    const expected = { scheme: 'http', domain, nonce, chainId: settings.chainId }
    const { address } = await verifySiweMessage({ message, signature, client, ...expected })
    return { address }
  }

  const routes = new Map<string, Route>([
    ['GET /api/settings', () => settings],
    ['POST /api/nonce', issueNonce],
    ['POST /api/sign-in', signIn],
  ])

  return async (request: IncomingMessage, response: ServerResponse, next: () => void) => {
    const route = routes.get(`${request.method} ${request.url}`)
    if (!route) return next()
    let body: unknown
    try {
      body = await route(request, response)
    } catch (error) {
      response.statusCode = 400
      body = { error: (error as Error).message }
    }
    response.setHeader('content-type', 'application/json').end(JSON.stringify(body))
  }
}
