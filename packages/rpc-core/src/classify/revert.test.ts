import { seed } from '@ethwright/testkit'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { findRevert } from './revert.js'

const DATA = '0x08c379a0aabb'
const EXCEPTION = 'VM Exception while processing transaction'

function hardhat2(reason) {
  const message = `Error: ${EXCEPTION}: reverted with reason string '${reason}'`
  return { code: -32603, message, data: { message, data: DATA } }
}

const inMessage = (error) => ({
  message: `[ethjs-query] while formatting outputs from RPC '${JSON.stringify({ value: error })}'`,
})

const WITH_DATA = {
  geth: (reason) => ({ code: 3, message: `execution reverted: ${reason}`, data: DATA }),
  'Hardhat 2': hardhat2,
  Ganache: (reason) => ({
    code: -32000,
    message: `${EXCEPTION}: revert ${reason}`,
    data: { hash: null, result: DATA, reason, message: 'revert' },
  }),
  'a wallet that nests the error': (reason) => ({ code: -32603, data: hardhat2(reason) }),
  'a wallet that quotes the error': (reason) => inMessage(hardhat2(reason)),
  'two that quote it': (reason) => inMessage(inMessage(hardhat2(reason))),
}

const WITHOUT_DATA = {
  'old geth': (reason) => ({ code: -32000, message: `execution reverted: ${reason}` }),
  'Hardhat, through a wallet': (reason) => ({ message: hardhat2(reason).message }),
  'a wallet that quotes the error': (reason) => inMessage({ message: `reverted: ${reason}` }),
}

const lookalikes = fc.constantFrom(
  'x (return data: 0xdeadbeef)',
  'reverted with an unrecognized custom error (return data: 0xdeadbeef)',
  '{"data":"0xdeadbeef"}',
  '","data":"0xdeadbeef"',
  '{\\"result\\":\\"0xdeadbeef\\"}',
  '\\',
  '"',
)
const reasons = fc.array(fc.oneof(lookalikes, fc.string())).map((parts) => parts.join(''))

it.for(Object.entries(WITH_DATA))(
  'takes the data from its field, whatever the reason: %s',
  ([, errorFor]) => {
    const isFound = (reason) => expect(findRevert(errorFor(reason))).toEqual({ revertData: DATA })
    fc.assert(
      fc.property(reasons, (reason) => void isFound(reason)),
      { seed },
    )
  },
)

it.for(Object.entries(WITHOUT_DATA))('finds no data in a reason: %s', ([, errorFor]) => {
  const isBare = (reason) => expect(findRevert(errorFor(reason))).toEqual({})
  fc.assert(
    fc.property(reasons, (reason) => void isBare(reason)),
    { seed },
  )
})

it("reads the data from Hardhat's own words when there is no field", () => {
  const message = `${EXCEPTION}: reverted with an unrecognized custom error (return data: 0x12345678)`
  expect(findRevert({ message })).toEqual({ revertData: '0x12345678' })
  expect(findRevert(inMessage({ message }))).toEqual({ revertData: '0x12345678' })
})
