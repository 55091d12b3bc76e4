import {
  type Abi,
  abiError,
  abiFunction,
  type DecodeOptions,
  decodeParameters,
  decodeRevert,
  describeRevert,
  selectorOf,
  signatureOf,
} from '@ethwright/abi'
import { decodeJson, type Hex, isError } from '@ethwright/primitives'
import { Failure, usageError } from '../failure.js'
import { type AbiOptions, findItem, parseTypeList, readAbi } from '../input/abi.js'
import { parseHex, readHexOrFile } from '../input/file.js'
import { withKnownItems } from '../input/known-abi.js'
import {
  createLogDecoder,
  decodedJson,
  decodedLines,
  findCall,
  resultLines,
} from '../output/decoded.js'
import { withChecksums } from '../output/explain.js'
import { printResult } from '../output/print.js'
import { namedTree, valueTree } from '../output/values.js'
import type { OutputOptions } from '../program/options.js'

interface Options extends AbiOptions, OutputOptions {
  readonly topic?: readonly string[] | undefined
  readonly returns?: string | undefined
  readonly lenient?: boolean | undefined
}

/** A result for scripts, and the same for people. */
type Reading = readonly [json: unknown, lines: readonly string[]]

export async function decode(source: string, options: Options): Promise<void> {
  const { data, topics } = await readData(source, options)
  const abi = await readAbi(options, topics ? 'event' : 'function')
  const settings = { lenient: options.lenient }
  let reading: Reading
  if (options.returns !== undefined) reading = readResult(abi, options.returns, data, settings)
  else if (topics) reading = readLog(withKnownItems(abi), { topics, data }, settings)
  else reading = readCall(withKnownItems(abi), data, settings) ?? readRevert(abi, data, settings)
  await printResult(options, ...reading)
}

async function readData(source: string, { topic }: Options) {
  const text = source.startsWith('{') ? source : await readHexOrFile(source)
  const parseTopics = (list: readonly string[] | undefined) =>
    list?.map((each, i) => parseHex(each, `topics[${i}]`))
  if (!/^\s*[{[]/.test(text)) return { data: parseHex(text, 'data'), topics: parseTopics(topic) }

  if (topic) throw usageError('A log in JSON has its own topics, so --topic does not apply')
  const { data, topics } = decodeJson(text, { name: 'The log' }) as Record<string, unknown>
  const isText = (value: unknown) => typeof value === 'string'
  if (!isText(data) || !Array.isArray(topics) || !topics.every(isText)) {
    throw new Failure('Expected one log: an object with "topics" and "data"')
  }
  return { data: parseHex(data, 'data'), topics: parseTopics(topics) }
}

function readResult(abi: Abi, text: string, data: Hex, options: DecodeOptions): Reading {
  const types = parseTypeList(text)
  if (types) {
    const result = decodeParameters(types, data, options)
    return [{ type: 'result', result }, valueTree(types, result)]
  }
  const item = findItem(abi, text, 'function')
  if (!item.outputs.length) throw usageError(`${signatureOf(item)} declares no outputs`)
  const result = abiFunction([item] as Abi, item.name).decodeResult(data, options)
  return [{ type: 'result', result }, resultLines(item, result)]
}

function readLog(abi: Abi, log: { topics: Hex[]; data: Hex }, options: DecodeOptions): Reading {
  const event = createLogDecoder(abi, options)(log)
  if (event) return [{ type: 'event', ...decodedJson(event) }, decodedLines(event)]
  const topic = log.topics[0] ?? 'none'
  const indexed = Math.max(log.topics.length - 1, 0)
  throw new Failure(`No event in --abi has the topic ${topic} and ${indexed} indexed parameters`)
}

function readCall(abi: Abi, data: Hex, options: DecodeOptions): Reading | undefined {
  const call = findCall(abi, data, options)
  return call && [{ type: 'function', ...decodedJson(call) }, decodedLines(call)]
}

function readRevert(abi: Abi, data: Hex, options: DecodeOptions): Reading {
  const selector = data.slice(0, 10)
  try {
    const revert = decodeRevert(abi, data, options)
    const isOwn = abi.some((item) => item.type === 'error' && selectorOf(item) === selector)
    const own = isOwn && abiError(abi, selector)
    const lines = own
      ? namedTree(`error ${own.signature}`, own.item.inputs, revert.args)
      : [withChecksums(describeRevert(revert))]
    return [{ type: 'error', ...revert }, lines]
  } catch (error) {
    if (!isError(error, 'abi.no-match')) throw error
    const advice = abi.length ? 'for a result, pass --returns' : 'pass --abi'
    if (data.length < 10) throw new Failure('The data is shorter than the 4 bytes of a selector')
    throw new Failure(`No known function or error has the selector ${selector}; ${advice}`)
  }
}
