import { inspect } from 'node:util'
import * as viemChains from 'viem/chains'
import { describe, expect, it } from 'vitest'
import { defineChain, findChain, listChains } from '../chains.js'
import { createClient } from '../client.js'

const all = Object.entries({ ...viemChains })
const { base, polygon } = Object.fromEntries(all)
const transport = { request: async () => null }

describe.each([
  ['defineChain', defineChain],
  ['createClient', (chain) => createClient({ transport, chain }).chain],
])('%s', (_, convert) => {
  it("takes each of viem's chains, with its currency, explorer and contracts", () => {
    expect(all.length).toBeGreaterThan(700)
    for (const [name, theirs] of all) {
      const ours = convert(theirs)
      const { id, nativeCurrency: currency, blockExplorers, contracts = {} } = theirs
      expect(ours, name).toMatchObject({ id, name: theirs.name, currency })
      expect(ours.testnet, name).toBe(theirs.testnet)
      expect([ours.explorer, `${ours.explorer}/`], name).toContain(blockExplorers?.default.url)
      expect(`${ours.explorer}`, name).not.toMatch(/\/$/)
      for (const key of ['multicall3', 'ensRegistry', 'ensUniversalResolver']) {
        const { address, blockCreated = 0 } = contracts[key] ?? {}
        expect(ours[key], name).toEqual(
          address && { address: address.toLowerCase(), fromBlock: BigInt(blockCreated) },
        )
      }
      if (findChain(id)) continue
      const address = contracts.gasPriceOracle?.address.toLowerCase()
      expect(ours.feeOracle, name).toEqual(address && { kind: 'op-stack', address })
      expect(ours.blockTime, name).toBe(theirs.blockTime)
    }
  })

  it('gives a chain that is defined here our own rules of time, finality and fees', () => {
    const rulesOf = ({ blockTime, finalityDepth, minPriorityFee, feeOracle }) => ({
      blockTime,
      finalityDepth,
      minPriorityFee,
      feeOracle,
    })
    for (const own of listChains()) {
      const twins = all.filter(([, { id }]) => id === own.id)
      expect(twins, own.name).not.toEqual([])
      for (const [name, twin] of twins) expect(rulesOf(convert(twin)), name).toEqual(rulesOf(own))
    }
  })

  it('keeps the fields of ours that were added to one', () => {
    const chain = convert({ ...polygon, finalityDepth: 1000, minPriorityFee: 7n })
    expect(chain).toMatchObject({ finalityDepth: 1000, minPriorityFee: 7n })
    expect(convert(chain)).toEqual(chain)
  })

  it("keeps none of its nodes' URLs", () => {
    const rpcUrls = { default: { http: ['https://node.example/SECRET'] } }
    expect(inspect(convert({ ...base, rpcUrls }), { depth: null })).not.toContain('SECRET')
  })
})

it('polls at the pace of our block time for the chain', () => {
  expect(createClient({ transport, chain: base }).pollInterval).toBe(500)
})
