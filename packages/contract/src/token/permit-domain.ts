import { domainSeparator, type StandardDomain } from '@ethwright/eip712/core'
import type { Address, Hex } from '@ethwright/primitives/core'

/** What a token says of itself, and where it is. */
export interface DomainClues {
  readonly token: Address
  readonly chainId: number
  readonly separator: Hex
  /** Domains to try first: the caller's, or the one that the token declares. */
  readonly stated: readonly (StandardDomain | undefined)[]
  readonly name: string | undefined
  readonly versions: readonly (string | undefined)[]
}

/** The domain that hashes to the token's separator, among those that bind a signature to it. */
export function findDomain(clues: DomainClues): StandardDomain | undefined {
  for (const domain of candidates(clues)) {
    if (isBound(domain, clues) && domainSeparator(domain) === clues.separator) return domain
  }
  return undefined
}

function* candidates(clues: DomainClues): Generator<StandardDomain> {
  const { token: verifyingContract, chainId, stated } = clues
  for (const domain of stated) if (domain) yield domain
  // Tokens bridged to Polygon keep the chain id in `salt`.
  const chains = [{ chainId }, { salt: `0x${chainId.toString(16).padStart(64, '0')}` }]
  for (const name of new Set([clues.name, undefined])) {
    for (const version of new Set([...clues.versions, '1', '2', undefined])) {
      for (const chain of chains) yield { name, version, ...chain, verifyingContract }
    }
  }
}

/**
 * A token can report another token's domain and separator as its own. A permit signed for the one
 * would then spend the other.
 */
function isBound(domain: StandardDomain, { token, chainId }: DomainClues): boolean {
  return (
    domain.verifyingContract?.toLowerCase() === token &&
    BigInt(domain.chainId ?? chainId) === BigInt(chainId)
  )
}
