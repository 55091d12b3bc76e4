import {
  type Abi,
  type AbiEvent,
  abiError,
  abiEvent,
  abiFunction,
  encodeParameters,
  signatureOf,
} from '@ethwright/abi'
import type { Hex } from '@ethwright/primitives'
import { type AbiOptions, findItem, kindOf, parseTypeList, readAbi } from '../input/abi.js'
import { parseValues } from '../input/values.js'
import { printResult, table } from '../output/print.js'
import type { OutputOptions } from '../program/options.js'

export async function encode(
  text: string,
  texts: readonly string[],
  options: AbiOptions & OutputOptions,
): Promise<void> {
  const printData = (data: Hex) => printResult(options, { data }, [data])
  const types = parseTypeList(text)
  if (types) return printData(encodeParameters(types, parseValues(types, texts, 'The list')))

  const abi = await readAbi(options)
  const item = findItem(abi, text, kindOf(abi, text), texts.length)
  const values = parseValues(item.inputs, texts, signatureOf(item))
  const alone: Abi = [item]
  if (item.type === 'function') return printData(abiFunction(alone, item.name).encodeCall(values))
  if (item.type === 'error') return printData(abiError(alone, item.name).encodeRevert(values))
  const log = encodeLog(item, values)
  const lines = table([
    ['Topics', log.topics],
    ['Data', log.data],
  ])
  return printResult(options, log, lines)
}

function encodeLog(event: AbiEvent, values: readonly unknown[]) {
  const inTopics = values.filter((_, i) => event.inputs[i]?.indexed)
  const inData = values.filter((_, i) => !event.inputs[i]?.indexed)
  const dataParameters = event.inputs.filter(({ indexed }) => !indexed)
  return {
    topics: abiEvent([event] as Abi, event.name).encodeTopics(inTopics) as Hex[],
    data: encodeParameters(dataParameters, inData),
  }
}
