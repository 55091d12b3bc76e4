import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { gunzipSync } from 'node:zlib'
import { isAvailable } from './optional.js'

const folder =
  process.env.ETHWRIGHT_VECTORS ??
  fileURLToPath(new URL('../../../../shared/vectors', import.meta.url))

/**
 * A JSON file of public test vectors, by its path from the vectors folder, or `undefined` with a
 * notice if it is not there.
 *
 * @example
 * const vectors = loadVectors('rlp.json.gz')
 * it.skipIf(!vectors)('passes the public vectors', () => {})
 */
export function loadVectors(name: string): unknown {
  const path = resolve(folder, name)
  if (!isAvailable(`the public vectors ${name} (set ETHWRIGHT_VECTORS)`, existsSync(path))) return
  const bytes = readFileSync(path)
  return JSON.parse((name.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString())
}
