import { expect, it } from 'vitest'
import * as rpc from '../index.js'

const to = `0x${'11'.repeat(20)}`
const given = `0x${'AB'.repeat(32)}`
const blockHash = given.toLowerCase()

it.for([
  rpc.getBalance(to, given),
  rpc.getTransactionCount(to, given),
  rpc.getCode(to, given),
  rpc.getStorageAt(to, 0, given),
  rpc.getProof(to, [], given),
  rpc.call({ to }, given),
  rpc.call({ to, block: given }),
  rpc.estimateGas({ to }, given),
  rpc.createAccessList({ to }, given),
  rpc.simulateBlocks([], { block: given }),
])('names a block by hash in the form of EIP-1898 for $method', ({ params }) => {
  expect(params.at(-1)).toEqual({ blockHash })
})

it('leaves a hash bare where no state is read', () => {
  expect(rpc.getBlock(given).params[0]).toBe(blockHash)
  expect(rpc.getBlockReceipts(given).params).toEqual([blockHash])
  expect(rpc.toBlockParam(given)).toBe(blockHash)
})
