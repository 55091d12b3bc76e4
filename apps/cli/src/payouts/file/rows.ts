import { type Address, describeValue } from '@ethwright/primitives'
import { Failure } from '../../failure.js'
import { type DecimalMark, marksOf, type Reading, readAmount } from './amount.js'
import { readId, readRecipient } from './cells.js'
import { openSheet, plain, type Sheet, type SheetRow } from './sheet.js'

/** A row that can be paid. `amount` is in wei or base units. */
export interface Payout {
  readonly row: number
  readonly id: string
  readonly to: Address
  readonly amount: bigint
}

/** What is wrong with a row. */
export interface BadRow {
  readonly row: number
  readonly problem: string
}

export interface FileSettings {
  readonly token: Address | undefined
  readonly symbol: string | undefined
  readonly decimals: number
  /** Without one, the file has to show which it uses. */
  readonly decimalMark: DecimalMark | undefined
}

const COLUMNS = ['id', 'to', 'amount'] as const

/** @limit Rows of a payout file. */
const MAX_ROWS = 1_000_000

/** A payout file that has been read through once. It keeps its ids, and no other part of a row. */
export interface PayoutFile {
  readonly count: number
  readonly total: bigint
  has(id: string): boolean
  /** The rows that are not bad, read again from the same bytes. */
  payouts(): AsyncGenerator<Payout>
}

export const openPayoutSheet = (file: Uint8Array) => openSheet(file, COLUMNS)

/** Checks every row, and hands each bad one to `onBad`. */
export async function readPayoutFile(
  sheet: Sheet,
  settings: FileSettings,
  onBad: (bad: BadRow) => void,
): Promise<PayoutFile> {
  const marksFor = await chooseMarks(sheet, settings.decimalMark)
  const rowOfId = new Map<string, number>()

  function readOwnId(text: string, row: number): Reading<string> {
    const id = readId(text, sheet.hasUnknownEncoding)
    if (!('value' in id)) return id
    const first = rowOfId.get(id.value) ?? row
    rowOfId.set(id.value, first)
    return first === row ? id : { problem: `is also that of row ${first}` }
  }

  function readRow(line: SheetRow): Payout | BadRow {
    const { row } = line
    const misfit = findMisfit(sheet, line) ?? findOtherAsset(cellOf(sheet, line, 'token'), settings)
    if (misfit) return { row, problem: misfit }
    const cell = <Value>(name: string, parse: (text: string) => Reading<Value>) =>
      readCell(name, cellOf(sheet, line, name), parse)
    const id = cell('id', (text) => readOwnId(text, row))
    const to = cell('to', (text) => readRecipient(text, settings.token))
    const amount = cell('amount', (text) => readAmount(text, settings.decimals, marksFor(text)))
    if ('value' in id && 'value' in to && 'value' in amount) {
      return { row, id: id.value, to: to.value, amount: amount.value }
    }
    const problems = [id, to, amount].flatMap((each) => ('problem' in each ? each.problem : []))
    return { row, problem: problems.join('. ') }
  }

  let count = 0
  let total = 0n
  for await (const line of sheet.rows()) {
    if (++count > MAX_ROWS) throw new Failure(`The file has more than ${MAX_ROWS} rows; split it`)
    const read = readRow(line)
    if ('problem' in read) onBad(read)
    else total += read.amount
  }
  if (!count) throw new Failure('The file has no rows below its header')
  return {
    count,
    total,
    has: (id) => rowOfId.has(id),
    async *payouts() {
      for await (const line of sheet.rows()) {
        const read = readRow(line)
        if (!('problem' in read)) yield read
      }
    },
  }
}

function cellOf({ columns }: Sheet, { cells }: SheetRow, name: string): string {
  return plain(cells[columns.indexOf(name)])
}

function readCell<Value>(name: string, text: string, parse: (text: string) => Reading<Value>) {
  if (!text) return { problem: `${name} is empty` }
  const reading = parse(text)
  if ('value' in reading) return reading
  // No key or phrase is a number, and a spreadsheet's number for an address has 48 digits.
  const shown = /^\d{1,50}$/.test(text) ? `"${text}"` : describeValue(text)
  return { problem: `${name} ${shown} ${reading.problem}` }
}

/** Why a row's cells cannot be trusted to lie under their headings. */
function findMisfit(sheet: Sheet, line: SheetRow): string | undefined {
  const { columns, delimiter } = sheet
  const { cells } = line
  const amountAt = columns.indexOf('amount')
  const [amount, next] = [plain(cells[amountAt]), plain(cells[amountAt + 1])]
  const hasNoHeading = (at: number) => at >= columns.length || !columns[at]
  // An unquoted `1,5` is two cells, and would pay 1.
  const mayBeSplit = delimiter === ',' && /^\d+$/.test(amount) && /^\d[\d.]*$/.test(next)
  if (mayBeSplit && (cells.length > columns.length || hasNoHeading(amountAt + 1))) {
    const text = describeValue(`${amount},${next}`)
    return `amount ${text} is cut in two by its comma; put it in quotes, or use a point`
  }
  if (cells.slice(columns.length).some((cell) => plain(cell))) {
    return `it has ${cells.length} cells, and the header has ${columns.length}`
  }
  const holdsRow = (text: string) => text.includes(delimiter) && /0x[0-9a-f]{40}/i.test(text)
  if (
    cells.some((cell) =>
      cell
        .split(/[\r\n]/)
        .slice(1)
        .some(holdsRow),
    )
  ) {
    return 'a quote in it is not closed, so it takes in the rows below'
  }
  return undefined
}

/** A `token` column must agree with what is paid, or a forgotten `--token` would pay its amounts in ether. */
function findOtherAsset(named: string, { token, symbol }: FileSettings): string | undefined {
  const names = [token, symbol?.toLowerCase()]
  if (!named || names.includes(named.toLowerCase())) return undefined
  const paid = token
    ? 'the one given with --token'
    : "the chain's currency, and no --token was given"
  return `token ${describeValue(named)} is not ${paid}. If the column means something else, rename it`
}

/**
 * The decimal marks that an amount may be using. `1,250` is never decided by the other rows. `1.250`
 * has a decimal point only in a file that shows no sign of decimal commas.
 */
async function chooseMarks(sheet: Sheet, given: DecimalMark | undefined) {
  if (given) return () => [given]
  const shown = new Set<DecimalMark>()
  for await (const line of sheet.rows()) {
    const [only, other] = marksOf(cellOf(sheet, line, 'amount'))
    if (only && !other) shown.add(only)
  }
  // Spreadsheets that write decimal commas set cells apart by something else.
  const usesPoints = !shown.has(',') && (shown.has('.') || sheet.delimiter === ',')
  return (text: string): DecimalMark[] => (usesPoints && !text.includes(',') ? ['.'] : ['.', ','])
}
