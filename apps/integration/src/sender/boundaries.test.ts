import { privateKeySigner } from '@ethwright/keystore'
import { keccak256, parseEther, parseGwei } from '@ethwright/primitives'
import { batching, createClient, http } from '@ethwright/rpc-core'
import { memoryStore } from '@ethwright/sender'
import { expect, it } from 'vitest'
import { payee, reaches, startChain } from './chain.fixture.js'

// More than the story below has, as the test checks.
const BOUNDARIES = 56

/**
 * An account whose sender dies at boundary number `fatal`: just before or just after a write to the
 * store or a new broadcast. Nothing gets out of it after that, and another takes over the store.
 */
function mortalService(chain, node, fatal) {
  const signer = privateKeySigner(keccak256(Uint8Array.of(fatal)))
  const store = memoryStore()
  const broadcast = new Set()
  const service = { signer, payees: [0, 1, 2].map((job) => payee(fatal * 10 + job)), unstored: [] }
  let passed = 0

  function start() {
    let isDead = false
    const guard = async (act, boundary) => {
      const cross = (side) => {
        if (!isDead && boundary && ++passed === fatal) {
          isDead = true
          service.diedAt = `${side} ${boundary}`
          start()
          sender.close()
        }
        if (isDead) throw new Error('dead')
      }
      cross('before')
      return act().finally(() => cross('after'))
    }
    async function request(call, options) {
      const [bytes] = call.params
      const isNew = call.method === 'eth_sendRawTransaction' && !broadcast.has(bytes)
      if (isNew) {
        broadcast.add(bytes)
        const queue = await store.open({ chainId: 31337, account: signer.address })
        if (!JSON.stringify(await queue.list({})).includes(bytes)) service.unstored.push(bytes)
      }
      return guard(() => node.request(call, options), isNew && 'broadcast')
    }
    async function open(owner) {
      const queue = await store.open(owner)
      const write =
        (name) =>
        (...args) =>
          guard(() => queue[name](...args), name)
      return { ...queue, add: write('add'), commit: write('commit') }
    }
    const client = createClient({ transport: { request }, chain: { id: 31337 }, pollInterval: 200 })
    const sender = chain.open({ client, signer, store: { open }, reorgDepth: 6, bumpAfter: 1000 })
    service.sender = sender
  }
  start()
  /** Repeats a call that the death cut short, as the sender's user would. */
  service.call = (act) => act(service.sender).catch(() => act(service.sender))
  return service
}

it('pays once wherever between the store and the node the sender stops', async () => {
  const chain = await startChain('--no-mining')
  const node = batching(http(chain.anvil.url))
  const services = Array.from({ length: BOUNDARIES }, (_, i) => mortalService(chain, node, i + 1))
  const each = (act) => Promise.all(services.map(act))
  const submit = (job) =>
    each(({ call, payees }) =>
      call((sender) => sender.submit({ to: payees[job], value: 1n }, { id: `${job}` })),
    )
  const readers = services.map(({ call }) => ({
    status: (id) => call((sender) => sender.status(id)),
  }))
  async function pooled(job, copies) {
    for (const reader of readers) await chain.pooled(reader, `${job}`, copies)
  }
  async function reach(job, status) {
    for (const reader of readers) await reaches(reader, `${job}`, status)
  }
  await each(({ signer }) => chain.rpc('anvil_setBalance', signer.address, parseEther('1')))

  // Job 0 is repriced, mined, orphaned and mined again.
  await submit(0)
  await pooled(0, 1)
  await chain.rpc('anvil_setNextBlockBaseFeePerGas', parseGwei('10'))
  await pooled(0, 2)
  await chain.mine()
  await reach(0, { state: 'confirmed' })
  await chain.rpc('anvil_reorg', 1, [])
  await reach(0, { state: 'pending' })
  await pooled(0, 2)
  await chain.mine()
  await reach(0, { state: 'confirmed' })

  // Job 1 is cancelled once it is signed. Job 2 loses its nonce and gets another.
  await submit(1)
  await pooled(1, 1)
  await each(({ call }) => call((sender) => sender.cancel('1')))
  await pooled(1, 2)
  await chain.mine()
  await reach(1, { state: 'cancelled' })
  await submit(2)
  await pooled(2, 1)
  await chain.rpc('anvil_autoImpersonateAccount', true)
  await each(({ signer }) => chain.sendAround(2, { from: signer.address }))
  await chain.mine()
  await reach(2, { blockedBy: 'nonce-taken' })
  await chain.mine(5)
  await reach(2, { nonce: 3n })
  await pooled(2, 1)
  await chain.mine(6)
  await reach(2, { state: 'confirmed', final: true })

  const outcomes = await each(async ({ call, signer, payees, unstored }) => ({
    states: (await call((sender) => sender.list())).map(({ state }) => state),
    paid: await Promise.all(payees.map(chain.balanceOf)),
    nonce: await chain.nonceOf(signer.address),
    unstored,
  }))
  const states = ['confirmed', 'cancelled', 'confirmed']
  expect(outcomes).toEqual(
    services.map(() => ({ states, paid: [1n, 0n, 1n], nonce: 4, unstored: [] })),
  )
  const deaths = services.map(({ diedAt }) => diedAt)
  expect(deaths.at(-1), 'the story has more boundaries than were tried').toBeUndefined()
  expect(new Set(deaths.filter(Boolean)).size).toBe(6)
})
