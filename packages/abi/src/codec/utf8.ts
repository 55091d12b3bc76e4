import { type Hex, hexToBytes, textToBytes } from '@ethwright/primitives/core'
import { invalidValue } from './path.js'

// In hex: one well-formed sequence (Unicode, table 3-7) or else, captured, one stray byte.
const SEQUENCE =
  /[0-7].|(?:c[^01]|d.|e0[ab].|ed[89].|(?:e[^0d]|f0[9ab].|f[1-3][89ab].|f48.)[89ab].)[89ab].|(..)/g

// `replace` holds all its matches at once, so long text goes in stretches. Each takes along the
// three continuation bytes that may follow it, and so never ends within a sequence.
const STRETCH = /.{1,8192}(?:[89ab].){0,3}/g

let decoder: TextDecoder | undefined

/**
 * The text that `hex` spells. A contract can put any bytes in a `string`, so a stray byte becomes
 * the lone surrogate U+DC00 plus its value (as in PEP 383), which valid text never holds.
 */
export function decodeUtf8(hex: Hex): string {
  // React Native has no `TextDecoder`, and takes the slow way for all text.
  decoder ??= globalThis.TextDecoder && new TextDecoder('utf-8', { ignoreBOM: true })
  const text = decoder?.decode(hexToBytes(hex)) ?? '\ufffd'
  if (!text.includes('\ufffd')) return text
  return hex.slice(2).replace(STRETCH, (stretch) => stretch.replace(SEQUENCE, decodeSequence))
}

function decodeSequence(sequence: string, stray: string | undefined): string {
  return stray
    ? String.fromCharCode(Number(`0xdc${stray}`))
    : decodeURIComponent(sequence.replace(/../g, '%$&'))
}

/**
 * The exact bytes behind a decoded `string`, even if they were not valid UTF-8. A `string`
 * parameter takes them back as they are.
 *
 * @example
 * rawStringBytes('A\udcff') // Uint8Array [0x41, 0xff]
 */
export function rawStringBytes(text: string): Uint8Array {
  if (typeof text !== 'string') throw invalidValue('a string', text, 'text')
  const bytes = new Uint8Array(text.length * 3)
  let size = 0
  // Splitting on a captured pattern puts what it matched at the odd places.
  text.split(/([\udc80-\udcff])/u).forEach((part, i) => {
    const partBytes = i % 2 ? [part.charCodeAt(0) & 0xff] : textToBytes(part)
    bytes.set(partBytes, size)
    size += partBytes.length
  })
  return bytes.slice(0, size)
}
