import { createReadStream } from 'node:fs'
import { decodeText, type Hex, toHex } from '@ethwright/primitives'
import { Failure, usageError } from '../failure.js'

/** @limit Size of a file or of standard input, in bytes. */
export const MAX_INPUT = 67_108_864

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  ENAMETOOLONG: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission was denied',
}

let stdinReader: string | undefined

/** The bytes of a file, or of standard input for `-`. Errors call it `name`. */
export async function readInput(path: string, name = describePath(path)): Promise<Uint8Array> {
  if (path === '-') {
    if (stdinReader) throw usageError('Only one input can be - (standard input)')
    stdinReader = name
  }
  const chunks: Buffer[] = []
  let size = 0
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      size += chunk.length
      if (size > MAX_INPUT) break
      chunks.push(chunk)
    }
  } catch (error) {
    // The system's message quotes the path.
    const { code = 'unknown' } = error as NodeJS.ErrnoException
    throw new Failure(`Could not read ${name}: ${REASONS[code] ?? code}`)
  }
  if (size <= MAX_INPUT) return Buffer.concat(chunks)
  throw new Failure(`Could not read ${name}: it is larger than the limit of ${MAX_INPUT} bytes`)
}

/** Text that is the argument itself if that is hex, and else is in the file that it names. */
export async function readHexOrFile(source: string): Promise<string> {
  if (/^\s*0x[^./\\]*$/i.test(source) || /^([0-9a-f]{2}){4,}$/i.test(source)) return source
  return decodeText(await readInput(source), { maxSize: MAX_INPUT })
}

/** Hex as people paste it: with or without `0x` and quotes, and broken over lines. */
export function parseHex(text: string, path: string): Hex {
  const bare = text.replace(/\s/g, '').replace(/^"(.*)"$/, '$1')
  if (!bare) throw new Failure(`${path}: is empty`)
  return toHex(`0x${bare.replace(/^0x/i, '')}`, path)
}

/** A transaction's hash. */
export function parseHash(text: string): Hex {
  return toHex(parseHex(text, 'hash'), 'hash', 32)
}

/** Whether an argument may be a key, a phrase or a URL that was put in the wrong place. */
export function mayBeSecret(text: string): boolean {
  return /[0-9a-f]{48}|:\/\//i.test(text) || text.split(/\s+/).length > 8
}

function describePath(path: string): string {
  if (path === '-') return 'standard input'
  return mayBeSecret(path) ? 'the file that was named' : path
}
