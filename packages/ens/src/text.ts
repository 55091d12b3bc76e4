import type { Client } from '@ethwright/rpc-core'
import { withSelector } from './calldata.js'
import { invalidArgument } from './errors.js'
import { labelsOf, nodeOf } from './name.js'
import { type EnsOptions, openSource, readRecord, type Source } from './resolver.js'

const TEXT = '0x59d1d43c'

/**
 * A name's text record (ENSIP-5), or `null` if it is empty. The name's owner chose the text.
 *
 * @example
 * await resolveText(client, 'alice.eth', 'url')
 */
export async function resolveText(
  client: Client,
  name: string,
  key: string,
  options?: EnsOptions,
): Promise<string | null> {
  const labels = labelsOf(name)
  if (typeof key !== 'string') throw invalidArgument('key', 'a string such as "url"', key)
  return readText(await openSource(client, options), labels, key)
}

export async function readText(
  source: Source,
  labels: readonly string[],
  key: string,
): Promise<string | null> {
  const calldata = withSelector(TEXT, ['bytes32', 'string'], [nodeOf(labels), key])
  return (await readRecord(source, labels, calldata, 'string')) || null
}
