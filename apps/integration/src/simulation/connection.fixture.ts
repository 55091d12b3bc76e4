import { privateKeySigner } from '@ethwright/keystore'
import { EthwrightError, type Hex, keccak256 } from '@ethwright/primitives'
import { eip1193, type Transport } from '@ethwright/rpc-core'
import type { DecodedTransaction, Network } from '@ethwright/testkit/network'
import { parseTransaction } from '@ethwright/transaction'

export const signer = privateKeySigner(`0x${'11'.repeat(32)}`)

export function decode(raw: Hex): DecodedTransaction {
  const parsed = parseTransaction(raw)
  if (parsed.type !== 'eip1559') throw new Error(`The network has no ${parsed.type} transactions`)
  // There is one signer, and recovering it would cost as much as signing.
  return { ...parsed, hash: keccak256(raw), from: signer.address } as DecodedTransaction
}

/** A transport to the network, which fails as `http` does. */
export function transportTo(network: Network): Transport {
  return eip1193({
    async request(call) {
      const reply = await network.request(call)
      if (reply.kind === 'result') return reply.result
      if (reply.kind === 'error') throw reply
      const details = { method: call.method, inDoubt: reply.kind === 'lost' }
      throw new EthwrightError('rpc.connection-failed', `${call.method}: ${reply.kind}`, details)
    },
  })
}
