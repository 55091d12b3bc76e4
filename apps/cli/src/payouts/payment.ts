import { abiFunction } from '@ethwright/abi'
import { defineContract, erc20Abi, getTokenMetadata } from '@ethwright/contract'
import { type Address, checksumAddress, type Hex } from '@ethwright/primitives'
import { type Client, getBalance } from '@ethwright/rpc-core'
import { findChain } from '@ethwright/rpc-core/chains'
import { Failure } from '../failure.js'
import { inCurrency, inTokens } from '../output/units.js'

/** An amount, in wei or base units, of a token or else of the chain's currency. */
export interface Payment {
  readonly token: Address | undefined
  readonly to: Address
  readonly amount: bigint
}

/** The fields of a transaction that say what it does. */
export interface Content {
  readonly to: Address | null
  readonly value: bigint
  readonly data: Hex
}

/** What a file's amounts are of. */
export interface Asset {
  readonly token: Address | undefined
  readonly symbol: string | undefined
  readonly decimals: number
  format(amount: bigint): string
  balanceOf(account: Address, block: bigint): Promise<bigint>
}

const transfer = abiFunction(erc20Abi, 'transfer')
const TRANSFER_CALL = /^0xa9059cbb0{24}[0-9a-f]{104}$/

export function toContent({ token, to, amount }: Payment): Content {
  if (!token) return { to, value: amount, data: '0x' }
  return { to: token, value: 0n, data: transfer.encodeCall([to, amount]) }
}

/** The payment that a transaction is, or `undefined` if it does anything else. */
export function toPayment({ to, value, data }: Content): Payment | undefined {
  if (!to) return undefined
  if (data === '0x') return { token: undefined, to, amount: value }
  if (value !== 0n || !TRANSFER_CALL.test(data)) return undefined
  const [recipient, amount] = transfer.decodeCall(data)
  return { token: to, to: recipient, amount }
}

export const currencyDecimals = (chainId: number) => findChain(chainId)?.currency?.decimals ?? 18

export async function readAsset(
  client: Client,
  chainId: number,
  token: Address | undefined,
): Promise<Asset> {
  if (!token) {
    return {
      token,
      symbol: findChain(chainId)?.currency?.symbol ?? 'ETH',
      decimals: currencyDecimals(chainId),
      format: (amount) => inCurrency(amount, chainId),
      balanceOf: (account, block) => client.send(getBalance(account, block)),
    }
  }
  const metadata = await getTokenMetadata(client, token)
  if (metadata.decimals === undefined) {
    throw new Failure(
      `${checksumAddress(token)} states no decimals, so no amount of it can be read`,
    )
  }
  const contract = defineContract({ abi: erc20Abi, address: token })
  return {
    token,
    symbol: metadata.symbol,
    decimals: metadata.decimals,
    format: (amount) => inTokens(amount, metadata),
    balanceOf: (account, block) => client.send(contract.read('balanceOf', [account], { block })),
  }
}
