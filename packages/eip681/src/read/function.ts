import { invalidValue } from '../errors.js'
import type { PaymentParameter } from '../request.js'
import { readParameter } from './query.js'

const CALL = /^([^(]*)\((.*)\)$/s
// A form's encoder writes the space between a type and its value as "+".
const ARGUMENT = /^([^\s+]+)([\s+])(.*)$/s
// A bracket or comma, a quoted text (whose closing quote is checked later), or anything else.
const TOKEN = /[[\],]|"(?:[^"\\]|\\.)*"?|[^[\],"]+/gs

/** The call in EIP-67's `function=transfer(address 0x…, uint 5)`. */
export function readFunction(text: string): {
  functionName: string
  parameters: PaymentParameter[]
} {
  const [, name, list] = CALL.exec(text.trim()) ?? []
  if (name === undefined || list === undefined) {
    throw invalidValue('function', 'a call such as transfer(address 0x…, uint 5)', text)
  }
  return {
    functionName: name.trim(),
    parameters: list.trim() ? splitArguments(list).map(readArgument) : [],
  }
}

/** Splits at the commas that are outside brackets and quotes. */
function splitArguments(list: string): string[] {
  const pieces: string[] = []
  let piece = ''
  let depth = 0
  for (const token of list.match(TOKEN) ?? []) {
    if (token === '[') depth++
    if (token === ']') depth--
    if (token === ',' && depth === 0) {
      pieces.push(piece)
      piece = ''
    } else piece += token
  }
  return [...pieces, piece]
}

function readArgument(piece: string, position: number): PaymentParameter {
  const refuse = (expected: string) => invalidValue(`parameters[${position}]`, expected, piece)
  const [, type, gap, rest = ''] = ARGUMENT.exec(piece.trim().replace(/^\+/, '')) ?? []
  if (!type) throw refuse('a type, a space and a value')
  const text = rest.trim()
  if (type.startsWith('string') && gap === '+' && text.includes('+')) {
    throw refuse('text in which "+" cannot be a space; write spaces as %20')
  }
  // Without quotes, one of these could be the text's own or could hide where it ends.
  if (type !== 'string' || !/["[\]]/.test(text)) return readParameter(type, text, position)
  const quoted = unquote(text)
  if (quoted === undefined) throw refuse('text in double quotes')
  return { type, value: quoted }
}

function unquote(text: string): string | undefined {
  try {
    return text.startsWith('"') ? JSON.parse(text) : undefined
  } catch {
    return undefined
  }
}
