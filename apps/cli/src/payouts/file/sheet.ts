import { Readable } from 'node:stream'
import { decodeText, isError } from '@ethwright/primitives'
import { CsvError, type Options, parse } from 'csv-parse'
import { parse as parseAtOnce } from 'csv-parse/sync'
import { Failure } from '../../failure.js'

/** A row below the header, with the number that a spreadsheet gives it. */
export interface SheetRow {
  readonly row: number
  readonly cells: readonly string[]
}

/** A table in a CSV file. It can be read many times, and gives the same rows each time. */
export interface Sheet {
  readonly delimiter: Delimiter
  /** The header's cells, in lowercase. */
  readonly columns: readonly string[]
  /** Whether the file is in some code page, so that only its ASCII is known for certain. */
  readonly hasUnknownEncoding: boolean
  /** The rows that are not empty. */
  rows(): AsyncGenerator<SheetRow>
}

type Delimiter = (typeof DELIMITERS)[number]

const DELIMITERS = [',', ';', '\t', '|'] as const
const DIALECT: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
}
const CHUNK = 16_384

/** @limit Lines above a payout file's header. */
const MAX_TITLE_LINES = 100
/** @limit Size of one row of a payout file, in bytes. */
const MAX_ROW_SIZE = 131_072

/** The table whose header is the first line that has all of `required`. */
export function openSheet(file: Uint8Array, required: readonly string[]): Sheet {
  const { text, hasUnknownEncoding } = decode(file)
  const { delimiter, columns, row: headerRow, end } = findHeader(text, required)
  const repeated = required.find((name) => columns.indexOf(name) !== columns.lastIndexOf(name))
  if (repeated) throw new Failure(`Row ${headerRow}: the header has two columns called ${repeated}`)
  // As bytes, the file stays outside the JavaScript heap.
  const body = Buffer.from(text.slice(end))
  return {
    delimiter,
    columns,
    hasUnknownEncoding,
    rows: () => readRows(body, delimiter, headerRow),
  }
}

/** A cell without the blank space around it, or the `="…"` that makes a spreadsheet keep it as text. */
export function plain(cell: string | undefined): string {
  const text = (cell ?? '').replace(/^[\u200b\u200e\u200f\u2060]|[\u200b\u200e\u200f\u2060]$/g, '')
  return text.trim().replace(/^="([^"]*)"$/, '$1')
}

function decode(file: Uint8Array) {
  try {
    return { text: decodeText(file, { maxSize: file.length }), hasUnknownEncoding: false }
  } catch (error) {
    if (!isError(error, 'file.encoding') || error.details.encoding !== 'UTF-8') throw error
    // Excel's plain "CSV" is in the system's code page, and a payee's name must not spoil the file.
    return {
      text: decodeText(Buffer.from(file).toString('latin1'), { maxSize: file.length }),
      hasUnknownEncoding: true,
    }
  }
}

function findHeader(text: string, required: readonly string[]) {
  let nearest: string[] = []
  let row = 0
  for (const { 0: whole, 1: line = '', index } of text.matchAll(/([^\r\n]*)(?:\r\n|\r|\n|$)/g)) {
    if (++row > MAX_TITLE_LINES + 1) break
    for (const delimiter of DELIMITERS) {
      const columns = splitLine(line, delimiter).map((cell) => plain(cell).toLowerCase())
      const found = required.filter((name) => columns.includes(name))
      if (found.length === required.length) {
        return { delimiter, columns, row, end: index + whole.length }
      }
      if (found.length > nearest.length) nearest = found
    }
  }
  const missing = required.filter((name) => !nearest.includes(name)).join(' or ')
  const lack = nearest.length ? `; the nearest has no column called ${missing}` : ''
  throw new Failure(`The file needs a header row with the columns ${required.join(', ')}${lack}`)
}

function splitLine(line: string, delimiter: Delimiter): string[] {
  if (line.length > MAX_ROW_SIZE) return []
  try {
    return parseAtOnce(line, optionsFor(delimiter))[0] ?? []
  } catch {
    // A title may hold a stray quote.
    return []
  }
}

function optionsFor(delimiter: Delimiter): Options {
  // Trimming would take the tabs of empty cells for blank space.
  return { ...DIALECT, delimiter, ltrim: delimiter !== '\t', max_record_size: MAX_ROW_SIZE }
}

async function* readRows(body: Buffer, delimiter: Delimiter, headerRow: number) {
  const parser = parse(optionsFor(delimiter))
  const records: AsyncIterable<string[]> = Readable.from(chunksOf(body)).pipe(parser)
  let row = headerRow
  try {
    for await (const cells of records) {
      row++
      if (cells.some((cell) => plain(cell))) yield { row, cells }
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error
    const problem =
      error.code === 'CSV_MAX_RECORD_SIZE'
        ? `it is longer than ${MAX_ROW_SIZE} bytes, or a quote in it is never closed`
        : 'a quote in it is never closed, or is out of place'
    throw new Failure(`Row ${headerRow + parser.info.records + 1}: ${problem}`)
  }
}

function* chunksOf(bytes: Buffer) {
  for (let at = 0; at < bytes.length; at += CHUNK) yield bytes.subarray(at, at + CHUNK)
}
