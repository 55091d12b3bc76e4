import {
  EchoAccount,
  ParrotAccount,
  PreimageAccount,
  RevertingAccount,
  WritingAccount,
} from '@ethwright/testkit/contracts/VerifyAccounts'
import { explainSignature, verifyHash, verifyMessage, verifyTypedData } from '@ethwright/verify'
import { encodeErrorResult, hashTypedData, keccak256, parseAbi, toHex, zeroHash } from 'viem'
import { describe, expect, it } from 'vitest'
import { createSafe, deployRaw, sendRaw } from '../safe.fixture.js'
import { hash, message, setOwner, signBy, startChain } from './chain.fixture.js'

const { anvil, client, deployOwned } = await startChain()
const [alice, bob, carol] = anvil.accounts
const explain = (address, signature, options) =>
  explainSignature({ address, signature, message, client, ...options })
const YES = '0x1626ba7e'.padEnd(66, '0')

describe('a Safe with two owners', async () => {
  const safe = await createSafe(anvil, { owners: [alice, bob] })
  const { address } = safe

  it('passes with both, for a message, a hash and typed data', async () => {
    const signature = await safe.sign(hash)
    expect(await explain(address, signature)).toEqual({ valid: true, method: 'erc1271' })
    expect(await verifyHash({ address, hash, signature, client })).toBe(true)
    const typedData = {
      domain: { chainId: 31337 },
      types: { M: [{ name: 'x', type: 'uint8' }] },
      primaryType: 'M',
      message: { x: 1 },
    }
    const signed = await safe.sign(hashTypedData(typedData))
    expect(await verifyTypedData({ address, typedData, signature: signed, client })).toBe(true)
  })

  it('fails for another message, or without a client', async () => {
    const signature = await safe.sign(hash)
    expect(await verifyMessage({ address, message: 'other', signature, client })).toBe(false)
    expect(await verifyMessage({ address, message, signature })).toBe(false)
  })

  it.each([
    ['one owner', () => safe.sign(hash, [alice]), 'GS020'],
    ['an owner and a stranger', () => safe.sign(hash, [alice, carol]), 'GS026'],
    ['no bytes', () => '0x', 'Hash not approved'],
  ])("fails with %s, giving the Safe's reason", async (_, sign, reason) => {
    expect(await explain(address, await sign())).toMatchObject({
      valid: false,
      reason: 'contract-reverted',
      message: expect.stringContaining(reason),
    })
  })

  it('passes with 65 bytes where one owner is enough', async () => {
    const either = await createSafe(anvil, { owners: [alice, bob], threshold: 1 })
    expect((await explain(either.address, await either.sign(hash, [bob]))).method).toBe('erc1271')
  })
})

describe("a contract's answer", async () => {
  const parrot = await deployRaw(anvil, ParrotAccount.bytecode)

  it.each([
    ['the magic word', YES, true],
    ['the magic word and much padding', YES.padEnd(8194, '0'), true],
    ['nothing', '0x', false],
    ['only four bytes', '0x1626ba7e', false],
    ['31 bytes', YES.slice(0, -2), false],
    ['a word with more than the magic in it', `${YES.slice(0, -1)}1`, false],
    ['true', toHex(1, { size: 32 }), false],
  ])('of %s counts as it should', async (_, answer, valid) => {
    expect(await explain(parrot, answer)).toMatchObject(
      valid ? { valid } : { reason: 'contract-rejected', data: answer },
    )
  })

  it('is no if it echoes the question, even about the zero hash', async () => {
    const identity = toHex(4, { size: 20 })
    for (const address of [identity, await deployRaw(anvil, EchoAccount.bytecode)]) {
      for (const asked of [hash, zeroHash]) {
        expect(await verifyHash({ address, hash: asked, signature: '0x', client })).toBe(false)
      }
    }
  })

  it('is no if it is a revert, whatever the data, and its text is escaped', async () => {
    const address = await deployRaw(anvil, RevertingAccount.bytecode)
    expect(await explain(address, YES)).toMatchObject({ reason: 'contract-reverted', data: YES })
    const data = encodeErrorResult({ abi: parseAbi(['error Error(string)']), args: ['no\u202e'] })
    expect((await explain(address, data)).message).toContain(String.raw`Error("no\u{202e}")`)
  })

  it('is no if it writes to storage or burns all its gas', async () => {
    const burner = `0x${'fe'.repeat(20)}`
    await anvil.rpc('anvil_setCode', burner, '0xfe')
    for (const address of [burner, await deployRaw(anvil, WritingAccount.bytecode)]) {
      expect((await explain(address, '0x')).reason).toBe('contract-reverted')
    }
  })
})

it('hands a contract the bytes unchanged, whatever their length or v', async () => {
  const address = await deployRaw(anvil, PreimageAccount.bytecode)
  const ledger = `${(await signBy(alice)).slice(0, -2)}00`
  for (const signature of [
    ledger,
    ...[0, 1, 64, 130, 60_000].map((size) => `0x${'a1'.repeat(size)}`),
  ]) {
    expect(await verifyHash({ address, hash: keccak256(signature), signature, client })).toBe(true)
    expect(await verifyHash({ address, hash, signature, client })).toBe(false)
  }
})

it('tells the ways to fail at an address without code from each other', async () => {
  const signature = await signBy(bob)
  expect(await explain(alice.address, signature)).toMatchObject({
    reason: 'wrong-signer',
    recovered: bob.address,
  })
  expect((await explain(alice.address, signature.slice(0, 100))).reason).toBe('malformed-signature')
  expect((await explain(alice.address, signature + signature.slice(2))).reason).toBe('no-code')
  expect((await explain(alice.address, '0x')).reason).toBe('no-code')
})

it('verifies at a block before the owner changed, or before the account existed', async () => {
  const address = await deployOwned(alice.address)
  const { blockNumber } = await sendRaw(anvil, {
    from: alice.address,
    to: address,
    data: setOwner(bob.address),
  })
  const signature = await signBy(alice)
  expect(await explain(address, signature)).toMatchObject({
    reason: 'contract-rejected',
    recovered: alice.address,
  })
  expect((await explain(address, signature, { block: blockNumber - 1n })).valid).toBe(true)
  const before = await anvil.rpc('eth_getBlockByNumber', blockNumber - 1n, false)
  expect((await explain(address, signature, { block: before.hash })).valid).toBe(true)
  expect((await explain(address, signature, { block: blockNumber - 2n })).valid).toBe(false)
})
