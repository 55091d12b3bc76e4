import { once } from 'node:events'
import { createServer } from 'node:http'
import { inspect } from 'node:util'
import { createClient, eip1193, http } from '@ethwright/rpc-core'
import { rejectionOf } from '@ethwright/testkit'
import { explainSignature, verifyMessage, wrapErc6492Signature } from '@ethwright/verify'
import { describe, expect, it, onTestFinished } from 'vitest'
import { message, signBy, startChain } from './chain.fixture.js'

const { anvil, client, deployOwned, planOwned } = await startChain()
const [alice, bob] = anvil.accounts
const claim = { address: await deployOwned(alice.address), message, signature: await signBy(alice) }

async function clientOfServer(handle) {
  const server = createServer(handle).listen(0, '127.0.0.1')
  onTestFinished(() => {
    server.close().closeAllConnections()
  })
  await once(server, 'listening')
  return createClient({
    transport: http(`http://127.0.0.1:${server.address().port}/v2/SECRET`),
    retry: false,
  })
}

const clientOf = (request) => createClient({ transport: eip1193({ request }), retry: false })
const forward = ({ method, params }) =>
  anvil.rpc(method, ...params).catch(({ cause }) => Promise.reject(cause))

it("is unavailable, not false, while the node answers 503; a key's signature needs no node", async () => {
  let requests = 0
  const down = await clientOfServer((_, response) => {
    requests++
    response.writeHead(503).end()
  })
  expect(await verifyMessage({ ...claim, address: alice.address, client: down })).toBe(true)
  expect(requests).toBe(0)

  const error = await rejectionOf(verifyMessage({ ...claim, client: down }))
  expect(error).toMatchObject({
    code: 'verify.unavailable',
    cause: { details: { httpStatus: 503 } },
  })
  expect(inspect(error, { depth: 9 })).not.toContain('SECRET')
  expect(await verifyMessage({ ...claim, client })).toBe(true)
})

it('is unavailable at a block that the node lacks', async () => {
  expect((await rejectionOf(verifyMessage({ ...claim, client, block: 10_000 }))).code).toBe(
    'verify.unavailable',
  )
})

it.each([
  ['limits the rate', () => Promise.reject({ code: -32005, message: 'rate limit exceeded' })],
  [
    'calls missing state a revert',
    () => Promise.reject({ code: -32000, message: 'execution reverted' }),
  ],
  ['answers null', async () => null],
])('is unavailable when the node %s', async (_, request) => {
  expect((await rejectionOf(verifyMessage({ ...claim, client: clientOf(request) }))).code).toBe(
    'verify.unavailable',
  )
})

it('ends with the signal while the node is silent', async () => {
  const controller = new AbortController()
  const silent = await clientOfServer(() => controller.abort())
  const error = await rejectionOf(
    verifyMessage({ ...claim, client: silent, signal: controller.signal }),
  )
  expect(error.code).toBe('signal.aborted')
})

it('does not call a misspelt block an outage', async () => {
  expect((await rejectionOf(verifyMessage({ ...claim, client, block: 'lastest' }))).code).toBe(
    'rpc.invalid-argument',
  )
})

describe.each([
  ['refuses', () => Promise.reject({ code: -32602, message: 'to address is null' })],
  ['ignores', async () => '0x'],
])('on a node that %s a call with no recipient', (_, answer) => {
  const client = clientOf((call) =>
    call.method === 'eth_call' && !call.params[0].to ? answer() : forward(call),
  )
  const explain = (changes) => explainSignature({ ...claim, client, ...changes })

  it('still gives every verdict on a deployed account', async () => {
    expect(await explain()).toEqual({ valid: true, method: 'erc1271' })
    expect((await explain({ signature: await signBy(bob) })).reason).toBe('contract-rejected')
    expect((await explain({ signature: '0x01' })).message).toContain(
      'ECDSAInvalidSignatureLength(1)',
    )
    expect((await explain({ address: bob.address })).reason).toBe('wrong-signer')
  })

  it('accepts a wrapped signature once deployed, and is unavailable before', async () => {
    const account = await planOwned(alice.address)
    const signature = wrapErc6492Signature({ ...account, signature: claim.signature })
    expect((await explain({ signature })).valid).toBe(true)
    expect((await rejectionOf(explain({ signature, address: account.address }))).code).toBe(
      'verify.unavailable',
    )
  })
})

it('is unavailable when the node returns nothing to every call', async () => {
  const mute = clientOf(async (call) => (call.method === 'eth_call' ? '0x' : forward(call)))
  expect((await rejectionOf(verifyMessage({ ...claim, client: mute }))).code).toBe(
    'verify.unavailable',
  )
})
