import { type Fees, suggestFees } from '@ethwright/transaction'
import { type NodeOptions, withNode } from '../connect.js'
import { printResult, table } from '../output/print.js'
import { inGwei } from '../output/units.js'

export async function fees(options: NodeOptions): Promise<void> {
  const suggested = await withNode(options, (client) => suggestFees(client))
  const lines = table([
    ['Base fee', inGwei(suggested.baseFeePerGas)],
    ['Slow', describe(suggested.slow)],
    ['Standard', describe(suggested.standard)],
    ['Fast', describe(suggested.fast)],
    ['Blob fee cap', inGwei(suggested.maxFeePerBlobGas)],
  ])
  await printResult(options, suggested, lines)
}

function describe({ gasPrice, maxFeePerGas, maxPriorityFeePerGas }: Fees): string {
  if (gasPrice !== undefined) return `gas price ${inGwei(gasPrice)}`
  return `max fee ${inGwei(maxFeePerGas)}, priority fee ${inGwei(maxPriorityFeePerGas)}`
}
