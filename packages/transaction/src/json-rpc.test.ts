import { seed, thrownBy } from '@ethwright/testkit'
import fc from 'fast-check'
import { formatTransactionRequest } from 'viem'
import { expect, it } from 'vitest'
import { transactionFromRpc, transactionToRpc } from './json-rpc.js'
import { anyTransaction, unsigned } from './transactions.fixture.js'

const to = `0x${'11'.repeat(20)}`

it('reads back what it writes, through JSON text', () => {
  fc.assert(
    fc.property(anyTransaction, (transaction) => {
      const text = JSON.stringify(transactionToRpc(transaction))
      expect(transactionFromRpc(JSON.parse(text))).toEqual(transaction)
    }),
    { seed, numRuns: 300 },
  )
})

it('reads what viem writes', () => {
  fc.assert(
    fc.property(unsigned, ({ gasLimit, chainId, ...fields }) => {
      const authorizationList = fields.authorizationList?.map((item) => ({
        ...item,
        ...item.signature,
      }))
      const theirs = formatTransactionRequest({ ...fields, gas: gasLimit, authorizationList })
      expect(transactionFromRpc(theirs)).toEqual({ ...fields, gasLimit })
    }),
    { seed },
  )
})

it('takes either name of a field, and null for one that is absent', () => {
  const request = { to, input: '0xAB', data: '0xab', gasLimit: '0x5208', gasPrice: null }
  expect(transactionFromRpc(request)).toEqual({ to, value: 0n, data: '0xab', gasLimit: 21_000n })
})

it.each([
  [{ data: '0x01', input: '0x02' }, 'conflict'],
  [{ gas: '0x1', gasLimit: '0x2' }, 'conflict'],
  [{ chainId: '0x2', v: '0x25', r: '0x1', s: '0x1' }, 'conflict'],
  [{ value: '100' }, 'invalid'],
  [{ value: 1e18 }, 'invalid'],
  [{ nonce: 'pending' }, 'invalid'],
  [{ feeCurrency: to }, 'unknown-field'],
  [{ type: '0x7e' }, 'unsupported-type'],
])('refuses %j', (fields, code) => {
  expect(thrownBy(() => transactionFromRpc({ to, ...fields })).code).toBe(`transaction.${code}`)
})

it('gives a transaction or a coded error whatever a field holds', () => {
  fc.assert(
    fc.property(anyTransaction, fc.nat(), fc.jsonValue(), (transaction, at, value) => {
      const json = transactionToRpc(transaction)
      const keys = Object.keys(json)
      let outcome: string
      try {
        outcome = transactionFromRpc({ ...json, [keys[at % keys.length]]: value }).data
      } catch (error) {
        outcome = error.code
      }
      expect(outcome).toMatch(/^(0x|[a-z]+\.[a-z-]+$)/)
    }),
    { seed, numRuns: 1000 },
  )
})
