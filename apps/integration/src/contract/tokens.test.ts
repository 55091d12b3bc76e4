import { signatureOf } from '@ethwright/abi'
import {
  defineContract,
  erc20Abi,
  erc20Approve,
  erc20Transfer,
  erc20TransferFrom,
  erc165Abi,
  erc721Abi,
  erc721Transfer,
  erc777Abi,
  erc1155Abi,
  erc1155Transfer,
  erc1820Abi,
  erc2612Abi,
  erc4626Abi,
  erc5267Abi,
  getErc1155Uri,
  getTokenMetadata,
  getVaultPosition,
  interfaceIds,
  receiptEvents,
  simulate,
  supportsInterface,
  wethAbi,
} from '@ethwright/contract'
import { EthwrightError } from '@ethwright/primitives'
import { createClient, http } from '@ethwright/rpc-core'
import { rejectionOf } from '@ethwright/testkit'
import { Token } from '@ethwright/testkit/contracts/Token'
import * as odd from '@ethwright/testkit/contracts/TokenOddities'
import {
  Collectible,
  InterfaceRegistry,
  Items,
  OperatedToken,
  Vault,
} from '@ethwright/testkit/contracts/TokenStandards'
import WETH9 from 'canonical-weth/build/contracts/WETH9.json' with { type: 'json' }
import { describe, expect, it } from 'vitest'
import { nobody, startChain } from './chain.fixture.js'

const { anvil, client, alice, bob, carol, send, create, nonceOf, watchedClient } =
  await startChain()
const newToken = () => create(Token, 'Token', 'TKN', 1000n)
const balanceOf = (token, { address }) => client.send(token.read('balanceOf', [address]))

it.each([
  ['ERC-20', erc20Abi, Token],
  ['ERC-165', erc165Abi, Items],
  ['ERC-721', erc721Abi, Collectible],
  ['ERC-777', erc777Abi, OperatedToken],
  ['ERC-1820', erc1820Abi, InterfaceRegistry],
  ['ERC-1155', erc1155Abi, Items],
  ['ERC-2612', erc2612Abi, Token],
  ['ERC-4626', erc4626Abi, Vault],
  ['ERC-5267', erc5267Abi, Token],
])("has only items of OpenZeppelin's %s in its ABI", (_, abi, compiled) => {
  const shapes = (items) =>
    items
      .filter(({ name }) => name)
      .map((item) => ({
        signature: signatureOf(item),
        indexed: item.inputs.map(({ indexed }) => indexed === true),
        outputs: item.outputs?.map(({ type }) => type),
        isView: item.stateMutability === 'view',
      }))
  expect(shapes(compiled.abi)).toEqual(expect.arrayContaining(shapes(abi)))
})

it('has every function and event of ERC-777, ERC-1820 and WETH9', () => {
  const signatures = (abi) =>
    abi
      .filter(({ type }) => type === 'function' || type === 'event')
      .map((item) => signatureOf(item))
      .sort()
  expect(signatures(erc777Abi)).toEqual(signatures(OperatedToken.abi))
  expect(signatures(erc1820Abi)).toEqual(signatures(InterfaceRegistry.abi))
  expect(signatures(wethAbi)).toEqual(signatures(WETH9.abi))
})

it('wraps and unwraps ether in WETH9', async () => {
  const weth = defineContract({ abi: wethAbi, address: (await create(WETH9)).address })
  const wrapped = await send(weth.write('deposit', [], { value: 5n }))
  const unwrapped = await send(weth.write('withdraw', [2n]))
  expect([wrapped, unwrapped].flatMap((receipt) => receiptEvents(weth, receipt))).toMatchObject([
    { args: { to: alice.address, value: 5n } },
    { args: { from: alice.address, value: 2n } },
  ])
  expect(await client.send(weth.read('balanceOf', [alice.address]))).toBe(3n)
})

