import { type Address, checksumAddress, formatEther, isError } from '@ethwright/primitives'
import {
  type Preview,
  type PreviewedApproval,
  type PreviewedTransfer,
  previewTransaction,
} from '@ethwright/transfers'
import type { TransactionApproval } from '@ethwright/wallet'
import { element } from '../dom.js'
import type { Market } from '../market.js'

/** Milliseconds for which the dialog waits for a preview. */
const PATIENCE = 10_000

/** What the node says that a transaction would move and approve. */
export async function showPreview(request: TransactionApproval, market: Market): Promise<Node> {
  const signal = AbortSignal.timeout(PATIENCE)
  let lines: string[]
  try {
    const preview = await previewTransaction(market.client, request.transaction, { signal })
    lines = linesOf(preview, request.account, market)
  } catch (error) {
    if (!isError(error)) throw error
    lines = ['The node could not say what this would move']
  }
  const items = lines.map((line) => element('li', '', line))
  return element('section', 'preview', [element('h3', '', 'Preview'), element('ul', '', items)])
}

function linesOf(preview: Preview, account: Address, market: Market): string[] {
  if (preview.status === 'reverted') return ['It would fail, and still cost its fee']
  const name = (address: Address) => {
    if (address === account) return 'you'
    return address === market.shop ? 'Shop' : checksumAddress(address)
  }
  const lines = [
    ...preview.transfers.map(
      (each) => `${whatMoves(each, market)} from ${name(each.from)} to ${name(each.to)}`,
    ),
    ...preview.approvals.map(
      (each) => `${name(each.spender)} ${whatIsApproved(each, market)} from ${name(each.owner)}`,
    ),
  ]
  return lines.length ? lines : ['Nothing would move']
}

/** Any contract can log a transfer under any symbol, so only the known token is named. */
function amountOf(amount: bigint, token: Address, market: Market): string {
  if (token === market.token.address) return market.format(amount)
  return `${amount} base units of ${checksumAddress(token)}`
}

function whatMoves({ token, amount, tokenId }: PreviewedTransfer, market: Market): string {
  if (!token) return `${formatEther(amount)} ETH`
  if (tokenId === undefined) return amountOf(amount, token, market)
  return `${amount} of NFT ${tokenId} of ${checksumAddress(token)}`
}

function whatIsApproved(approval: PreviewedApproval, market: Market): string {
  const collection = checksumAddress(approval.token)
  switch (approval.kind) {
    case 'allowance':
      return `may take ${amountOf(approval.amount, approval.token, market)}`
    case 'nft':
      return `may take NFT ${approval.tokenId} of ${collection}`
    case 'operator':
      return `may take ${approval.approved ? 'every' : 'no'} NFT of ${collection}`
  }
}
