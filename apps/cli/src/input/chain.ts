import { describeValue } from '@ethwright/primitives'
import { usageError } from '../failure.js'

/** The id of the chain that `--chain` names, if it was given. */
export async function expectedChain(options: { chain?: string | undefined }) {
  const { chain } = options
  if (chain === undefined) return undefined
  if (/^([1-9]\d{0,14}|0x[0-9a-f]{1,13})$/i.test(chain)) return Number(chain)
  const { findChain } = await import('@ethwright/rpc-core/chains')
  const found = findChain(chain)
  if (found) return found.id
  throw usageError(
    `--chain: expected an id or a name such as mainnet or base, got ${describeValue(chain)}`,
  )
}
