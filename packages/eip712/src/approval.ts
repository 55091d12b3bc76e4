import { isUnlimitedAmount } from '@ethwright/primitives/internal'
import { fieldOf } from './plain.js'
import type { Instance } from './read.js'
import { type TypedDataWarning, warning } from './warning.js'

// The largest uint32, a time in the year 2106.
const NEVER = 0xffffffffn

const PERMIT2_TRANSFER = /^Permit(Batch)?(Witness)?TransferFrom$/

/** The warnings for one struct, if it belongs to an ERC-2612, DAI or Permit2 approval. */
export function* approvalWarnings(struct: Instance, path: string): Generator<TypedDataWarning> {
  const integer = (field: string) => {
    const value = fieldOf(struct, field)
    return typeof value === 'bigint' ? value : -1n
  }
  const unlimited = (field: string) =>
    warning('unlimited-approval', `${path}.${field}`, 'lets the spender take any amount')
  const endless = (field: string) =>
    warning(
      'never-expiring-approval',
      `${path}.${field}`,
      'the approval can be used at any later time',
    )

  const { name } = struct.schema
  const allowed = name === 'Permit' ? fieldOf(struct, 'allowed') : undefined
  if (typeof allowed === 'boolean') {
    // DAI's permit has no amount, and takes an expiry of zero to mean none.
    if (!allowed) return
    yield unlimited('allowed')
    if (integer('expiry') === 0n || integer('expiry') >= NEVER) yield endless('expiry')
    return
  }
  const { amounts = [], times = [] } = approvalFields(name)
  for (const field of amounts) {
    if (isUnlimitedAmount(integer(field))) yield unlimited(field)
  }
  for (const field of times) if (integer(field) >= NEVER) yield endless(field)
}

function approvalFields(struct: string): { amounts?: string[]; times?: string[] } {
  switch (struct) {
    case 'Permit':
      // Tokens from before ERC-2612 name these fields in either way.
      return { amounts: ['value', 'amount'], times: ['deadline', 'expiry'] }
    case 'PermitDetails':
      return { amounts: ['amount'], times: ['expiration'] }
    case 'PermitSingle':
    case 'PermitBatch':
      return { times: ['sigDeadline'] }
    case 'TokenPermissions':
      return { amounts: ['amount'] }
    default:
      return PERMIT2_TRANSFER.test(struct) ? { times: ['deadline'] } : {}
  }
}
