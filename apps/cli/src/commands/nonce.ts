import { getTransactionCount } from '@ethwright/rpc-core'
import { withNode } from '../connect.js'
import { type NameOptions, readAddress } from '../input/names.js'
import { parseBlock } from '../input/numbers.js'
import { note, printResult } from '../output/print.js'

export async function nonce(account: string, options: NameOptions & { readonly block: string }) {
  const block = parseBlock(options.block)
  const address = await readAddress(account, 'address', options)
  await withNode(options, async (client, chainId) => {
    const [nonce, pending] = await Promise.all([
      client.send(getTransactionCount(address, block)),
      block === 'latest' ? client.send(getTransactionCount(address, 'pending')) : undefined,
    ])
    if (pending !== undefined && pending > nonce) {
      note(`With the transactions in this node's pool, the next nonce is ${pending}`)
    }
    await printResult(options, { address, chainId, nonce, pending }, [`${nonce}`])
  })
}
