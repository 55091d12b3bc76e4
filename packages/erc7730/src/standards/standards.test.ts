import { buildPermit } from '@ethwright/contract'
import { Token } from '@ethwright/testkit/contracts/Token'
import { FallbackToken, YesToEverything } from '@ethwright/testkit/contracts/TokenOddities'
import { Collectible, Items, Vault } from '@ethwright/testkit/contracts/TokenStandards'
import { encodeFunctionData, getAddress } from 'viem'
import { afterAll, describe, expect, it } from 'vitest'
import { startEns } from '../../../ens/src/ens.fixture.js'
import { standardDescriptors } from '../descriptors.js'
import { createRegistry, describeTransaction, describeTypedData } from '../index.js'
import { createLookUp } from '../look-up.js'
import {
  ALICE,
  BOB,
  encode,
  linesOf,
  SHOP,
  USDC,
  lookUp as usdc,
  warningsOf,
} from '../shop.fixture.js'

const registry = createRegistry(standardDescriptors)
const names = { [ALICE.toLowerCase()]: 'Alice', [BOB.toLowerCase()]: 'Bob' }
const localName = (address) => names[address]
const APPROVE = encode('approve(address,uint256)', [BOB, 2n])

const ens = await startEns()
afterAll(() => ens.anvil.stop())
const contracts = { Token, Collectible, Items, Vault, FallbackToken, YesToEverything }
const at = {}
for (const [name, contract] of Object.entries(contracts)) {
  const args = { Token: ['Wright', 'WRT', 1n], Vault: [at.Token] }[name] ?? []
  at[name] = (await ens.deploy(contract, ...args)).address
}

