import type { TokenMetadata } from '@ethwright/contract'
import { type Address, checksumAddress, isError, zeroAddress } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import type { ResolvedTransaction } from '@ethwright/transaction'
import {
  type Preview,
  type PreviewedApproval,
  type PreviewedTransfer,
  previewTransaction,
} from '@ethwright/transfers'
import type { Row } from '../output/print.js'
import { inCurrency, inTokens } from '../output/units.js'

/** Milliseconds for which a send waits for its preview. */
const PATIENCE = 15_000
/** A contract can log as many tokens as it likes. The rest are shown in base units. */
const MAX_TOKENS_NAMED = 16
const UNLIMITED = 2n ** 256n - 1n

type Metadata = ReadonlyMap<Address, TokenMetadata>

/** What a transaction would move and approve. If the node cannot say, there is a warning instead. */
export async function describePreview(
  client: Client,
  transaction: ResolvedTransaction,
): Promise<{ rows: Row[]; warning?: string }> {
  const signal = AbortSignal.timeout(PATIENCE)
  let preview: Preview
  try {
    preview = await previewTransaction(client, transaction, { signal })
  } catch (error) {
    if (!isError(error)) throw error
    return { rows: [], warning: `there is no preview of what this would move: ${causeOf(error)}` }
  }
  if (preview.status === 'reverted') {
    return { rows: [], warning: 'in a preview, this reverts: it would pay its fee and do nothing' }
  }

  const metadata = await readMetadata(client, preview, signal)
  const name = (address: Address) =>
    address === transaction.from ? 'you' : checksumAddress(address)
  const moves = preview.transfers.map(
    (transfer) =>
      `${whatMoves(transfer, metadata, transaction.chainId)} from ${name(transfer.from)} to ${name(transfer.to)}`,
  )
  const approvals = preview.approvals.map(
    (approval) => `${whatIsApproved(approval, metadata, name)}, held by ${name(approval.owner)}`,
  )
  return {
    rows: [
      ['Would move', moves.length ? moves : 'nothing'],
      ['Would approve', approvals.length > 0 && approvals],
    ],
  }
}

function causeOf(error: Error): string {
  if (isError(error, 'signal.aborted')) return 'the node took too long'
  if (isError(error, 'transfers.preview-unavailable')) return 'the node cannot make one'
  return error.message
}

async function readMetadata(client: Client, preview: Preview, signal: AbortSignal) {
  const tokens = new Set([
    ...preview.transfers.flatMap(({ token, tokenId }) =>
      token && tokenId === undefined ? [token] : [],
    ),
    ...preview.approvals.flatMap(({ token, kind }) => (kind === 'allowance' ? [token] : [])),
  ])
  const metadata = new Map<Address, TokenMetadata>()
  if (!tokens.size) return metadata
  const { getTokenMetadata } = await import('@ethwright/contract')
  // A token that the transaction itself would create cannot be asked.
  await Promise.allSettled(
    [...tokens].slice(0, MAX_TOKENS_NAMED).map(async (token) => {
      metadata.set(token, await getTokenMetadata(client, token, { signal }))
    }),
  )
  return metadata
}

/** Any contract can take any symbol, so its address is always shown. */
function ofToken(amount: bigint, token: Address, metadata: Metadata): string {
  const stated = metadata.get(token)
  if (stated?.decimals === undefined) return `${amount} base units of ${checksumAddress(token)}`
  return `${inTokens(amount, stated)} (${checksumAddress(token)})`
}

function whatMoves(transfer: PreviewedTransfer, metadata: Metadata, chainId: number | undefined) {
  const { token, amount, tokenId } = transfer
  if (!token) return inCurrency(amount, chainId)
  if (tokenId === undefined) return ofToken(amount, token, metadata)
  return `${amount} of NFT ${tokenId} (${checksumAddress(token)})`
}

function whatIsApproved(
  approval: PreviewedApproval,
  metadata: Metadata,
  name: (address: Address) => string,
): string {
  const token = checksumAddress(approval.token)
  const spender = name(approval.spender)
  switch (approval.kind) {
    case 'allowance':
      return approval.amount === UNLIMITED
        ? `${spender} to spend any amount of ${token}`
        : `${spender} to spend ${ofToken(approval.amount, approval.token, metadata)}`
    case 'nft':
      return `${approval.spender === zeroAddress ? 'nobody' : spender} to take NFT ${approval.tokenId} (${token})`
    case 'operator':
      return `${spender} ${approval.approved ? 'to take every' : 'no longer to take any'} NFT of ${token}`
  }
}
