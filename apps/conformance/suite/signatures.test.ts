import { simulate } from '@ethwright/contract'
import { randomSigner } from '@ethwright/keystore'
import { recoverMessageAddress, zeroAddress } from '@ethwright/primitives'
import { rejectionOf } from '@ethwright/testkit'
import { Lab } from '@ethwright/testkit/contracts/berlin/ContractLab'
import { AccountFactory, OwnedAccount } from '@ethwright/testkit/contracts/berlin/VerifyAccounts'
import { resolveAuthorization } from '@ethwright/transaction'
import { explainSignature, verifyTypedData, wrapErc6492Signature } from '@ethwright/verify'
import { nodeSigner } from '@ethwright/wallet'
import { describe, expect } from 'vitest'
import { halting, it, newAddress, WritableLab } from './rig/index.js'

const message = 'héllo'
const [owner, stranger] = [randomSigner(), randomSigner()]

describe('a signature', () => {
  async function verdict({ client }, address, signer, wrapper) {
    const bare = await signer.signMessage(message)
    const signature = wrapper ? wrapErc6492Signature({ ...wrapper, signature: bare }) : bare
    const { method, reason } = await explainSignature({ address, message, signature, client })
    return method ?? reason
  }

  it("is checked as a key's", async ({ chain }) => {
    expect(await verdict(chain, owner.address, owner)).toBe('key')
    expect(await verdict(chain, owner.address, stranger)).toBe('wrong-signer')
  })

  it('is checked by a contract', async ({ chain }) => {
    const signer = await chain.account()
    const { address } = await chain.deploy(signer, OwnedAccount, owner.address)
    const broken = await chain.deploy(signer, halting('fe'))
    expect(await verdict(chain, address, owner)).toBe('erc1271')
    expect(await verdict(chain, address, stranger)).toBe('contract-rejected')
    expect(await verdict(chain, broken.address, owner)).toBe('contract-reverted')
  })

  it('is checked by an account that is not yet deployed', async ({ chain }) => {
    const factory = await chain.deploy(await chain.account(), AccountFactory)
    const create = factory.write('create', [owner.address, `0x${'00'.repeat(32)}`])
    const address = await chain.client.send(simulate(create))
    const wrapper = { factory: factory.address, factoryData: create.transaction.data }
    expect(await verdict(chain, address, owner, wrapper)).toBe('erc6492')
    expect(await verdict(chain, address, stranger, wrapper)).toBe('contract-rejected')
    expect(await chain.rpc('eth_getCode', address, 'latest')).toBe('0x')
  })

  it('is checked by the code that an account has delegated to', async ({ chain }) => {
    chain.needs('delegation')
    const signer = await chain.account()
    const { address } = signer
    const code = await chain.deploy(signer, OwnedAccount, zeroAddress)
    const delegation = { account: address, sender: address, address: code.address }
    const authorization = await resolveAuthorization(chain.client, delegation)
    await chain.send(signer, {
      to: address,
      data: code.write('setOwner', [owner.address]).transaction.data,
      authorizationList: [await signer.signAuthorization(authorization)],
    })
    expect(await verdict(chain, address, signer)).toBe('key')
    expect(await verdict(chain, address, owner)).toBe('erc1271')
    expect(await verdict(chain, address, stranger)).toBe('contract-rejected')
  })
})

describe("the node's own account", () => {
  async function open(chain, options) {
    chain.needs('node accounts')
    return nodeSigner(chain.client, (await chain.rpc('eth_accounts'))[0], options)
  }

  it.for(['eth_sign', 'personal_sign'])('signs a message with %s', async (method, { chain }) => {
    chain.needs(method)
    const signer = await open(chain, { method })
    expect(recoverMessageAddress(message, await signer.signMessage(message))).toBe(signer.address)
  })

  it('signs typed data', async ({ chain }) => {
    chain.needs('typed data')
    const signer = await open(chain)
    const typedData = {
      domain: { name: 'Suite', chainId: Number(await chain.rpc('eth_chainId')) },
      types: { Note: [{ name: 'amount', type: 'uint256' }] },
      primaryType: 'Note',
      message: { amount: 2n ** 200n },
    }
    const signature = await signer.signTypedData(typedData)
    expect(await verifyTypedData({ address: signer.address, typedData, signature })).toBe(true)
  })

  it('pays, deploys and writes', async ({ chain }) => {
    chain.needs('node fees')
    const signer = await open(chain)
    const to = newAddress()
    await chain.send(signer, { to, value: 1n })
    const lab = await chain.deploy(signer, Lab, 0n)
    await chain.send(signer, lab.write('store', [5n]))
    expect([await chain.balanceOf(to), await chain.client.send(lab.read('stored'))]).toEqual([
      1n,
      5n,
    ])
  })

  it.for([
    ['reverts', (lab) => lab.write('store', [1001n], { gasLimit: 99_000n })],
    ['halts', (lab) => lab.write('halt', [], { gasLimit: 99_000n })],
    ['runs out of gas', (lab) => lab.write('store', [1n], { gasLimit: 30_000n })],
  ])('never calls a transaction unsent that is mined and %s', async ([, write], { chain }) => {
    const signer = await open(chain)
    const lab = await chain.deploy(await chain.account(), WritableLab, 0n)
    const before = await chain.nonceOf(signer)
    const error = await rejectionOf(chain.send(signer, write(lab).with({ gasPrice: 'fast' })))
    expect(error.code).toBeOneOf(['transaction.reverted', 'wallet.outcome-unknown'])
    expect(await chain.nonceOf(signer)).toBe(before + 1n)
  })
})
