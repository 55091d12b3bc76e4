import {
  formatPaymentUri,
  isAmountOpen,
  type PaymentRequestInput,
  parsePaymentUri,
  withAmount,
} from '@ethwright/eip681'
import { encodeQR } from 'qr'
import { Failure, usageError } from '../failure.js'
import { expectedChain } from '../input/chain.js'
import { optional, parseAmount, parseInteger } from '../input/numbers.js'
import { note, printResult } from '../output/print.js'
import type { OutputOptions } from '../program/options.js'

interface QrOptions extends OutputOptions {
  readonly value?: string | undefined
  readonly token?: string | undefined
  readonly amount?: string | undefined
  readonly chain?: string | undefined
  readonly light?: boolean | undefined
  readonly svg?: boolean | undefined
}

// What the largest code holds at medium error correction, and the margin that scanners need.
const CAPACITY = 2331
const STYLE = { ecc: 'medium', border: 4 } as const

export async function qr(payee: string, options: QrOptions): Promise<void> {
  const request = await requestOf(payee, options)
  const link = formatPaymentUri(request)
  if (link.length > CAPACITY) {
    throw new Failure(`The link has ${link.length} characters, and a QR code holds ${CAPACITY}`)
  }
  if (!request.chainId)
    note('warning: the link names no chain, so a wallet pays on the one it is on')
  const svg = encodeQR(link, 'svg', STYLE)
    .replace(/<svg[^>]*>/, `$&${WHITE_BACKGROUND}`)
    .trim()
  const lines = options.svg ? [svg] : [...draw(encodeQR(link, 'raw', STYLE), options), link]
  await printResult(options, { link, svg }, lines)
}

// Without it, the code could not be scanned from a dark page.
const WHITE_BACKGROUND = '<rect width="100%" height="100%" fill="#fff"/>'

/** The options add to what a link asks for, and never change it. */
async function requestOf(payee: string, options: QrOptions): Promise<PaymentRequestInput> {
  const value = optional(options.value, '--value', parseAmount)
  const amount = optional(options.amount, '--amount', parseInteger)
  const chainId = await expectedChain(options)
  let request: PaymentRequestInput = parsePaymentUri(payee)
  if (chainId !== undefined) {
    if ((request.chainId ?? chainId) !== chainId) {
      throw usageError(`--chain: the link is for chain ${request.chainId}`)
    }
    request = { ...request, chainId }
  }
  const isOnlyPayee = isAmountOpen(request) && !request.functionName
  if ((options.token !== undefined || value !== undefined) && !isOnlyPayee) {
    throw usageError(
      '--value and --token need an address, and this link already asks for something',
    )
  }
  if (value !== undefined && amount === undefined) return withAmount(request, value)
  if (options.token !== undefined) {
    const parameters = [{ type: 'address', value: request.target }]
    request = { ...request, target: options.token, functionName: 'transfer', parameters }
  }
  if (amount === undefined) return request
  if (!request.functionName) throw usageError('--amount needs --token; for ether, use --value')
  return withAmount(request, amount)
}

/** Two rows of modules to a line. The terminal's ink is the light colour, unless `light` is set. */
function draw(isDark: readonly boolean[][], { light = false }: QrOptions): string[] {
  const inked = (row: number, column: number) => Number((isDark[row]?.[column] ?? false) === light)
  const lines: string[] = []
  for (let row = 0; row < isDark.length; row += 2) {
    lines.push(
      isDark.map((_, column) => ' ▄▀█'[inked(row, column) * 2 + inked(row + 1, column)]).join(''),
    )
  }
  return lines
}
