import { thrownBy } from '@ethwright/testkit'
import { toEventSelector } from 'viem'
import { expect, it } from 'vitest'
import { erc20Abi, erc165Abi, eventFilter, getEvents, receiptEvents } from './index.js'

const address = `0x${'11'.repeat(20)}`
const token = { abi: erc20Abi, address }
const word = `0x${'00'.repeat(32)}`
const topic = toEventSelector('Transfer(address,address,uint256)')
const filter = eventFilter(token, 'Transfer')

it('is a plain value that survives being spread', () => {
  expect({ ...filter }).toEqual({ address, topics: [topic], decodeLog: expect.any(Function) })
})

it.each([
  ['range', () => getEvents(filter)],
  ['range', () => getEvents(filter, { toBlock: 5n })],
  ['range', () => getEvents(filter, { fromBlock: 0n, to: 5n })],
  ['filter', () => getEvents(token, { fromBlock: 0n })],
  ['address', () => eventFilter({ ...token, address: [] }, 'Transfer')],
  ['address', () => eventFilter({ ...token, address: null }, 'Transfer')],
  ['address', () => receiptEvents({ abi: erc20Abi }, { logs: [] })],
  ['abi', () => eventFilter({ abi: erc165Abi })],
  ['name', () => eventFilter(token, undefined, { to: address })],
  ['receipt', () => receiptEvents(token, null)],
])('refuses a bad %s (%#)', (path, action) => {
  expect(thrownBy(action).details.path).toBe(path)
})

it("throws for a contract's own malformed log, and skips a stranger's", () => {
  const place = { blockHash: word, blockNumber: '0x1', transactionHash: word }
  const log = {
    address,
    topics: [topic, word, word],
    ...place,
    transactionIndex: '0x0',
    logIndex: '0x0',
  }
  const reply = [
    { ...log, data: '0x01' },
    { ...log, data: word },
  ]
  const decode = (source) =>
    getEvents(eventFilter(source, 'Transfer'), { fromBlock: 0 }).decode(reply)
  expect(thrownBy(() => decode(token)).code).toBe('abi.malformed')
  expect(decode({ abi: erc20Abi })).toMatchObject([{ args: { value: 0n } }])
})
