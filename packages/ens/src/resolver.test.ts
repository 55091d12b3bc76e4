import { rejectionOf } from '@ethwright/testkit'
import {
  CatchAllResolver,
  HaltingResolver,
  ScriptedResolver,
  SignedOffchainResolver,
  WildcardResolver,
} from '@ethwright/testkit/contracts/EnsResolvers'
import {
  encodeAbiParameters,
  encodeErrorResult,
  keccak256,
  labelhash,
  parseAbi,
  parseAbiParameters,
  zeroAddress,
} from 'viem'
import { sign } from 'viem/accounts'
import { afterAll, describe, expect, it } from 'vitest'
import { startEns } from './ens.fixture.js'
import { lookupName, resolveAddress, resolveContentHash, resolveText } from './index.js'
import { startGateway } from './offchain/gateway.fixture.js'

const ens = await startEns()
const [, alice, bob, signer, carol] = ens.anvil.accounts
const ON_BASE = `0x${'ba'.repeat(20)}`
const BITCOIN = '0x76a91462e907b15cbf27d5425399ebf6f0fb50ebb88f1888ac'
const IPFS = '0xe3010170122029f2d17be6139079dc48696d1f582a8530eb9805b561eda517e22a892c7e3f1f'

const answerSignedBy =
  ({ privateKey }) =>
  async (question) => {
    const pair = parseAbiParameters('bytes, bytes')
    const result = encodeAbiParameters([{ type: 'address' }], [carol.address])
    const hash = keccak256(encodeAbiParameters(pair, [question, result]))
    return encodeAbiParameters(pair, [result, await sign({ hash, privateKey, to: 'hex' })])
  }
const gateway = await startGateway({
  honest: answerSignedBy(signer),
  forged: answerSignedBy(bob),
  down: (_, response) => response.writeHead(503).end(),
})
const offchain = { allowUrl: gateway.allowUrl }

await ens.set('alice.eth', 'setAddr', alice.address)
await ens.set('alice.eth', 'setAddr', 0x80002105n, ON_BASE)
await ens.set('alice.eth', 'setAddr', 0x80000089n, '0x1234')
await ens.set('alice.eth', 'setAddr', 0x8000a4b1n, zeroAddress)
await ens.set('alice.eth', 'setAddr', 0n, BITCOIN)
await ens.set('alice.eth', 'setText', 'url', 'https://example.com/é')
await ens.set('alice.eth', 'setContenthash', IPFS)
await ens.set('bob.eth', 'setAddr', bob.address)
await ens.set(`${ON_BASE.slice(2)}.80002105.reverse`, 'setName', 'alice.eth')
await ens.register('empty.eth')
await ens.register('key.eth', bob.address)
await ens.register('wild.eth', (await ens.deploy(WildcardResolver)).address)
await ens.set('own.wild.eth', 'setAddr', bob.address)
const catchAll = await ens.deploy(CatchAllResolver)
await ens.register('old.eth', catchAll.address)
const scripted = await ens.deploy(ScriptedResolver)
await ens.register('scripted.eth', scripted.address)
await ens.register('opcode.eth', (await ens.deploy(HaltingResolver, 0)).address)
await ens.register('gas.eth', (await ens.deploy(HaltingResolver, 1)).address)
// Answers addr(bytes32) with 0x1234, and else jumps to byte 2, as Solidity's `throw` once did.
const JUMPING = `0x${'1a'.repeat(20)}`
await ens.anvil.rpc(
  'anvil_setCode',
  JUMPING,
  '0x60003560e01c633b3b57de146012576002565b61123460005260206000f3',
)
await ens.register('jump.eth', JUMPING)
const revertOf = (error, ...args) => encodeErrorResult({ abi: parseAbi([`error ${error}`]), args })
for (const route of ['honest', 'forged', 'down']) {
  const urls = [`${gateway.origin}/${route}`]
  const { address } = await ens.deploy(SignedOffchainResolver, urls, signer.address)
  await ens.register(`${route}.eth`, address)
}

afterAll(async () => {
  gateway.stop()
  await ens.anvil.stop()
})

