import { formatEther, formatGwei, formatUnits } from '@ethwright/primitives'
import { findChain } from '@ethwright/rpc-core/chains'

/** A chain's id, with its name if that is known. */
export function chainName(id: number): string {
  const chain = findChain(id)
  return chain ? `${chain.name} (${id})` : `${id}`
}

/** An exact amount of a chain's currency. On an unknown chain, the unit is 10^18 wei: an ether. */
export function inCurrency(wei: bigint, chainId: number | undefined): string {
  const currency = chainId === undefined ? undefined : findChain(chainId)?.currency
  if (!currency) return `${formatEther(wei)} ether`
  return `${formatUnits(wei, currency.decimals)} ${currency.symbol}`
}

/** An exact amount of a token, by the symbol and decimals that it states. */
export function inTokens(
  units: bigint,
  { symbol, decimals }: { symbol?: string | undefined; decimals?: number | undefined },
): string {
  // The token chose its symbol, so one that could pass for part of the amount is quoted and cut.
  const isPlain = !symbol || /^[a-z][\w.-]{0,20}$/i.test(symbol)
  const name = isPlain ? symbol : JSON.stringify(symbol.slice(0, 40))
  if (decimals !== undefined) return `${formatUnits(units, decimals)} ${name || 'tokens'}`
  return `${units} base units of ${name || 'the token'}, which states no decimals`
}

export function inGwei(wei: bigint | undefined): string | undefined {
  return wei === undefined ? undefined : `${formatGwei(wei)} gwei`
}
