import { privateKeySigner } from '@ethwright/keystore'
import { createClient, ethSendTransaction, http } from '@ethwright/rpc-core'
import { startAnvil, startProxy } from '@ethwright/testkit'
import { Gate } from '@ethwright/testkit/contracts/Gate'
import { sendTransaction } from '@ethwright/transaction'
import { onTestFinished } from 'vitest'

export const to = '0x00000000000000000000000000000000000a11ce'

/** A fresh anvil behind a healthy fault proxy, for the length of one test. */
export async function startChain(...flags) {
  const anvil = await startAnvil(...flags)
  const proxy = await startProxy(anvil)
  onTestFinished(async () => {
    await proxy.stop()
    await anvil.stop()
  })
  const client = createClient({ transport: http(proxy.url) })
  const [signer, other] = anvil.accounts
    .slice(0, 2)
    .map((each) => privateKeySigner(each.privateKey))
  const quantity = async (...call) => BigInt(await anvil.rpc(...call))
  return {
    anvil,
    proxy,
    client,
    signer,
    other,
    /** The signer's account, as a wallet that broadcasts. */
    wallet: {
      address: signer.address,
      sendTransaction: (transaction) => client.send(ethSendTransaction(transaction)),
    },
    send: (transaction, options) => sendTransaction(client, signer, transaction, options),
    /** Sends as another program that holds the same key would. */
    sendElsewhere: (fields) =>
      anvil.rpc('eth_sendTransaction', { from: signer.address, ...fields }),
    mine: (blocks = 1) => anvil.rpc('anvil_mine', blocks),
    paid: () => quantity('eth_getBalance', to, 'latest'),
    minedCount: () => quantity('eth_getTransactionCount', signer.address, 'latest'),
    async deployGate() {
      const pending = await sendTransaction(client, other, { data: Gate.bytecode })
      return (await pending.wait()).contractAddress
    },
    /** Resolves once the proxy has seen `count` more calls of `method`. */
    calls: (method, count = 1) =>
      new Promise((resolve) => {
        let left = count
        const stop = proxy.intercept((call) => {
          if (call.method === method && --left === 0) resolve(stop())
        })
      }),
  }
}

export const nodeError = (message, code = -32000) => ({ error: { code, message } })
