import { type Abi, abiFunction } from '@ethwright/abi'
import { checksumAddress } from '@ethwright/primitives'
import { call as ethCall, findRevert, getCode } from '@ethwright/rpc-core'
import { type NodeOptions, withNode } from '../connect.js'
import { Failure, usageError } from '../failure.js'
import {
  type InvocationArguments,
  type InvocationOptions,
  readInvocation,
} from '../input/invocation.js'
import { withKnownItems } from '../input/known-abi.js'
import { readAddress } from '../input/names.js'
import { parseBlock } from '../input/numbers.js'
import { resultLines, revertReason } from '../output/decoded.js'
import { printResult } from '../output/print.js'

interface Options extends NodeOptions, InvocationOptions {
  readonly from?: string | undefined
  readonly block: string
}

export async function call(args: InvocationArguments, options: Options): Promise<void> {
  const { abi, item, to, value, data: input } = await readInvocation(args, options)
  if (input === undefined) throw usageError('Give a function to call, or --data')
  const from =
    options.from === undefined ? undefined : await readAddress(options.from, '--from', options)
  const block = parseBlock(options.block)

  const data = await withNode(options, async (client) => {
    const returned = await client
      .send(ethCall({ from, to, value, data: input }, block))
      .catch((error) => {
        const revert = findRevert(error)
        if (!revert) throw error
        throw new Failure(
          `The call reverted: ${revertReason(withKnownItems(abi), revert.revertData)}`,
        )
      })
    if (item && returned === '0x' && (await client.send(getCode(to, block))) === '0x') {
      throw new Failure(
        `There is no contract at ${checksumAddress(to)}; check the address and the chain`,
      )
    }
    return returned
  })
  if (!item?.outputs.length) return printResult(options, { data }, [data])
  const result = abiFunction([item] as Abi, item.name).decodeResult(data)
  return printResult(options, { data, result }, resultLines(item, result))
}
