import { type Contract, defineContract, erc20Abi, getTokenMetadata } from '@ethwright/contract'
import { type Address, escapeText, formatUnits, parseUnits } from '@ethwright/primitives'
import { type Chain, type Client, createClient, defineChain, http } from '@ethwright/rpc-core'
import type { Settings } from '../settings.js'
import { callApi } from './api.js'

/** The chain and the token that the page works with. */
export interface Market {
  readonly chain: Chain
  readonly rpcUrl: string
  readonly client: Client
  readonly shop: Address
  readonly token: Contract<typeof erc20Abi>
  readonly tokenName: string
  format(amount: bigint): string
  parse(text: string): bigint
}

export async function loadMarket(): Promise<Market> {
  const { chainId, shop, token: address } = await callApi<Settings>('settings')
  const chain = defineChain({ id: chainId, name: 'Ethwright demo', testnet: true })
  const rpcUrl = `${location.origin}/rpc`
  const client = createClient({ transport: http(rpcUrl), chain, pollInterval: 250 })
  const { name = 'Token', symbol = '', decimals = 0 } = await getTokenMetadata(client, address)
  // The token chose this text, and could have hidden characters in it that reorder an amount.
  const unit = escapeText(symbol)
  return {
    chain,
    rpcUrl,
    client,
    shop,
    token: defineContract({ abi: erc20Abi, address }),
    tokenName: escapeText(name),
    format: (amount) => `${formatUnits(amount, decimals).replace(/^\d+/, group)} ${unit}`,
    parse: (text) => parseUnits(text, decimals),
  }
}

const group = (digits: string) => BigInt(digits).toLocaleString('en-US')
