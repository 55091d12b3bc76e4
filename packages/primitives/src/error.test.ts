import { expect, it } from 'vitest'
import { describeValue, escapeText } from './display.js'
import { EthwrightError, isError } from './error.js'

it('recognises an error from a second copy of the package', async () => {
  const copy = await import('./error.js?copy')
  const error = new copy.EthwrightError('hex.invalid', 'bad', { path: 'data' })
  expect(error).not.toBeInstanceOf(EthwrightError)
  expect([isError(error), isError(error, 'hex.invalid')]).toEqual([true, true])
  expect(isError(error, 'key.invalid')).toBe(false)
})

it('does not take other errors for its own', () => {
  const other = Object.assign(new Error('bad'), { code: 'hex.invalid' })
  expect([other, null, 'text'].some((value) => isError(value, 'hex.invalid'))).toBe(false)
})

it('turns into JSON even with a bigint among its details', () => {
  const error = new EthwrightError('hex.invalid', 'bad', { nonce: 7n })
  expect(JSON.parse(JSON.stringify(error))).toEqual({
    name: 'EthwrightError',
    code: 'hex.invalid',
    message: 'bad',
    details: { nonce: '7' },
  })
})

it('makes control and direction characters visible', () => {
  expect(escapeText('\x1b[2Jé\u202e\u200b')).toBe('\\u{1b}[2Jé\\u{202e}\\u{200b}')
  expect(describeValue('a\u202e')).toBe('"a\\u{202e}"')
})
