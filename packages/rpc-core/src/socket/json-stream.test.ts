import { seed } from '@ethwright/testkit'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { jsonSplitter } from './json-stream.js'

it('gives back each text, wherever the stream is cut', () => {
  const value = fc.oneof(fc.jsonValue(), fc.stringMatching(/^[\\"{}[\]]{0,8}$/))
  const texts = fc.array(value.map((result) => JSON.stringify({ result })))
  fc.assert(
    fc.property(
      texts,
      fc.constantFrom('', '\n', '\r\n'),
      fc.integer({ min: 1, max: 30 }),
      (sent, between, size) => {
        const received = []
        const split = jsonSplitter((text) => received.push(text.trim()), Infinity)
        const stream = sent.join(between)
        for (let at = 0; at < stream.length; at += size) split(stream.slice(at, at + size))
        expect(received).toEqual(sent)
      },
    ),
    { seed },
  )
})

it('limits each text, not the stream', () => {
  const split = jsonSplitter(() => {}, 10)
  expect([split('{"a":1}'.repeat(9)), split('{"a":"'), split('12345')]).toEqual([true, true, false])
})
