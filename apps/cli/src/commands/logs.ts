import { type Abi, type AbiEvent, abiEvent } from '@ethwright/abi'
import { checksumAddress, describeValue } from '@ethwright/primitives'
import type { Client, Log } from '@ethwright/rpc-core'
import { type ScanOptions, type StreamLogsOptions, scanLogs, streamLogs } from '@ethwright/watch'
import { withNode } from '../connect.js'
import { usageError } from '../failure.js'
import { type AbiOptions, findItem, readAbi } from '../input/abi.js'
import { type NameOptions, readAddress, resolveNames } from '../input/names.js'
import { optional, parseConfirmations, parseHeight } from '../input/numbers.js'
import { parseValue } from '../input/values.js'
import { createTolerantLogDecoder, decodedJson } from '../output/decoded.js'
import { warnOnce } from '../output/explain.js'
import { note, print, toJson } from '../output/print.js'
import { clearProgress, startProgress } from '../output/progress.js'
import { valueList } from '../output/values.js'

interface Options extends NameOptions, AbiOptions {
  readonly address?: readonly string[] | undefined
  readonly where?: readonly string[] | undefined
  readonly fromBlock?: string
  readonly toBlock?: string
  readonly follow?: boolean
  readonly confirmations?: string
}

type Format = (log: Log, removed: boolean) => string

export async function logs(name: string | undefined, options: Options): Promise<void> {
  if (options.confirmations !== undefined && !options.follow) {
    throw usageError('--confirmations needs --follow; for a range, pass --to-block')
  }
  const abi = await readAbi(options, 'event')
  const event = name === undefined ? undefined : findItem(abi, name, 'event')
  if (options.where && !event) throw usageError('--where needs an event')
  const selection = {
    address:
      options.address &&
      (await Promise.all(options.address.map((each) => readAddress(each, '--address', options)))),
    topics: event && (await topicsOf(event, options)),
    fromBlock: optional(options.fromBlock, '--from-block', parseHeight),
    onError: warnOnce(),
  }
  const toBlock = optional(options.toBlock, '--to-block', parseHeight)
  const confirmations = optional(options.confirmations, '--confirmations', parseConfirmations)
  const format = createFormat(event ? [event] : abi, options)
  await withNode(options, (client) =>
    options.follow
      ? follow(client, { ...selection, confirmations }, format)
      : scan(client, { ...selection, toBlock }, format),
  )
  clearProgress()
}

async function scan(client: Client, options: ScanOptions, format: Format): Promise<void> {
  const report = startProgress()
  const batches = scanLogs(client, {
    ...options,
    onProgress: ({ blockNumber, toBlock, count }) =>
      report(`Scanned to block ${blockNumber} of ${toBlock}: ${count} logs`),
  })
  for await (const batch of batches) {
    if (!(await print(batch.map((log) => format(log, false))))) return
  }
}

async function follow(client: Client, options: StreamLogsOptions, format: Format): Promise<void> {
  const report = startProgress()
  let isLive = false
  for await (const { removed, added, blockNumber, caughtUp } of streamLogs(client, options)) {
    const lines = removed
      .map((log) => format(log, true))
      .concat(added.map((log) => format(log, false)))
    if (!(await print(lines))) return
    if (!caughtUp) report(`Catching up: at block ${blockNumber}`)
    else if (!isLive) note(`Following after block ${blockNumber}`)
    isLive ||= caughtUp
  }
}

/** The topics for `name=value` conditions. Several values for one name match any of them. */
async function topicsOf(event: AbiEvent, options: Options) {
  const indexed = event.inputs.filter((input) => input.indexed)
  const filter: (unknown[] | null)[] = indexed.map(() => null)
  for (const condition of options.where ?? []) {
    const [, key, text = ''] = /^([^=]+)=(.*)$/s.exec(condition) ?? []
    const at = indexed.findIndex(({ name }, i) => key === (name || `${i}`))
    const parameter = indexed[at]
    if (!parameter) {
      const names = indexed.map(({ name }, i) => name || i).join(', ') || 'it has none'
      const expected = `name=value for an indexed parameter of ${event.name} (${names})`
      throw usageError(`--where: expected ${expected}, got ${describeValue(condition)}`)
    }
    const value = parseValue(parameter, text, `--where ${key}`)
    filter[at] = [...(filter[at] ?? []), await resolveNames(parameter, value, options)]
  }
  return abiEvent([event] as Abi, event.name).encodeTopics(filter)
}

/** One line for each log. One that the ABI cannot read is printed raw, never left out. */
function createFormat(abi: Abi, { json }: Options): Format {
  const tryDecode = createTolerantLogDecoder(abi)
  return (log, removed) => {
    const event = tryDecode(log)
    const { blockNumber, blockHash, transactionHash, logIndex, address, topics, data } = log
    if (json) {
      const place = { blockNumber, blockHash, transactionHash, logIndex }
      return toJson({ removed, ...place, address, topics, data, ...(event && decodedJson(event)) })
    }
    const body = event
      ? `${event.item.name}(${valueList(event.item.inputs, event.args)})`
      : `topics=${topics.join(',')} data=${data}`
    const place = `${blockNumber}:${logIndex} ${transactionHash} ${checksumAddress(address)}`
    return `${removed ? 'removed ' : ''}${place} ${body}`
  }
}