describe('ERC-20 writes', () => {
  it.each([
    ["OpenZeppelin's token", newToken],
    ['a token that returns nothing', () => create(odd.SilentToken)],
  ])('move %s', async (_, make) => {
    const contract = await make()
    const token = contract.address
    const transfer = erc20Transfer({ token, to: bob.address, amount: 10n })
    expect(await client.send(simulate(transfer, { from: alice.address }))).toBe(true)
    await send(transfer)
    await send(erc20Approve({ token, spender: bob.address, amount: 5n }))
    await send(
      erc20TransferFrom({ token, from: alice.address, to: carol.address, amount: 5n }),
      bob,
    )
    expect([await balanceOf(contract, bob), await balanceOf(contract, carol)]).toEqual([10n, 5n])
  })

  it('are refused before signing if the token would return false', async () => {
    const contract = await create(odd.FalseToken)
    const token = contract.address
    const before = await nonceOf(alice)
    const refused = { code: 'contract.token-refused', details: { address: token } }
    for (const operation of [
      erc20Transfer({ token, to: bob.address, amount: 1001n }),
      erc20Transfer({ token, to: bob.address, amount: 1001n }).with({ gasLimit: 90_000n }),
      erc20Approve({ token, spender: bob.address, amount: 1n }),
      erc20TransferFrom({ token, from: alice.address, to: bob.address, amount: 1n }),
    ]) {
      expect(await rejectionOf(send(operation))).toMatchObject(refused)
      const simulation = simulate(operation, { from: alice.address })
      expect(await rejectionOf(client.send(simulation))).toMatchObject(refused)
    }
    expect(await nonceOf(alice)).toBe(before)
    await send(erc20Transfer({ token, to: bob.address, amount: 1000n }))
    expect(await balanceOf(contract, bob)).toBe(1000n)
  })

  it('do not take an address without code for a token that returns nothing', async () => {
    const transfer = erc20Transfer({ token: nobody, to: bob.address, amount: 1n })
    expect((await rejectionOf(send(transfer))).code).toBe('contract.no-code')
    expect((await rejectionOf(client.send(simulate(transfer)))).code).toBe('contract.no-code')
  })

  it('do not take an echo for a success', async () => {
    const identityPrecompile = `0x${'4'.padStart(40, '0')}`
    const transfer = erc20Transfer({ token: identityPrecompile, to: bob.address, amount: 1n })
    expect((await rejectionOf(send(transfer))).code).toBe('contract.token-refused')
  })

  it('give the reason for a revert', async () => {
    const transfer = erc20Transfer({ token: (await newToken()).address, to: nobody, amount: 1001n })
    expect((await rejectionOf(send(transfer))).details).toMatchObject({
      name: 'ERC20InsufficientBalance',
      args: [alice.address, 1000n, 1001n],
    })
  })
})

describe('token metadata', () => {
  it.each([
    ["OpenZeppelin's ERC-20", newToken, { name: 'Token', symbol: 'TKN', decimals: 18 }],
    ["OpenZeppelin's ERC-721", () => create(Collectible), { name: 'Collectible', symbol: 'COL' }],
    [
      'a token with bytes32 text and no decimals',
      () => create(odd.Bytes32Token),
      { name: 'Exactly thirty-two bytes of name', symbol: 'MKR€' },
    ],
    ['a token from before REVERT', () => create(odd.AncientToken), { decimals: 0 }],
    [
      'a token with a fallback and impossible decimals',
      () => create(odd.FallbackToken),
      { name: 'Wrapped' },
    ],
  ])('of %s is read in one round trip', async (_, make, expected) => {
    const { address } = await make()
    let posts = 0
    const counting = (...args) => {
      posts++
      return fetch(...args)
    }
    const client = createClient({ transport: http(anvil.url, { fetch: counting }) })
    expect(await getTokenMetadata(client, address)).toStrictEqual(expected)
    expect(posts).toBe(1)
  })

  it('is empty for a token without any, and an error where there is no code', async () => {
    expect(await getTokenMetadata(client, (await create(odd.SilentToken)).address)).toEqual({})
    expect((await rejectionOf(getTokenMetadata(client, nobody))).code).toBe('contract.no-code')
    const { address } = await newToken()
    const earlier = getTokenMetadata(client, address, { block: 0n })
    expect((await rejectionOf(earlier)).code).toBe('contract.no-code')
  })

  it('does not pass for missing when the node fails', async () => {
    const error = new EthwrightError('rpc.node-error', 'limit', { message: 'rate limit exceeded' })
    const intercept = ({ params }) => params[0].data === '0x313ce567' && Promise.reject(error)
    const metadata = getTokenMetadata(
      watchedClient({ intercept }).client,
      (await newToken()).address,
    )
    expect(await rejectionOf(metadata)).toBe(error)
  })
})

