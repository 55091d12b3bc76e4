import {
  parseTransaction,
  recoverSender,
  signingHash,
  transactionHash,
} from '@ethwright/transaction'
import type { NodeOptions } from '../connect.js'
import { Failure } from '../failure.js'
import { type AbiOptions, readAbi } from '../input/abi.js'
import { parseHex, readHexOrFile } from '../input/file.js'
import { withKnownItems } from '../input/known-abi.js'
import { decodedJson } from '../output/decoded.js'
import { printResult, table } from '../output/print.js'
import { transactionRows, tryCall } from '../output/transaction.js'
import {
  type DescriptorOptions,
  readRegistry,
  transactionInWords,
  withNodeIfNamed,
} from './description.js'

export async function decode(
  source: string,
  options: AbiOptions & NodeOptions & DescriptorOptions,
): Promise<void> {
  const serialized = parseHex(await readHexOrFile(source), 'transaction')
  const abi = withKnownItems(await readAbi(options))
  const { sidecar, ...fields } = parse(serialized)
  const hash = fields.signature && transactionHash(fields)
  const transaction = { ...fields, from: fields.signature && recoverSender(fields) }
  const toSign = signingHash(fields)
  const call = fields.to ? tryCall(abi, fields.data) : undefined
  const registry = await readRegistry(options)
  const words = await withNodeIfNamed(options, (client) =>
    transactionInWords(registry, transaction, client),
  )
  const { description } = words
  await printResult(
    options,
    { hash, signingHash: toSign, ...transaction, call: call && decodedJson(call), description },
    [
      ...table([
        hash ? ['Hash', hash] : ['Unsigned', `its signing hash is ${toSign}`],
        ['In words', words.lines],
        ...transactionRows(transaction, abi),
      ]),
      ...words.warnings,
    ],
  )
}

function parse(serialized: `0x${string}`) {
  try {
    return parseTransaction(serialized)
  } catch (error) {
    if (serialized.length !== 66) throw error
    throw new Failure("That is 32 bytes, like a hash; tx decode takes the transaction's own bytes")
  }
}
