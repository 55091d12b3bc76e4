import { textToBytes } from './text.js'

const REPLACEMENT = '\ufffd'

let decoder: TextDecoder | undefined

/**
 * The text that UTF-8 bytes spell, with U+FFFD for what is malformed. A byte-order mark is kept.
 * It works without `TextDecoder`, which React Native lacks, and gives the same text.
 */
export function bytesToText(bytes: Uint8Array): string {
  if (!globalThis.TextDecoder) return decodeEach(bytes)
  decoder ??= new TextDecoder('utf-8', { ignoreBOM: true })
  return decoder.decode(bytes)
}

/** As {@link bytesToText}, but `undefined` unless the bytes are valid UTF-8. */
export function bytesToExactText(bytes: Uint8Array): string | undefined {
  const text = bytesToText(bytes)
  if (!text.includes(REPLACEMENT)) return text
  // Valid text can hold that character too.
  const again = textToBytes(text)
  const isSame = again.length === bytes.length && again.every((byte, at) => byte === bytes[at])
  return isSame ? text : undefined
}

/** The sequences are those of Unicode's table 3-7. The start of one that breaks off counts once. */
function decodeEach(bytes: Uint8Array): string {
  let text = ''
  for (let at = 0; at < bytes.length; ) {
    const lead = bytes[at++] as number
    if (lead < 0xc2 || lead > 0xf4) {
      text += lead < 0x80 ? String.fromCharCode(lead) : REPLACEMENT
      continue
    }
    let missing = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3
    let point = lead & (0x3f >> missing)
    // The second byte's range rules out overlong forms, surrogates and what is past U+10FFFF.
    let lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80
    let highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf
    for (; missing > 0; missing--, at++) {
      const next = bytes[at] ?? 0
      if (next < lowest || next > highest) break
      point = (point << 6) | (next & 0x3f)
      lowest = 0x80
      highest = 0xbf
    }
    text += missing > 0 ? REPLACEMENT : String.fromCodePoint(point)
  }
  return text
}