it('transfers an ERC-721 token, but not to a contract that cannot take it', async () => {
  const nft = defineContract({ abi: erc721Abi, address: (await create(Collectible)).address })
  const transfer = { token: nft.address, from: alice.address, to: bob.address }
  await send(erc721Transfer({ ...transfer, tokenId: 1n }))
  await send(erc721Transfer({ ...transfer, tokenId: 2n, data: '0x01' }))
  expect(await balanceOf(nft, bob)).toBe(2n)
  const lost = send(erc721Transfer({ ...transfer, to: nft.address, tokenId: 3n }))
  expect((await rejectionOf(lost)).details.name).toBe('ERC721InvalidReceiver')
})

it('transfers ERC-1155 tokens singly and in a batch, and fills in their URI', async () => {
  const items = defineContract({ abi: erc1155Abi, address: (await create(Items)).address })
  const token = items.address
  const eventsOf = async (...list) => {
    const transfer = erc1155Transfer({ token, from: alice.address, to: bob.address, items: list })
    return receiptEvents(items, await send(transfer))
  }
  expect(await eventsOf({ id: 2, amount: 5 })).toMatchObject([
    { name: 'TransferSingle', args: { id: 2n, value: 5n } },
  ])
  expect(await eventsOf({ id: 1, amount: 7 }, { id: 2, amount: 9 })).toMatchObject([
    { name: 'TransferBatch', args: { ids: [1n, 2n], values: [7n, 9n] } },
  ])
  // The id and its spelling are the example in ERC-1155.
  expect(await getErc1155Uri(client, { token, id: 314592 })).toBe(
    'https://items.example/000000000000000000000000000000000000000000000000000000000004cce0.json',
  )
})

it('asks for interfaces as ERC-165 says to', async () => {
  async function supported(address) {
    const entries = Object.entries(interfaceIds)
    const answers = await Promise.all(
      entries.map(([, id]) => supportsInterface(client, address, id)),
    )
    return entries.filter((_, i) => answers[i]).map(([name]) => name)
  }
  expect(await supported((await create(Collectible)).address)).toEqual([
    'erc165',
    'erc721',
    'erc721Metadata',
    'erc721Enumerable',
  ])
  expect(await supported((await create(Items)).address)).toEqual([
    'erc165',
    'erc1155',
    'erc1155MetadataUri',
  ])
  for (const artifact of [
    odd.YesToEverything,
    odd.SilentToken,
    odd.AncientToken,
    odd.FallbackToken,
  ]) {
    expect(await supported((await create(artifact)).address)).toEqual([])
  }
  expect(await supported(nobody)).toEqual([])
})

it('values a position in an ERC-4626 vault', async () => {
  const { address: token } = await newToken()
  const vault = defineContract({ abi: erc4626Abi, address: (await create(Vault, token)).address })
  await send(erc20Approve({ token, spender: vault.address, amount: 99n }))
  const { blockNumber } = await send(vault.write('deposit', [99n, bob.address]))
  await send(erc20Transfer({ token, to: vault.address, amount: 100n }))
  const position = { vault: vault.address, owner: bob.address }
  // OpenZeppelin counts one virtual share and one virtual asset: 99 * (199 + 1) / (99 + 1).
  expect(await getVaultPosition(client, position)).toEqual({
    asset: token,
    shares: 99n,
    assets: 198n,
    maxWithdraw: 198n,
  })
  expect((await getVaultPosition(client, position, { block: blockNumber })).assets).toBe(99n)
})
