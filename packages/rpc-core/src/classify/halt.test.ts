import { rejectionOf } from '@ethwright/testkit'
import { expect, it } from 'vitest'
import { createClient, eip1193, estimateGas, isHalt } from '../index.js'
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

it('is a halt without a code, as Hardhat throws it within a process', async () => {
  const thrown = Object.assign(new Error(`${EXCEPTION}: invalid opcode`), { data: '0x' })
  const client = createClient({ transport: eip1193({ request: () => Promise.reject(thrown) }) })
  expect(isHalt(await rejectionOf(client.send(estimateGas({}))))).toBe(true)
})
