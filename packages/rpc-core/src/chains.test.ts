import { thrownBy } from '@ethwright/testkit'
import * as viemChains from 'viem/chains'
import { expect, it } from 'vitest'
import * as ownChains from './chains.js'

const peer = { ...viemChains }
const chains = { ...ownChains }
const { anvil, defineChain, findChain, listChains, mainnet, optimism } = chains

it.each(Object.keys(chains).filter((key) => chains[key].multicall3))(
  'agrees with viem on %s',
  (key) => {
    const { id, nativeCurrency, blockExplorers, contracts, testnet } = peer[key]
    expect(chains[key]).toMatchObject({
      id,
      currency: { symbol: nativeCurrency.symbol, decimals: nativeCurrency.decimals },
      explorer: blockExplorers.default.url,
      multicall3: {
        address: contracts.multicall3.address.toLowerCase(),
        fromBlock: BigInt(contracts.multicall3.blockCreated),
      },
    })
    expect(Boolean(chains[key].testnet)).toBe(Boolean(testnet))
  },
)

it('finds a chain by id or name, however it is written', () => {
  for (const key of [10, 10n, '10', '0xa', 'optimism', ' OP Mainnet\n', 'op-mainnet'])
    expect(findChain(key)).toBe(optimism)
  expect([findChain('ethereum'), findChain('mainnet'), findChain(31337)]).toEqual([
    mainnet,
    mainnet,
    anvil,
  ])
  for (const key of ['', 0, 'constructor', 'main', undefined])
    expect(findChain(key)).toBeUndefined()
  for (const chain of listChains())
    expect([findChain(chain.id), findChain(chain.name)]).toEqual([chain, chain])
})

it('checks a chain that a user defines', () => {
  const address = '0xcA11bde05977b3631167028862bE2a173976CA11'
  expect(defineChain({ id: 7, name: 'Own', multicall3: { address } })).toEqual({
    id: 7,
    name: 'Own',
    currency: mainnet.currency,
    multicall3: { address: address.toLowerCase() },
  })
  const pathOf = (changes) =>
    thrownBy(() => defineChain({ id: 7, name: 'Own', ...changes })).details.path
  const mistakes = [
    { id: '7' },
    { name: '' },
    { blockTime: 0 },
    { multicall3: { address: address.replace('cA', 'ca') } },
  ]
  expect(mistakes.map(pathOf)).toEqual(['id', 'name', 'blockTime', 'multicall3.address'])
})

it.each([
  [{ finalityDepth: 0 }, 'finalityDepth'],
  [{ finalityDepth: 1.5 }, 'finalityDepth'],
  [{ minPriorityFee: 25 }, 'minPriorityFee'],
  [{ feeOracle: { kind: 'nitro', address: optimism.feeOracle.address } }, 'feeOracle.kind'],
  [{ feeOracle: { kind: 'scroll', address: '0x53' } }, 'feeOracle.address'],
])('refuses the rule %o', (rule, path) => {
  expect(thrownBy(() => defineChain({ id: 7, name: 'Own', ...rule })).details.path).toBe(path)
})

it('has a fee oracle on each chain where viem knows of one', () => {
  for (const [key, chain] of Object.entries(chains)) {
    const address = peer[key]?.contracts?.gasPriceOracle?.address
    if (address) expect(chain.feeOracle.address).toBe(address.toLowerCase())
  }
  expect(chains.base.feeOracle.kind).toBe('op-stack')
})

it("counts BNB Smart Chain's blocks at the 450 ms of its Fermi fork", () => {
  expect(chains.bsc.blockTime).toBe(450)
})

it('takes an id as a bigint, and gives a number', () => {
  expect(defineChain({ id: 1337n, name: 'Devnet' }).id).toBe(1337)
  expect(thrownBy(() => defineChain({ id: 2n ** 53n, name: 'Devnet' })).details.path).toBe('id')
  expect(thrownBy(() => defineChain()).details.path).toBe('id')
})
