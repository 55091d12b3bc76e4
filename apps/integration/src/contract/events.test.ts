import {
  defineContract,
  erc20Abi,
  erc721Abi,
  eventFilter,
  getEvents,
  receiptEvents,
} from '@ethwright/contract'
import { keccak256, textToBytes } from '@ethwright/primitives'
import { Lab } from '@ethwright/testkit/contracts/ContractLab'
import { Token } from '@ethwright/testkit/contracts/Token'
import { Collectible } from '@ethwright/testkit/contracts/TokenStandards'
import { scanLogs } from '@ethwright/watch'
import { describe, expect, it } from 'vitest'
import { startChain } from './chain.fixture.js'

const { client, alice, bob, carol, send, create } = await startChain()
const [lab, other] = [await create(Lab, 0n), await create(Lab, 0n)]
const token = await create(Token, 'Token', 'TKN', 1000n)
await create(Collectible)
const receipt = await send(lab.write('storeBoth', [other.address, 10n]))
const toBob = await send(token.write('transfer', [bob.address, 1n]))
await send(token.write('transfer', [carol.address, 2n]))

const past = (filter, range = { fromBlock: 0n }) => client.send(getEvents(filter, range))
const values = (events) => events.map(({ args }) => args.value ?? args.tokenId)

describe('past events', () => {
  it('are logs with a name and arguments', async () => {
    expect(await past(eventFilter(token, 'Transfer', { to: bob.address }))).toEqual([
      {
        ...toBob.logs[0],
        name: 'Transfer',
        args: { from: alice.address, to: bob.address, value: 1n },
      },
    ])
  })

  it('follow the range, a block hash, and lists of values and addresses', async () => {
    const filter = eventFilter(token, 'Transfer', { to: [bob.address, carol.address] })
    expect(values(await past(filter))).toEqual([1n, 2n])
    expect(values(await past(filter, { fromBlock: 0, toBlock: toBob.blockNumber }))).toEqual([1n])
    expect(values(await past(filter, { blockHash: toBob.blockHash }))).toEqual([1n])
    const both = { abi: Lab.abi, address: [lab.address, other.address] }
    expect(values(await past(eventFilter(both, 'Stored')))).toEqual([11n, 10n])
  })

  it('tell the Transfers of ERC-20 and ERC-721 apart among all contracts', async () => {
    const from = async (abi) => values(await past(eventFilter({ abi }, 'Transfer')))
    expect(await from(erc20Abi)).toEqual([1000n, 1n, 2n])
    expect(await from(erc721Abi)).toEqual([1n, 2n, 3n])
    expect(await from([...erc20Abi, ...erc721Abi])).toEqual([1000n, 1n, 2n, 3n, 1n, 2n])
  })

  it('are found by an indexed string, or by the hash that it decodes to', async () => {
    const [event] = await past(eventFilter(lab, 'Tagged', { tag: 'both' }))
    expect(event.args.tag.hash).toBe(keccak256(textToBytes('both')))
    expect(await past(eventFilter(lab, 'Tagged', { tag: event.args.tag }))).toEqual([event])
  })

  it('may be anonymous, or named by signature', async () => {
    expect(await past(eventFilter(lab, 'Secret', { key: 7n }))).toMatchObject([
      { name: 'Secret', args: { key: 7n, value: 10n } },
    ])
    expect(await past(eventFilter(lab, 'Stored(address,uint256)'))).toMatchObject([
      { name: 'Stored' },
    ])
  })

  it('may be all those of an ABI', async () => {
    const names = (await past(eventFilter(lab))).map(({ name }) => name)
    expect(names).toEqual(['OwnershipTransferred', 'Stored', 'Tagged'])
  })

  it('are the same when scanned', async () => {
    const filter = eventFilter(token, 'Transfer')
    const scanned = []
    for await (const events of scanLogs(client, { ...filter, fromBlock: 0n }))
      scanned.push(...events)
    expect(scanned).toHaveLength(3)
    expect(scanned).toEqual(await past(filter))
  })
})

describe('the events of a receipt', () => {
  it("are only this contract's, though another emitted the same", () => {
    expect(values(receiptEvents(lab, receipt, 'Stored'))).toEqual([10n])
    expect(values(receiptEvents(other, receipt, 'Stored'))).toEqual([11n])
    expect(receiptEvents(token, receipt)).toEqual([])
  })

  it('leave out logs that the ABI lacks', () => {
    expect(receiptEvents(lab, receipt).map(({ name }) => name)).toEqual(['Stored', 'Tagged'])
    expect(receiptEvents(defineContract({ ...lab, abi: erc20Abi }), receipt)).toEqual([])
  })
})
