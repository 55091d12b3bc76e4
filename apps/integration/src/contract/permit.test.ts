import { buildPermit, getEip712Domain, submitPermit } from '@ethwright/contract'
import { defineChain } from '@ethwright/rpc-core'
import { rejectionOf } from '@ethwright/testkit'
import { Token } from '@ethwright/testkit/contracts/Token'
import * as odd from '@ethwright/testkit/contracts/TokenOddities'
import { describe, expect, it } from 'vitest'
import { nobody, startChain } from './chain.fixture.js'

const { client, alice, bob, send, create, watchedClient } = await startChain()
const standard = await create(Token, 'Token', 'TKN', 1000n)
const terms = { owner: alice.address, spender: bob.address, value: 25n, deadline: 2n ** 40n }
const permitFor = ({ address }, more) => buildPermit(client, { token: address, ...terms, ...more })
const refusalOf = (contract) => rejectionOf(permitFor(contract))

async function allowanceAfter(contract, permit) {
  await send(submitPermit(permit, await alice.signTypedData(permit)), bob)
  return client.send(contract.read('allowance', [alice.address, bob.address]))
}

describe('a permit', () => {
  it("is accepted by OpenZeppelin's ERC20Permit, at each next nonce, and once only", async () => {
    const first = await permitFor(standard)
    const ahead = await permitFor(standard, { nonce: 1, value: 26n })
    expect(await allowanceAfter(standard, first)).toBe(25n)
    expect(await allowanceAfter(standard, ahead)).toBe(26n)
    expect(await allowanceAfter(standard, await permitFor(standard, { value: 27n }))).toBe(27n)
    const replay = await rejectionOf(allowanceAfter(standard, first))
    expect(replay.details.name).toBe('ERC2612InvalidSigner')
  })

  it('takes one call besides the chain id', async () => {
    const { client, calls } = watchedClient()
    await buildPermit(client, { token: standard.address, ...terms })
    expect(calls.map(({ method }) => method).sort()).toEqual(['eth_call', 'eth_chainId'])
  })

  it.each([
    [
      'the chain id in its salt',
      0,
      { name: 'Old', version: '1', salt: `0x${'7a69'.padStart(64, '0')}` },
    ],
    ['no version', 1, { name: 'Old', chainId: 31337 }],
    ['the version that version() gives', 2, { name: 'Old', version: '2.1', chainId: 31337 }],
    ['no name', 3, { chainId: 31337 }],
  ])('finds a domain with %s', async (_, shape, fields) => {
    const token = await create(odd.OldPermitToken, shape)
    const permit = await permitFor(token)
    const { chainId, ...rest } = permit.domain
    expect({ ...rest, chainId: chainId && Number(chainId) }).toEqual({
      ...fields,
      verifyingContract: token.address,
    })
    expect(await allowanceAfter(token, permit)).toBe(25n)
  })

  it('takes a domain that cannot be found, if it matches', async () => {
    const token = await create(odd.OldPermitToken, 4)
    expect((await refusalOf(token)).code).toBe('contract.domain-mismatch')
    const domain = {
      name: 'Before renaming',
      version: '2.1',
      chainId: 31337,
      verifyingContract: token.address,
    }
    const wrong = permitFor(token, { domain: { ...domain, version: '3' } })
    expect((await rejectionOf(wrong)).code).toBe('contract.domain-mismatch')
    expect(await allowanceAfter(token, await permitFor(token, { domain }))).toBe(25n)
  })

  it("is refused for a token that gives another token's domain as its own", async () => {
    const mirror = await create(odd.MirrorToken, standard.address)
    expect((await refusalOf(mirror)).code).toBe('contract.domain-mismatch')
  })

  it.each([
    ["a token with DAI's permit", odd.DaiPermitToken],
    ['a token without permits', odd.SilentToken],
    ['a token from before REVERT', odd.AncientToken],
    ['a token with a fallback', odd.FallbackToken],
  ])('is refused for %s', async (_, artifact) => {
    expect(await refusalOf(await create(artifact))).toMatchObject({
      code: 'contract.unsupported',
      details: { standard: 'ERC-2612' },
    })
  })

  it('is refused where there is no code, and on the wrong chain', async () => {
    expect((await refusalOf({ address: nobody })).code).toBe('contract.no-code')
    const { client } = watchedClient({ chain: defineChain({ id: 1, name: 'Ethereum' }) })
    const permit = buildPermit(client, { token: standard.address, ...terms })
    expect((await rejectionOf(permit)).code).toBe('rpc.chain-mismatch')
  })
})

describe('a declared domain', () => {
  const declared = async (...args) =>
    getEip712Domain(client, (await create(odd.DeclaredDomain, ...args)).address)

  it("hashes to the contract's separator", async () => {
    const domain = await getEip712Domain(client, standard.address)
    expect(domain.values).toMatchObject({ name: 'Token', version: '1' })
    expect(domain.separator).toBe(await client.send(standard.read('DOMAIN_SEPARATOR')))
  })

  it('has only the fields that are in use', async () => {
    expect((await declared('0x11', [])).typeString).toBe('EIP712Domain(string name,bytes32 salt)')
  })

  it.each([
    ['0x0f', [1234n]],
    ['0x00', []],
    ['0x2f', []],
  ])('is refused with fields %s and extensions %o', async (...args) => {
    expect((await rejectionOf(declared(...args))).code).toBe('contract.unsupported')
  })

  it('is an error where none is declared', async () => {
    const { address } = await create(odd.SilentToken)
    expect((await rejectionOf(getEip712Domain(client, address))).code).toBe('contract.unsupported')
    expect((await rejectionOf(getEip712Domain(client, nobody))).code).toBe('contract.no-code')
  })
})
