import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { privateKeySigner } from '@ethwright/keystore'
import { parseGwei } from '@ethwright/primitives'
import { createClient, http } from '@ethwright/rpc-core'
import { createSender, memoryStore } from '@ethwright/sender'
import { startAnvil, startProxy } from '@ethwright/testkit'
import { expect, onTestFinished } from 'vitest'

/** An address that nothing else pays, so its balance tells how often a job was mined. */
export const payee = (index) => `0x${(0xfee00000 + index).toString(16).padStart(40, '0')}`

export function scratchFile(name) {
  const folder = mkdtempSync(join(tmpdir(), 'ethwright-sender-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return join(folder, name)
}

/** anvil behind a fault proxy, and senders for its first account. All stop with the test. */
export async function startChain(...flags) {
  const anvil = await startAnvil(...flags)
  const proxy = await startProxy(anvil)
  const senders = []
  onTestFinished(async () => {
    await Promise.all(senders.map((sender) => sender.close()))
    await proxy.stop()
    await anvil.stop()
  })
  const { rpc } = anvil
  const signer = privateKeySigner(anvil.accounts[0].privateKey)
  const client = createClient({ transport: http(proxy.url), pollInterval: 10, retry: { delay: 5 } })
  const errors = []
  return {
    anvil,
    proxy,
    rpc,
    signer,
    client,
    errors,
    open(options) {
      const defaults = { client, signer, store: memoryStore(), maxFeePerGas: parseGwei('500') }
      const sender = createSender({
        ...defaults,
        onError: (error) => errors.push(error),
        ...options,
      })
      senders.push(sender)
      return sender
    },
    mine: (blocks = 1) => rpc('anvil_mine', BigInt(blocks)),
    balanceOf: async (address) => BigInt(await rpc('eth_getBalance', address, 'latest')),
    nonceOf: async (address = signer.address) =>
      Number(await rpc('eth_getTransactionCount', address, 'latest')),
    /** Another program's transaction from the same key, priced to displace ours. */
    sendAround: (nonce, fields) =>
      rpc('eth_sendTransaction', {
        from: signer.address,
        to: payee(9999),
        nonce: BigInt(nonce),
        gas: 21_000n,
        maxFeePerGas: parseGwei('900'),
        maxPriorityFeePerGas: parseGwei('50'),
        ...fields,
      }),
    /** The job's status, once the node's pool holds its newest copy, which is number `copies`. */
    async pooled(sender, id, copies = 1) {
      let status = null
      await expect
        .poll(async () => {
          status = await sender.status(id)
          const hash = status.hashes.length >= copies && status.hashes.at(-1)
          return hash && (await rpc('eth_getTransactionByHash', hash))?.blockNumber
        })
        .toBe(null)
      return status
    },
    /** Resolves once senders have begun `count` more polls of the chain. */
    async polls(count) {
      const target = (proxy.counts.eth_chainId ?? 0) + count
      await expect.poll(() => proxy.counts.eth_chainId).toBeGreaterThan(target)
    },
  }
}

export const reaches = (sender, id, status) =>
  expect.poll(() => sender.status(id)).toMatchObject(status)
