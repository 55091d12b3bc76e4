import { defineContract } from '@ethwright/contract'
import { createClient, http, webSocket } from '@ethwright/rpc-core'
import { startAnvil, startProxy } from '@ethwright/testkit'
import { WatchEmitter } from '@ethwright/testkit/contracts/WatchEmitter'
import { expect, onTestFinished } from 'vitest'

export const transports = {
  HTTP: (proxy) => http(proxy.url),
  WebSocket: (proxy) => webSocket(proxy.wsUrl),
}

export const keyOf = (log) => `${log.blockHash} ${Number(log.logIndex)} ${log.data}`

/** For the current test: anvil with an emitter in block 1, and a client behind the fault proxy. */
export async function startChain({ over = 'HTTP', pollInterval = 20, flags = [] } = {}) {
  const anvil = await startAnvil('--no-mining', ...flags)
  const proxy = await startProxy(anvil)
  const transport = transports[over](proxy)
  const client = createClient({ transport, pollInterval, retry: { delay: 5 } })
  onTestFinished(async () => {
    client.close()
    await proxy.stop()
    await anvil.stop()
  })

  const from = anvil.accounts[0].address
  async function mineWith(transaction) {
    const hash = await anvil.rpc('eth_sendTransaction', { from, gas: 2_000_000n, ...transaction })
    await anvil.rpc('evm_mine')
    return anvil.rpc('eth_getTransactionReceipt', hash)
  }
  const address = (await mineWith({ data: WatchEmitter.bytecode })).contractAddress
  const emitter = defineContract({ abi: WatchEmitter.abi, address })
  const call = (name, args) => ({ to: address, data: emitter.write(name, args).transaction.data })
  let pings = 0n

  return {
    anvil,
    proxy,
    client,
    address,
    emitter,
    call,
    mineWith,
    /** Mines a block for each count, with so many pings. No two pings have the same value. */
    async mine(...counts) {
      for (const count of counts) {
        const first = pings
        pings += BigInt(count)
        await (count ? mineWith(call('ping', [first, count])) : anvil.rpc('evm_mine'))
      }
    },
    /** Marks the head, and gives the function that makes anvil forget every block after it. */
    async mark() {
      const snapshot = await anvil.rpc('evm_snapshot')
      return () => anvil.rpc('evm_revert', snapshot)
    },
    /** The emitter's logs, straight from anvil. */
    async truth(toBlock = 'latest') {
      return (await anvil.rpc('eth_getLogs', { address, fromBlock: 0n, toBlock })).map(keyOf)
    },
  }
}

/** Runs a stream in the background, as a program that undoes and applies what it is given. */
export function consume(stream, held = [], toKey = keyOf) {
  const consumer = {
    held,
    removed: [],
    cursor: undefined,
    blockNumber: undefined,
    async stop() {
      await stream.return()
      await running
    },
    /** Waits until the consumer holds exactly `expected`. A stream that ends fails the wait. */
    async reaches(expected) {
      await Promise.race([running, expect.poll(() => held).toEqual(expected)])
      expect(held).toEqual(expected)
    },
  }
  const running = (async () => {
    for await (const { removed, added, cursor, blockNumber } of stream) {
      for (const item of removed) expect(toKey(item)).toBe(held.pop())
      held.push(...added.map(toKey))
      consumer.removed.push(...removed)
      Object.assign(consumer, { cursor: JSON.parse(JSON.stringify(cursor)), blockNumber })
    }
  })()
  running.catch(() => {})
  onTestFinished(consumer.stop)
  return consumer
}

export async function collect(batches) {
  const items = []
  for await (const batch of batches) items.push(...batch)
  return items
}
