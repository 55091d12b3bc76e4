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

export function inGwei(wei: bigint | undefined): string | undefined {
  return wei === undefined ? undefined : `${formatGwei(wei)} gwei`
}
