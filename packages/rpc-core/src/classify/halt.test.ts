import { rejectionOf } from '@ethwright/testkit'
import { expect, it } from 'vitest'
import { createClient, eip1193, estimateGas, ethSendTransaction, isHalt } from '../index.js'
import { failed } from '../node.fixture.js'

const EXCEPTION = 'VM Exception while processing transaction'
const nodeError = (message, data) => failed('rpc.node-error', { code: -32000, message, data })

it.for([
  // geth
  'invalid opcode: opcode 0xc not defined',
  'invalid jump destination',
  'stack underflow (0 <=> 2)',
  'stack limit reached 1024 (1023)',
  'out of gas',
  'gas uint64 overflow',
  'return data out of bounds',
  'invalid code: must not begin with 0xef',
  'max code size exceeded: code size 65536 limit 24576',
  // anvil
  'EVM error InvalidFEOpcode',
  'EVM error OpcodeNotFound',
  'EVM error NotActivated',
  'EVM error StackOverflow',
  'EVM error MemoryOOG',
  'EVM error MemoryLimitOOG',
  'EVM error InvalidOperandOOG',
  'EVM error PrecompileOOG',
  'EVM error OutOfOffset',
  'EVM error CreateContractStartingWithEF',
  'EVM error CreateContractSizeLimit',
  // Hardhat and Ganache
  'Transaction ran out of gas',
  `${EXCEPTION}: invalid opcode`,
  `${EXCEPTION}: invalid JUMP at 0fdb/9fe4:2`,
  `${EXCEPTION}: invalid EOF format`,
  `${EXCEPTION}: code size to deposit exceeds maximum code size`,
])('is a halt, from a node or through a wallet: %s', (message) => {
  expect(isHalt(nodeError(message))).toBe(true)
  expect(isHalt(nodeError('Internal JSON-RPC error.', { code: -32000, message }))).toBe(true)
})

it.for(['BadInstruction', 'AccessViolation'])("is a halt in Nethermind's data: %s", (data) => {
  expect(isHalt(nodeError('VM execution error.', data))).toBe(true)
})

it.for([
  'execution reverted: out of gas',
  'execution aborted (timeout = 5s)',
  'gas required exceeds allowance (30000000)',
  'EVM error FatalExternalError',
  'EVM error OutOfFunds',
  'header not found',
  'this API key is not activated',
  'too great a load',
])('is no halt: %s', (message) => {
  expect(isHalt(nodeError(message))).toBe(false)
})

it('takes a halt without a code for a verdict on an estimate, but not on a send', async () => {
  const to = `0x${'11'.repeat(20)}`
  const failing = (message) =>
    createClient({ transport: eip1193({ request: () => Promise.reject(new Error(message)) }) })
  const halting = failing(`${EXCEPTION}: invalid opcode`)

  const error = await rejectionOf(halting.send(estimateGas({ to })))
  expect([isHalt(error), error.details.inDoubt]).toEqual([true, false])
  expect((await rejectionOf(halting.send(ethSendTransaction({ to })))).details.inDoubt).toBe(true)
  expect((await rejectionOf(failing('broken').send(estimateGas({ to })))).details.inDoubt).toBe(
    true,
  )
})
