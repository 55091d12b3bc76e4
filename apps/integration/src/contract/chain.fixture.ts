import { defineContract, deploy } from '@ethwright/contract'
import { privateKeySigner } from '@ethwright/keystore'
import { createClient, http } from '@ethwright/rpc-core'
import { startAnvil } from '@ethwright/testkit'
import { sendTransaction } from '@ethwright/transaction'
import { afterAll } from 'vitest'

/** An address that has no code. */
export const nobody = '0x00000000000000000000000000000000000dead1'

/** An anvil that stops after the file's tests, and ways to use it. */
export async function startChain(...flags) {
  const anvil = await startAnvil(...flags)
  afterAll(() => anvil.stop())
  const client = createClient({ transport: http(anvil.url) })
  const [alice, bob, carol] = anvil.accounts.map(({ privateKey }) => privateKeySigner(privateKey))

  const send = async (operation, signer = alice) =>
    (await sendTransaction(client, signer, operation)).wait()

  async function create(artifact, ...args) {
    const { contractAddress } = await send(deploy({ ...artifact, args }))
    return defineContract({ abi: artifact.abi, address: contractAddress })
  }

  /** A client that notes its calls, and lets `intercept` throw or act before each. */
  function watchedClient({ intercept, ...settings } = {}) {
    const calls = []
    const transport = {
      async request(call, options) {
        calls.push({ method: call.method, params: call.params })
        await intercept?.(call)
        return client.transport.request(call, options)
      },
    }
    return { calls, client: createClient({ transport, retry: false, ...settings }) }
  }

  const nonceOf = ({ address }) => anvil.rpc('eth_getTransactionCount', address, 'pending')

  return { anvil, client, alice, bob, carol, send, create, watchedClient, nonceOf }
}
