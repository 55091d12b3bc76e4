import type { Address } from '@ethwright/primitives'
import { type BlockId, type Client, getBalance } from '@ethwright/rpc-core'
import { withNode } from '../connect.js'
import { type NameOptions, readAddress } from '../input/names.js'
import { parseBlock } from '../input/numbers.js'
import { printResult } from '../output/print.js'
import { inCurrency, inTokens } from '../output/units.js'

interface Options extends NameOptions {
  readonly token?: string | undefined
  readonly block: string
}

export async function balance(account: string, options: Options): Promise<void> {
  const address = await readAddress(account, 'address', options)
  const token =
    options.token === undefined ? undefined : await readAddress(options.token, '--token', options)
  const block = parseBlock(options.block)
  await withNode(options, async (client, chainId) => {
    if (!token) {
      const wei = await client.send(getBalance(address, block))
      return printResult(options, { address, chainId, balance: wei }, [inCurrency(wei, chainId)])
    }
    const held = await tokenBalance(client, token, address, block)
    return printResult(options, { address, chainId, token, ...held }, [
      inTokens(held.balance, held),
    ])
  })
}

async function tokenBalance(client: Client, token: Address, owner: Address, block: BlockId) {
  const { defineContract, erc20Abi, getTokenMetadata } = await import('@ethwright/contract')
  const contract = defineContract({ abi: erc20Abi, address: token })
  const { symbol, decimals } = await getTokenMetadata(client, token, { block })
  const units = await client.send(contract.read('balanceOf', [owner], { block }))
  return { balance: units, symbol, decimals }
}
