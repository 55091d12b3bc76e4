import { createClient } from '@ethwright/rpc-core'
import { rejectionOf, thrownBy } from '@ethwright/testkit'
import { expect, it, onTestFinished } from 'vitest'
import { createSender, memoryStore } from './index.js'
import { account, signer, to } from './job/sample.fixture.js'

// What needs a node is tested in apps/integration.
const transport = { request: () => Promise.reject(new Error('offline')) }
const client = createClient({ transport, chain: { id: 1 }, pollInterval: 5 })
const settings = () => ({ client, signer, store: memoryStore(), maxFeePerGas: 1n })

function open(options) {
  const sender = createSender({ ...settings(), ...options })
  onTestFinished(() => sender.close())
  return sender
}

it.for([
  { client: undefined },
  { signer: Promise.resolve(signer) },
  { signer: { address: account, sendTransaction() {} } },
  { store: memoryStore },
  { maxFeePerGas: undefined },
  { maxFeePerGas: 1.5 },
  { confirmations: 0 },
  { reorgDepth: 'latest' },
  { maxInFlight: -1 },
  { bumpAfter: '3' },
  { waitForTokens: 'yes' },
  { onError: 'log' },
  { confirmation: 12 },
])('refuses a bad option by name: %o', (option) => {
  const { details } = thrownBy(() => createSender({ ...settings(), ...option }))
  expect([details.path]).toEqual(Object.keys(option))
})

it.for([undefined, '', 42, 'a\0b', 'a\n', '\ud800', 'x'.repeat(257), 'ethwright:gap:1'])(
  'refuses the id %j',
  async (id) => {
    const sender = open()
    const error = await rejectionOf(sender.submit({ to }, { id }))
    expect(error).toMatchObject({ code: 'sender.invalid-argument', details: { path: 'id' } })
    expect(await sender.list()).toEqual([])
  },
)

it('refuses bad arguments to its other methods', async () => {
  const sender = open()
  const calls = [
    sender.submit({ to }),
    sender.submit({ method: 'eth_call', transaction: { to } }, { id: 'a' }),
    sender.list({ state: 'done' }),
    sender.list({ limit: 0 }),
    sender.prune({}),
    sender.prune({ before: new Date('yesterday') }),
    sender.wait('a', { confirmations: 3 }),
    sender.wait('a', { timeout: 0 }),
  ]
  const errors = await Promise.all(calls.map(rejectionOf))
  expect(errors.map(({ details }) => details.path).join()).toBe(
    'options,transaction,state,limit,before,before,confirmations,timeout',
  )
})

it('stores what was submitted, not what the caller makes of it later', async () => {
  const sender = open()
  const transaction = { to, data: Uint8Array.of(1) }
  const stored = sender.submit(transaction, { id: 'a' })
  transaction.data[0] = 2
  await stored
  expect((await sender.status('a')).transaction.data).toBe('0x01')
})

it('lets the first of two clashing submissions win', async () => {
  const sender = open()
  const results = await Promise.allSettled(
    [1, 2, 1].map((value) => sender.submit({ to, value }, { id: 'a' })),
  )
  expect(results.map(({ value, reason }) => value?.id ?? reason.code)).toEqual([
    'a',
    'sender.id-conflict',
    'a',
  ])
})

it('lists in pages, and by state', async () => {
  const sender = open()
  await Promise.all([...'edcba'].map((id) => sender.submit({ to }, { id })))
  await sender.cancel('c')
  const idsOf = async (options) => (await sender.list(options)).map(({ id }) => id).join('')
  expect(await idsOf({ limit: 2 })).toBe('ed')
  expect(await idsOf({ after: 'd', state: 'queued' })).toBe('ba')
  expect(await idsOf({ after: 'a' })).toBe('')
})

it('ends a wait when another sender settles the job', async () => {
  const store = memoryStore()
  const job = await open({ store }).submit({ to }, { id: 'a' })
  const waiting = rejectionOf(job.wait())
  await open({ store }).cancel('a')
  expect((await waiting).code).toBe('sender.cancelled')
})

it('reports a failing store with its cause, and uses it once it is back', async () => {
  const cause = new Error('disk full')
  const store = { open: () => Promise.reject(cause) }
  const sender = open({ store })
  expect(await rejectionOf(sender.submit({ to }, { id: 'a' }))).toMatchObject({
    code: 'sender.store-failed',
    cause,
  })
  store.open = memoryStore().open
  expect((await sender.submit({ to }, { id: 'a' })).id).toBe('a')
})

it('finishes storing what was submitted before it was closed', async () => {
  const store = memoryStore()
  const sender = open({ store })
  await Promise.all([sender.submit({ to }, { id: 'a' }), sender.close()])
  expect((await open({ store }).status('a')).state).toBe('queued')
})

/** A store in which each call of `method` gives no answer while `silence.calls` lasts. */
function silentStore(method, silence) {
  return {
    async open(owner) {
      const queue = await memoryStore().open(owner)
      const call = (...args) =>
        silence.calls-- > 0 ? new Promise(() => {}) : queue[method](...args)
      return { ...queue, [method]: call }
    },
  }
}

it('reports a call to the store that never answers, and goes on', async () => {
  const errors = []
  const store = silentStore('position', { calls: 1 })
  const sender = open({ store, storeTimeout: 20, onError: (error) => errors.push(error) })
  await sender.submit({ to }, { id: 'a' })
  // The second failure is the node's, which only a later poll can reach.
  await expect.poll(() => errors.length).toBeGreaterThan(1)
  expect(errors[0]).toMatchObject({ code: 'sender.store-failed' })
  expect(errors[0].message).toContain('storeTimeout')
  expect(errors[1].message).toContain('offline')
})

it('closes while a write hangs, whose caller is told that the store failed', async () => {
  const silence = { calls: 1 }
  const sender = open({ store: silentStore('add', silence), storeTimeout: 1e9 })
  const submitting = rejectionOf(sender.submit({ to }, { id: 'a' }))
  await expect.poll(() => silence.calls).toBe(0)
  await sender.close()
  expect((await submitting).code).toBe('sender.store-failed')
})