describe('on a node', () => {
  const { anvil } = ens
  const client = ens.clients.universal
  const lookUp = { ...createLookUp(client), localName }

  const show = (to, data, chainId = 31337) =>
    describeTransaction(registry, { chainId, to, data }, { lookUp })
  const call = (name, functionName, args) =>
    show(at[name], encodeFunctionData({ abi: contracts[name].abi, functionName, args }))
  const ONE = 10n ** 18n

  it.for([
    ['Token', 'transfer', [BOB, 125n * 10n ** 17n], 'Send 12.5 WRT to Bob'],
    ['Token', 'transferFrom', [ALICE, BOB, ONE], 'Send 1 WRT from Alice to Bob'],
    ['Token', 'approve', [BOB, 2n], 'Approve Bob to spend 0.000000000000000002 WRT'],
    ['Collectible', 'approve', [BOB, 2n], 'Approve Bob to take Collectible #2'],
    ['Collectible', 'transferFrom', [ALICE, BOB, 2n], 'Send Collectible #2 from Alice to Bob'],
    ['Collectible', 'safeTransferFrom', [ALICE, BOB, 2n], 'Send Collectible #2 from Alice to Bob'],
    [
      'Collectible',
      'safeTransferFrom',
      [BOB, BOB, 2n, '0x01'],
      'Send Collectible #2 from Bob to Bob',
    ],
    ['Vault', 'deposit', [ONE, BOB], 'Deposit 1 WRT for Bob'],
    ['Vault', 'mint', [ONE, BOB], 'Buy 1 VLT for Bob'],
    ['Vault', 'withdraw', [ONE, BOB, ALICE], 'Withdraw 1 WRT of Alice to Bob'],
    ['Vault', 'redeem', [ONE, BOB, ALICE], 'Redeem 1 VLT of Alice and pay Bob'],
    ['Vault', 'transfer', [BOB, ONE], 'Send 1 VLT to Bob'],
  ])('describes %s.%s, hiding nothing', async ([name, functionName, args, sentence]) => {
    const description = await call(name, functionName, args)
    expect(description.interpolatedIntent).toBe(sentence)
    expect(description.fields.at(-1).value).toBe(getAddress(at[name]))
    const asset = sentence.includes('WRT') && name === 'Vault' ? [`${functionName}.assets`] : []
    expect(warningsOf(description)).toEqual(
      [...asset, 'to'].map((path) => `unverified-contract ${path}`),
    )
  })

  it('describes ERC-1155 transfers', async () => {
    const one = await call('Items', 'safeTransferFrom', [ALICE, BOB, 1n, 5n, '0x'])
    expect(one.interpolatedIntent).toBe('Send 5 of token 1 from Alice to Bob')
    const many = await call('Items', 'safeBatchTransferFrom', [
      ALICE,
      BOB,
      [1n, 2n],
      [5n, 6n],
      '0x',
    ])
    expect(linesOf(many).slice(0, 4)).toEqual(['NFT: 1', 'Count: 5', 'NFT: 2', 'Count: 6'])
  })

  it('warns of approvals with no limit', async () => {
    const all = await call('Token', 'approve', [BOB, 2n ** 256n - 1n])
    expect(all.interpolatedIntent).toBe('Approve Bob to spend Unlimited WRT')
    expect(warningsOf(all)).toContain('unlimited-amount approve.amount')
    for (const [approved, word] of [
      [true, 'Grant'],
      [false, 'Revoke'],
    ]) {
      const description = await call('Items', 'setApprovalForAll', [BOB, approved])
      expect(description.interpolatedIntent).toContain(`${word} access for Bob`)
      expect(description.warnings[0].code === 'unlimited-amount').toBe(approved)
    }
  })

  it('describes a permit', async () => {
    const request = {
      token: at.Token,
      owner: ALICE,
      spender: BOB,
      value: ONE,
      deadline: 4102444800n,
    }
    const description = await describeTypedData(registry, await buildPermit(client, request), {
      lookUp,
    })
    expect(description.interpolatedIntent).toBe('Approve Bob to spend 1 WRT')
    expect(linesOf(description)).toContain('Signature valid until: 2100-01-01 00:00:00Z')
    expect(warningsOf(description)).toEqual(['unverified-contract domain.verifyingContract'])
  })

  it("has nothing for what is no such token, or is on another chain than the node's", async () => {
    for (const to of [at.Items, at.FallbackToken, at.YesToEverything, ALICE]) {
      expect(await show(to, APPROVE)).toBeNull()
    }
    expect(await show(at.Token, encode('deposit(uint256,address)', [1n, BOB]))).toBeNull()
    expect(await show(at.Token, APPROVE, 1)).toBeNull()
  })

  it('names an account by ENS only if the name resolves back to it', async () => {
    const [, owner, impostor] = anvil.accounts.map(({ address }) => address)
    await ens.set('carol.eth', 'setAddr', owner)
    for (const account of [owner, impostor]) await ens.claimName(account, 'carol.eth')
    const recipientOf = async (to) => (await call('Token', 'transfer', [to, 1n])).fields[1].value
    expect(await recipientOf(owner)).toBe('carol.eth')
    expect(await recipientOf(impostor)).toBe(getAddress(impostor))
  })

  it("marks a collection's name as its own word", async () => {
    expect(await lookUp.collection(at.Collectible)).toEqual({
      name: 'Collectible',
      unverified: true,
    })
  })

  it('finds the time of a block', async () => {
    const context = { chainId: 31337, signal: undefined }
    const { timestamp } = await anvil.rpc('eth_getBlockByNumber', '0x1', false)
    expect(await lookUp.blockTime(1n, context)).toBe(BigInt(timestamp))
    expect(await lookUp.blockTime(1000n, context)).toBeUndefined()
  })
})

it('applies no standard without word that the contract implements it, and it alone', async () => {
  const transaction = { chainId: 1, to: USDC, data: APPROVE }
  for (const lookUp of [usdc, { ...usdc, standards: () => ['erc20', 'erc721'] }]) {
    expect(await describeTransaction(registry, transaction, { lookUp })).toBeNull()
  }
})

