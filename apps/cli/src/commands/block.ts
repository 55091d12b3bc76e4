import { checksumAddress } from '@ethwright/primitives'
import { getBlock } from '@ethwright/rpc-core'
import { type NodeOptions, withNode } from '../connect.js'
import { Failure } from '../failure.js'
import { parseBlock } from '../input/numbers.js'
import { printResult, table } from '../output/print.js'
import { chainName, inGwei } from '../output/units.js'

export async function block(name: string, options: NodeOptions): Promise<void> {
  const id = parseBlock(name, 'block')
  await withNode(options, async (client, chainId) => {
    const found = await client.send(getBlock(id))
    if (!found) throw new Failure(`The node, on chain ${chainName(chainId)}, has no block ${id}`)
    const lines = table([
      ['Number', found.number?.toString()],
      ['Hash', found.hash ?? undefined],
      ['Parent', found.parentHash],
      ['Time', describeTime(found.timestamp)],
      ['Fee recipient', found.miner ? checksumAddress(found.miner) : undefined],
      ['Gas used', `${found.gasUsed} of ${found.gasLimit}`],
      ['Base fee', inGwei(found.baseFeePerGas)],
      ['Transactions', `${found.transactions.length}`],
    ])
    await printResult(options, found, lines)
  })
}

function describeTime(seconds: bigint): string {
  const date = new Date(Number(seconds) * 1000)
  if (Number.isNaN(date.getTime())) return `${seconds}`
  return `${date.toISOString().replace('.000', '')} (${seconds})`
}
