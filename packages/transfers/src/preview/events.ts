import { decodeParameters } from '@ethwright/abi'
import { type Address, type Hex, isError } from '@ethwright/primitives'
import { addressIn, erc20Movement, type LogContents, numberIn, TRANSFER } from '../token-events.js'

/** `Approval(address,address,uint256)`, of ERC-20 and ERC-721 alike. */
const APPROVAL = '0x8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b925'
/** `ApprovalForAll(address,address,bool)`, of ERC-721 and ERC-1155 alike. */
const APPROVAL_FOR_ALL = '0x17307eab39ab6107e8899845ad3d59bd9653f200f220920489ca2b5937696c31'
/** `TransferSingle(address,address,address,uint256,uint256)` */
const TRANSFER_SINGLE = '0xc3d58168c5ae7397731d063d5bbf3d657854427343f4c083240f7aacaa2d0f62'
/** `TransferBatch(address,address,address,uint256[],uint256[])` */
const TRANSFER_BATCH = '0x4a39dc06d4c0dbc64b70af90fd698a233a518aa5d07e595d983b8c0526c8f7fb'

/** Ether, tokens or an NFT that a transaction would move. */
export interface PreviewedTransfer {
  /** The contract that says so, or `null` for ether. */
  readonly token: Address | null
  readonly from: Address
  readonly to: Address
  /** 1 for an ERC-721 token. */
  readonly amount: bigint
  /** Only for ERC-721 and ERC-1155. */
  readonly tokenId?: bigint
}

/** Leave to spend that a transaction would give, change or take away. */
export type PreviewedApproval = {
  readonly token: Address
  readonly owner: Address
  readonly spender: Address
} & (
  | /** An ERC-20 allowance, as it would stand afterwards. */
  { readonly kind: 'allowance'; readonly amount: bigint }
  /** One ERC-721 token. A zero `spender` takes the approval away. */
  | { readonly kind: 'nft'; readonly tokenId: bigint }
  /** All of the owner's ERC-721 or ERC-1155 tokens in that contract. */
  | { readonly kind: 'operator'; readonly approved: boolean }
)

/** The transfers that a log states, if it has the shape that a token standard gives it. */
export function transfersIn(log: LogContents): PreviewedTransfer[] {
  const { address: token, topics, data } = log
  if (topics.length !== 4) {
    const movement = erc20Movement(log)
    return movement ? [movement] : []
  }
  const [event, first, second, third] = topics as [Hex, Hex, Hex, Hex]
  // ERC-1155 names the operator first.
  const [from, to] = (event === TRANSFER ? [first, second] : [second, third]).map(addressIn)
  if (!from || !to) return []
  if (event === TRANSFER) return [{ token, from, to, amount: 1n, tokenId: BigInt(third) }]
  return erc1155Items(event, data).map((item) => ({ token, from, to, ...item }))
}

/** The approval that a log states, if it has the shape that a token standard gives it. */
export function approvalsIn({ address: token, topics, data }: LogContents): PreviewedApproval[] {
  const [event, , , id] = topics
  const owner = addressIn(topics[1])
  const spender = addressIn(topics[2])
  if (!owner || !spender) return []
  const parties = { token, owner, spender }
  if (event === APPROVAL && id) return [{ kind: 'nft', ...parties, tokenId: BigInt(id) }]
  const amount = numberIn(data)
  if (id || amount === undefined) return []
  if (event === APPROVAL) return [{ kind: 'allowance', ...parties, amount }]
  if (event === APPROVAL_FOR_ALL) return [{ kind: 'operator', ...parties, approved: amount > 0n }]
  return []
}

function erc1155Items(event: Hex, data: Hex): { amount: bigint; tokenId: bigint }[] {
  try {
    if (event === TRANSFER_SINGLE) {
      const [tokenId, amount] = decodeParameters(['uint256', 'uint256'], data)
      return [{ amount, tokenId }]
    }
    if (event !== TRANSFER_BATCH) return []
    const [ids, amounts] = decodeParameters(['uint256[]', 'uint256[]'], data)
    if (ids.length !== amounts.length) return []
    return ids.map((tokenId, at) => ({ amount: amounts[at] as bigint, tokenId }))
  } catch (error) {
    // Any contract can log anything under these topics.
    if (isError(error)) return []
    throw error
  }
}
