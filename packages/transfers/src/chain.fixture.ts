import { randomBytes } from 'node:crypto'
import { defineContract, deploy } from '@ethwright/contract'
import { createClient, http, toRpcTransaction } from '@ethwright/rpc-core'
import { startAnvil, startProxy } from '@ethwright/testkit'
import { onTestFinished, vi } from 'vitest'

export const newAddress = () => `0x${randomBytes(20).toString('hex')}`

export const UNSUPPORTED = { error: { code: -32601, message: 'Method not found' } }

/** An anvil that the tests of one file share. Its first account sends everything. */
export async function startChain(...flags) {
  const anvil = await startAnvil(...flags)
  const { rpc } = anvil
  const from = anvil.accounts[0].address
  const connect = ({ url }) =>
    createClient({ transport: http(url), pollInterval: 10, retry: false })

  function submit(source) {
    const fields = { from, gasLimit: 5_000_000n, ...(source.transaction ?? source) }
    return rpc('eth_sendTransaction', toRpcTransaction(fields))
  }
  const receiptOf = (hash) =>
    vi.waitUntil(() => rpc('eth_getTransactionReceipt', hash), { interval: 2, timeout: 30_000 })
  const send = async (source) => receiptOf(await submit(source))

  return {
    rpc,
    from,
    client: connect(anvil),
    submit,
    receiptOf,
    send,
    stop: anvil.stop,
    height: async () => BigInt(await rpc('eth_blockNumber')),
    balanceOf: async (address) => BigInt(await rpc('eth_getBalance', address, 'latest')),

    async deploy(artifact, ...args) {
      const { contractAddress: address } = await send(deploy({ ...artifact, args }))
      return defineContract({ abi: artifact.abi, address })
    },

    /** A client behind a proxy, at which the methods that match `lacking` do not exist. */
    async link(lacking?) {
      const proxy = await startProxy(anvil)
      onTestFinished(proxy.stop)
      proxy.intercept(({ method }) => (lacking?.test(method) ? UNSUPPORTED : undefined))
      return { ...proxy, client: connect(proxy) }
    },
  }
}