it('binds a standard to the contracts that an including file lists', async () => {
  const context = { contract: { deployments: [{ chainId: 1, address: USDC }] } }
  const files = {
    ...standardDescriptors,
    'usdc.json': { includes: 'ethwright/erc20.json', context },
  }
  const show = (to) =>
    describeTransaction(createRegistry(files), { chainId: 1, to, data: APPROVE }, { lookUp: usdc })
  expect(await show(USDC)).toMatchObject({ intent: 'Approve spending', warnings: [] })
  expect(await show(SHOP)).toBeNull()
})

describe('Permit2', () => {
  const PERMIT2 = '0x000000000022D473030F116dDEE9F6B43aC78BA3'
  const lookUp = { ...usdc, localName }
  const struct = (text) =>
    text.split(',').map((each) => ({ type: each.split(' ')[0], name: each.split(' ')[1] }))
  const types = {
    PermitSingle: struct('PermitDetails details,address spender,uint256 sigDeadline'),
    PermitBatch: struct('PermitDetails[] details,address spender,uint256 sigDeadline'),
    PermitDetails: struct('address token,uint160 amount,uint48 expiration,uint48 nonce'),
    PermitTransferFrom: struct(
      'TokenPermissions permitted,address spender,uint256 nonce,uint256 deadline',
    ),
    PermitBatchTransferFrom: struct(
      'TokenPermissions[] permitted,address spender,uint256 nonce,uint256 deadline',
    ),
    TokenPermissions: struct('address token,uint256 amount'),
  }
  const MARCH = 1772323200
  const UNTIL = ', until 2026-03-01 00:00:00Z'
  const item = { token: USDC, amount: 12_500_000n, expiration: MARCH, nonce: 0 }
  const show = (primaryType, fields, verifyingContract = PERMIT2) => {
    const domain = { name: 'Permit2', chainId: 1, verifyingContract }
    const message = { spender: BOB, sigDeadline: MARCH, deadline: MARCH, nonce: 1, ...fields }
    return describeTypedData(registry, { domain, types, primaryType, message }, { lookUp })
  }

  it.for([
    ['PermitSingle', { details: item }, `spend 12.5 USDC${UNTIL}`],
    ['PermitBatch', { details: [item, item] }, 'spend 12.5 USDC and 12.5 USDC'],
    ['PermitTransferFrom', { permitted: item }, `take 12.5 USDC${UNTIL}`],
    ['PermitBatchTransferFrom', { permitted: [item] }, `take 12.5 USDC${UNTIL}`],
  ])('describes %s, for that contract only', async ([type, fields, end]) => {
    const interpolatedIntent = `Approve Bob to ${end}`
    expect(await show(type, fields)).toMatchObject({ interpolatedIntent, warnings: [] })
    expect(await show(type, fields, SHOP)).toBeNull()
  })

  it('does not show an expiry of zero as long past', async () => {
    const description = await show('PermitSingle', { details: { ...item, expiration: 0 } })
    expect(JSON.stringify(description)).not.toContain('1970')
    expect(warningsOf(description)).toEqual(['hidden-field message.details.expiration'])
  })

  it('says in a word that an approval never ends', async () => {
    const details = { ...item, expiration: 2 ** 48 - 1 }
    const description = await show('PermitSingle', { details, sigDeadline: 2n ** 256n - 1n })
    expect(description.interpolatedIntent).toBe('Approve Bob to spend 12.5 USDC, until forever')
    expect(linesOf(description)).toContain('Signature valid until: forever')
  })

  it('describes its calls', async () => {
    const call = (data) =>
      describeTransaction(registry, { chainId: 1, to: PERMIT2, data }, { lookUp })
    const approve = encode('approve(address,address,uint160,uint48)', [
      USDC,
      BOB,
      1_000_000n,
      MARCH,
    ])
    expect((await call(approve)).interpolatedIntent).toBe(`Approve Bob to spend 1 USDC${UNTIL}`)
    const lockdown = encode('lockdown((address,address)[])', [[[USDC, BOB]]])
    expect(linesOf(await call(lockdown))).toEqual([`Token: ${USDC}`, 'Spender: Bob'])
  })
})
