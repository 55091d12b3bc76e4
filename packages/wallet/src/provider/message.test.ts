import { bytesToHex, textToBytes } from '@ethwright/primitives'
import { seed } from '@ethwright/testkit'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { readMessage, reviewMessage } from './message.js'

const hexOf = (text) => bytesToHex(textToBytes(text))

it.each([
  ['Sign in\n\nto café', 'Sign in\n\nto café', []],
  ['pay \u202e1', 'pay \\u{202e}1', ['hidden-characters']],
  ['\ufeffa\rb', '\\u{feff}a\\u{d}b', ['hidden-characters']],
  ['\\u{202e}', '\\\\u{202e}', []],
])('shows %j as %j', (message, text, codes) => {
  const review = reviewMessage(hexOf(message))
  expect(review.text).toBe(text)
  expect(review.warnings.map(({ code }) => code)).toEqual(codes)
})

it.each(['0x41ff', '0xc0af', '0xeda080', '0xe282'])('gives no text for %s', (data) => {
  expect(reviewMessage(data)).toMatchObject({
    data,
    text: undefined,
    warnings: [{ code: 'not-text' }],
  })
})

it('shows text from which the signed bytes can be told exactly', () => {
  const unit = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 2 }),
    fc.constantFrom('\\', 'u{a}', '\n', '\u200b'),
  )
  const property = fc.property(fc.string({ unit }), (message) => {
    const read = reviewMessage(hexOf(message)).text.replace(/\\(?:\\|u\{(\w+)\})/g, (_, hex) =>
      hex ? String.fromCodePoint(Number.parseInt(hex, 16)) : '\\',
    )
    expect(read).toBe(message)
  })
  fc.assert(property, { seed })
})

it('takes hex or plain text, and refuses what could be either', () => {
  expect(readMessage('0x4A')).toBe('0x4a')
  expect(readMessage('hi')).toBe('0x6869')
  for (const param of ['0x4', '0xzz', '0X41', 1, undefined, '\ud800', 'a'.repeat(2 ** 21 + 1)]) {
    expect(() => readMessage(param)).toThrow('message:')
  }
})
