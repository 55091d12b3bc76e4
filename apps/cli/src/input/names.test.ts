import { createRequire } from 'node:module'
import { type Anvil, startAnvil } from '@ethwright/testkit'
import { Token } from '@ethwright/testkit/contracts/Token'
import { Interface, id, namehash, ZeroAddress, ZeroHash } from 'ethers'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { causeOf, deploy, field, jsonOf, run, transact, write } from '../cli.fixture.js'

const require = createRequire(import.meta.url)
const Registry = require('@ensdomains/ens/build/contracts/ENSRegistry.json')
const Resolver = require('@ensdomains/resolver/build/contracts/PublicResolver.json')
const ALICE = '0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed'
const ALICE_ON_BASE = '0xfB6916095ca1df60bB79Ce92cE3Ea74c37c5d359'
const key = ['--key-file', 'key.txt', '--yes']

let mainnet: Anvil
let base: Anvil
let names: string[]
beforeAll(async () => {
  ;[mainnet, base] = await Promise.all([
    startAnvil('--chain-id', '1'),
    startAnvil('--chain-id', '8453'),
  ])
  const { address: owner, privateKey } = mainnet.accounts[0]
  write('key.txt', privateKey)
  const registry = await deploy(mainnet, Registry)
  const resolver = await deploy(mainnet, Resolver, registry)
  const send = (to, { abi }, name, ...args) =>
    transact(mainnet, { to, data: new Interface(abi).encodeFunctionData(name, args) })
  const node = namehash('alice.eth')
  await send(registry, Registry, 'setSubnodeRecord', ZeroHash, id('eth'), owner, ZeroAddress, 0)
  await send(
    registry,
    Registry,
    'setSubnodeRecord',
    namehash('eth'),
    id('alice'),
    owner,
    resolver,
    0,
  )
  await send(resolver, Resolver, 'setAddr(bytes32,address)', node, ALICE)
  await send(
    resolver,
    Resolver,
    'setAddr(bytes32,uint256,bytes)',
    node,
    0x80000000 + 8453,
    ALICE_ON_BASE,
  )
  names = ['--ens-registry', registry]
})
afterAll(() => Promise.all([mainnet.stop(), base.stop()]))

describe('an ENS name', () => {
  it("is shown with its address before anything is signed, among a call's values too", async () => {
    const token = await deploy(mainnet, Token, 'Coin', 'COIN', 1000n)
    const node = ['-r', mainnet.url, ...names]
    const args = ['send', token, 'transfer', 'Alice.ETH', '5', '--abi', 'erc20', ...node, ...key]
    const { code, stderr } = await run(args)
    expect(code, stderr).toBe(0)
    expect(stderr.split('Sending 0x')[0]).toContain(`alice.eth is ${ALICE}\n`)
    expect(await jsonOf(['balance', 'alice.eth', '--token', token, ...node])).toMatchObject({
      address: ALICE.toLowerCase(),
      balance: '5',
    })
  })

  it("is paid on another chain only at that chain's address", async () => {
    const args = ['send', 'alice.eth', '--value', '1wei', '-r', base.url, ...key]
    expect(await causeOf(args)).toContain('--ens-rpc-url')
    const { stderr } = await run([...args, '--ens-rpc-url', mainnet.url, ...names])
    expect(field(stderr, 'To')).toBe(ALICE_ON_BASE)
    expect(await base.rpc('eth_getBalance', ALICE_ON_BASE, 'latest')).toBe('0x1')
  })

  it("is not taken from a testnet's ENS, where anybody may have it, for real money", async (test) => {
    const sepolia = await startAnvil('--chain-id', '11155111')
    test.onTestFinished(sepolia.stop)
    const args = ['send', 'alice.eth', '--value', '1wei', '-r', base.url, ...key]
    expect(await causeOf([...args, '--ens-rpc-url', sepolia.url])).toContain('pass a mainnet node')
  })

  it('without an address is refused, and an amount is not taken for one', async () => {
    const node = ['-r', mainnet.url, ...names]
    expect(await causeOf(['nonce', 'bob.eth', ...node])).toContain('bob.eth has no address')
    expect(await causeOf(['nonce', '1.5ether', ...node])).toContain('expected an address')
  })
})
