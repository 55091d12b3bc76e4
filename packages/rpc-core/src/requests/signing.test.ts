import { expect, it } from 'vitest'
import { createClient, eip1193, ethSignTypedData } from '../index.js'

const address = `0x${'11'.repeat(20)}`

/** What a node that answers text with `code` is sent, and what comes of it. */
async function signOn(code, json) {
  const sent = []
  async function request({ params: [, typedData] }) {
    sent.push(typedData)
    if (typeof typedData === 'string') throw { code, message: 'cannot sign data' }
    return '0x1234'
  }
  const signing = createClient({ transport: eip1193({ request }) }).send(
    ethSignTypedData(address, json),
  )
  return { outcome: await signing.catch((error) => error.details.code), sent }
}

it('sends typed data again as an object to a node that cannot parse text', async () => {
  const json = '{"message":{"n":1}}'
  expect(await signOn(-32700, json)).toEqual({
    outcome: '0x1234',
    sent: [json, { message: { n: 1 } }],
  })
})

it.for([
  ['a person refused', 4001, '{}'],
  ['an object would round a number', -32700, '{"n":9007199254740993}'],
  ['the text is no JSON', -32700, '{'],
])('asks only once when %s', async ([, code, json]) => {
  expect(await signOn(code, json)).toEqual({ outcome: code, sent: [json] })
})