describe.each(Object.entries(ens.clients))('through the %s contract', (_, client) => {
  it('resolves a name in any spelling', async () => {
    expect(await resolveAddress(client, 'Alice.ETH')).toBe(alice.address)
  })

  it.each(['nobody.eth', 'empty.eth', 'key.eth', 'sub.alice.eth'])(
    'finds no records for %s',
    async (name) => {
      expect(await resolveAddress(client, name)).toBeNull()
      expect(await resolveText(client, name, 'url')).toBeNull()
      expect(await resolveContentHash(client, name)).toBeNull()
    },
  )

  it('reads text records and content hashes', async () => {
    expect(await resolveText(client, 'alice.eth', 'url')).toBe('https://example.com/é')
    expect(await resolveContentHash(client, 'alice.eth')).toEqual({
      bytes: IPFS,
      uri: 'ipfs://QmRAQB6YaCyidP37UdDnjFY5vQuiBrcqdyoW1CuDgwxkD4',
    })
  })

  it.each([
    [{ chainId: 31337 }, alice.address],
    [{ chainId: 8453 }, ON_BASE],
    [{ chainId: 10 }, null],
    [{ chainId: 42161n }, null],
    [{ coinType: 60 }, alice.address],
    [{ coinType: 0 }, BITCOIN],
  ])('gives the address for %o and no other', async (options, address) => {
    expect(await resolveAddress(client, 'alice.eth', options)).toBe(address)
  })

  it('refuses an EVM address of the wrong length', async () => {
    const error = await rejectionOf(resolveAddress(client, 'alice.eth', { chainId: 137 }))
    expect(error.code).toBe('ens.invalid-record')
  })

  it('reads at a past block', async () => {
    await ens.set('moved.eth', 'setAddr', alice.address)
    const block = BigInt(await ens.anvil.rpc('eth_blockNumber'))
    await ens.set('moved.eth', 'setAddr', bob.address)
    expect(await resolveAddress(client, 'moved.eth', { block })).toBe(alice.address)
    expect(await resolveAddress(client, 'moved.eth')).toBe(bob.address)
  })

  it('asks the nearest resolver, with the whole name', async () => {
    expect(await resolveAddress(client, 'a.b.wild.eth')).toBe(`0x${labelhash('a').slice(26)}`)
    expect(await resolveAddress(client, 'own.wild.eth')).toBe(bob.address)
    expect(await resolveAddress(client, 'a.own.wild.eth')).toBeNull()
  })

  it('lets a plain resolver speak for its own name alone', async () => {
    expect(await resolveAddress(client, 'old.eth')).toBe(catchAll.address)
    expect(await resolveAddress(client, 'sub.old.eth')).toBeNull()
    expect(await resolveText(client, 'old.eth', 'url')).toBeNull()
  })

  it('tells a missing record from a broken resolver', async () => {
    expect(await resolveText(client, 'a.wild.eth', 'url')).toBeNull()
    expect(await resolveAddress(client, 'unreachable.wild.eth')).toBeNull()
    expect(await rejectionOf(resolveAddress(client, 'broken.wild.eth'))).toMatchObject({
      code: 'ens.resolver-reverted',
      message: expect.stringContaining('out of order'),
    })
    const garbled = await rejectionOf(resolveAddress(client, 'garbled.wild.eth'))
    expect(garbled.code).toBe('ens.invalid-record')
  })

  it.each([
    ['CouldNotResolve(bytes)', '0x00'],
    ['NotImplemented()'],
    ['UnsupportedResolverProfile(bytes4)', '0x59d1d43c'],
    ['UnknownResolverProfile(bytes4)', '0x59d1d43c'],
    ['UnsupportedFunction()'],
    ['Unreachable(bytes)', '0x00'],
    ['ResolverNotFound()'],
    ['ResolverNotContract()'],
    ['ResolverWildcardNotSupported()'],
    ['Error(string)', 'Not implemented'],
    ['Error(string)', 'Resolver: unsupported function'],
    ['Error(string)', 'record not found'],
  ])('takes %s %s for no record', async (...error) => {
    await scripted.write('script', [true, revertOf(...error)])
    expect(await resolveAddress(client, 'a.scripted.eth')).toBeNull()
    expect(await resolveText(client, 'a.scripted.eth', 'url')).toBeNull()
  })

  it.each([
    ['Error(string)', 'signer not found'],
    ['Error(string)', 'signature type not supported'],
    ['SignatureExpired()'],
  ])('does not take %s %s for no record', async (...error) => {
    await scripted.write('script', [true, revertOf(...error)])
    expect((await rejectionOf(resolveAddress(client, 'scripted.eth'))).code).toBe(
      'ens.resolver-reverted',
    )
  })

  it.each(['0x', `0x${'00'.repeat(20)}`, `0x${'00'.repeat(32)}`])(
    'takes the answer %s for no record',
    async (answer) => {
      await scripted.write('script', [false, answer])
      expect(await resolveAddress(client, 'scripted.eth')).toBeNull()
      expect(await resolveContentHash(client, 'scripted.eth')).toBeNull()
    },
  )

  it('resolves a name whose records are off the chain', async () => {
    expect(await resolveAddress(client, 'a.honest.eth', { offchain })).toBe(carol.address)
  })

  it('reports a forged answer or an outage, never a missing name', async () => {
    expect(await rejectionOf(resolveAddress(client, 'forged.eth', { offchain }))).toMatchObject({
      code: 'ens.resolver-reverted',
      message: expect.stringContaining('bad signature'),
    })
    expect(await rejectionOf(resolveAddress(client, 'down.eth', { offchain }))).toMatchObject({
      code: 'ens.gateway-failed',
      details: { httpStatus: 503 },
    })
  })

  it('guards the URLs of resolvers by default', async () => {
    const fetched = []
    const fetch = async (url) => void fetched.push(url)
    const error = await rejectionOf(resolveAddress(client, 'honest.eth', { offchain: { fetch } }))
    expect([error.code, fetched]).toEqual(['ens.gateway-refused', []])
  })

  it('gives a primary name that resolves back', async () => {
    expect(await lookupName(client, alice.address.replace('0x7', '0x8'))).toBeNull()
    await ens.claimName(bob.address, 'bob.eth')
    expect(await lookupName(client, bob.address)).toBe('bob.eth')
    await ens.claimName(carol.address, 'c.honest.eth')
    expect(await lookupName(client, carol.address, { offchain })).toBe('c.honest.eth')
  })

  it.each(['Bob.eth', 'alice.eth', 'nobody.eth', 'b b.eth', 'broken.wild.eth', 'garbled.wild.eth'])(
    'gives no name for a claim to %s',
    async (name) => {
      await ens.claimName(bob.address, name)
      expect(await lookupName(client, bob.address)).toBeNull()
    },
  )

  it('does not take an outage for a false claim', async () => {
    await ens.claimName(carol.address, 'down.eth')
    const error = await rejectionOf(lookupName(client, carol.address, { offchain }))
    expect(error.code).toBe('ens.gateway-failed')
  })

  it('keeps the primary names of each chain apart', async () => {
    await ens.claimName(alice.address, 'alice.eth')
    expect(await lookupName(client, ON_BASE, { chainId: 8453 })).toBe('alice.eth')
    expect(await lookupName(client, ON_BASE)).toBeNull()
    expect(await lookupName(client, alice.address, { chainId: 8453 })).toBeNull()
  })
})

describe('a resolver from before REVERT', () => {
  const client = ens.clients.registry

  it.each(['opcode.eth', 'jump.eth'])(
    'has the records that it answers for %s, and no others',
    async (name) => {
      expect(await resolveAddress(client, name)).toBe(`0x${'1234'.padStart(40, '0')}`)
      expect(await resolveText(client, name, 'url')).toBeNull()
      expect(await resolveAddress(client, name, { chainId: 8453 })).toBeNull()
    },
  )

  it("is not mistaken for one that runs out of the node's gas", async () => {
    expect((await rejectionOf(resolveText(client, 'gas.eth', 'url'))).code).toBe('rpc.node-error')
  })
})
