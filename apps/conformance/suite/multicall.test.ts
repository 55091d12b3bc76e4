import { allowFailure, defineContract, mergeReads, multicall } from '@ethwright/contract'
import { zeroAddress } from '@ethwright/primitives'
import { createClient, defineChain } from '@ethwright/rpc-core'
import { Aggregate3, Lab } from '@ethwright/testkit/contracts/berlin/ContractLab'
import { describe, expect } from 'vitest'
import { halting, it, newAddress } from './rig/index.js'

/** Code that stops in each way but REVERT. */
const HALTS = {
  'the invalid opcode': 'fe',
  'an opcode that does not exist': '0c',
  'a jump to nowhere': '600056',
  'an empty stack': '01',
  'a full stack': '5b58600056',
  'memory that the gas does not cover': '60016301ffffff52',
  'memory past any limit': '600164ffffffffff52',
  'an offset that fits no integer': `60017f${'ff'.repeat(32)}52`,
  'a read past the return data': '6001600060003e',
}

async function withMulticall3(chain, signer, { transport }) {
  const { address } = await chain.deploy(signer, Aggregate3)
  const id = Number(await chain.rpc('eth_chainId'))
  const nativeCurrency = { name: 'Ether', symbol: 'ETH', decimals: 18 }
  const known = defineChain({ id, name: 'Test', nativeCurrency, multicall3: { address } })
  return createClient({ transport, chain: known })
}

describe.for([
  ['with no contract on the chain', (_, __, client) => client],
  ['through Multicall3', withMulticall3],
])('multicall %s', ([, prepare]) => {
  it('gives results and reverts in one call', async ({ chain }) => {
    const signer = await chain.account()
    const lab = await chain.deploy(signer, Lab, 7n)
    const link = await chain.link()
    const results = await multicall(await prepare(chain, signer, link.client), [
      lab.read('stored'),
      allowFailure(lab.read('refuse', ['no'])),
      lab.read('echo', ['0xc0ffee']),
      allowFailure(defineContract({ abi: Lab.abi, address: newAddress() }).read('stored')),
    ])
    expect(results).toMatchObject([
      7n,
      { error: { code: 'contract.reverted', details: { args: ['no'] } } },
      '0xc0ffee',
      { error: { code: 'contract.no-code' } },
    ])
    expect(link.counts).toEqual({ eth_call: 1 })
  })

  it('reads one block over several calls while the chain moves', async ({ chain }) => {
    const signer = await chain.account()
    const lab = await chain.deploy(signer, Lab, 0n)
    // A block before each call, and never during one, when anvil gives either block's number.
    let last = Promise.resolve()
    function request(call) {
      const turn = last.then(async () => {
        if (call.method === 'eth_call') await chain.mine()
        return chain.client.transport.request(call)
      })
      last = turn.catch(() => {})
      return turn
    }
    const client = await prepare(chain, signer, createClient({ transport: { request } }))
    const before = await chain.height()
    const heights = await multicall(client, Array(6).fill(lab.read('height')), { maxCalls: 2 })
    expect(heights[0]).toBeGreaterThanOrEqual(before)
    expect(heights[0]).toBeLessThan(await chain.height())
    expect(heights).toEqual(Array(6).fill(heights[0]))
  })

  it('fails only the read that halts, however it halts', async ({ chain }) => {
    const signer = await chain.account()
    const lab = await chain.deploy(signer, Lab, 7n)
    const client = await prepare(chain, signer, chain.client)
    const outcomes = {}
    for (const [halt, code] of Object.entries(HALTS)) {
      const broken = await chain.deploy(signer, halting(code))
      const reads = [allowFailure(broken.read('value')), lab.read('stored')]
      outcomes[halt] = await multicall(client, reads).then(
        ([{ status }, stored]) => [status, stored],
        (error) => error.message,
      )
    }
    const expected = Object.keys(HALTS).map((halt) => [halt, ['failure', 7n]])
    expect(outcomes).toEqual(Object.fromEntries(expected))
  })
})

it('merges reads without changing a result, or else sends them singly', async ({ chain }) => {
  const lab = await chain.deploy(await chain.account(), Lab, 7n)
  const link = await chain.link()
  const merging = createClient({ transport: mergeReads(link.client.transport) })
  const reads = ['stored', 'caller', 'owner', 'height'].map((name) => lab.read(name))
  const results = await merging.batch(reads)
  // Hardhat calls from its first account, which the merger cannot stand in for.
  const isFromZero = results[1] === zeroAddress
  expect(link.counts).toEqual({ eth_call: isFromZero ? 1 : 1 + reads.length })
  expect(results).toEqual(await chain.client.batch(reads))
})
