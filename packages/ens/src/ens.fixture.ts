import { createRequire } from 'node:module'
import { createClient, defineChain, http } from '@ethwright/rpc-core'
import { startAnvil } from '@ethwright/testkit'
import { UniversalResolver } from '@ethwright/testkit/contracts/EnsResolvers'
import { encodeDeployData, encodeFunctionData, labelhash, namehash, zeroAddress } from 'viem'
import { vi } from 'vitest'

const require = createRequire(import.meta.url)
const ENSRegistry = require('@ensdomains/ens/build/contracts/ENSRegistry.json')
const ReverseRegistrar = require('@ensdomains/ens/build/contracts/ReverseRegistrar.json')
const PublicResolver = require('@ensdomains/resolver/build/contracts/PublicResolver.json')

/** An anvil with ways to deploy and call that go through no Ethwright code. */
export async function startChain(...flags) {
  const anvil = await startAnvil(...flags)
  const owner = anvil.accounts[0].address
  async function send(transaction) {
    const hash = await anvil.rpc('eth_sendTransaction', { from: owner, ...transaction })
    const receipt = await vi.waitUntil(() => anvil.rpc('eth_getTransactionReceipt', hash), {
      timeout: 60_000,
      interval: 5,
    })
    if (receipt.status !== '0x1') throw new Error(`The transaction ${hash} reverted`)
    return receipt
  }
  return {
    anvil,
    owner,
    async deploy({ abi, bytecode }, ...args) {
      const data = encodeDeployData({ abi, bytecode, args })
      const address = (await send({ data })).contractAddress
      const write = (functionName, args, from = owner) =>
        send({ from, to: address, data: encodeFunctionData({ abi, functionName, args }) })
      return { address, write }
    },
  }
}

/** ENS's own registry, resolver and reverse registrar, and a Universal Resolver in front of them. */
export async function startEns(...flags) {
  const { anvil, owner, deploy } = await startChain(...flags)
  const registry = await deploy(ENSRegistry)
  const resolver = await deploy(PublicResolver, registry.address)
  const universal = await deploy(UniversalResolver, registry.address, ['x-batch-gateway:true'])
  const taken = new Set([''])

  async function register(name, resolverAddress = resolver.address, holder = owner) {
    const [label, ...rest] = name.split('.')
    const parent = rest.join('.')
    if (!taken.has(parent)) await register(parent, zeroAddress)
    taken.add(name)
    const record = [namehash(parent), labelhash(label), holder, resolverAddress, 0]
    await registry.write('setSubnodeRecord', record)
  }

  const reverse = await deploy(ReverseRegistrar, registry.address, resolver.address)
  await register('addr.reverse', zeroAddress, reverse.address)

  const id = Number(await anvil.rpc('eth_chainId'))
  const clientFor = (contracts) =>
    createClient({
      transport: http(anvil.url),
      chain: defineChain({ id, name: 'Test', ...contracts }),
    })
  return {
    anvil,
    deploy,
    register,
    clientFor,
    registry,
    resolver,
    universal,
    clients: {
      registry: clientFor({ ensRegistry: registry }),
      universal: clientFor({ ensUniversalResolver: universal }),
    },
    /** Registers a name if need be, and calls a setter of the resolver for it. */
    async set(name, setter, ...args) {
      if (!taken.has(name)) await register(name)
      await resolver.write(setter, [namehash(name), ...args])
    },
    claimName: (address, name) => reverse.write('setName', [name], address),
  }
}
