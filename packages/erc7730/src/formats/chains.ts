import { escapeText } from '@ethwright/primitives/core'
import { findChain } from '@ethwright/rpc-core/chains'
import type { Ask } from '../facts.js'

export interface Currency {
  readonly symbol: string
  readonly decimals: number
}

interface NamedChain {
  readonly name: string
  readonly currency: Currency
}

/**
 * The name and symbol of chains that public descriptors are bound to and `rpc-core` does not define,
 * and of mainnet, as ERC-7730 spells it. All of these currencies have 18 decimals.
 */
export const MORE_CHAINS: { readonly [id: number]: readonly [string, string] } = {
  1: ['Ethereum Mainnet', 'ETH'],
  14: ['Flare', 'FLR'],
  19: ['Songbird', 'SGB'],
  25: ['Cronos', 'CRO'],
  30: ['Rootstock', 'RBTC'],
  143: ['Monad', 'MON'],
  146: ['Sonic', 'S'],
  196: ['X Layer', 'OKB'],
  204: ['opBNB', 'BNB'],
  250: ['Fantom', 'FTM'],
  480: ['World Chain', 'ETH'],
  999: ['HyperEVM', 'HYPE'],
  1088: ['Metis', 'METIS'],
  1101: ['Polygon zkEVM', 'ETH'],
  1116: ['Core', 'CORE'],
  1284: ['Moonbeam', 'GLMR'],
  1329: ['Sei', 'SEI'],
  1868: ['Soneium', 'ETH'],
  2020: ['Ronin', 'RON'],
  5000: ['Mantle', 'MNT'],
  8217: ['Kaia', 'KAIA'],
  9745: ['Plasma', 'XPL'],
  34443: ['Mode', 'ETH'],
  38833: ['Igra', 'iKAS'],
  42170: ['Arbitrum Nova', 'ETH'],
  57073: ['Ink', 'ETH'],
  80094: ['Berachain', 'BERA'],
  81457: ['Blast', 'ETH'],
  747474: ['Katana', 'ETH'],
  7777777: ['Zora', 'ETH'],
  1313161554: ['Aurora', 'ETH'],
}

/** A chain by its id. No currency is guessed for one that is not known. */
export async function chainOf(id: bigint | undefined, ask: Ask): Promise<NamedChain | undefined> {
  const chainId = Number(id)
  if (!Number.isSafeInteger(chainId)) return undefined
  const more = MORE_CHAINS[chainId]
  if (more) return { name: more[0], currency: { symbol: more[1], decimals: 18 } }
  const defined = findChain(chainId)
  if (defined) return defined

  const { name, currency } = Object(await ask('chain', chainId))
  const given = toCurrency(currency?.symbol, currency?.decimals)
  if (!given || typeof name !== 'string') return undefined
  return { name: escapeText(name), currency: { ...given, symbol: escapeText(given.symbol) } }
}

/** A currency, if both parts are sound. Missing decimals are never taken for 18, or for 0. */
export function toCurrency(symbol: unknown, decimals: unknown): Currency | undefined {
  if (typeof symbol !== 'string' || !symbol.trim()) return undefined
  if (typeof decimals !== 'number' && typeof decimals !== 'bigint') return undefined
  const places = Number(decimals)
  const isSound = Number.isInteger(places) && places >= 0 && places <= 255
  return isSound ? { symbol: symbol.trim(), decimals: places } : undefined
}
