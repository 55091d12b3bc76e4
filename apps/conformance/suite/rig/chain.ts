import { randomBytes } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { defineContract, deploy } from '@ethwright/contract'
import { privateKeySigner, randomSigner } from '@ethwright/keystore'
import { parseEther, parseGwei } from '@ethwright/primitives'
import { createClient } from '@ethwright/rpc-core'
import { createSender, memoryStore } from '@ethwright/sender'
import { sendTransaction } from '@ethwright/transaction'
import { nodeSigner } from '@ethwright/wallet'
import { expect } from 'vitest'
import { startLink, transportTo } from './link.js'

/** An address that nothing else pays, so its balance tells how often a payment was mined. */
export const newAddress = () => `0x${randomBytes(20).toString('hex')}`

/**
 * One test's view of a node that other tests use before and after it. So it pays only from and to
 * new accounts, and leaves the node mining. What it reads for an assertion, it reads by `rpc`.
 */
export function openChain(subject, route, { skip, onTestFinished }) {
  const { rpc, controls, limits } = subject

  function connect(via = { ...subject, route }) {
    const transport = transportTo(via, via.route)
    const client = createClient({ transport, pollInterval: 25, retry: { delay: 10 } })
    onTestFinished(() => client.close())
    return client
  }
  const client = connect()

  function needs(...features) {
    for (const feature of features) skip(feature in limits, limits[feature])
  }

  const send = async (signer, transaction) =>
    (await sendTransaction(client, signer, transaction)).wait()

  async function fund(to, value) {
    if (subject.funderKey) return send(privateKeySigner(subject.funderKey), { to, value })
    const [from] = await rpc('eth_accounts')
    return send(nodeSigner(client, from), { to, value, gasPrice: 'fast' })
  }

  async function newAccount(value = parseEther('1')) {
    const signer = randomSigner()
    await fund(signer.address, value)
    return signer
  }

  async function mine(count = 1) {
    for (let block = 0; block < count; block++) {
      if (controls) await controls.mine()
      else await fund(newAddress(), 0n)
    }
  }

  return {
    rpc,
    client,
    connect,
    send,
    mine,
    /** Skips the test, with the reason, on a node that lacks one of these. */
    needs,
    /** A funded account that has sent nothing. */
    newAccount,

    /** A funded account that is past nonce 0, which Ganache takes to mean "the next nonce". */
    async account(value) {
      const signer = await newAccount(value)
      await send(signer, { to: signer.address })
      return signer
    },

    async deploy(signer, artifact, ...args) {
      const { contractAddress } = await send(signer, deploy({ ...artifact, args }))
      return defineContract({ abi: artifact.abi, address: contractAddress })
    },

    /** A client behind a link, with the link's `counts` and `intercept`. */
    async link() {
      const link = await startLink(subject, route)
      onTestFinished(link.stop)
      return { ...link, client: connect(link) }
    },

    openSender(options) {
      const defaults = { client, store: memoryStore(), maxFeePerGas: parseGwei('500') }
      const sender = createSender({ ...defaults, ...options })
      onTestFinished(() => sender.close())
      return sender
    },

    /** Holds blocks back, except those of `mine` and `whileMining`, until the test ends. */
    async hold() {
      needs('controls')
      await controls.hold()
      onTestFinished(controls.release)
    },

    /** Makes a block every `interval` milliseconds until `promise` settles, and gives its outcome. */
    async whileMining(promise, interval = 50) {
      let isSettled = false
      const settled = Promise.allSettled([promise]).then(() => {
        isSettled = true
      })
      onTestFinished(() => {
        isSettled = true
      })
      while (!isSettled) {
        await mine()
        await Promise.race([settled, sleep(interval)])
      }
      return promise
    },

    /** Gives a function that orphans all the blocks after the present head. */
    checkpoint() {
      needs('controls')
      return controls.checkpoint()
    },

    evict(hash) {
      needs('controls', 'eviction')
      return controls.evict(hash)
    },

    pooled: (hash) =>
      expect.poll(() => rpc('eth_getTransactionByHash', hash)).toMatchObject({ blockNumber: null }),
    height: async () => BigInt(await rpc('eth_blockNumber')),
    balanceOf: async (address) => BigInt(await rpc('eth_getBalance', address, 'latest')),
    nonceOf: async ({ address }) => BigInt(await rpc('eth_getTransactionCount', address, 'latest')),
  }
}
