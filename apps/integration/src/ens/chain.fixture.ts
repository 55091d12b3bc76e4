import { createRequire } from 'node:module'
import { defineContract, deploy } from '@ethwright/contract'
import { labelhash, namehash } from '@ethwright/ens'
import { privateKeySigner } from '@ethwright/keystore'
import { zeroAddress } from '@ethwright/primitives'
import { createClient, defineChain, http } from '@ethwright/rpc-core'
import { startAnvil } from '@ethwright/testkit'
import { sendTransaction } from '@ethwright/transaction'
import { afterAll } from 'vitest'

const require = createRequire(import.meta.url)
const ENSRegistry = require('@ensdomains/ens/build/contracts/ENSRegistry.json')
const PublicResolver = require('@ensdomains/resolver/build/contracts/PublicResolver.json')

/** An anvil that stops with the test file, and a funded signer on it. */
export async function startChain(id) {
  const anvil = await startAnvil('--chain-id', `${id}`)
  afterAll(() => anvil.stop())
  const transport = http(anvil.url)
  const client = createClient({ transport })
  const signer = privateKeySigner(anvil.accounts[0].privateKey)
  const send = async (source, through = client) =>
    (await sendTransaction(through, signer, source)).wait()
  return {
    anvil,
    transport,
    client,
    signer,
    send,
    balanceOf: async (address) => BigInt(await anvil.rpc('eth_getBalance', address, 'latest')),
    async install({ abi, bytecode }, ...args) {
      const receipt = await send(deploy({ abi, bytecode, args }))
      return defineContract({ abi, address: receipt.contractAddress })
    },
  }
}

/** A chain with ENS's own registry and resolver. */
export async function startEnsChain() {
  const started = await startChain(1)
  const { install, send, signer, transport } = started
  const registry = await install(ENSRegistry)
  const resolver = await install(PublicResolver, registry.address)
  const register = (label, parent, by) =>
    send(
      registry.write('setSubnodeRecord', [
        namehash(parent),
        labelhash(label),
        signer.address,
        by,
        0,
      ]),
    )
  await register('eth', '', zeroAddress)
  const chain = defineChain({ id: 1, name: 'One', ensRegistry: { address: registry.address } })
  return {
    ...started,
    chain,
    client: createClient({ transport, chain, pollInterval: 20 }),
    async setAddress(label, coinType, address) {
      await register(label, 'eth', resolver.address)
      const args = [namehash(`${label}.eth`), coinType, address]
      await send(resolver.write('setAddr(bytes32,uint256,bytes)', args))
    },
  }
}
